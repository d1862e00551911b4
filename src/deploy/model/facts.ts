import { once } from '../../base/maps.js';
import { ApiError } from '../../github/errors.js';
import type { RunEvent } from '../../github/event.js';
import type { Pull } from '../../github/pulls.js';
import type { ChecksResult } from '../../github/required-checks.js';
import type { Job, RunReview, WorkflowRun } from '../../github/runs.js';
import type { Declared } from '../../settings/environments.js';
import type { Claim, LockFile, Owner } from '../locks/file.js';
import type { LockName, LockNames } from '../names.js';
import { folderOf, serializeState, type DeploymentState, type RunAttempt, type Start } from './format.js';

/**
 * All that a decision may know and do. Asking for a fact that has not been read yet stops the decision, which starts
 * again once the fact is there. So decisions are plain functions, and only what they come to ask costs a request.
 */

/** The run that is asking. */
export interface Caller extends RunAttempt {
  readonly event: RunEvent;
  /** The repository's page. */
  readonly url: string;
  readonly actor: string;
  /** The name of the workflow's file, if the runner tells it. */
  readonly workflow?: string;
}

export interface Lock {
  /** Its `branch` is the one that exists, which may be another spelling of its `key`. */
  readonly name: LockName;
  readonly sha: string;
  readonly file?: LockFile;
  /** Why there is no file. */
  readonly fault?: string;
}

export type Branch = Readonly<Record<'name' | 'sha', string>>;

/** An environment's state, with the deployments that have begun there. */
export interface StoredState {
  readonly name: LockName;
  readonly state: DeploymentState;
  readonly starts: readonly Start[];
  /** The commit that the state was read from, if there is one. */
  readonly sha?: string;
  /** The stored state is damaged or of a later format. It counts as empty, and is never written over. */
  readonly isUnreadable?: boolean;
}

export type Versions = Readonly<Partial<Record<'version' | 'pep440' | 'docker-tag', string>>>;

/** What only a checkout can tell. Maps are by package, or have the one key '' for a whole repository. */
export interface Checkout<Wrap extends 'now' | 'later' = 'now'> {
  /** The commit that is checked out, and its packages, or those of them that the names or patterns pick. */
  packages(picked?: readonly string[]): Answer<{ readonly sha: string; readonly names: readonly string[] }, Wrap>;
  /** A package that the commit does not have yet is left out. */
  versions(sha: string, branch: string): Answer<ReadonlyMap<string, Versions>, Wrap>;
  /** What each package's tags start with. */
  tagPrefixes(): Answer<ReadonlyMap<string, string>, Wrap>;
  /** A version in every format. */
  formats(version: string): Answer<Versions, Wrap>;
  /** The commit of the newest final release in the commit's history. */
  releases(sha: string): Answer<ReadonlyMap<string, string>, Wrap>;
  /** The packages that differ between two commits. Undefined if one of them is gone. */
  differing(sha: string, other: string): Answer<ReadonlySet<string> | undefined, Wrap>;
  /** The packages that the checked-out commit has changed since it left the history of `base`. */
  changedSince(base: string): Answer<ReadonlySet<string>, Wrap>;
}
type Answer<T, Wrap> = Wrap extends 'now' ? T : Promise<T>;

/** A fact that could not be read throws its error when it is asked for. */
export interface Facts {
  readonly caller: Caller;
  readonly now: () => number;
  /** Only `plan` has one. */
  readonly checkout?: Checkout;
  /** The label of a pull request's lock that does not record one. */
  readonly labelOf: (name: LockName) => string | undefined;

