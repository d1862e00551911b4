import type { Log } from '../../base/log.js';
import { compareParsed, type Parsed } from '../../version/parse.js';
import { isShort, type TagFilter, type VersionTag } from '../../version/tags.js';
import { BaseFinder, type Base, type BaseQuery } from './base.js';
import { Changes } from './changes.js';
import { ancestry, unread, type Commit } from './graph.js';
import { History, shallowError } from './history.js';
import type { PathFilter } from './path-filter.js';
import { Git } from './process.js';
import type { Credentials } from './remote.js';
import type { Repository } from './repository.js';
import { readStatus, type Status } from './status.js';
import { TagSource, type TagOptions } from './tag-source.js';
import { TagIndex } from './tags.js';

/** A git checkout as the rest of the product sees it: its state, its tags, and the base tag of a commit. */

export interface CheckoutOptions extends TagOptions {
  /** As the user wrote them. */
  readonly includePaths: readonly string[];
  /** The working directory, from which an include path may be taken. */
  readonly directory: string;
  readonly ignoreUntracked: boolean;
  /** Prepares for `narrow`: every path is read, whatever the include paths say, and the first fetch is a deep one. */
  readonly forPackages?: boolean;
  readonly credentials?: Credentials;
  readonly ownership: 'check' | 'trust';
  readonly log: Log;
}

/** The part of a repository that one project takes up. */
export interface Scope {
  /** Whether a file, named from the root, belongs to the project. */
  matches(file: string): boolean;
  /** Returns the commits that count for the project, in their order. */
  touching(commits: readonly Commit[]): Promise<readonly Commit[]>;
  /** Returns the merges that change the project relative to their first parent. Call `touching` on them first. */
  merging(merges: readonly Commit[]): Promise<readonly Commit[]>;
}

export interface Position extends Base {
  /** The commits ahead of the base that touch the include paths. Their number is the distance. */
  readonly counted: readonly Commit[];
  readonly aliases: ReadonlyMap<string, VersionTag>;
}

/** What all the views of one checkout have in common. */
interface Shared {
  readonly status: Status;
  readonly history: History;
  readonly changes: Changes;
  readonly source: TagSource;
  /** Histories in which a package found no tag, by head commit. */
  readonly untagged: Map<Commit, Base>;
}

export class Checkout {
  readonly status: Status;
  readonly tags: TagIndex;
  readonly history: History;
  readonly changes: Changes;

  private constructor(
    private readonly shared: Shared,
    filter: TagFilter,
    private readonly scope?: Scope,
    /** Whether this is the view of one package among several. */
    readonly isPackage = false,
  ) {
    const { status, source } = shared;
    this.status = scope ? { ...status, dirtyFiles: status.dirtyFiles.filter((file) => scope.matches(file)) } : status;
    this.tags = new TagIndex(source.list, filter);
    this.history = shared.history;
    this.changes = shared.changes;
  }

  /** Reads the status and the tags, usually with two or three git processes in parallel. */
  static async open(repository: Repository, options: CheckoutOptions): Promise<Checkout> {
    const { includePaths, ignoreUntracked, credentials, forPackages = false } = options;
    const git = Git.open(repository, options.ownership, options.log);
    const paths =
      includePaths.length && !forPackages
        ? await (await import('./include-paths.js')).resolvePaths(git, repository, options.directory, includePaths)
        : undefined;
    const pathspecs = forPackages ? ['.'] : (paths?.pathspecs ?? []);
    // The status takes longest, so it starts first, and the tags are listed while it runs.
    const reading = readStatus(git, repository, { ignoreUntracked, pathspecs });
    const history = new History(git, repository, {
      mayFetch: options.fetch !== 'never',
      credentials,
      trees: pathspecs.length > 0,
      pathspecs: paths?.pathspecs,
      startsDeep: forPackages,
    });
    try {
      const listing = TagSource.read(history, options);
      await Promise.allSettled([reading, listing]);
      // The status first, so that the same failure always gets the same message.
      const [status, source] = [await reading, await listing];
      const shared = { status, source, history, changes: new Changes(history, pathspecs), untagged: new Map() };
      const whole = new Checkout(shared, options.filter);
      return paths ? await whole.within(paths) : whole;
    } catch (error) {
      await history.close();
      throw error;
    }
  }

