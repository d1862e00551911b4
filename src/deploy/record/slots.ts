import { fold, type LockName } from '../names.js';
import type { RunAttempt } from '../locks/liveness.js';
import type { Result, Slot, Source } from './format.js';
import { segment, type Start } from './refs.js';
import type { Ledger } from './store.js';

/** What the record says of one service, and how each event changes that. */

export interface Commit {
  readonly sha: string;
  readonly source: Source;
}

export interface Deployed extends Commit {
  readonly version?: string;
}

export type Offer = NonNullable<Slot['offers']>[number];

/** How many failed commits, offers and evictions a slot remembers. */
const REMEMBERED = 4;
const EVICTIONS = 20;

/** The slot, which is added to the record if it is new. An empty one is not stored. */
export function slotOf({ record }: Ledger, { service }: LockName): Slot {
  const folded = fold(service);
  const found = record.slots.find((slot) => slot.service === folded);
  if (found) return found;
  const slot = { service: folded };
  record.slots.push(slot);
  return slot;
}

export function startsOf({ starts }: Ledger, { service }: LockName): Start[] {
  return starts.filter((start) => start.service === segment(service));
}

/** A rollback is done on the default branch's behalf. */
export function isSameSource(a: Source, b: Source): boolean {
  return (a === 'rollback' ? 'default' : a) === (b === 'rollback' ? 'default' : b);
}

export function isSameCommit(a: Commit | undefined, b: Commit): boolean {
  return a?.sha === b.sha && isSameSource(a.source, b.source);
}

/** What the service is known to run. A deployment that failed or never reported back may have changed anything. */
export function surelyRunning(ledger: Ledger, name: LockName): Slot['running'] {
  const { running, setback } = slotOf(ledger, name);
  return setback || startsOf(ledger, name).length ? undefined : running;
}

export function runs(ledger: Ledger, name: LockName, { sha, source }: Commit): boolean {
  const running = surelyRunning(ledger, name);
  return running !== undefined && isSameSource(running.source, source) && [running.sha, running.sameAs].includes(sha);
}

/** Once someone else has deployed here, even a commit that failed is better than leaving their code in place. */
export function hasFailed(ledger: Ledger, name: LockName, { sha, source }: Commit): boolean {
  const { failed = [], running, setback } = slotOf(ledger, name);
  const last = [setback ?? running ?? [], ...startsOf(ledger, name)].flat();
  return failed.includes(sha) && last.every((deployment) => isSameSource(deployment.source, source));
}

export function offerOf(slot: Slot, commit: Commit): Offer | undefined {
  return slot.offers?.find((offer) => isSameCommit(offer, commit));
}

export function versionOf(slot: Slot, commit: Commit): string | undefined {
  return [offerOf(slot, commit), slot.setback, slot.running].find((known) => isSameCommit(known, commit))?.version;
}

function orNothing<T>(items: T[] | undefined): T[] | undefined {
  return items?.length ? items : undefined;
}

export function noteOffer(slot: Slot, offered: Deployed, { run, attempt }: RunAttempt): void {
  const { sha, source, version = versionOf(slot, offered) } = offered;
  const others = slot.offers?.filter((offer) => !isSameCommit(offer, offered)) ?? [];
  slot.offers = [...others, { sha, source, version, run, attempt }].slice(-REMEMBERED);
}

/** The run came and could not deploy, so it is no longer expected. */
export function noteTurnedAway(slot: Slot, run: string): void {
  for (const offer of slot.offers ?? []) {
    if (offer.run === run) offer.run = offer.attempt = undefined;
  }
}

/** A rollback to the tip itself keeps nothing away, and so ends an earlier one. Older commits stay superseded. */
export function noteRollback(slot: Slot, sha: string, tip: string | undefined): void {
  slot.rolledBackAt = sha === tip ? undefined : tip;
  if (sha === tip) slot.newest = tip;
}

export interface Outcome extends Deployed {
  readonly run: string;
  readonly at: string;
  readonly result: Result;
}

/** `abandoned` are the deployments that began before this one and never reported back. */
export function noteOutcome(slot: Slot, outcome: Outcome, abandoned: readonly Start[]): void {
  const { sha, source, version, run, at, result } = outcome;
  const deployment = { sha, source, version, run, at };
  // A rollback outlasts a pull request, or the commit that it was meant to remove would follow when that leaves.
  if (source === 'default') slot.rolledBackAt = undefined;
  // An abandoned deployment may have gone through.
  const presumed = abandoned.filter((start) => start.source === 'default');
  if (source === 'default' && (result === 'success' || presumed.length)) slot.newest = sha;
  else slot.newest = presumed.toSorted((a, b) => Number(a.run) - Number(b.run)).at(-1)?.sha ?? slot.newest;

  if (result === 'success') slot.running = deployment;
  slot.setback = result === 'success' ? undefined : { ...deployment, result };
  const failed = slot.failed?.filter((other) => other !== sha || result === 'cancelled') ?? [];
  slot.failed = orNothing((result === 'failure' ? [...failed, sha] : failed).slice(-REMEMBERED));
  slot.offers = orNothing(slot.offers?.filter((offer) => !isSameCommit(offer, outcome)));
}

export function evictionOf(slot: Slot, pull: number): NonNullable<Slot['evicted']>[number] | undefined {
  return slot.evicted?.find((eviction) => eviction.pull === pull);
}

/** Runs are numbered in order, so this tells a label that was added afterwards from the one that started it all. */
export function isAfterEviction(slot: Slot, pull: number, run: string): boolean {
  return Number(run) > Number(evictionOf(slot, pull)?.run);
}

export function readmit(slot: Slot, pull: number): void {
  slot.evicted = orNothing(slot.evicted?.filter((eviction) => eviction.pull !== pull));
}

export function evict(slot: Slot, pull: number, run: string): void {
  readmit(slot, pull);
  slot.evicted = [...(slot.evicted ?? []), { pull, run }].slice(-EVICTIONS);
}

/** Those of the names from which the pull request was not forced out. */
export function admitted(ledger: Ledger, names: readonly LockName[], pull: number): LockName[] {
  return names.filter((name) => !evictionOf(slotOf(ledger, name), pull));
}
