import { short } from '../base/errors.js';
import type { Pull } from '../github/pulls.js';
import type { LockName } from './names.js';
import type { Refusal } from './obstacle.js';
import { slotOf, startsOf } from './record/slots.js';
import type { Ledger } from './record/store.js';
import type { Session } from './session.js';

/** Whether deploying a commit would take an environment backwards. */

function superseded(sha: string, why: string): Refusal {
  return { kind: 'superseded', words: () => `The commit ${short(sha)} is superseded: ${why}` };
}

export function supersededInPull(pull: Pull, sha: string): Refusal | undefined {
  if (sha === pull.head) return undefined;
  return superseded(sha, `the head of pull request #${pull.number} is now ${short(pull.head)}.`);
}

const TO_ROLL_BACK = 'To deploy it all the same, name the environment in rollback.';

/** A newer tip alone does not supersede a commit, since the tip's own run may never deploy. */
export async function supersededOnDefault(
  { lookups }: Session,
  ledger: Ledger,
  name: LockName,
  sha: string,
): Promise<Refusal | undefined> {
  const { newest, rolledBackAt } = slotOf(ledger, name);
  const tip = await lookups.tip();
  if (rolledBackAt && (rolledBackAt === tip || (sha !== tip && (await lookups.isWithin(sha, rolledBackAt))))) {
    return superseded(sha, `the environment was rolled back, and waits for a new commit. ${TO_ROLL_BACK}`);
  }
  // The tip is behind what was deployed only after a force-push, which is how someone asks for that.
  if (sha === tip) return undefined;
  if (ledger.isUnreadable) return superseded(sha, 'it is not the newest, and the record cannot be read.');

  // A deployment that never reported back may have gone through.
  const begun = startsOf(ledger, name).flatMap((start) => (start.source === 'default' ? start.sha : []));
  for (const deployed of newest ? [newest, ...begun] : begun) {
    if (deployed !== sha && (await lookups.isWithin(sha, deployed))) {
      return superseded(sha, `the newer commit ${short(deployed)} was deployed there. ${TO_ROLL_BACK}`);
    }
  }
  if (tip === undefined || (await lookups.isWithin(sha, tip)) !== false) return undefined;
  // The listing may lag behind the push that started this run.
  lookups.forgetBranches();
  const isDropped = (await lookups.isWithin(sha, (await lookups.tip()) ?? sha)) === false;
  return isDropped ? superseded(sha, `it is no longer on the default branch. ${TO_ROLL_BACK}`) : undefined;
}

/** A re-run only replays a rollback, and must not undo what a later run has deployed. Runs are numbered in order. */
export async function outdatedRollback(session: Session, name: LockName, sha: string): Promise<Refusal | undefined> {
  if (session.attempt === 1) return undefined;
  const ledger = await session.records.read(name);
  const { running, setback } = slotOf(ledger, name);
  const later = [running ?? [], setback ?? [], startsOf(ledger, name)]
    .flat()
    .find((deployment) => Number(deployment.run) > Number(session.run) && deployment.sha !== sha);
  return (
    later &&
    superseded(
      sha,
      `run ${later.run} deployed ${short(later.sha)} after this rollback was asked for. To roll back again, start a new run.`,
    )
  );
}
