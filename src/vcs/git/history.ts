import { delimiter, join } from 'node:path';
import { ZervError } from '../../base/errors.js';
import { Batch } from './batch.js';
import { ChangeWalk } from './change-walk.js';
import type { ChangedFiles } from './diff.js';
import { ancestry, Graph, reaches, tipsOf, unread, type Commit } from './graph.js';
import { findNonCommits, readStoredCommits } from './objects.js';
import { Origin } from './origin.js';
import { GitError, gitQuoted, type Git } from './process.js';
import type { Credentials, FetchRequest, Remote } from './remote.js';
import { shallowBoundary, type Repository } from './repository.js';
import { Walk } from './walk.js';

/** Queries a repository's history, reading and fetching only as much as each query needs. */

export interface HistoryOptions {
  readonly mayFetch: boolean;
  readonly credentials?: Credentials;
  /** Whether trees will be needed too, to tell which paths a commit touches. */
  readonly trees: boolean;
  /** With these, the walk from HEAD also reads what commits change there. It does not keep a merge's lists in order. */
  readonly pathspecs?: readonly string[];
  /** Whether the first fetch should be a deep one, because the oldest of many tags is rarely near. */
  readonly startsDeep: boolean;
}

/** The fetch depth of each round. Most commits are near a tag, and the last number is git's for "all". */
const DEPTHS = [200, 5000, 0x7fff_ffff];

export function shallowError(): ZervError {
  return new ZervError(
    'This clone is shallow, and the history it lacks could change the version. Add --fetch (in the action, fetch: true), or run: git fetch --unshallow --tags',
  );
}

export class History {
  readonly graph = new Graph();
  readonly origin: Origin;
  readonly isShallow: boolean;
  /** What commits are known to change, by each commit's index. `Changes` fills in what the walk has not. */
  readonly changed: (ChangedFiles | undefined)[] = [];
  private readonly fromHead: Walk;
  private readonly boundary: readonly string[];
  private readonly depths: readonly number[];
  private boundaryRead?: Promise<void>;
  private queue: Promise<unknown> = Promise.resolve();
  private readonly fetched: string[] = [];
  private readonly isCommit = new Map<string, boolean>();
  private readonly typeChecks = new Batch<string>(async (ids) => {
    const others = new Set(await findNonCommits(this.offlineGit, ids));
    for (const id of ids) this.isCommit.set(id, !others.has(id));
  });

  constructor(
    private readonly local: Git,
    readonly repository: Repository,
    private readonly options: HistoryOptions,
  ) {
    this.boundary = shallowBoundary(repository.commonDir);
    this.isShallow = this.boundary.length > 0;
    // Started now, so that git reads while the status and the tags are still on their way.
    this.fromHead =
      options.pathspecs && !this.isShallow
        ? new ChangeWalk(this.offlineGit, options.pathspecs, this.graph, this.changed)
        : Walk.from(local, ['HEAD'], this.graph);
    this.origin = new Origin(local, repository, options.credentials);
    this.depths = DEPTHS.slice(Number(options.startsDeep));
  }

  /** Whether part of the history is missing and may not be fetched. */
  get isCutOff(): boolean {
    return this.isShallow && !this.options.mayFetch;
  }

  /** Git in the checkout, able to read the fetched objects too. */
  get git(): Git {
    const objects = this.fetched.map((directory) => gitQuoted(join(directory, 'objects'))).join(delimiter);
    return objects ? this.local.withEnvironment({ GIT_ALTERNATE_OBJECT_DIRECTORIES: objects }) : this.local;
  }

  /** The same, but in a partial clone it fails where git would fetch the missing objects one at a time. */
  get offlineGit(): Git {
    return this.git.withEnvironment({ GIT_NO_LAZY_FETCH: '1' });
  }

  async remote(): Promise<Remote> {
    const remote = await this.origin.remote();
    if (remote) return remote;
    throw new ZervError('This clone is shallow and has no remote to fetch from. Add one, or use a full clone.');
  }

  /** Reads, and then fetches, history behind the tips until the query returns a result. */
  async settle<T>(tips: readonly Commit[], question: () => T | undefined): Promise<T> {
    const answer = await this.trySettle(tips, question);
    if (answer !== undefined) return answer;
    if (!this.options.mayFetch) throw shallowError();
    throw new ZervError(
      'The remote lacks history that this shallow clone needs; it may be shallow itself. Fetch from the full repository.',
    );
  }

  /** Waits for the pending queries. */
  async settled(): Promise<void> {
    await this.queue;
  }

  /** Whether any of the `targets` is one of the `starts` or lies behind one. */
  reaches(starts: readonly string[], targets: readonly string[]): Promise<boolean> {
    const [from, to] = [starts.map((id) => this.graph.get(id)), targets.map((id) => this.graph.get(id))];
    return this.settle([...from, ...to], () => reaches(from, to));
  }

