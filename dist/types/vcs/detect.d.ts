import type { Snapshot, SnapshotOptions } from './snapshot.js';
/** Finds the VCS of a directory, and loads the adapter of each one besides git only when it is used. */
declare const MARKERS: {
    git: string[];
    mercurial: string[];
    darcs: string[];
    subversion: string[];
    bazaar: string[];
    fossil: string[];
    pijul: string[];
};
export type Vcs = keyof typeof MARKERS;
/** Returns the VCS of the nearest working copy. */
export declare function detect(directory: string): Vcs;
export declare function readSnapshot(vcs: Exclude<Vcs, 'git'>, options: SnapshotOptions): Promise<Snapshot>;
export {};
