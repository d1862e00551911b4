import type { Update } from './draft.js';
import type { Commit, Eviction, PendingDeployment, Result, ServiceState, StoredCommand } from './format.js';
import { isFinalVersion, isRetagged, isSameCommit, knownOf, succeededAs, verifiedCommits } from './history.js';
import { versionKey } from './history.js';
import { appended, KEPT, without } from './lists.js';

/** Every change to a service's state, and through the re-export to a pipeline. */

export * from './pipeline-updates.js';

export function markPending(pending: PendingDeployment): Update<ServiceState> {
  return (service) => {
    const version = pending.version ?? knownOf(service, pending).version;
    service.pendingDeployments = appended(service.pendingDeployments, { ...pending, version }, KEPT.pending, (other) =>
      isSameCommit(other, pending),
    );
  };
}

/** The run came and could not deploy, so it is no longer expected. */
export function clearPendingRun(run: string): Update<ServiceState> {
  return ({ pendingDeployments = [] }) => {
    for (const pending of pendingDeployments) if (pending.run === run) pending.run = pending.attempt = undefined;
  };
}

/** A package is the same in this later commit as in the one that it runs. */
export function markUnchanged({ sha, source, command }: Commit & { command?: string }): Update<ServiceState> {
  return (service) => {
    if (service.running) service.running.sameAs = sha;
    if (source === 'default') service.rolledBackAt = undefined;
    // `newest` passes every gate from then on, and a command's commit has neither passed them nor run here.
    if (source === 'default' && !command) service.newest = sha;
  };
}

/** What came after `sha` is no longer verified. Going to the tip itself ends an earlier rollback. */
export function markRolledBack(sha: string, tip: string | undefined): Update<ServiceState> {
  return (service) => {
    const verified = verifiedCommits(service);
    service.rolledBackAt = sha === tip ? undefined : tip;
    if (sha !== tip && service.running?.sameAs !== sha) service.verified = verified.slice(0, verified.indexOf(sha) + 1);
  };
}

export interface Outcome extends Commit, Pick<PendingDeployment, 'version' | 'workflow'> {
  readonly run: string;
  readonly at: string;
  readonly result: Result;
  /** It is a rollback to the tip, which the service has had once that succeeds. */
  readonly isTip?: boolean;
}

function recordVerification(service: ServiceState, { sha, source, result }: Outcome): void {
  const verified = (service.verified = [...verifiedCommits(service)]);
  if (result === 'failure') {
    service.verified = verified.filter((other) => other !== sha);
    service.verifiedPulls = without(service.verifiedPulls, (other) => other === sha);
  }
  if (result !== 'success' || source === 'other' || (source === 'rollback' && verified.includes(sha))) return;
  if (typeof source === 'number') service.verifiedPulls = appended(service.verifiedPulls, sha, KEPT.verified);
  else {
    const all = source === 'default' ? appended(verified, sha, Infinity) : [sha, ...verified];
    // The newest release stays, for an environment that gets only releases and may be far behind.
    const release = all.findLast((commit) => isFinalVersion(succeededAs(service, commit)));
    service.verified = all.filter((commit, at) => commit === release || at >= all.length - KEPT.verified);
  }
}

/**
 * Keeps the versions of the verified commits, and of a few more that a rollback or a failure has taken off that list.
 */
function recordVersion(service: ServiceState, { sha, version = '' }: Outcome): void {
  const { running, versions, verified = [], verifiedPulls = [] } = service;
  const previous = running && { [versionKey(running.sha)]: running.version ?? '' };
  const all = Object.entries({ ...versions, ...previous, [versionKey(sha)]: version });
  const needed = [sha, ...verified, ...verifiedPulls].map(versionKey);
  const kept = all.filter(([key], at) => needed.includes(key) || at >= all.length - KEPT.verified);
  service.versions = Object.fromEntries(kept);
}

/** `presumed` is the last commit of the branch that began to deploy before this one and never reported back. */
export function recordResult(outcome: Outcome, presumed: string | undefined): Update<ServiceState> {
  return (service) => {
    const { result, isTip, ...deployment } = outcome;
    const { sha, source, version } = deployment;
    // A rollback outlasts a pull request, or the commit that it was meant to remove would follow when that leaves.
    if (source === 'default') service.rolledBackAt = undefined;
    const isNewest = result === 'success' ? source === 'default' || isTip : source === 'default' && presumed;
    service.newest = isNewest ? sha : (presumed ?? service.newest);
    if (result !== 'cancelled' && Number(outcome.run) >= Number(service.redeployAfter))
      service.redeployAfter = undefined;
    recordVerification(service, outcome);
    if (result === 'success') {
      recordVersion(service, outcome);
      service.running = deployment;
    }
    service.lastFailure = result === 'success' ? undefined : { ...deployment, result };
    if (result === 'failure') service.failed = appended(service.failed, sha, KEPT.failed);
    if (result === 'success') service.failed = without(service.failed, (other) => other === sha);
    service.pendingDeployments = without(
      service.pendingDeployments,
      (pending) => isSameCommit(pending, outcome) && !isRetagged(version, pending.version),
    );
  };
}

export function recordRelease(
  within: string,
  { sha, version }: { sha?: string; version?: string },
): Update<ServiceState> {
  return (service) => {
    const known = service.releases?.find((each) => each.within === within);
    if (known) Object.assign(known, { sha, version });
    else service.releases = appended(service.releases, { within, sha, version }, KEPT.releases);
  };
}

export function recordCommand(command: StoredCommand): Update<ServiceState> {
  return (service) => (service.command = command);
}

export function markEnded(attempt: string): Update<ServiceState> {
  return (service) => (service.ended = appended(service.ended, attempt, KEPT.ended));
}

/** Another job of the same attempt begins to deploy. */
export function clearEnded(attempt: string): Update<ServiceState> {
  return (service) => (service.ended = without(service.ended, (other) => other === attempt));
}

export function requestRedeploy(run: string): Update<ServiceState> {
  return (service) => (service.redeployAfter = run);
}

export function evict(eviction: Eviction): Update<ServiceState> {
  return (service) =>
    (service.evicted = appended(service.evicted, eviction, KEPT.evictions, ({ pull }) => pull === eviction.pull));
}

export function clearEviction(number: number): Update<ServiceState> {
  return (service) => (service.evicted = without(service.evicted, ({ pull }) => pull === number));
}
