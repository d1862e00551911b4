import { quote } from '../../base/errors.js';
import type { Base } from './base.js';
import { Batch } from './batch.js';
import type { History } from './history.js';
import { listTags, peel } from './local-tags.js';
import type { Tag } from './packed-tags.js';
import { GitError } from './process.js';
import type { TagList } from './tag-list.js';
import { TagIndex } from './tags.js';
import type { TagFilter } from '../../version/tags.js';

/** Decides which tags to trust: the clone's, the remote's, or both. */

/**
 * - `needed` asks the remote if the clone may lack tags, and before floating tags are given.
 * - `always` asks in any case. As with `needed`, a tag that only the clone has still counts.
 * - `authoritative` takes the remote's list in place of the clone's.
 */
export type FetchMode = 'never' | 'needed' | 'always' | 'authoritative';

export interface TagOptions {
  readonly filter: TagFilter;
  readonly fetch: FetchMode;
  /** Whether a clone that looks complete is trusted to have the newest release when the remote is not asked. */
  readonly trustsClone: boolean;
  /** Whether a CI made this checkout. */
  readonly isCi: boolean;
  /** The tag that started this CI run. A checkout may have it and no other. */
  readonly pushedTag?: string;
}

const GET_TAGS = 'Add --fetch (in the action, fetch: true), or run: git fetch --tags';

export class TagSource {
  private asking?: Promise<void>;
  private completeList?: Promise<TagList | undefined>;
  private remoteList?: TagList;
  /** Why the remote could not be asked. */
  private remoteError?: string;
  /** Whether the clone was told to leave tags behind, so that even a commit that it has may lack its tag. */
  skipsTags = false;
  wasAskedLate = false;
  private readonly warnings = new Set<string>();
  /** Tags that only the remote has, and that it listed as it lists a lightweight tag. */
  private readonly unpeeled = new Set<string>();
  private readonly peeling = new Batch<Tag>(async (tags) => {
    await this.history.fetchAlone(tags.map(({ target }) => target));
    await peel(this.history.offlineGit, this.list, tags);
    for (const { name } of tags) this.unpeeled.delete(name);
  });

  private constructor(
    readonly list: TagList,
    private readonly history: History,
    private readonly options: TagOptions,
  ) {}

  static async read(history: History, options: TagOptions): Promise<TagSource> {
    const { origin, repository, isShallow } = history;
    const { fetch, filter, pushedTag } = options;
    const source = new TagSource(await listTags(history.git, repository), history, options);
    if (fetch === 'never') {
      source.skipsTags = await origin.skipsTags();
    } else if (
      fetch !== 'needed' ||
      isShallow ||
      !new TagIndex(source.list, filter).hasVersionBesides(pushedTag) ||
      (await origin.skipsTags())
    ) {
      await source.ask();
    } else if (origin.lastFetchSkippedTags()) {
      // A reused workspace has the tags of an earlier run.
      await source.tryToAsk();
      if (source.remoteError) source.warn(`The version rests on this clone's own tags. ${source.remoteError}`);
    }
    return source;
  }

  /** Warns if this base tag, or the lack of one, might not be what another clone finds. */
  warnIfTagsMayBeMissing({ tag, ahead }: Base): void {
    const name = tag?.name;
    if (this.skipsTags && !this.history.isShallow) {
      this.warn(`This clone was made with --no-tags, so it may lack a nearer tag. ${GET_TAGS}`);
    } else if (tag && ahead.length && this.hasOnlyEarlierTags()) {
      this.warn(`This checkout was fetched without tags, so it may lack one nearer than ${quote(name)}. ${GET_TAGS}`);
    } else if (name !== undefined && this.remoteList?.has(name) === false) {
      this.warn(
        `The base tag ${quote(name)} is in this clone but not on the remote. Push it or, if it was deleted there, run: git fetch --prune --prune-tags`,
      );
    }
  }

