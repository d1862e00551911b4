/** The workflow run that this process is part of, from the runner's environment. */
export interface PullRequestPayload {
    readonly number: number;
    readonly merged?: boolean;
    readonly merge_commit_sha?: string | null;
    readonly head?: {
        readonly ref?: string;
        readonly sha?: string;
        readonly repo?: {
            readonly full_name?: string;
        } | null;
    };
}
interface Payload {
    readonly pull_request?: PullRequestPayload;
    readonly repository?: {
        readonly default_branch?: string;
        readonly node_id?: string;
    };
}
export interface RunEvent {
    readonly name: string;
    readonly sha?: string;
    readonly ref: string;
    readonly branch?: string;
    readonly tag?: string;
    readonly payload: Payload;
}
export declare function readEvent(env: NodeJS.ProcessEnv): RunEvent;
export declare function serverUrl(env: NodeJS.ProcessEnv): string;
export {};