  readonly defaultBranch: () => string;
  /** Every branch and its commit. One listing shows all locks in all spellings at one moment. */
  readonly branches: () => ReadonlyMap<string, string>;
  /** A second look at one branch, for when the listing may lag. */
  readonly headOf: (branch: string) => string | undefined;
  /** The lock branches, by their folded keys. */
  readonly lockBranches: () => ReadonlyMap<string, readonly Branch[]>;
  readonly lock: (name: LockName, branch: Branch) => Lock;
  /** The environments that have a state, as `folderOf` spells them. */
  readonly folders: () => readonly string[];
  readonly stateIn: (folder: string) => DeploymentState | undefined;
  readonly stored: (name: LockName) => StoredState;
  /** Whether a checkout has the commit, so that reading its rules costs no request. */
  readonly isLocal: (commit: string) => boolean;
  /** What zerv.toml says of deployments at a commit. */
  readonly rulesAt: (commit: string) => Declared | undefined;

  /** Whether the commit is `newer` or one of its ancestors. Undefined if GitHub no longer has one of them. */
  readonly isWithin: (commit: string, newer: string) => boolean | undefined;
  readonly commitNamed: (name: string) => string | undefined;
  readonly pull: (number: number) => Pull;
  readonly openPulls: (branch?: string) => readonly Pull[];
  readonly isApproved: (pull: Pull) => boolean;
  /** A branch's commit that has passed is not read again. A pull request's head is, since its lock depends on it. */
  readonly checks: (sha: string, patterns: readonly string[], isHead: boolean) => ChecksResult;
  readonly run: (id: string) => WorkflowRun;
  readonly jobs: (run: string) => readonly Job[];
  readonly runReviews: (run: string) => readonly RunReview[];
  readonly isPushRunning: (workflow: string, sha: string) => boolean;
}

/** For a question that is worth asking, but not worth failing for. */
export function orElse<T>(question: () => T, fallback: T): T {
  try {
    return question();
  } catch (error) {
    if (error instanceof ApiError) return fallback;
    throw error;
  }
}

export interface Verdict {
  readonly isGone: boolean;
  /** Its pull request is merged, and so can never be reopened. */
  readonly isFinal?: boolean;
  /** Its pull request still asks for the environment, and the rules refuse it for now. */
  readonly isRefused?: boolean;
  /** Why it is gone, or why it could not be checked. */
  readonly why?: string;
}

export type Judge = (facts: Facts, lock: Lock) => Verdict;

export type Effect = { readonly names: LockNames } &
  /** With `start`, the first try also begins that deployment, on condition that the state is as it was read. */
  (
    | { readonly kind: 'take' | 'seize'; readonly claim: Claim; readonly start?: string }
    /** The judge is asked again once the locks are marked, and has the last word. */
    | { readonly kind: 'release'; readonly owner: Owner; readonly judge: Judge }
  );

/** Besides its edits of the draft, a decision gives an answer, or something to do to the locks first. */
export type Decision<T> = { readonly answer: T } | { readonly effect: Effect };

/** The facts as they will be once the edits are written: in one step, and only if the states are as they were read. */
export interface Draft extends Facts {
  /** Gives a copy of the state, which takes its place in the facts. updates.ts has every change to it. */
  readonly edit: (name: LockName) => DeploymentState;
  readonly edited: () => { readonly before: StoredState; readonly after: StoredState }[];
  /** The deployments that have reported back. */
  readonly ends: Start[];
  readonly unlocks: Lock[];
}

/** What a decision leaves to be written. */
export type Changes = Pick<Draft, 'ends' | 'unlocks'> & { readonly states: ReturnType<Draft['edited']> };

export function draftOf(facts: Facts): Draft {
  const copies = new Map<string, StoredState>();
  const copy = (stored: StoredState): StoredState => JSON.parse(JSON.stringify(stored)) as StoredState;
  return {
    ...{ ...facts, ends: [], unlocks: [] },
    stored: (name) => copies.get(folderOf(name)) ?? facts.stored(name),
    edit: (name) => once(copies, folderOf(name), () => copy(facts.stored(name))).state,
    edited: () =>
      [...copies.values()]
        .map((after) => ({ before: facts.stored(after.name), after }))
        .filter(({ before, after }) => serializeState(before.state) !== serializeState(after.state)),
  };
}
