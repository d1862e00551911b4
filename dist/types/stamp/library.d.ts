import type { Host } from '../engine/host.js';
import type { Options } from '../settings/options.js';
/** The library's `stamp`. */
export type StampOptions = Options<'stamp'> & {
    /** The same as one name in `packages`. */
    readonly package?: string;
};
export interface StampOutcome {
    /** What the CLI prints. Undefined if several packages were asked for. */
    readonly version?: string;
    /** The version of each package that was asked for, by name. */
    readonly packages: Readonly<Record<string, string>>;
    /** The files that hold the version, from `directory` or, with packages, from the repository's root. */
    readonly files: readonly string[];
    /** The lines that change, as `--dry-run` shows them. */
    readonly diff: string;
}
export declare function runStamp(options: StampOptions, host: Host): Promise<StampOutcome>;
