import type { Git, Setting } from './process.js';
import { type Repository } from './repository.js';
/** The checkout's git settings, as git itself reads them: from every file, and with `includeIf` applied. */
export declare class Settings {
    readonly all: readonly Setting[];
    private constructor();
    static read(git: Git): Promise<Settings>;
    values(wanted: string): string[];
    /** The remote that `git fetch` would use: the one that the branch tracks, or else origin, or else the first. */
    defaultRemote(git: Git): Promise<string | undefined>;
}
/** False if the repository's own config file shows, without a process, that it sets nothing with this word in it. */
export declare function mayHaveSetting({ commonDir }: Repository, word: 'remote' | 'tagopt'): boolean;
/** True if the repository's files show, without a process, one remote whose every branch `git clone` has copied. */
export declare function isPlainClone({ commonDir }: Repository): boolean;
