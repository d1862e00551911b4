import { quote, short, ZervError } from '../base/errors.js';
import { LIMITS, refuseLarger } from '../base/limits.js';
import type { Log } from '../base/log.js';
import { groupBy } from '../base/maps.js';
import { decodeUnicode } from '../base/text.js';
import { readChecks } from '../github/checks.js';
import { ApiError, type Client } from '../github/client.js';
import { fileAt } from '../github/contents.js';
import { Files } from '../github/files.js';
import { commitNamed, isWithin } from '../github/history.js';
import { defaultBranch, isReleasePull, openPulls, readPull, type Pull } from '../github/pulls.js';
import { Refs } from '../github/refs.js';
import { evaluateChecks, type ChecksResult } from '../github/required-checks.js';
import { isApproved } from '../github/reviews.js';
import { isPushRunning, readJobs, readRun, readRunReviews } from '../github/runs.js';
import { readDeclared } from '../settings/config-file.js';
import type { Declared } from '../settings/environments.js';
import { FactCache } from './fact-cache.js';
import { parseLockFile } from './locks/file.js';
import { RulesError } from './model/environment.js';
import type { Branch, Caller, Checkout, Facts, Lock, StoredState } from './model/facts.js';
import { folderOf, FORMAT, NAMESPACE, parseStart, parseState, stateRef, type DeploymentState } from './model/format.js';
import { fold, isLockBranch, LOCK_SUFFIX, within, type LockName } from './names.js';

/**
 * The only reader of what decisions rest on. Three rules say when a fact is outdated, and together
 * they are every ordering that the protocol needs:
 *
 * 1. A write of ours outdates all that was read before it. So a run that frees an environment reads the queue
 *    afterwards, a run that joins the queue reads the lock afterwards, and at least one of them sees the other.
 * 2. The deployment states are read first, and reading them anew outdates the rest. So a compare-and-swap on a state
 *    fails if anyone has acted on newer facts than ours.
 * 3. The first sight of a contested lock outdates everything. So its owner is judged on facts from after the mark.
 */

export interface Sources {
  readonly client: Client;
  readonly log: Log;
  readonly checkout?: Checkout<'later'>;
  /** A file of a commit, if a checkout has that commit. That costs no request. */
  readonly localFile?: (commit: string, file: string) => { readonly bytes?: Buffer } | undefined;
  readonly labelOf?: Facts['labelOf'];
}

/** A `verdict` on a lock seldom needs the state, and a `report` may lag behind our own writes of it. */
type Purpose = 'decision' | 'verdict' | 'report';

type Listing = ReadonlyMap<string, string>;

const always = (): boolean => true;

/** Reads what zerv.toml says of deployments at a commit. */
async function readRules({ client, localFile }: Sources, commit: string): Promise<Declared | undefined> {
  try {
    for (const name of ['zerv.toml', '.zerv.toml']) {
      const { bytes } = localFile?.(commit, name) ?? { bytes: await fileAt(client, commit, name) };
      if (!bytes) continue;
      refuseLarger(name, bytes.length, LIMITS.documentSize);
      const rules = readDeclared(name, decodeUnicode(name, bytes));
      if (rules) return rules;
    }
    return undefined;
  } catch (error) {
    if (!(error instanceof ZervError)) throw error;
    const stop = `Nothing is deployed while the default branch's rules (${short(commit)}) cannot be read. ${error.message}`;
    throw Object.assign(new RulesError(stop), { mistake: error instanceof ApiError ? undefined : error.message });
  }
}

export class Observer {
  readonly refs: Refs;
  readonly files: Files;
  /** The commits that have passed their required checks, each with the patterns. A step asks no second time. */
  readonly passedChecks = new Set<string>();
  private readonly facts: Facts;
  private readonly cache: FactCache = new FactCache(() => (this.purpose === 'report' ? this.recent : this.cache.age));
  /** A report may use facts from this age on, since it looks again after each edit. */
  private recent = 0;
  private purpose: Purpose = 'decision';
  private usesStates = false;
  /** The environments whose states were asked for. */
  private readonly asked = new Set<string>();
  /** The deployment states as our last write left them, which replace a listing until something else is needed. */
  private readonly written = new Map<string, StoredState>();
  /** What could not be written still holds for the rest of this command. */
  private readonly unsaved = new Map<string, DeploymentState>();
  /** The commits whose zerv.toml is known to say nothing of deployments. */
  private readonly undeclared = new Set<string | undefined>();

