import { type Credentials } from './authorization.js';
import { type Git } from './process.js';
import type { Settings } from './settings.js';
import { TagList } from './tag-list.js';
import { TemporaryRepository } from './temporary.js';
/** Gets what a checkout lacks from its remote, and never changes the checkout. */
export type { Credentials };
export interface FetchRequest {
    /** Commit ids, and after them any refspecs. */
    readonly wanted: readonly string[];
    /** Generations of commits. */
    readonly depth: number;
    /** Whether folders are needed too, to tell which paths a commit touches. File contents are never needed. */
    readonly trees: boolean;
}
export declare class Remote {
    readonly name: string;
    /** Whether it is on the GitHub server that runs the workflow. */
    readonly isGitHub: boolean;
    private readonly git;
    private readonly settings;
    private readonly added;
    private readonly repositories;
    private constructor();
    static open(git: Git, settings: Settings, name: string, credentials?: Credentials): Promise<Remote>;
    listTags(): Promise<TagList>;
    fetch({ wanted, depth, trees }: FetchRequest): Promise<TemporaryRepository>;
    removeFetched(): void;
    private call;
    private unreachable;
}
