import { listNames, quote, ZervError } from '../base/errors.js';
import { append, groupBy } from '../base/maps.js';
import { isValidRefName } from '../base/ref-name.js';
import type { Workspace } from '../engine/read/workspace.js';
import { withoutSeparator } from '../release/numbering/branches.js';
import type { InputFormat } from '../version/parse.js';
import { readTag } from '../version/tags.js';
import { foldersOf, lastPart, titleOf, type Package } from './package.js';

/** Works out from the repository's tags each package's tag format: `api/v1.2.0`, `api-v1.2.0` or `@acme/api@1.2.0`. */

export interface TagFormat {
  readonly prefix: string;
  /** What stands between the prefix and the numbers in the package's first tag. Later ones follow their base tag. */
  readonly letter: 'v' | '';
  /** For a package without tags: one that no package has, and that ends in its name under another folder or scope. */
  readonly formerTag?: string;
}

/** One way to make a prefix from a package. Undefined where the package lacks what it takes. */
interface Form {
  /** Where two packages could own a tag, the lower rank gets it: a name counts for more than a folder. */
  readonly rank: number;
  readonly prefixOf: (member: Package) => string | undefined;
}

const STEMS: readonly ((member: Package) => string | undefined)[] = [
  ({ name }) => name,
  ({ name }) => lastPart(name),
  ({ name }) => name.replace(/^@/, ''),
  ({ name }) => name.replace(/^@/, '').replace('/', '-'),
  ({ alias }) => alias,
  (member) => foldersOf(member)[0],
  (member) => lastPart(foldersOf(member)[0] ?? ''),
];

const FORMS: readonly Form[] = [
  ...STEMS.flatMap((stemOf, rank) =>
    ['/', '-', '@', '_', '--', '=='].map((separator) => ({
      rank,
      prefixOf: (member: Package) => {
        const stem = stemOf(member);
        return stem ? stem + separator : undefined;
      },
    })),
  ),
  // A package at the root often keeps the tags from before there were others.
  { rank: STEMS.length, prefixOf: (member) => (foldersOf(member).includes('') ? '' : undefined) },
];

/** A prefix and the same with a `v` after it read the same tags. */
function withoutLetter(prefix: string): string {
  return prefix.replace(/v$/i, '');
}

function defaultLetter(prefix: string): TagFormat['letter'] {
  return /(@|==|(^|[^a-z])v)$/i.test(prefix) ? '' : 'v';
}

/** Sorts the tags by what precedes their version. A name with several numbers in it is in several groups. */
function groupByPrefix(tags: Iterable<string>): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  const starts = /(?<=^|[-/@_=])v?\d/gi;
  for (const name of tags) {
    for (let start = starts.exec(name); start; start = starts.exec(name))
      append(groups, name.slice(0, start.index), name);
  }
  return groups;
}

interface CommonTagFormat {
  /** For each package that could have it without sharing its prefix with another. */
  readonly prefixes: ReadonlyMap<string, string>;
  readonly letter: TagFormat['letter'];
}

interface Claim {
  readonly rank: number;
  readonly names: Set<string>;
}

/** Why a package's tag format is ambiguous. */
interface Ambiguity {
  readonly problem: string;
  readonly fix: string;
}

const MOST_AMBIGUITIES = 30;

export class TagFormats {
  private readonly groups: ReadonlyMap<string, readonly string[]>;
  /** For each package, the prefixes in use that are its alone, and those that are as much another's. */
  private readonly own = new Map<string, string[]>();
  private readonly contested = new Map<string, string>();
  private readonly claims = new Map<string, Claim>();
  /** The prefixes in use that fit no package, by the name that they end in. */
  private readonly unclaimed: ReadonlyMap<string, readonly string[]>;
  private byStem?: readonly ReadonlyMap<string | undefined, readonly Package[]>[];
  private readonly tagFormats = new Map<string, TagFormat>();
  private readonly ambiguities = new Map<string, Ambiguity>();

