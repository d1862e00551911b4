import { type OutputGroup } from '../setting.js';
export declare function readChangelog(what: string, value: unknown): string | boolean;
/** An entry of `extra_files`. `path` is a pattern. */
export interface ExtraFile {
    readonly path: string;
    readonly jsonpath?: string;
}
export declare function readExtraFiles(what: string, value: unknown): readonly ExtraFile[];
/** Notes, `zerv prepare` and the release pull request. */
export declare const PREPARE_SETTINGS: (({
    readonly name: "sections";
} & Omit<{
    readonly config: readonly ["release"];
}, "type" | "description"> & {
    readonly type: import("../types.js").ValueType<Readonly<Record<string, string>>>;
    readonly description: "A map from a commit's type to its heading in the notes. The headings come in this order.";
}) | ({
    readonly name: "pullRequest";
} & Omit<{
    readonly config: readonly ["release"];
}, "type" | "description"> & {
    readonly type: import("../types.js").ValueType<boolean>;
    readonly description: "Keep the next release in a pull request, and tag it when that is merged.";
}) | ({
    readonly name: "changelog";
} & Omit<{
    readonly config: readonly ["release"];
}, "type" | "description"> & {
    readonly type: import("../types.js").ValueType<string | boolean>;
    readonly description: "The changelog, from each package's folder, or `false`. The default is `CHANGELOG.md`.";
}) | ({
    readonly name: "extraFiles";
} & Omit<{
    readonly config: readonly ["release"];
}, "type" | "description"> & {
    readonly type: import("../types.js").ValueType<readonly ExtraFile[]>;
    readonly description: "More files to update in the release commit, from each package's folder: patterns or `{ path, jsonpath }`.";
}))[];
export declare const PREPARE_OUTPUTS: readonly OutputGroup[];