  get repository(): Repository {
    return this.history.repository;
  }

  /** Whether the remote's tags came only with `trustedTags`, so that a base that was found before may be outdated. */
  get hasLateTags(): boolean {
    return this.shared.source.wasAskedLate;
  }

  /** A view for one package. It starts no process, and shares all that is read or fetched with the other views. */
  narrow({ prefix, paths }: { readonly prefix: string; readonly paths?: Scope }): Checkout {
    return new Checkout(this.shared, { ...this.tags.filter, prefix }, paths, true);
  }

  /** Refuses the first pattern that matches no file, now or in the history. */
  async refuseUnmatched(filters: readonly PathFilter[]): Promise<void> {
    const { refuseUnmatched } = await import('./unmatched.js');
    await refuseUnmatched(this.changes, this.history.graph.get(this.status.commit), filters);
  }

  async commit(id: string): Promise<Commit> {
    const commit = this.history.graph.get(id);
    return this.history.settle([commit], () => commit.parents && commit);
  }

  async locate(head: Commit, query: BaseQuery = {}): Promise<Position> {
    const finder = new BaseFinder(this.history.graph, this.tags, query);
    let base: Base;
    do base = await this.history.settle([head], () => this.findBase(head, finder));
    while (await this.hasHiddenAlias(base, finder));
    if (await this.shared.source.peelCompetingTags(base, this.tags)) return this.locate(head, query);
    // A clone without tags may hold a commit and lack its tag, so there a tag that was found need not be the nearest.
    if (!base.tag || (base.ahead.length && this.shared.source.skipsTags)) this.requireAllTags();
    this.shared.source.warnIfTagsMayBeMissing(base);
    const counted = this.scope ? await this.scope.touching(base.ahead) : base.ahead;
    return { ...base, counted, aliases: finder.aliases };
  }

  /** The merges ahead of the base that bring changes to the project. They do not count in its distance. */
  async mergesInto({ ahead, counted }: Position): Promise<readonly Commit[]> {
    if (!this.scope || !counted.length) return [];
    return this.scope.merging(ahead.filter(({ parents = [] }) => parents.length > 1));
  }

  /** The known version tags that rank above this version, or all of them, wherever they are. */
  higherThan(version: Parsed | undefined, tags: TagIndex = this.tags): Promise<VersionTag[]> {
    const isHigher = (other: VersionTag): boolean => !version || compareParsed(other.version, version) > 0;
    return this.onCommits(tags.from(version).filter(isHigher));
  }

  /**
   * The tags by which floating tags such as `latest` may be given, or undefined if a newer release could be
   * missing. It may ask the remote, and `tags` then learns what the remote has too.
   */
  async trustedTags(): Promise<TagIndex | undefined> {
    const list = await this.shared.source.complete();
    return list && new TagIndex(list, this.tags.filter);
  }

  /** A shallow clone that may not fetch has only the tags on the commits that it has. */
  requireAllTags(): void {
    if (this.history.isCutOff) throw shallowError();
  }

  /** Drops the tags that point at a blob or a tree. */
  async onCommits(tags: readonly VersionTag[]): Promise<VersionTag[]> {
    const commits = await this.history.onlyCommits(tags.map(({ commit }) => commit));
    return tags.filter(({ commit }) => commits.has(commit));
  }

  private async within(paths: PathFilter): Promise<Checkout> {
    const { changes, tags } = this;
    await this.refuseUnmatched([paths]);
    return new Checkout(this.shared, tags.filter, {
      matches: (file) => paths.matches(file),
      touching: (commits) => changes.touching(commits, paths),
      merging: (merges) => changes.merging(merges, paths),
    });
  }

  /** Finds the base tag. Packages without any tag share one walk through the whole history. */
  private findBase(head: Commit, finder: BaseFinder): Base | undefined {
    const { untagged } = this.shared;
    const known = untagged.get(head);
    if (known && !this.tags.from().length) return known;
    const base = finder.find(head);
    if (!base || base.tag || !this.isPackage) return base;
    untagged.set(head, known ?? base);
    return known ?? base;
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
