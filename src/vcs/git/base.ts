import { once } from '../../base/maps.js';
import { canBeAliasOf, highestTag, isShort, type VersionTag } from '../../version/tags.js';
import { ancestry, commitsAhead, unread, type Commit, type Graph } from './graph.js';
import type { TagIndex } from './tags.js';

/** Selects the base tag from the graph read so far, once further commits cannot change the result. */

export interface BaseQuery {
  readonly counts?: (tag: VersionTag) => boolean;
  /** The tag that was pushed. It wins over others on the same commit. */
  readonly preferred?: string;
}

export interface Base {
  readonly tag?: VersionTag;
  /** The version tags that are not an ancestor of another one. The base tag is among them. */
  readonly candidates: readonly VersionTag[];
  readonly ahead: readonly Commit[];
}

const LONG_WALK = 1000;

export class BaseFinder {
  /** Floating aliases met so far, with the tags that they stand for. */
  readonly aliases = new Map<string, VersionTag>();
  private hasNoTags?: boolean;
  private readonly longer = new Map<string, VersionTag[]>();

  constructor(
    private readonly graph: Graph,
    private readonly tags: TagIndex,
    private readonly query: BaseQuery,
  ) {}

  /** Takes a short tag for a release until the graph shows otherwise; the caller settles those that it leaves. */
  find(head: Commit): Base | undefined {
    // On a long walk, it pays to ask once whether there is any tag to be found.
    if (this.graph.size > LONG_WALK && (this.hasNoTags ??= !this.tags.from().length)) {
      const whole = ancestry([head]);
      return unread(whole).length ? undefined : { candidates: [], ahead: whole.list };
    }
    const nearest = new Map<Commit, readonly VersionTag[]>();
    const reached = ancestry([head], (commit) => {
      const here = this.tags.on(commit.id);
      const tags = here.length ? here.filter((tag) => this.counts(tag, commit)) : here;
      if (tags.length) nearest.set(commit, tags);
      return tags.length > 0;
    });
    if (!nearest.size) return unread(reached).length ? undefined : { candidates: [], ahead: reached.list };
    const covered = ancestry(nearest.size > 1 ? [...nearest.keys()].flatMap((commit) => commit.parents ?? []) : []);
    const candidates = [...nearest].flatMap(([commit, tags]) => (covered.has(commit) ? [] : tags));
    const pushed = nearest.get(head)?.find(({ name }) => name === this.query.preferred);
    const tag = pushed ?? highestTag(candidates);
    const base = tag && this.graph.get(tag.commit);
    // If every path from the head ends at the base, all that was walked is ahead of it, whatever lies behind it.
    const isOnlyEnd =
      nearest.size === 1 && base?.parents && reached.list.every((commit) => commit === base || commit.parents?.length);
    const ahead = isOnlyEnd ? reached.list.filter((commit) => commit !== base) : commitsAhead(head, base);
    return ahead && { tag, candidates, ahead };
  }

  /** The tags that would make this short one an alias, should one of them be behind it. */
  longerThan(short: VersionTag): VersionTag[] {
    return once(this.longer, short.name, () =>
      this.tags.from(short.version).filter((other) => canBeAliasOf(short, other)),
    );
  }

  private counts(tag: VersionTag, commit: Commit): boolean {
    if (this.aliases.has(tag.name) || this.query.counts?.(tag) === false) return false;
    if (!isShort(tag)) return true;
    const beside = highestTag(this.tags.on(commit.id).filter((other) => canBeAliasOf(tag, other)));
    const original = beside ?? this.longerBehind(tag, commit);
    if (original) this.aliases.set(tag.name, original);
    return !original;
  }

  private longerBehind(short: VersionTag, commit: Commit): VersionTag | undefined {
    const longer = this.longerThan(short);
    if (!longer.length) return undefined;
    const behind = new Set([...ancestry([commit])].map(({ id }) => id));
    return highestTag(longer.filter((other) => behind.has(other.commit)));
  }
}
