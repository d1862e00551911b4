import { delimiter, join } from 'node:path';
import { ZervError } from '../../base/errors.js';
import { ancestry, Graph, reaches, unread, type Commit } from './graph.js';
import { readCommits } from './objects.js';
import type { Git } from './process.js';
import type { Credentials, Remote } from './remote.js';
import { shallowBoundary, type Repository } from './repository.js';
import { Walk } from './walk.js';

/** Answers questions about a repository's history, reading and fetching only as much as each answer needs. */

export interface FetchOptions {
  readonly credentials?: Credentials;
  /** Whether folders are needed too, to tell which paths a commit touches. */
  readonly trees: boolean;
}

/** Generations to fetch in each round. Most commits are near a tag, and the last number is git's for "all". */
const DEPTHS = [200, 5000, 0x7fff_ffff];

export function shallowError(): ZervError {
  return new ZervError(
    'This clone is shallow, and the history it lacks could change the version. Add --fetch (in the action, fetch: true), or run: git fetch --unshallow --tags',
  );
}

export class History {
  readonly graph = new Graph();
  readonly isShallow: boolean;
  private readonly boundary: readonly string[];
  private readonly fromHead: Walk;
  private boundaryRead?: Promise<void>;
  private opening?: Promise<Remote>;
  private opened?: Remote;
  private readonly fetched: string[] = [];

  constructor(
    private readonly local: Git,
    repository: Repository,
    private readonly fetching: FetchOptions | undefined,
  ) {
    this.boundary = shallowBoundary(repository.commonDir);
    this.isShallow = this.boundary.length > 0;
    // Started now, so that git reads while the status and the tags are still on their way.
    this.fromHead = new Walk(local, ['HEAD'], this.graph);
  }

  /** Git in the checkout, able to read the fetched objects too. */
  get git(): Git {
    const objects = this.fetched.map((directory) => join(directory, 'objects')).join(delimiter);
    return objects ? this.local.withEnvironment({ GIT_ALTERNATE_OBJECT_DIRECTORIES: objects }) : this.local;
  }

  remote(): Promise<Remote> {
    this.opening ??= import('./remote.js').then(
      async ({ Remote }) => (this.opened = await Remote.open(this.local, this.fetching?.credentials)),
    );
    return this.opening;
  }

  /** Reads, and then fetches, history behind the tips until the question has an answer. */
  async settle<T>(tips: readonly Commit[], question: () => T | undefined): Promise<T> {
    if (this.isShallow) await (this.boundaryRead ??= this.readBoundary(this.local, this.boundary));
    let answer: T | undefined;
    const isAnswered = (): boolean => (answer ??= question()) !== undefined;
    const missing = (): string[] => unread(ancestry(tips)).map(({ id }) => id);
    if (!isAnswered() && tips.length === 1) await this.fromHead.until(isAnswered);
    if (!isAnswered()) await this.walkOnce(this.local, missing(), isAnswered);
    for (const depth of this.fetching ? DEPTHS : []) {
      if (isAnswered()) break;
      const wanted = missing();
      const { git, directory } = await (await this.remote()).fetch(wanted, depth, this.fetching?.trees ?? false);
      this.fetched.push(directory);
      await this.readBoundary(git, shallowBoundary(directory));
      await this.walkOnce(git, wanted, isAnswered);
    }
    if (isAnswered()) return answer as T;
    if (!this.fetching) throw shallowError();
    throw new ZervError(
      'The remote lacks history that this shallow clone needs; it may be shallow itself. Fetch from the full repository.',
    );
  }

  /** Whether any of the `targets` is one of the `starts` or lies behind one. */
  reaches(starts: readonly string[], targets: readonly string[]): Promise<boolean> {
    const [from, to] = [starts.map((id) => this.graph.get(id)), targets.map((id) => this.graph.get(id))];
    return this.settle([...from, ...to], () => reaches(from, to));
  }

  /** Git in a repository that has these tags of a commit with their dates, which a list of the remote's lacks. */
  async withTagObjects(commit: string, names: readonly string[]): Promise<Git> {
    if (!this.opened) return this.local;
    // As patterns, so that a tag that is only here does not fail the fetch.
    const refs = names.map((name) => `+refs/tags/${name}*:refs/tags/${name}*`);
    return (await this.opened.fetch([commit, ...refs], 1, false)).git;
  }

  close(): void {
    this.fromHead.stop();
    this.opened?.close();
  }

  private async walkOnce(git: Git, tips: readonly string[], isEnough: () => boolean): Promise<void> {
    const walk = new Walk(git, tips, this.graph);
    await walk.until(isEnough);
    walk.stop();
  }

  private async readBoundary(git: Git, ids: readonly string[]): Promise<void> {
    for (const { id, time, parents } of await readCommits(git, ids)) this.graph.add(id, time, parents);
  }
}
