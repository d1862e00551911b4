/** What the library's `stamp` gives. It stands apart, since its type is published. */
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
