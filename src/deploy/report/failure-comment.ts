import { quote, short, ZervError } from '../../base/errors.js';
import { code } from '../../base/markdown.js';
import { addComment, findComments } from '../../github/comments.js';
import { mergeOf } from '../../github/merges.js';
import type { StartedDeployment } from '../model/decide/deploy-job.js';
import { environmentOf } from '../model/environment.js';
import type { Facts } from '../model/facts.js';
import { commandText } from '../model/message.js';
import { folderOf } from '../model/refs.js';
import { runUrl } from '../model/trigger.js';
import { fold, type LockName } from '../names.js';
import type { Session } from '../session.js';

/** `comment_on_failure`. GitHub notifies only a run's actor, which is the bot in a dispatched run. */

/** Services that fail together would each find no comment yet, so only the first to record its failure writes one. */
function hasSiblingFailed(facts: Facts, name: LockName, sha: string): boolean {
  return facts.stored(name).state.serviceStates.some(({ service, lastFailure: last }) => {
    return (
      service !== fold(name.service) && last?.sha === sha && last.result === 'failure' && last.run === facts.caller.run
    );
  });
}

/** Comments once for each commit and environment. It only reports, so its own failure is a warning. */
export async function commentOnFailure(
  session: Session,
  name: LockName,
  { sha, version }: StartedDeployment,
): Promise<void> {
  const { client, observer, log } = session;
  try {
    if (await observer.ask((facts) => hasSiblingFailed(facts, name, sha), 'report')) return;
    const { number = sha, login } = await mergeOf(client, sha);
    const marker = `<!-- zerv-action failure ${Buffer.from(folderOf(name)).toString('hex')} ${sha} -->`;
    if ((await findComments(client, number, marker)).length) return;
    const what = `${name.service && `${code(name.service)} at `}${version ? `${code(version)} (${short(sha)})` : short(sha)}`;
    const isDeclared = await observer.ask((facts) => environmentOf(facts, name).isDeclared, 'report');
    const back = isDeclared
      ? commandText('rollback', name.environment)(code)
      : 'run the workflow on an earlier tag with the input `rollback`';
    const lines = [
      `${login ? `@${login} ` : ''}The deployment of ${what} to ${code(name.environment)} [failed](${runUrl(session, session.run)}).`,
      `To retry, open that run and press "Re-run failed jobs". To roll back, ${back}.`,
    ];
    await addComment(client, number, marker, `${marker}\n${lines.join('\n\n')}`);
  } catch (error) {
    if (!(error instanceof ZervError)) throw error;
    log.warn(`Nobody was told that the deployment to ${quote(name.key)} failed. ${error.message}`);
  }
}
