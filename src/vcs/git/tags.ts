import type { Parsed } from '../../version/parse.js';
import { readTag, type TagFilter, type VersionTag } from '../../version/tags.js';
import type { Tag } from './packed-tags.js';
import type { TagList } from './tag-list.js';

const NONE: readonly VersionTag[] = [];

/** The version tags of one project within a list of tags. Names are parsed only on demand, as there may be 50,000. */
export class TagIndex {
  constructor(
    readonly list: TagList,
    readonly filter: TagFilter,
  ) {}

  /** For a tag that was made after the list was read. */
  add(name: string, commit: string): void {
    this.list.set(name, commit);
  }

  namesOn(commit: string): readonly string[] {
    return this.list.namesOn(commit);
  }

  on(commit: string): readonly VersionTag[] {
    const names = this.namesOn(commit);
    return names.length ? this.versions(names.map((name) => ({ name, target: commit }))) : NONE;
  }

  get(name: string): VersionTag | undefined {
    const target = this.list.get(name);
    return target === undefined ? undefined : this.versions([{ name, target }])[0];
  }

  isVersion(name: string): boolean {
    return typeof readTag(name, '', this.filter) !== 'string';
  }

  hasVersionBesides(except: string | undefined): boolean {
    return this.list.select((name) => name !== except && this.isVersion(name), 1).length > 0;
  }

  /** Every version tag whose first three numbers are at least this version's, and perhaps some lower ones. */
  from({ release, epoch }: Pick<Parsed, 'release' | 'epoch'>): VersionTag[] {
    const { prefix } = this.filter;
    const [major = 0, minor = 0, patch = 0] = epoch ? [] : release.map(Number);
    const numbers = /[vV]?(\d+)(?:\.(\d+))?(?:\.(\d+))?(!|-epoch)?/y;
    const isHighEnough = (name: string): boolean => {
      numbers.lastIndex = prefix.length;
      const match = name.startsWith(prefix) && numbers.exec(name);
      if (!match) return false;
      const order = Number(match[1]) - major || Number(match[2] ?? 0) - minor || Number(match[3] ?? 0) - patch;
      return order >= 0 || match[4] !== undefined;
    };
    return this.versions(this.list.select(isHighEnough));
  }

  private versions(tags: readonly Tag[]): VersionTag[] {
    return tags.map(({ name, target }) => readTag(name, target, this.filter)).filter((tag) => typeof tag !== 'string');
  }
}
