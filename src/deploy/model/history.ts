import { fold, nameOf, type LockName } from '../names.js';
import type { Facts, StoredState } from './facts.js';
import { segment, type Commit, type Dispatch, type Eviction, type PendingDeployment, type Pipeline } from './format.js';
import type { RunAttempt, ServiceState, Source, Start } from './format.js';

/** What the state says. Nothing here changes it, or asks for any other fact. */

/** One service's part of the state, with the deployments that have begun there and not reported back. */
export interface ServiceHistory extends Readonly<ServiceState> {
  readonly starts: readonly Start[];
}

export function attemptKey({ run, attempt }: RunAttempt): string {
  return `${run}/${attempt}`;
}

/** Every ref that says that a deployment of the service has begun. */
export function startsOf(facts: Facts, name: LockName): Start[] {
  const { starts } = facts.stored(name);
  return starts.length ? starts.filter(({ service }) => service === segment(name.service)) : [];
}

export function historyOf(facts: Facts, name: LockName): ServiceHistory {
  const service = fold(name.service);
  const state = facts.stored(name).state.serviceStates.find((each) => each.service === service) ?? { service };
  return { ...state, starts: startsOf(facts, name).filter((start) => !state.ended?.includes(attemptKey(start))) };
}

export function overlaps(some: readonly string[], others: readonly string[]): boolean {
  if (others.some((service) => some.includes(service))) return true;
  const folded = new Set(some.map(fold));
  return others.some((service) => folded.has(fold(service)));
}

export function pipelineFor({ state }: Pick<StoredState, 'state'>, services: readonly string[]): Pipeline | undefined {
  return state.pipelines.find((pipeline) => overlaps(pipeline.services, services));
}

/** A rollback is done on the branch's behalf. */
export function isSameSource(a: Source, b: Source): boolean {
  return (a === 'rollback' ? 'default' : a) === (b === 'rollback' ? 'default' : b);
}

export function isSameCommit(a: Commit | undefined, b: Commit): boolean {
  return a?.sha === b.sha && isSameSource(a.source, b.source);
}

/** The last deployment that began, however it went. */
export function lastAttempt(history: ServiceHistory): (Commit & { readonly run: string }) | undefined {
  return latestOf(history.starts) ?? history.lastFailure ?? history.running;
}

/** Runs are numbered in order. */
export function latestOf<T extends { readonly run: string }>(deployments: readonly T[]): T | undefined {
  return deployments.toSorted((a, b) => Number(a.run) - Number(b.run)).at(-1);
}

/** What the service is known to run. A deployment that failed or never reported back may have changed anything. */
export function surelyRunning({ running, lastFailure, starts }: ServiceHistory): ServiceState['running'] {
  return lastFailure || starts.length ? undefined : running;
}

export function runs(history: ServiceHistory, { sha, source }: Commit): boolean {
  const running = surelyRunning(history);
  return running !== undefined && isSameSource(running.source, source) && [running.sha, running.sameAs].includes(sha);
}

/** Once someone else has deployed here, even a commit that failed is better than leaving their code in place. */
export function hasFailed({ failed, running, lastFailure, starts }: ServiceHistory, { sha, source }: Commit): boolean {
  const last = [lastFailure ?? running ?? [], ...starts].flat();
  return failed?.includes(sha) === true && last.every((deployment) => isSameSource(deployment.source, source));
}

/** The commits of its branch that have succeeded here, the oldest first. An earlier release kept only the last. */
export function verifiedCommits({ verified, running, failed }: ServiceState): readonly string[] {
  if (verified) return verified;
  return running && isSameSource(running.source, 'default') && !failed?.includes(running.sha) ? [running.sha] : [];
}

/** Shortened, since an environment may have hundreds of packages and its state is limited in size. */
export function versionKey(sha: string): string {
  return sha.slice(0, 12);
}

/** The version under which the commit last succeeded here, or '' if it had none. Undefined if none is recorded. */
export function succeededAs({ versions, running }: ServiceState, sha: string): string | undefined {
  return running?.sha === sha ? (running.version ?? '') : versions?.[versionKey(sha)];
}

export function pendingOf({ pendingDeployments }: ServiceState, commit: Commit): PendingDeployment | undefined {
  return pendingDeployments?.find((pending) => isSameCommit(pending, commit));
}

/** The latest that is known of the commit here: its version, and the workflow that asked for it. */
export function knownOf(state: ServiceState, commit: Commit): Pick<PendingDeployment, 'version' | 'workflow'> {
  return [pendingOf(state, commit), state.lastFailure, state.running].find((each) => isSameCommit(each, commit)) ?? {};
}

/** A version that no tag names ends in `+` and the commit, or has a `dev` number. A final one has no `-` either. */
function rankOf(version: string): number {
  return /\+|[.-]dev[.\d]/.test(version) ? 0 : version.includes('-') ? 1 : 2;
}

export function isFinalVersion(version: string | undefined): boolean {
  return Boolean(version && rankOf(version) === 2);
}

/** Whether the commit has gained a tag since it had the version `before`. A late run may still bring the older one. */
export function isRetagged(before: string | undefined, now: string | undefined): boolean {
  return Boolean(before && now && before !== now && rankOf(now) >= Math.max(1, rankOf(before)));
}

export function evictionOf({ evicted }: ServiceState, pull: { number: number; head: string }): Eviction | undefined {
  return evicted?.find((each) => each.pull === pull.number && (each.until?.head ?? pull.head) === pull.head);
}

/** The evicted pull requests, once for each service. */
export function evictionsIn({ state }: StoredState): number[] {
  return state.serviceStates.flatMap(({ evicted = [] }) => evicted.map(({ pull }) => pull));
}

export function dispatchOf(pipeline: Pick<Pipeline, 'dispatches'> | undefined, commit: Commit): Dispatch | undefined {
  return pipeline?.dispatches.find((dispatch) => isSameCommit(dispatch, commit));
}

/** The environments that have a readable state. Each costs a request, so `isWanted` picks them by folder first. */
export function storedEnvironments(facts: Facts, isWanted: (folder: string) => boolean = () => true): LockName[] {
  const states = facts.folders().flatMap((folder) => (isWanted(folder) ? (facts.stateIn(folder) ?? []) : []));
  return states.map(({ prefix, environment }) => nameOf(prefix, environment));
}
