/** Checks for values that come from users as text or from a parsed document. `what` names them in the error. */
export type Fields = Record<string, unknown>;
export declare function isRecord(value: unknown): value is Fields;
export declare function asRecord(what: string, value: unknown, keys?: readonly string[]): Fields;
export declare function asList(what: string, value: unknown): unknown[];
export declare function asText(what: string, value: unknown): string;
export declare function asTexts(what: string, value: unknown): string[];
export declare function asBoolean(what: string, value: unknown): boolean;
export declare function asWholeNumber(what: string, value: unknown): bigint;
/** Applies a check to a value that may be left out. */
export declare function optional<T>(check: (what: string, value: unknown) => T, what: string, value: unknown): T | undefined;
/** Drops the undefined entries, so that spreading the result overrides only what was given. */
export declare function defined<T extends object>(fields: T): Partial<T>;
