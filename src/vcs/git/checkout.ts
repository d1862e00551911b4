import type { Log } from '../../base/log.js';
import { compareParsed, type Parsed } from '../../version/parse.js';
import { isShort, type TagFilter, type VersionTag } from '../../version/tags.js';
import { BaseFinder, type Base, type BaseQuery } from './base.js';
import { ancestry, unread, type Commit } from './graph.js';
import { History, shallowError } from './history.js';
import { findNonCommits } from './objects.js';
import { refuseUnmatched, touching } from './paths.js';
import { Git } from './process.js';
import type { Credentials } from './remote.js';
import { remoteHints, type Repository } from './repository.js';
import { readStatus, type Status } from './status.js';
import { listTags, TagIndex, type TagList } from './tags.js';

/** A git checkout as the rest of the product sees it: its state, its tags, and the base tag of a commit. */

export interface CheckoutOptions {
  readonly filter: TagFilter;
  readonly pathspecs: readonly string[];
  readonly ignoreUntracked: boolean;
  /** `needed` asks the remote only if the clone may lack something; `always` also looks for new tags. */
  readonly fetch: 'never' | 'needed' | 'always';
  readonly credentials?: Credentials;
  readonly ownership: 'check' | 'trust';
  /** The tag that started this CI run. A checkout may have it and no other. */
  readonly pushedTag?: string;
  readonly log: Log;
}

export interface Position extends Base {
  /** The commits ahead of the base that touch the include paths. Their number is the distance. */
  readonly counted: readonly Commit[];
  readonly aliases: ReadonlyMap<string, VersionTag>;
}

export class Checkout {
  private constructor(
    readonly status: Status,
    readonly tags: TagIndex,
    readonly history: History,
    /** False in a shallow clone that may not fetch: it has only the tags on the commits that it has. */
    readonly hasAllTags: boolean,
    private readonly options: CheckoutOptions,
  ) {}

  /** The usual case costs two or three git processes, side by side. */
  static async open(repository: Repository, options: CheckoutOptions): Promise<Checkout> {
    const { filter, fetch, credentials, pathspecs } = options;
    const git = Git.open(repository, options.ownership, options.log);
    const fetching = fetch === 'never' ? undefined : { credentials, trees: pathspecs.length > 0 };
    // The status takes longest, so it starts first, and the tags are listed while it runs.
    const reading = readStatus(git, repository, options);
    const history = new History(git, repository, fetching);
    const listRemote = async (): Promise<TagList> => (await history.remote()).listTags();
    try {
      const results = await Promise.allSettled([
        reading,
        listTags(git, repository).then((list) => new TagIndex(list, filter)),
        refuseUnmatched(git, repository.root, pathspecs),
        fetching && history.isShallow ? listRemote() : undefined,
      ]);
      // In this order, so that the same fault always gets the same message.
      const [status, tags] = [valueOf(results[0]), valueOf(results[1]), valueOf<unknown>(results[2])];
      const mayLackTags = (): boolean => {
        const { hasRemote, skipsTags } = remoteHints(repository);
        return hasRemote && (fetch === 'always' || skipsTags || !tags.hasVersionBesides(options.pushedTag));
      };
      const remoteTags = valueOf(results[3]) ?? (fetching && mayLackTags() ? await listRemote() : []);
      for (const [name, commit] of remoteTags) tags.add(name, commit);
      return new Checkout(status, tags, history, !history.isShallow || fetching !== undefined, options);
    } catch (error) {
      history.close();
      throw error;
    }
  }

  async commit(id: string): Promise<Commit> {
    const commit = this.history.graph.get(id);
    return this.history.settle([commit], () => commit.parents && commit);
  }

  async locate(head: Commit, query: BaseQuery = {}): Promise<Position> {
    const finder = new BaseFinder(this.history.graph, this.tags, query);
    let base: Base;
    do base = await this.history.settle([head], () => finder.find(head));
    while (await this.hasHiddenAlias(base, finder));
    if (!base.tag) this.requireAllTags();
    const { pathspecs } = this.options;
    const counted = pathspecs.length ? await touching(this.history.git, base.ahead, pathspecs) : base.ahead;
    return { ...base, counted, aliases: finder.aliases };
  }

  /** The version tags that rank above this version, or all of them, wherever they are. */
  higherThan(version: Parsed | undefined): Promise<VersionTag[]> {
    const isHigher = (other: VersionTag): boolean => !version || compareParsed(other.version, version) > 0;
    return this.onCommits(this.tags.from(version ?? { release: [] }).filter(isHigher));
  }

  requireAllTags(): void {
    if (!this.hasAllTags) throw shallowError();
  }

  /** Drops the tags that point at a file or a folder. */
  async onCommits(tags: readonly VersionTag[]): Promise<VersionTag[]> {
    const doubtful = unread(tags.map(({ commit }) => this.history.graph.get(commit))).map(({ id }) => id);
    const others = await findNonCommits(this.history.git, doubtful);
    return tags.filter(({ commit }) => !others.has(commit));
  }

  close(): void {
    this.history.close();
  }

  /** Reads on until each short candidate is known to be a release, or one turns out to be an alias. */
  private async hasHiddenAlias({ candidates }: Base, finder: BaseFinder): Promise<boolean> {
    for (const short of candidates.filter(isShort)) {
      const longer = (await this.onCommits(finder.longerThan(short))).map(({ commit }) => commit);
      if (longer.length && (await this.history.reaches([short.commit], longer))) return true;
      if (unread(ancestry([this.history.graph.get(short.commit)])).length) this.requireAllTags();
    }
    return false;
  }
}

function valueOf<T>(result: PromiseSettledResult<T>): T {
  if (result.status === 'rejected') throw result.reason;
  return result.value;
}
