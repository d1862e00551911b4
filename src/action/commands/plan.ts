import { quote, ZervError } from '../../base/errors.js';
import type { Environment } from '../../deploy/names.js';
import { plan as makePlan, type PlanResult } from '../../deploy/plan/plan.js';
import { blockedList, planMarkdown } from '../../deploy/plan/report.js';
import type { Run } from '../../deploy/session.js';
import { currentRun, knownEnvironment, rules, scope } from '../deploy-inputs.js';
import { readInputs } from '../inputs.js';
import { log, setOutputs, writeSummary, type ActionHost } from '../runner.js';

function namesOf(environments: readonly Environment[]): string[] {
  return environments.map(({ name }) => name.environment);
}

async function planPackages(run: Run, request: Parameters<typeof makePlan>[1], host: ActionHost): Promise<PlanResult> {
  const [{ withDeployables }, { packageOptions }] = await Promise.all([
    import('../../packages/deployable.js'),
    import('../packages.js'),
  ]);
  const options = packageOptions(await readInputs('version'));
  if (!options.packages?.length) throw new ZervError('The input packages names none. Give all, or their names.');
  // flow.yml gives the same packages to `release`, so `services` says which of them are also deployed.
  const deployed = { ...options, packages: request.services.length ? request.services : options.packages };
  const result = await withDeployables(deployed, host, (packages) =>
    makePlan(run, { ...request, services: [], packages }),
  );
  if (!request.services.length) warnOfWideRollback(result);
  return result;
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
  const inputs = await readInputs('plan');
  const { deployLabel, handOver, comment } = inputs;
  const within = scope(inputs);
  const rollback = (inputs.rollback ?? []).map((name) => knownEnvironment('rollback', name, within.environments));
  const request = { ...within, rules: rules(inputs, within.environments), deployLabel, handOver, comment, rollback };
  const run = currentRun(host);
  const result = inputs.packages
    ? await planPackages(run, request, host)
    : await makePlan(run, { ...request, version: inputs.version });

  const { deployments, deploy, woken } = result;
  const granted = namesOf(result.granted);
  const released = namesOf(result.released);
  const blocked = blockedList(result, { literal: quote, url: run.url, now: Date.now() });
  setOutputs({ requested: namesOf(result.requested), granted, blocked, released, deployments, deploy, woken });
  log.info(`Granted: ${granted.join(', ') || 'none'}. Released: ${released.join(', ') || 'none'}.`);
  for (const reason of new Set(blocked.map((entry) => entry.reason))) log.warn(`Blocked: ${reason}`);
  writeSummary(() => result.markdown ?? planMarkdown(result, run.url));
}
