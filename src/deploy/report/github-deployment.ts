import { ApiError } from '../../github/client.js';
import { createDeployment, setDeploymentStatus, type DeploymentStatus } from '../../github/deployments.js';
import type { StartedDeployment } from '../model/decide/deploy-job.js';
import type { Result } from '../model/format.js';
import { runUrl } from '../model/trigger.js';
import type { LockName } from '../names.js';
import type { Session } from '../session.js';

/** `github_deployments`. It only reports, so a failure is a warning, and never holds up a rollback. */

function warn({ log }: Session, error: unknown): undefined {
  if (!(error instanceof ApiError)) throw error;
  log.warn(error.message);
  return undefined;
}

function setState(session: Session, name: LockName, id: number, state: DeploymentStatus['state']): Promise<void> {
  // One service's success must not mark the Deployments of the others as inactive.
  const status = { state, log_url: runUrl(session, session.run), auto_inactive: !name.service };
  return setDeploymentStatus(session.client, id, status).catch((error: unknown) => warn(session, error));
}

/** Gives the Deployment's id. */
export async function fileDeployment(
  session: Session,
  name: LockName,
  { sha, version }: StartedDeployment,
): Promise<number | undefined> {
  const id = await createDeployment(session.client, { ...name, sha, version }).catch((error: unknown) =>
    warn(session, error),
  );
  if (id !== undefined) await setState(session, name, id, 'in_progress');
  return id;
}

export function fileResult(session: Session, name: LockName, id: number, result: Result): Promise<void> {
  return setState(session, name, id, result === 'cancelled' ? 'error' : result);
}
