import type { PostMode } from '../version/branch-rules.js';
import type { Label } from '../version/model.js';
import type { InputFormat } from '../version/parse.js';
import type { Preset } from '../version/presets.js';
/** The options of every front. Each has the meaning of the CLI flag of the same name. */
export declare const SOURCES: readonly ["git", "stdin", "none"];
export declare const OUTPUT_FORMATS: readonly ["semver", "pep440", "pep440-public", "docker", "json", "zerv"];
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];
/** A whole number, or a template that gives one. */
export type Amount = number | bigint | string;
export interface OutputOptions {
    outputFormat?: OutputFormat;
    outputTemplate?: string;
    outputPrefix?: string;
}
export interface RepositoryOptions {
    directory?: string;
    configFile?: string;
    inputFormat?: InputFormat;
    tagPrefix?: string;
    includePaths?: readonly string[];
    /** Get the history and tags that the clone lacks from its remote. */
    fetch?: boolean;
    /** Fail if there is no version tag. */
    strict?: boolean;
    ignoreUntracked?: boolean;
}
export interface CommonOptions extends RepositoryOptions, OutputOptions {
    source?: (typeof SOURCES)[number];
    /** zerv's RON, as it would be piped in. */
    stdin?: string;
    schema?: Preset;
    schemaRon?: string;
    tagVersion?: string;
    distance?: Amount;
    dirty?: boolean;
    clean?: boolean;
    bumpedBranch?: string;
    bumpedCommitHash?: string;
    bumpedTimestamp?: Amount;
    /** Values for `var(custom("key"))` and templates, as JSON text or an object. */
    custom?: string | Record<string, unknown>;
    epoch?: Amount;
    major?: Amount;
    minor?: Amount;
    patch?: Amount;
    post?: Amount;
}
export interface BranchRuleOption {
    pattern: string;
    pre_release_label: Label;
    pre_release_num?: number;
    post_mode?: PostMode;
}
export interface FlowOptions extends CommonOptions {
    /** A list, or its text in RON, YAML or JSON. */
    branchRules?: string | readonly BranchRuleOption[];
    preReleaseLabel?: Label;
    preReleaseNum?: Amount;
    postMode?: PostMode;
    hashBranchLen?: Amount;
}
export interface VersionOptions extends CommonOptions {
    dev?: Amount;
    /** alpha, beta or rc, or a template that gives one. */
    preReleaseLabel?: string;
    preReleaseNum?: Amount;
    /** `INDEX=VALUE` each. */
    core?: readonly string[];
    extraCore?: readonly string[];
    build?: readonly string[];
    /** `true` is 1. */
    bumpEpoch?: Amount | boolean;
    bumpMajor?: Amount | boolean;
    bumpMinor?: Amount | boolean;
    bumpPatch?: Amount | boolean;
    bumpPreReleaseLabel?: string;
    bumpPreReleaseNum?: Amount | boolean;
    bumpPost?: Amount | boolean;
    bumpDev?: Amount | boolean;
    /** `INDEX` or `INDEX=VALUE` each. */
    bumpCore?: readonly string[];
    bumpExtraCore?: readonly string[];
    bumpBuild?: readonly string[];
    /** `false` leaves out the branch, the distance and the commit. */
    bumpContext?: boolean;
}
export interface RenderOptions extends OutputOptions {
    inputFormat?: InputFormat;
}
