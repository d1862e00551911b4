import type { Output } from '../setting.js';
import { type ValueType } from '../types.js';
export declare function readChangelog(what: string, value: unknown): string | boolean;
/** An entry of `extra_files`. `path` is a pattern. */
export interface ExtraFile {
    readonly path: string;
    readonly jsonpath?: string;
}
export declare function readExtraFiles(what: string, value: unknown): readonly ExtraFile[];
/** Notes, `zerv prepare` and the release pull request. */
export declare const PREPARE_SETTINGS: readonly [{
    readonly name: "sections";
    readonly type: ValueType<Readonly<Record<string, string>>>;
    readonly description: "A map from a commit's type to its heading in the notes. The headings come in this order.";
    readonly config: readonly ["release"];
}, {
    readonly name: "pullRequest";
    readonly type: ValueType<boolean>;
    readonly description: "Keep the next release in a pull request, and tag it when that is merged.";
    readonly config: readonly ["release"];
}, {
    readonly name: "changelog";
    readonly type: ValueType<string | boolean>;
    readonly description: "The changelog, from each package's folder, or `false`. The default is `CHANGELOG.md`.";
    readonly config: readonly ["release"];
}, {
    readonly name: "extraFiles";
    readonly type: ValueType<readonly ExtraFile[]>;
    readonly description: "More files to update in the release commit, from each package's folder: patterns or `{ path, jsonpath }`.";
    readonly config: readonly ["release"];
}];
export declare const PREPARE_OUTPUTS: readonly Output[];
