import type { Config } from '../settings/options.js';
import type { Package } from './package.js';
/** The packages that zerv.toml declares: those that it has discovered, with its `[packages.NAME]` tables laid over. */
export type Declarations = Pick<Config<'top'>, 'discoverPackages' | 'packageTables'>;
/** Every package of the repository, with dependencies first. */
export declare function declaredPackages(root: string, declarations: Declarations): Promise<Package[]>;
