import { quote } from '../../base/errors.js';
import { plan as makePlan, type PlanResult } from '../../deploy/commands/plan.js';
import type { EnvironmentConfig } from '../../deploy/model/decide/config.js';
import { blockedList, planMarkdown } from '../../deploy/report/plan.js';
import { currentRun, rules, scope } from '../deploy-inputs.js';
import { readInputs } from '../inputs.js';
import { refuseStrayRules, withCheckout } from '../plan-checkout.js';
import { log, notice, setOutputs, writeSummary, type ActionHost } from '../runner.js';

/** A closed pull request gives its locks back whatever is wrong with these. They are read if a version is needed. */
const FOR_VERSIONS = ['scheme', 'schema', 'schemaRon', 'branchRules', 'anticipate', 'tagPrefix', 'includePaths'];

function namesOf(environments: readonly EnvironmentConfig[]): string[] {
  return environments.map(({ name }) => name.environment);
}

/** A rollback runs on one package's tag, but puts that whole commit on the environment. */
function warnOfWideRollback({ deployments }: PlanResult): void {
  const names = new Set(deployments.flatMap(({ reason, service }) => (reason === 'rollback' ? (service ?? []) : [])));
  if (names.size < 2) return;
  log.warn(
    `This rolls back every package that differs: ${[...names].join(', ')}. To roll back only some, name them in services.`,
  );
}

export async function plan(host: ActionHost): Promise<void> {
  const isClosed = host.event.payload.action === 'closed';
  const inputs = await readInputs('plan', isClosed ? FOR_VERSIONS : []);
  const { deployLabel, handOver, comment, order, rollback = [] } = inputs;
  const byPackage = inputs.packages !== undefined;
  const request = {
    ...{ ...scope(inputs), deployLabel, hasQueue: handOver, comment, command: order, rollback, byPackage },
    ...(byPackage ? { services: [] } : { version: inputs.version }),
    rules: rules(inputs, inputs.environments),
  };
  if (!isClosed) await refuseStrayRules(inputs);
  const run = currentRun(host);
  const result = await withCheckout(inputs, host, (checkout) => makePlan({ ...run, checkout }, request));
  if (byPackage && !inputs.services?.length) warnOfWideRollback(result);

  const { deployments, builds, deploy, dispatched, remarks } = result;
  const granted = namesOf(result.granted);
  const released = namesOf(result.released);
  const blocked = blockedList(result, { literal: quote, url: run.url, now: Date.now() });
  setOutputs({
    requested: namesOf(result.requested),
    granted,
    blocked,
    released,
    deployments,
    builds,
    deploy,
    woken: dispatched,
  });
  log.info(`Granted: ${granted.join(', ') || 'none'}. Unlocked: ${released.join(', ') || 'none'}.`);
  const lines = remarks.map(({ name, text }) => (name ? `Nothing to deploy to ${quote(name.key)}. ${text}` : text));
  for (const line of new Set(lines)) log.info(line);
  // Checks that are still running are the normal case, and no cause for a warning.
  const isRoutine = result.blocked.map(({ obstacle }) => 'checks' in obstacle && obstacle.checks === 'pending');
  for (const [reason, isNotice] of new Map(blocked.map((entry, at) => [entry.reason, isRoutine[at]])))
    if (isNotice) notice(reason);
    else log.warn(`Blocked: ${reason}`);
  writeSummary(() => result.markdown ?? planMarkdown(result, run.url));
}
