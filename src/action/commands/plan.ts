import { messageOf } from '../../base/errors.js';
import { plan as makePlan } from '../../deploy/plan.js';
import { blockedList, planMarkdown } from '../../deploy/report.js';
import { keepComment } from '../../github/comments.js';
import { allowedBranches, currentRun, scope } from '../deploy-inputs.js';
import { readInputs } from '../inputs.js';
import { log, setOutputs, writeSummary, type ActionHost } from '../runner.js';

export async function plan(host: ActionHost): Promise<void> {
  const inputs = await readInputs('plan');
  const within = scope(inputs);
  const allowed = allowedBranches(inputs.allowedBranches, within.environments);
  const run = currentRun(host);
  const result = await makePlan(run, { ...within, allowed, deployLabel: inputs.deployLabel });

  const { pull, requested, released, deploy } = result;
  const granted = [...result.granted.keys()];
  const blocked = blockedList(result, within.labelPrefix, Date.now());
  setOutputs({ requested, granted, blocked, released, deploy });
  log.info(`Granted: ${granted.join(', ') || 'none'}. Released: ${released.join(', ') || 'none'}.`);
  for (const { reason } of blocked) log.warn(`Blocked: ${reason}`);

  const markdown = planMarkdown(result, within.labelPrefix);
  writeSummary(() => markdown);
  if (!pull || !inputs.comment) return;
  // Plans for other locks on the same pull request keep comments of their own.
  const id = Buffer.from([within.prefix, within.labelPrefix, ...within.services].join('\n')).toString('hex');
  const note = { marker: `<!-- zerv-action plan ${id} -->`, text: markdown, isNews: requested.length > 0 };
  await keepComment(run.client, pull.number, note).catch((error: unknown) => log.warn(messageOf(error)));
}
