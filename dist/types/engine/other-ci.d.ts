/** What a CI other than GitHub Actions says about the commit that it builds. Their checkouts are on no branch. */
export interface Build {
    readonly sha?: string;
    /** For a merge request, its source branch. */
    readonly branch?: string;
    /** Whether `branch` may start with the name of a remote, as in `origin/main`. */
    readonly namesRemote?: boolean;
    readonly tag?: string;
    /** The last commit of a merge request, which the CI may have merged with the target branch to try it out. */
    readonly sourceSha?: string;
}
export declare function readBuild(env: NodeJS.ProcessEnv): Build | undefined;
