import { carries } from '../github/pulls.js';
import type { JobOwner, Owner } from './locks/owner.js';
import { orElse } from './lookups.js';
import type { LockName } from './names.js';
import type { Words } from './obstacle.js';
import { pipelineFor } from './record/pipelines.js';
import type { Commit } from './record/slots.js';
import type { Session } from './session.js';
import { isDispatch } from './trigger.js';

/** For whom `lock` runs, and which commit it deploys. */

export interface Asker {
  readonly name: LockName;
  readonly label: string;
  /** The input `owner`. */
  readonly named?: Owner;
  /** This job, which owns the lock unless a name or a pull request does. */
  readonly job: JobOwner;
  readonly isRollback: boolean;
}

export interface Subject {
  readonly owner: Owner;
  /** None for a named lock, which is no deployment. */
  readonly commit?: Commit;
  /** Whether the commit is in the default branch's history. */
  readonly isOnDefault?: boolean;
  /** Why the run may have nothing, if it was woken for a pull request that has closed since. */
  readonly lapse?: Words;
}

function forPull(number: number, sha: string | undefined): Subject {
  return { owner: { kind: 'pull', number }, commit: sha === undefined ? undefined : { sha, source: number } };
}

/**
 * With `hand-over`, a dispatch on a pull request's branch is that pull request. Without, a workflow may have long been
 * used to deploy any branch by hand, so only a pull request with the label counts.
 */
async function forDispatch(session: Session, asker: Asker, branch: string): Promise<Subject | undefined> {
  const { lookups, records, event, workflow } = session;
  const pipeline = pipelineFor(await records.read(asker.name), [asker.name.service]);
  const handsOver = pipeline?.handOver === true;
  const listing = lookups.openPulls(branch);
  const pulls = await (handsOver ? listing : orElse(listing, []));
  const pull =
    pulls.find((candidate) => carries(candidate, asker.label)) ??
    (handsOver || asker.isRollback ? pulls[0] : undefined);
  if (pull) return forPull(pull.number, event.sha);
  if (!handsOver || asker.isRollback || (workflow ?? pipeline.workflow) !== pipeline.workflow) return undefined;
  const lapse: Words = (literal) =>
    `The branch ${literal(branch)} has no open pull request. Open one, with the label ${literal(asker.label)}.`;
  return { owner: asker.job, lapse };
}

export async function subjectOf(session: Session, asker: Asker): Promise<Subject> {
  const { event, lookups } = session;
  const { named, job, isRollback } = asker;
  const given = event.payload.pull_request;
  if (given && (!named || (named.kind === 'pull' && named.number === given.number))) {
    return forPull(given.number, given.head?.sha);
  }
  if (named) return { owner: named };

  const { branch, sha } = event;
  const isDefault = branch !== undefined && branch === (await lookups.defaultBranch());
  const dispatched =
    isDispatch(session) && branch !== undefined && !isDefault && (await forDispatch(session, asker, branch));
  if (dispatched) return dispatched;
  if (sha === undefined) return { owner: job };
  const tip = isDefault ? sha : await lookups.tip();
  const isOnDefault = tip !== undefined && (await lookups.isWithin(sha, tip)) === true;
  return {
    owner: job,
    commit: { sha, source: isRollback ? 'rollback' : isOnDefault ? 'default' : 'other' },
    isOnDefault,
  };
}