  constructor(private readonly sources: Caller & Sources) {
    const { client, checkout, localFile, event, labelOf = () => undefined } = sources;
    this.refs = new Refs(client);
    this.files = new Files(client);
    this.facts = {
      ...{ caller: sources, labelOf, checkout: checkout && this.viewOf(checkout) },
      now: () => client.clock.now(),
      defaultBranch: () =>
        event.payload.repository?.default_branch ?? this.fixed('default', () => defaultBranch(client, event)),
      branches: () => this.heads().all,
      lockBranches: () => this.heads().locks,
      headOf: (branch) => this.moving(`head ${branch}`, async () => (await this.refs.read(`heads/${branch}`))?.sha),
      lock: (name, branch) => this.lock(name, branch),
      folders: () => [...this.listing().keys()].flatMap((ref) => /^zerv\/([^/]+)\/record$/.exec(ref)?.[1] ?? []),
      stateIn: (folder) => this.state(folder, this.listing().get(stateRef(folder))),
      stored: (name) => this.stored(within(name)),
      isLocal: (sha) => this.fixed(`local ${sha}`, () => Promise.resolve(Boolean(localFile?.(sha, 'zerv.toml')))),
      rulesAt: (sha) => this.rules(sha),
      isWithin: (sha, newer) => sha === newer || this.fixed(`in ${sha} ${newer}`, () => isWithin(client, sha, newer)),
      commitNamed: (name) => this.fixed(`named ${name}`, () => commitNamed(client, name)),
      pull: (number) => this.pull(number),
      openPulls: (branch) => this.openPulls(branch),
      isApproved: (pull) => this.moving(`approved ${pull.number} ${pull.head}`, () => isApproved(client, pull)),
      checks: (...question) => this.checks(...question),
      run: (id) => this.moving(`run ${id}`, () => readRun(client, id), id === sources.run ? always : undefined),
      jobs: (id) => this.moving(`jobs ${id}`, () => readJobs(client, id)),
      runReviews: (id) => this.moving(`reviews ${id}`, () => readRunReviews(client, id)),
      isPushRunning: (file, sha) => this.moving(`push ${file} ${sha}`, () => isPushRunning(client, file, sha)),
    };
  }

  ask<T>(question: (facts: Facts) => T, purpose: Purpose = 'decision'): Promise<T> {
    return this.cache.ask(() => ((this.purpose = purpose), question(this.facts)));
  }

  /** Asks for the sake of a report, which may use facts from before our last write of a state. */
  report<T>(question: (facts: Facts) => T): Promise<T> {
    return this.ask(question, 'report');
  }

  /** After a write of a lock or a comment, a lost race, or a pause. */
  outdate(): void {
    this.recent = ++this.cache.age;
    this.written.clear();
  }

  /** After a write of these states. */
  wrote(states: readonly StoredState[]): void {
    this.cache.age++;
    this.written.clear();
    this.usesStates = true;
    for (const stored of states) {
      this.written.set(folderOf(stored.name), stored);
      this.cache.known.set(`record ${folderOf(stored.name)} ${stored.sha ?? ''}`, { value: stored.state });
      this.undeclared.add(stored.state.noRulesAt);
    }
  }

  couldNotWrite(states: readonly StoredState[]): void {
    for (const { name, state } of states) this.unsaved.set(folderOf(name), state);
  }

  /** The default branch's tip as it was last seen, if its zerv.toml is known to say nothing of deployments. */
  get tipWithoutRules(): string | undefined {
    const heads = this.cache.known.get('heads')?.value as ReturnType<Observer['heads']> | undefined;
    const branch = this.sources.event.payload.repository?.default_branch ?? this.cache.known.get('default')?.value;
    const tip = typeof branch === 'string' ? heads?.all.get(branch) : undefined;
    return this.undeclared.has(tip) ? tip : undefined;
  }

  private fixed<T>(key: string, read: () => Promise<T>): T {
    return this.cache.get(key, read, always);
  }

  private moving<T>(key: string, read: () => Promise<T>, isFinal?: (value: T) => boolean): T {
    // Asking for the deployment states later would outdate this, and so cost a second reading.
    const isListingNeeded = this.usesStates && (!this.written.size || this.asked.size > this.written.size);
    if (this.purpose === 'decision' && isListingNeeded && !this.cache.peek(key)) this.listing();
    return this.cache.get(key, read, isFinal);
  }

  private listing(): Listing {
    this.usesStates = true;
    return this.cache.get('records', async () => {
      const refs = await this.refs.list(NAMESPACE);
      this.cache.age++;
      this.written.clear();
      return new Map([...refs].map(([ref, { sha }]) => [ref, sha]));
    });
  }

  private heads(): { readonly all: Listing; readonly locks: ReadonlyMap<string, readonly Branch[]> } {
    return this.moving('heads', async () => {
      const refs = await this.refs.list('heads/');
      const all = [...refs].map(([ref, { sha }]) => ({ name: ref.slice('heads/'.length), sha }));
      const locks = all.filter(({ name }) => isLockBranch(name));
      const keyOf = ({ name }: Branch): string => fold(name.slice(0, -LOCK_SUFFIX.length));
      return { all: new Map(all.map(({ name, sha }) => [name, sha])), locks: groupBy(locks, keyOf) };
    });
  }

