import { quote, short } from '../../base/errors.js';
import type { Environment, LockName } from '../names.js';
import type { Pipeline } from '../record/format.js';
import { noteArrival } from '../record/pipelines.js';
import {
  hasFailed,
  isSameCommit,
  isSameSource,
  noteOffer,
  noteRollback,
  runs,
  slotOf,
  surelyRunning,
  type Commit,
} from '../record/slots.js';
import type { Ledger } from '../record/store.js';
import type { Session } from '../session.js';
import { underWay } from '../standing.js';
import { supersededOnDefault } from '../superseded.js';
import { isUnrelated, isDispatch } from '../trigger.js';
import type { Deployment, Packages } from './request.js';

/** Which of the locks that a run was granted need a deployment. */

export interface Candidate {
  readonly commit: Commit;
  /** Whether the commit is the head of its pull request or of the default branch. */
  readonly isHead: boolean;
  readonly version?: string;
  readonly packages?: Packages;
}

export interface Grant {
  readonly environment: Environment;
  readonly names: readonly LockName[];
  /** A draft, in which the deployments are noted. */
  readonly ledger: Ledger;
  readonly pipeline?: Pipeline;
}

export interface Selection {
  readonly deployments: Deployment[];
  /** Why the others are left out. */
  readonly remarks: string[];
}

/** A package that is unchanged since the commit that it runs counts as running this one too. */
async function isRunning({ commit, isHead, packages }: Candidate, ledger: Ledger, name: LockName): Promise<boolean> {
  if (runs(ledger, name, commit)) return true;
  const running = surelyRunning(ledger, name);
  if (!packages || !running || !isSameSource(running.source, commit.source)) return false;
  if ((await packages.differingFrom(running.sha))?.has(name.service) !== false) return false;
  if (isHead) running.sameAs = commit.sha;
  if (isHead && commit.source === 'default')
    Object.assign(slotOf(ledger, name), { newest: commit.sha, rolledBackAt: undefined });
  return true;
}

async function versionFor({ packages, version }: Candidate, name: LockName): Promise<string | undefined> {
  return packages ? packages.versionOf(name.service) : version;
}

/** A release can give a commit a new version after it was deployed. Only a rollback deploys it again for that. */
async function alreadyRuns(candidate: Candidate, ledger: Ledger, name: LockName): Promise<string | undefined> {
  const { sha, source } = candidate.commit;
  const running = surelyRunning(ledger, name);
  const before = running?.sha === sha ? running.version : undefined;
  const now = before && (await versionFor(candidate, name));
  if (!before || !now || before === now) return 'It runs that already.';
  if (source === 'rollback') return undefined;
  const byHand =
    source === 'default'
      ? `, or run this workflow on the default branch with ${quote(name.environment)} in rollback`
      : '';
  return `It runs that commit already, but as ${quote(before)} and not ${quote(now)}. To deploy again, push a commit${byHand}.`;
}

/** Why the commit is not to be deployed here, if it is not. */
async function leftOut(
  session: Session,
  candidate: Candidate,
  { ledger }: Grant,
  name: LockName,
  mayRetry: boolean,
): Promise<string | undefined> {
  const { commit } = candidate;
  const superseded = commit.source === 'default' && (await supersededOnDefault(session, ledger, name, commit.sha));
  if (superseded) return superseded.words(quote);
  if (await isRunning(candidate, ledger, name)) return alreadyRuns(candidate, ledger, name);
  if (commit.source === 'rollback') return undefined;
  if (!mayRetry && hasFailed(ledger, name, commit)) {
    return `The commit ${short(commit.sha)} failed there. Push another, or re-run this workflow to try it again.`;
  }
  const twin = (await underWay(session, ledger, name)).find((start) => isSameCommit(start, commit));
  return twin && twin.run !== session.run ? `Run ${twin.run} is deploying that now.` : undefined;
}

/** No job will come to note a rollback to what runs already, and the service is to stay where it is all the same. */
async function keepInPlace({ lookups }: Session, ledger: Ledger, name: LockName, { sha }: Commit): Promise<void> {
  const tip = await lookups.tip();
  // A package may be the same in both commits.
  const isOnTip = tip !== undefined && runs(ledger, name, { sha: tip, source: 'default' });
  noteRollback(slotOf(ledger, name), isOnTip ? tip : sha, tip);
}

function reasonFor({ source }: Commit, isWoken: boolean): Deployment['reason'] {
  if (source === 'rollback') return source;
  if (isWoken) return 'hand-over';
  return source === 'default' ? 'default-branch' : 'pull-request';
}

export async function selectDeployments(session: Session, candidate: Candidate, grant: Grant): Promise<Selection> {
  const { commit } = candidate;
  const { environment, names, ledger, pipeline } = grant;
  const wasAwaited = pipeline !== undefined && commit.source !== 'rollback' && noteArrival(pipeline, commit);
  const isWoken = isDispatch(session) && session.attempt === 1 && (wasAwaited || session.actor.endsWith('[bot]'));
  const mayRetry = session.attempt > 1 || !(isWoken || isUnrelated(session, environment.label));

  // A tip that was read before the record may be older than that of a rollback which the record has already.
  if (commit.source === 'rollback') session.lookups.forgetBranches();

  const selection: Selection = { deployments: [], remarks: [] };
  for (const name of names) {
    const slot = slotOf(ledger, name);
    const remark = await leftOut(session, candidate, grant, name, mayRetry);
    if (remark !== undefined) {
      if (commit.source === 'rollback') await keepInPlace(session, ledger, name, commit);
      selection.remarks.push(`Nothing to deploy to ${quote(name.key)}. ${remark}`);
      continue;
    }
    const version = await versionFor(candidate, name);
    if (pipeline || version !== undefined) noteOffer(slot, { ...commit, version }, session);
    const service = name.service || undefined;
    const reason = reasonFor(commit, isWoken);
    selection.deployments.push({ environment: name.environment, service, sha: commit.sha, version, reason });
  }
  return selection;
}
