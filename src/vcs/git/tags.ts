import type { Parsed } from '../../version/parse.js';
import { readTag, type TagFilter, type VersionTag } from '../../version/tags.js';
import type { Tag } from './packed-tags.js';
import type { TagList } from './tag-list.js';

const NONE: readonly VersionTag[] = [];

/** A version with an epoch ranks above all without one, whatever its numbers. */
const WITH_EPOCH = '[\\d.]+(?:!|-epoch)';
/** Larger numbers are compared as if they were this one, which keeps the patterns short. */
const LARGE = 1e9;

/** A pattern for the start of any numbers, separated by dots, that rank at least as high as these. */
function atLeast(numbers: readonly bigint[]): string {
  if (!numbers.some(Boolean)) return '';
  const digits = String(Math.min(Number(numbers[0]), LARGE));
  const longer = `[1-9]\\d{${digits.length}}`;
  const withHigherDigit = Array.from(digits).flatMap((digit, place) =>
    digit === '9' ? [] : `${digits.slice(0, place)}[${Number(digit) + 1}-9]\\d{${digits.length - place - 1}}`,
  );
  const rest = atLeast(numbers.slice(1));
  const equal = rest ? `${digits}\\.${rest}` : digits;
  return `0*(?:${[longer, ...withHigherDigit, equal].join('|')})`;
}

/** The version tags of one project within a list of tags. Names are parsed only on demand, as there may be 50,000. */
export class TagIndex {
  /** The list's revision at which the project had no version tag at all. */
  private emptyAt?: number;

  constructor(
    readonly list: TagList,
    readonly filter: TagFilter,
  ) {}

  namesOn(commit: string): readonly string[] {
    return this.list.namesOn(commit);
  }

  on(commit: string): readonly VersionTag[] {
    const names = this.namesOn(commit);
    const own = names.length ? names.filter((name) => name.startsWith(this.filter.prefix)) : names;
    return own.length ? this.versions(own.map((name) => ({ name, target: commit }))) : NONE;
  }

  get(name: string): VersionTag | undefined {
    const target = this.list.get(name);
    return target === undefined ? undefined : this.versions([{ name, target }])[0];
  }

  isVersion(name: string): boolean {
    return typeof readTag(name, '', this.filter) !== 'string';
  }

  hasVersionBesides(except: string | undefined): boolean {
    for (const { name } of this.list) if (name !== except && this.isVersion(name)) return true;
    return false;
  }

  /** Every version tag whose first three numbers are at least this version's, and perhaps lower ones. By default, all. */
  from({ release, epoch }: Pick<Parsed, 'release' | 'epoch'> = { release: [] }): VersionTag[] {
    if (this.emptyAt === this.list.revision) return [];
    const prefix = this.filter.prefix.replace(/\W/g, '\\$&');
    const numbers = atLeast(epoch ? [] : release.slice(0, 3));
    const tags = this.versions(this.list.startingWith(new RegExp(`${prefix}[vV]?(?=\\d)(?:${numbers}|${WITH_EPOCH})`)));
    if (!numbers && !tags.length) this.emptyAt = this.list.revision;
    return tags;
  }

  private versions(tags: readonly Tag[]): VersionTag[] {
    return tags.map(({ name, target }) => readTag(name, target, this.filter)).filter((tag) => typeof tag !== 'string');
  }
}