  constructor(
    private readonly packages: readonly Package[],
    tags: Iterable<string>,
    private readonly format: InputFormat,
  ) {
    this.groups = groupByPrefix(tags);
    const given = new Set(packages.flatMap(({ tagPrefix }) => tagPrefix ?? []).map(withoutLetter));
    this.claimPrefixes(given);
    const unclaimed = [...this.groups.keys()].filter((prefix) => !this.claims.has(prefix) && !given.has(prefix));
    this.unclaimed = groupBy(unclaimed, (prefix) => lastPart(prefix.replace(/[-/@_=]{1,2}$/, '')));
  }

  /** Refuses two packages with one prefix at once. An ambiguous format fails only the callers that ask for it. */
  static async read(packages: readonly Package[], workspace: Workspace): Promise<TagFormats> {
    const { list, filter } = workspace.checkout.tags;
    const tagFormats = new TagFormats(packages, list.keys(), filter.format);
    const several = new Map([...tagFormats.own].filter(([, prefixes]) => prefixes.length > 1));
    if (several.size) {
      const { currentPrefixes } = await import('./former-tag-formats.js');
      for (const [name, prefix] of await currentPrefixes(workspace, several)) tagFormats.own.set(name, [prefix]);
    }
    return tagFormats.inferred();
  }

  /** The error names every ambiguous package, so that one edit of zerv.toml can fix them all. */
  of(name: string): TagFormat {
    const tagFormat = this.tagFormats.get(name);
    if (tagFormat) return tagFormat;
    const ambiguities = [...this.ambiguities].sort(([a], [b]) => Number(b === name) - Number(a === name));
    const messages = ambiguities
      .slice(0, MOST_AMBIGUITIES)
      .map(([other, { problem, fix }]) => `${problem}. Set tag_prefix in ${titleOf(other)} in zerv.toml${fix}.`);
    const others = ambiguities.slice(MOST_AMBIGUITIES).map(([other]) => other);
    throw new ZervError([...messages, ...(others.length ? [`The same goes for ${listNames(others)}.`] : [])].join(' '));
  }

  /** Decides each package's tag format, which `of` then gives. */
  inferred(): this {
    const common = this.commonTagFormat();
    for (const member of this.packages) {
      const tagFormat = this.inferFormat(member, common);
      if ('problem' in tagFormat) this.ambiguities.set(member.name, tagFormat);
      else this.tagFormats.set(member.name, tagFormat);
    }
    const shared = [...groupBy(this.tagFormats, ([, { prefix }]) => withoutLetter(prefix))].flatMap(
      ([prefix, owners]) => {
        const [last = '', ...others] = owners.map(([name]) => name).reverse();
        const all = others.length > 1 ? 'all' : 'both';
        return others.length
          ? `The packages ${listNames(others.reverse())} and ${quote(last)} ${all} have the tag prefix ${quote(prefix)}.`
          : [];
      },
    );
    if (shared.length)
      throw new ZervError(`${shared.slice(0, MOST_AMBIGUITIES).join(' ')} Give each its own tag_prefix in zerv.toml.`);
    return this;
  }

  /** The prefix for a package that has no tags under its names: Go's, or none for the one package that has the root. */
  private impliedPrefix(member: Package): string | undefined {
    const isOnlyRoot =
      member.hasRoot &&
      this.packages.every(
        (other) => other === member || !(other.hasRoot || other.tagPrefix === 'v' || other.tagPrefix === ''),
      );
    return member.goPrefix ?? (isOnlyRoot && !this.claims.has('') && this.example('') !== undefined ? '' : undefined);
  }

  /** A name counts for more than a folder. Undefined if no package goes by this text, or several do equally well. */
  packageCalled(text: string): string | undefined {
    this.byStem ??= [({ tagPrefix }: Package) => tagPrefix && withoutSeparator(tagPrefix), ...STEMS].map((stemOf) =>
      groupBy(this.packages, stemOf),
    );
    const [member, rival] = this.byStem.map((packages) => packages.get(text)).find(Boolean) ?? [];
    return text && !rival ? member?.name : undefined;
  }

