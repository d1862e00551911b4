import { quote, ZervError } from '../../base/errors.js';
import { code } from '../../base/markdown.js';
import { ApiError } from '../../github/client.js';
import { addComment, findComments } from '../../github/comments.js';
import { createDeployment, setDeploymentStatus, type DeploymentStatus } from '../../github/deployments.js';
import { mergeOf } from '../../github/merges.js';
import { environmentOf } from '../model/environment.js';
import type { Facts } from '../model/facts.js';
import { folderOf } from '../model/format.js';
import { commandText, commitText, literal, text } from '../model/obstacle.js';
import type { Intent } from '../model/refusals.js';
import { runUrl } from '../model/trigger.js';
import { fold, type LockName } from '../names.js';
import { tolerating, type Session } from '../session.js';

/** Reports one deployment on GitHub. A failure to report is a warning, and never holds up a rollback. */

type Filed = DeploymentStatus['state'];

/** Sets the state of a Deployment. One service's success must not mark those of the others as inactive. */
export async function fileState(session: Session, name: LockName, id: number, state: Filed): Promise<void> {
  const status = { state, log_url: runUrl(session, session.run), auto_inactive: !name.service };
  await setDeploymentStatus(session.client, id, status).catch(tolerating([ApiError], session.log.warn));
}

/** `github_deployments`. Gives the Deployment's id. */
export async function fileDeployment(session: Session, name: LockName, commit: Intent): Promise<number | undefined> {
  const warn = tolerating([ApiError], session.log.warn);
  const id = await createDeployment(session.client, { ...name, ...commit }).catch(warn);
  if (id !== undefined) await fileState(session, name, id, 'in_progress');
  return id;
}

/** Services that fail together would each find no comment yet, so only the first to record its failure writes one. */
function hasSiblingFailed({ stored, caller }: Facts, name: LockName, sha: string): boolean {
  const others = stored(name).state.serviceStates.filter(({ service }) => service !== fold(name.service));
  const failures = others.flatMap(({ lastFailure: last }) => (last?.result === 'failure' ? last : []));
  return failures.some((failure) => failure.sha === sha && failure.run === caller.run);
}

/** `comment_on_failure`, once for each commit and environment. GitHub notifies only a run's actor, often a bot. */
export async function commentOnFailure(session: Session, name: LockName, { sha, version }: Intent): Promise<void> {
  const { client, observer, log } = session;
  try {
    if (await observer.report((facts) => hasSiblingFailed(facts, name, sha))) return;
    const { number = sha, login } = await mergeOf(client, sha);
    const marker = `<!-- zerv-action failure ${Buffer.from(folderOf(name)).toString('hex')} ${sha} -->`;
    if ((await findComments(client, number, marker)).length) return;
    const { isDeclared } = await observer.report((facts) => environmentOf(facts, name));
    const back = isDeclared
      ? commandText('rollback', name.environment)
      : 'run the workflow on an earlier tag with the input `rollback`';
    const what = text`${login && `@${login} `}The deployment of ${name.service && text`${literal(name.service)} at `}${commitText(sha, version)} to ${literal(name.environment)} [failed](${runUrl(session, session.run)}).`;
    const body = text`${marker}\n${what}\n\nTo retry, open that run and press "Re-run failed jobs". To roll back, ${back}.`;
    await addComment(client, number, marker, body(code));
  } catch (error) {
    if (!(error instanceof ZervError)) throw error;
    log.warn(`Nobody was told that the deployment to ${quote(name.key)} failed. ${error.message}`);
  }
}
