/** An error that the user can fix. Its message names the value and the fix, and is shown without a stack trace. */
export declare class ZervError extends Error {
    readonly name: string;
}
export declare function messageOf(error: unknown): string;
/** The `code` of a system error, such as ENOENT. */
export declare function codeOf(error: unknown): unknown;
/** A user's value as it goes into a message: on one line and of bounded length. */
export declare function quote(value: unknown): string;
/** Escapes control characters, so that text from users cannot start a log line, drive a terminal or turn text around. */
export declare function printable(text: string): string;
/** Names a cause of a syntax error that an editor does not show, or returns ''. */
export declare function unseenCause(text: string): string;
/** "line 2, column 7" for an offset into the text. */
export declare function position(text: string, offset: number): string;
/** Runs optional work, and returns undefined if it throws a ZervError. Any other error is a bug, and is thrown. */
export declare function unlessRefused<T>(work: () => T): T | undefined;
/** The first few of the names, quoted, so that a message stays short however many there are. */
export declare function listNames(names: readonly string[], most?: number, literal?: (name: string) => string): string;
/** A commit's id as it goes into a message. */
export declare function short(sha: string): string;
