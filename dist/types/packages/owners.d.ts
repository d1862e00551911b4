import type { PathFilter } from '../vcs/git/path-filter.js';
import type { Destination } from './moves.js';
import { type Package } from './package.js';
export declare class Owners {
    private readonly byFolder;
    private readonly byAnchor;
    private readonly reached;
    private readonly dependents;
    /** `filters` are the include paths of the packages that have any, by name. */
    constructor(packages: readonly Package[], filters: ReadonlyMap<string, PathFilter>);
    /** `moved` is where the file has gone since, if its folder was moved. */
    of(file: string, moved?: Destination): string[];
    /** These packages, and all that depend on one of them through any number of levels. */
    withDependents(names: Iterable<string>): Set<string>;
    /** The package itself too. */
    dependentsOf(name: string): ReadonlySet<string>;
    affectedBy(files: readonly string[]): Set<string>;
    private matching;
}
