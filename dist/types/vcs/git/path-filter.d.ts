/** Which files belong to a project. As in a workflow's `paths:`, the last pattern that matches a file decides. */
export interface PathRule {
    /** From the repository's root, without its `!`. */
    readonly pattern: string;
    readonly excludes: boolean;
    /** The file or folder that holds every match. It is empty for the root. */
    readonly within: string;
    readonly matches: (file: string) => boolean;
}
export declare class PathFilter {
    readonly patterns: readonly string[];
    readonly rules: readonly PathRule[];
    private readonly answers;
    /** The patterns are from the root. A list that only excludes starts from every file. */
    constructor(patterns: readonly string[]);
    /** Git pathspecs that cover every match and perhaps more, so that git can skip the other folders. */
    get pathspecs(): string[];
    matches(file: string): boolean;
}
