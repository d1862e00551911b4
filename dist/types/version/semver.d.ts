import { type Order } from './order.js';
export interface SemVer {
    readonly release: readonly bigint[];
    readonly pre: readonly string[];
    readonly build: readonly string[];
}
export declare function parseSemver(text: string): SemVer | undefined;
export declare function formatSemver({ release, pre, build }: SemVer): string;
export declare function compareSemver(a: SemVer, b: SemVer): Order;
