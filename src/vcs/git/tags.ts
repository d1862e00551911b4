import type { Parsed } from '../../version/parse.js';
import { readTag, type TagFilter, type VersionTag } from '../../version/tags.js';
import type { Git } from './process.js';
import { packedRefs, type Repository } from './repository.js';

/** Tag names to the objects they lead to. */
export type TagList = Map<string, string>;

/** Reads what show-ref and ls-remote print. A peeled line follows its tag's own and replaces it. */
export function parseTagList(output: string): TagList {
  const tags: TagList = new Map();
  for (const line of output.split('\n')) {
    const name = line.indexOf('refs/tags/');
    if (name > 0) tags.set(line.slice(name + 10, line.endsWith('^{}') ? -3 : undefined), line.slice(0, name - 1));
  }
  return tags;
}

/** In packed-refs, a tag object's line is followed by that of what it leads to. */
function parsePackedTags(text: string): TagList {
  const tags: TagList = new Map();
  const entry = /^(\w+) refs\/tags\/([^\n]+)\n(?:\^(\w+))?/gm;
  for (let match = entry.exec(text); match; match = entry.exec(text)) {
    tags.set(match[2] ?? '', match[3] ?? match[1] ?? '');
  }
  return tags;
}

export async function listTags(git: Git, repository: Repository): Promise<TagList> {
  const packed = packedRefs(repository);
  if (packed !== undefined) return parsePackedTags(packed);
  return parseTagList(await git.text(['show-ref', '--tags', '--dereference'], { accept: [1] }));
}

/** Looks up version tags. Names are parsed only on demand, as there may be 50,000 of them. */
export class TagIndex {
  private readonly byCommit = new Map<string, string[]>();

  constructor(
    readonly list: TagList,
    readonly filter: TagFilter,
  ) {
    for (const [name, commit] of list) this.index(name, commit);
  }

  /** For a tag of the remote's, or one that was made after the list was read. */
  add(name: string, commit: string): void {
    const earlier = this.list.get(name);
    if (earlier)
      this.byCommit.set(
        earlier,
        this.namesOn(earlier).filter((other) => other !== name),
      );
    this.list.set(name, commit);
    this.index(name, commit);
  }

  namesOn(commit: string): readonly string[] {
    return this.byCommit.get(commit) ?? [];
  }

  on(commit: string): VersionTag[] {
    return this.versions(this.namesOn(commit));
  }

  get(name: string): VersionTag | undefined {
    return this.versions([name])[0];
  }

  hasVersionBesides(except: string | undefined): boolean {
    for (const name of this.list.keys()) if (name !== except && this.get(name)) return true;
    return false;
  }

  /** Every version tag whose first three numbers are at least this version's, and perhaps some lower ones. */
  from({ release, epoch }: Pick<Parsed, 'release' | 'epoch'>): VersionTag[] {
    const [major = 0, minor = 0, patch = 0] = epoch ? [] : release.map(Number);
    const numbers = /[vV]?(\d+)(?:\.(\d+))?(?:\.(\d+))?(!|-epoch)?/y;
    const names = [...this.list.keys()].filter((name) => {
      numbers.lastIndex = this.filter.prefix.length;
      const match = numbers.exec(name);
      if (!match) return false;
      const order = Number(match[1]) - major || Number(match[2] ?? 0) - minor || Number(match[3] ?? 0) - patch;
      return order >= 0 || match[4] !== undefined;
    });
    return this.versions(names);
  }

  private index(name: string, commit: string): void {
    const names = this.byCommit.get(commit);
    if (names) names.push(name);
    else this.byCommit.set(commit, [name]);
  }

  private versions(names: readonly string[]): VersionTag[] {
    return names.flatMap((name) => {
      const commit = this.list.get(name);
      const tag = commit && readTag(name, commit, this.filter);
      return typeof tag === 'object' ? [tag] : [];
    });
  }
}
