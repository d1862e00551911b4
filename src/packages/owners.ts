import { append, once, reachable } from '../base/maps.js';
import type { PathFilter } from '../vcs/git/path-filter.js';
import type { Destination } from './moves.js';
import { withFolders, type Package } from './package.js';

/** Which packages a file belongs to, and which depend on those. A lookup costs the same for any number of packages. */

export class Owners {
  private readonly byFolder = new Map<string, Package>();
  private readonly around = new Map<string, readonly Package[]>();
  private readonly byAnchor = new Map<string, { name: string; filter: PathFilter }[]>();
  private readonly reached = new Map<string, readonly number[]>();
  private readonly needed = new Map<string, ReadonlySet<string>>();
  private readonly numbers = new Map<string, number>();
  private readonly dependencies = new Map<string, readonly string[]>();
  private readonly dependents = new Map<string, string[]>();

  /** `filters` are the packages' include paths and shared paths, by name. */
  constructor(packages: readonly Package[], filters: ReadonlyMap<string, readonly PathFilter[]>) {
    for (const member of packages) {
      this.numbers.set(member.name, this.numbers.size);
      this.dependencies.set(member.name, member.dependsOn);
      if (member.folder !== undefined) this.byFolder.set(member.folder, member);
      for (const dependency of member.dependsOn) append(this.dependents, dependency, member.name);
    }
    for (const [name, own] of filters) {
      for (const filter of own) {
        const anchors = filter.rules.filter(({ excludes }) => !excludes).map(({ within }) => within);
        for (const anchor of new Set(anchors)) append(this.byAnchor, anchor, { name, filter });
      }
    }
  }

  /** `moved` is where the file has gone since, if its folder was moved. */
  of(file: string, moved?: Destination): string[] {
    // Among discovered packages, the innermost has the file. Include paths mean what they say, and may overlap.
    const path = moved?.wasPackage ? moved.path : file;
    const [discovered] = once(this.around, path, () =>
      withFolders(path).flatMap((folder) => this.byFolder.get(folder) ?? []),
    );
    return [
      ...(discovered && !discovered.includePaths ? [discovered.name] : []),
      ...this.matching(file),
      ...(moved ? this.matching(moved.path) : []),
    ];
  }

  /** These packages, and all that depend on one of them through any number of levels. */
  withDependents(names: Iterable<string>): Set<string> {
    return reachable(names, (name) => this.dependents.get(name) ?? []);
  }

  numberOf(name: string): number {
    return this.numbers.get(name) ?? -1;
  }

  /** As `withDependents`, with a 1 at the number of each. */
  marks(names: readonly string[]): Uint8Array {
    const marks = new Uint8Array(this.numbers.size);
    for (const name of names) {
      // Its dependents are marked already, if it is.
      if (marks[this.numberOf(name)]) continue;
      const reached = once(this.reached, name, () =>
        [...this.withDependents([name])].map((each) => this.numberOf(each)),
      );
      for (const number of reached) marks[number] = 1;
    }
    return marks;
  }

  /** Those of the packages that this one depends on, through any number of levels. */
  dependenciesAmong(names: ReadonlySet<string>, name: string): string[] {
    const all = once(this.needed, name, () => reachable([name], (each) => this.dependencies.get(each) ?? []));
    const [fewer, more] = names.size < all.size ? [names, all] : [all, names];
    const found: string[] = [];
    for (const each of fewer) if (more.has(each)) found.push(each);
    return found.sort();
  }

  private matching(file: string): string[] {
    if (!this.byAnchor.size) return [];
    return withFolders(file)
      .flatMap((folder) => this.byAnchor.get(folder) ?? [])
      .filter(({ filter }) => filter.matches(file))
      .map(({ name }) => name);
  }
}