  /** The `count` commits nearest to the head whose parents are available too, or all of them if there are fewer. */
  async newest(head: Commit, count: number): Promise<Commit[]> {
    const comparable = (): Commit[] =>
      [...ancestry([head])].filter(({ parents }) => parents?.every((parent) => parent.parents));
    await this.trySettle([head], () => comparable().length >= count || !unread(ancestry([head])).length || undefined);
    return comparable().slice(0, count);
  }

  /** Runs a command that needs the trees of these commits, and fetches those if the clone lacks them. */
  async withTrees<T>(commits: readonly Commit[], command: (git: Git) => Promise<T>): Promise<T> {
    for (let round = 0; ; round++) {
      try {
        return await command(this.offlineGit);
      } catch (error) {
        if (!(error instanceof GitError)) throw error;
        // A partial clone goes to its remote by design, so it may do so here without being told to fetch.
        if (!this.options.mayFetch && !(await this.origin.isPartial())) throw this.isShallow ? shallowError() : error;
        const tips = tipsOf(commits);
        const depth = tips.length === commits.length ? [1, ...this.depths][round] : this.depths[round];
        if (!depth || !(await this.origin.remote())) throw error;
        await this.fetch({ wanted: tips.map(({ id }) => id), depth, trees: true });
      }
    }
  }

  /** Drops the ids of blobs and trees, since a tag can point at anything. An object that is not here is kept. */
  async onlyCommits(ids: readonly string[]): Promise<Set<string>> {
    const doubtful = ids.filter((id) => !this.graph.get(id).parents && !this.isCommit.has(id));
    await this.typeChecks.request(doubtful);
    return new Set(ids.filter((id) => this.isCommit.get(id) !== false));
  }

  /** Git in a repository that has these tags of a commit with their dates, which a list of the remote's lacks. */
  async withTagObjects(commit: string, names: readonly string[]): Promise<Git> {
    const remote = this.origin.contacted;
    if (!remote) return this.local;
    // As patterns, so that a tag that is only here does not fail the fetch.
    const refs = names.map((name) => `+refs/tags/${name}*:refs/tags/${name}*`);
    return (await remote.fetch({ wanted: [commit, ...refs], depth: 1, trees: false })).git;
  }

  /** Gets these commits or tag objects from the remote, without the history behind them. */
  async fetchAlone(ids: readonly string[]): Promise<void> {
    await this.fetch({ wanted: ids, depth: 1, trees: false });
  }

  /** Stops git for every view of the checkout, and removes what was fetched. */
  async close(): Promise<void> {
    const ended = this.local.stopAll();
    const remote = this.origin.contacted;
    if (!remote) return;
    await ended;
    remote.removeFetched();
  }

  /** Runs queries one at a time, so that each can use what the others have fetched. */
  private trySettle<T>(tips: readonly Commit[], question: () => T | undefined): Promise<T | undefined> {
    const turn = this.queue.then(() => this.answer(tips, question));
    this.queue = turn.catch(() => undefined);
    return turn;
  }

  private async answer<T>(tips: readonly Commit[], question: () => T | undefined): Promise<T | undefined> {
    if (this.isShallow) await (this.boundaryRead ??= readStoredCommits(this.local, this.boundary, this.graph));
    let answer = question();
    const isAnswered = (): boolean => (answer ??= question()) !== undefined;
    const missing = (): string[] => unread(ancestry(tips)).map(({ id }) => id);
    if (answer === undefined && tips.length === 1) await this.fromHead.until(isAnswered);
    if (answer === undefined) await this.walkOnce(this.local, missing(), isAnswered);
    for (const depth of this.options.mayFetch ? this.depths : []) {
      if (answer !== undefined) break;
      // A pull request's base, behind the test merge, is usually queried next, and would need a deep fetch too.
      const checkedOut = this.options.startsDeep && !this.fetched.length ? this.boundary : [];
      const wanted = unread(ancestry([...tips, ...checkedOut.map((id) => this.graph.get(id))])).map(({ id }) => id);
      const { git, directory } = await this.fetch({ wanted, depth, trees: this.options.trees });
      await readStoredCommits(git, shallowBoundary(directory), this.graph);
      await this.walkOnce(git, wanted, isAnswered);
    }
    return answer;
  }

  private async fetch(request: FetchRequest): ReturnType<Remote['fetch']> {
    const repository = await (await this.remote()).fetch(request);
    this.fetched.push(repository.directory);
    return repository;
  }

  private async walkOnce(git: Git, tips: readonly string[], isEnough: () => boolean): Promise<void> {
    const walk = Walk.from(git, tips, this.graph);
    await walk.until(isEnough);
    walk.stop();
  }
}