  /** A version tag with this prefix, the last in the list. `api-v2` alone could be anything, and shows no tag format. */
  private example(prefix: string): string | undefined {
    return this.groups.get(prefix)?.findLast((name) => {
      const tag = readTag(name, '', { prefix, format: this.format });
      return typeof tag !== 'string' && tag.version.release.length > 1;
    });
  }

  private claimPrefixes(given: ReadonlySet<string>): void {
    for (const member of this.packages.filter(({ tagPrefix }) => tagPrefix === undefined)) {
      for (const { rank, prefixOf } of FORMS) {
        const prefix = prefixOf(member);
        if (prefix === undefined || !this.groups.has(prefix) || given.has(prefix)) continue;
        const claim = this.claims.get(prefix);
        if (claim?.rank === rank) claim.names.add(member.name);
        else if (!claim || rank < claim.rank) this.claims.set(prefix, { rank, names: new Set([member.name]) });
      }
    }
    for (const [prefix, { names }] of this.claims) {
      if (this.example(prefix) === undefined) continue;
      for (const name of names) {
        if (names.size > 1) this.contested.set(name, prefix);
        else append(this.own, name, prefix);
      }
    }
  }

  /** The form that all the tagged packages share, if they do, for a package that has no tag yet. */
  private commonTagFormat(): CommonTagFormat | undefined {
    const tagged = this.packages.flatMap((member) => {
      const [prefix, second] = this.own.get(member.name) ?? [];
      return prefix && second === undefined ? [{ member, prefix }] : [];
    });
    const form = FORMS.find(({ prefixOf }) => tagged.every(({ member, prefix }) => prefixOf(member) === prefix));
    if (!form || !tagged.length) return undefined;
    const hasLetter = tagged.some(({ prefix }) => /^v/i.test(this.example(prefix)?.slice(prefix.length) ?? ''));
    const wanted = groupBy(this.packages, (member) => withoutLetter(member.tagPrefix ?? form.prefixOf(member) ?? ''));
    const prefixes = new Map<string, string>();
    for (const [prefix, [member, rival]] of wanted) if (prefix && member && !rival) prefixes.set(member.name, prefix);
    return { prefixes, letter: hasLetter ? 'v' : '' };
  }

  private inferFormat(member: Package, common: CommonTagFormat | undefined): TagFormat | Ambiguity {
    const { name, tagPrefix, goPrefix } = member;
    const claimed = this.own.get(name) ?? [];
    const own = goPrefix !== undefined && claimed.includes(goPrefix) ? [goPrefix] : claimed;
    if (own.length > 1) {
      const examples = listNames(own.flatMap((prefix) => this.example(prefix) ?? []));
      const problem = `The package ${quote(name)} has tags in more than one spelling: ${examples}`;
      return { problem, fix: ` to one of ${listNames(own)}` };
    }
    const known = tagPrefix ?? own[0] ?? this.impliedPrefix(member);
    const contested = known === undefined ? this.contested.get(name) : undefined;
    if (contested !== undefined) {
      const names = listNames([...(this.claims.get(contested)?.names ?? [])]);
      const problem = `The tag ${quote(this.example(contested))} could belong to any of the packages ${names}`;
      return { problem, fix: ` to ${quote(contested)} if it is that package's, or else to another prefix` };
    }
    const followed = known === undefined ? common?.prefixes.get(name) : undefined;
    const prefix = known ?? followed ?? `${name}/`;
    if (!isValidRefName(`${prefix}1.0.0`)) {
      return { problem: `The package ${quote(name)} cannot have tags that start with ${quote(prefix)}`, fix: '' };
    }
    const letter = common && followed !== undefined ? common.letter : defaultLetter(prefix);
    const former = tagPrefix === undefined && !own.length ? this.unclaimed.get(lastPart(name)) : undefined;
    return { prefix, letter, formerTag: former?.flatMap((other) => this.example(other) ?? [])[0] };
  }
}