  /**
   * A server whose packed tags have no peeled lines lists the ids of tag objects, which no walk comes across. This
   * looks up the tags that could beat the base, and tells whether any of them was such a one.
   */
  async peelCompetingTags({ tag: base }: Base, tags: TagIndex): Promise<boolean> {
    if (!this.unpeeled.size) return false;
    const rivals = tags
      .from(base?.version)
      .filter(({ name, commit }) => this.unpeeled.has(name) && !this.history.graph.get(commit).parents);
    await this.peeling.request(rivals.map(({ name, commit }) => ({ name, target: commit })));
    return rivals.some(({ name, commit }) => this.list.get(name) !== commit);
  }

  /** A list that has every published release, or undefined if a newer one could be missing. */
  complete(): Promise<TagList | undefined> {
    return (this.completeList ??= this.findComplete());
  }

  private async findComplete(): Promise<TagList | undefined> {
    const { origin, isShallow } = this.history;
    const { fetch, trustsClone } = this.options;
    if (fetch !== 'never' && !this.asking) {
      await this.tryToAsk();
      this.wasAskedLate = this.remoteList !== undefined;
    }
    if (this.remoteList) return this.remoteList;
    if (trustsClone && (await this.looksComplete())) return this.list;
    if (!isShallow && (await origin.name()) === undefined) return this.list;
    if (trustsClone) return undefined;
    const reason =
      this.remoteError ?? (fetch === 'never' ? 'Set fetch: true to let the action ask.' : 'The clone has no remote.');
    this.warn(
      `Floating tags such as latest are withheld, since only the remote can tell whether a newer release exists. ${reason}`,
    );
    return undefined;
  }

  /** Whether this is a reused CI workspace, whose tags are those of an earlier run. */
  private hasOnlyEarlierTags(): boolean {
    const { origin } = this.history;
    const { fetch, isCi } = this.options;
    return fetch === 'never' && isCi && origin.lastFetchSkippedTags() && origin.lastFetchSkippedBranches();
  }

  private async looksComplete(): Promise<boolean> {
    const { origin, isShallow } = this.history;
    if (isShallow || this.skipsTags || (this.options.isCi && origin.lastFetchSkippedBranches())) return false;
    return !(await origin.lacksBranches());
  }

  /** Logs a warning once, however many packages or attempts have the same cause. */
  private warn(message: string): void {
    if (!this.warnings.has(message)) this.history.git.log.warn(message);
    this.warnings.add(message);
  }

  private async tryToAsk(): Promise<void> {
    try {
      await this.ask();
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      this.remoteError = error.message;
    }
  }

  private ask(): Promise<void> {
    return (this.asking ??= this.merge());
  }

  private async merge(): Promise<void> {
    const { origin, isShallow, offlineGit } = this.history;
    const remote = await (isShallow ? this.history.remote() : origin.remote());
    if (!remote) return;
    const listed = await remote.listTags();
    const differing = [...listed].filter(({ name, target }) => target !== this.list.get(name));
    // A tag that differs has moved, or the server did not peel it. In that case the clone has the same tag object.
    const moved = differing.filter(({ name }) => this.list.has(name));
    await peel(offlineGit, listed, moved).catch(() => undefined);
    // GitHub peels its tags, so a workflow is spared the request that checks this.
    for (const { name } of remote.isGitHub ? [] : differing) {
      if (!listed.annotated.has(name) && !this.list.has(name)) this.unpeeled.add(name);
    }
    for (const { name, target } of differing) this.list.set(name, listed.get(name) ?? target);
    this.remoteList = listed;
    if (this.options.fetch !== 'authoritative') return;

    const unknown = [...this.list.keys()].filter((name) => !listed.has(name));
    for (const name of unknown) this.list.delete(name);
    // One list from here on, so that a tag that a release adds is in both.
    this.remoteList = this.list;
    const index = new TagIndex(this.list, this.options.filter);
    const versions = unknown.filter((name) => index.isVersion(name));
    if (versions.length) {
      offlineGit.log.info(
        `Ignoring tags that the remote ${quote(remote.name)} does not have: ${quote(versions.join(', '))}.`,
      );
    }
  }
}
