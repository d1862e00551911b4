/** What a commit message says, whatever the rules make of it. */
export interface Header {
    /** Undefined for a line that is no Conventional Commit. */
    readonly type?: string;
    readonly scopes: readonly string[];
    /** After the colon, or else the whole line. */
    readonly subject: string;
    /** Whether a `!` stands before the colon. */
    readonly isBreaking: boolean;
}
export interface Revert {
    /** Whether the title says that the commit is a revert, so that it is taken to do nothing else. */
    readonly isTitled: boolean;
    readonly isPartial: boolean;
    readonly hashes: readonly string[];
    /** The title and the pull request of what it reverts. */
    readonly title?: string;
    readonly pull?: string;
}
export interface Message {
    readonly title: string;
    readonly header: Header;
    /** The number of the pull request that the title names as its own. */
    readonly pull?: string;
    /** The Conventional Commits in a squash merge's bullets, or in the title that a merge's body holds. */
    readonly bodyHeaders: readonly Header[];
    readonly breakingFooters: readonly string[];
    readonly releaseAs?: string;
    readonly isSkipped: boolean;
    readonly revert?: Revert;
    /** The commits that `git cherry-pick -x` named. */
    readonly pickedFrom: readonly string[];
}
/** GitHub adds the pull request's number when it squashes. */
export declare function withoutPull(title: string): string;
export declare function pullOf(title: string): string | undefined;
export declare function readMessage(text: string): Message;