  private lock(name: LockName, { name: branch, sha }: Branch): Lock {
    const read = async (): Promise<Pick<Lock, 'file' | 'fault'>> => {
      try {
        const isOurs = this.files.known.has(`${sha}:lock.json`);
        const text = await this.files.read(sha, 'lock.json', `the lock ${quote(name.key)}`);
        const file = text === undefined ? undefined : parseLockFile(text);
        if (file?.isContested && !isOurs) this.outdate();
        if (text === undefined) return { fault: 'Its branch has no lock.json.' };
        return file ? { file } : { fault: 'Its lock.json is not valid.' };
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        return { fault: error.message };
      }
    };
    return { name: { ...name, branch }, sha, ...this.cache.get(`lock ${sha}`, read, ({ file }) => file !== undefined) };
  }

  private state(folder: string, sha: string | undefined): DeploymentState | undefined {
    if (sha === undefined) return undefined;
    return this.fixed(`record ${folder} ${sha}`, async () => {
      const text = await this.files.read(sha, `${folder}.json`, `the deployment state of ${quote(folder)}`);
      const state = parseState(text ?? '');
      const warning = `The deployment state at refs/${stateRef(folder)} is damaged or of a later format than ${FORMAT}, so of the default branch only its newest commit deploys there. Upgrade this action, or delete that ref to start afresh.`;
      if (state) this.undeclared.add(state.noRulesAt);
      else this.sources.log.warn(warning);
      return state;
    });
  }

  private stored(name: LockName): StoredState {
    const folder = folderOf(name);
    this.asked.add(folder);
    const written = this.written.get(folder);
    if (written) return written;
    const listing = this.listing();
    const sha = listing.get(stateRef(folder));
    const stored = this.state(folder, sha);
    const { prefix, environment } = name;
    const state = this.unsaved.get(folder) ??
      stored ?? { format: FORMAT, prefix, environment, serviceStates: [], pipelines: [] };
    const own = [...listing].filter(([ref]) => ref.startsWith(`${NAMESPACE}${folder}/started/`));
    const starts = own.flatMap(([ref, target]) => parseStart(ref, target) ?? []);
    return { name, state, starts, sha, isUnreadable: sha !== undefined && !stored };
  }

  private rules(commit: string): Declared | undefined {
    if (this.undeclared.has(commit)) return undefined;
    return this.fixed(`rules ${commit}`, async () => {
      const rules = await readRules(this.sources, commit);
      if (!rules) this.undeclared.add(commit);
      return rules;
    });
  }

  private checks(sha: string, patterns: readonly string[], isHead: boolean): ChecksResult {
    const key = JSON.stringify([sha, patterns]);
    if (this.passedChecks.has(key)) return evaluateChecks([], []);
    const found = this.moving(`checks ${sha}`, () => readChecks(this.sources.client, sha));
    const result = evaluateChecks(patterns, found);
    if (result.state === 'passed' && !isHead) this.passedChecks.add(key);
    return result;
  }

  /** A release pull request's head is read from its branch, since an earlier step may have rewritten that just now. */
  private pull(number: number): Pull {
    const read = (): Promise<Pull> => readPull(this.sources.client, number);
    const pull = this.moving(`pull ${number}`, read, ({ isMerged }) => isMerged);
    return isReleasePull(pull) ? { ...pull, head: this.heads().all.get(pull.branch) ?? pull.head } : pull;
  }

  /** A listing also answers for each pull request in it. */
  private openPulls(branch: string | undefined): readonly Pull[] {
    const all = this.cache.peek('pulls')?.value as readonly Pull[] | undefined;
    if (all) return all.filter((pull) => pull.branch === (branch ?? pull.branch));
    return this.moving(branch === undefined ? 'pulls' : `pulls ${branch}`, async () => {
      const pulls = await openPulls(this.sources.client, branch);
      for (const pull of pulls) this.cache.known.set(`pull ${pull.number}`, { value: pull, age: this.cache.age });
      return pulls;
    });
  }

  private viewOf(checkout: Checkout<'later'>): Checkout {
    return {
      packages: (picked) => this.fixed(`packages ${picked?.join('\n') ?? ''}`, () => checkout.packages(picked)),
      versions: (sha, branch) => this.fixed(`versions ${sha} ${branch}`, () => checkout.versions(sha, branch)),
      tagPrefixes: () => this.fixed('tag prefixes', () => checkout.tagPrefixes()),
      formats: (version) => this.fixed(`formats ${version}`, () => checkout.formats(version)),
      releases: (sha) => this.fixed(`releases ${sha}`, () => checkout.releases(sha)),
      differing: (sha, other) => this.fixed(`differing ${sha} ${other}`, () => checkout.differing(sha, other)),
      changedSince: (base) => this.fixed(`changed ${base}`, () => checkout.changedSince(base)),
    };
  }
}
