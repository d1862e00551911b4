import type { Output, Setting } from '../setting.js';

/** The packages of a monorepo. */
export const PACKAGE_SETTINGS = [] as const satisfies readonly Setting[];

export const PACKAGE_OUTPUTS: readonly Output[] = [];
