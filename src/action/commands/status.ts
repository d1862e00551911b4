import { quote } from '../../base/errors.js';
import { status as readStatus } from '../../deploy/commands/status.js';
import { adviceLines, environmentList, lockList, statusMarkdown } from '../../deploy/report/status.js';
import { currentRun, scope } from '../deploy-inputs.js';
import { readInputs } from '../inputs.js';
import { log, setOutputs, writeSummary, type ActionHost } from '../runner.js';

export async function status(host: ActionHost): Promise<void> {
  const inputs = await readInputs('status');
  const result = await readStatus(currentRun(host), scope(inputs), inputs.sweep ? 'sweep' : 'keep');
  const { locks, services, released, dispatched } = result;
  setOutputs({
    locks: lockList(result, Date.now()),
    environments: environmentList(result),
    released,
    woken: dispatched,
  });
  const keys = locks.map(({ lock }) => lock.name.key);
  log.info(`Locked: ${keys.join(', ') || 'none'}. Unlocked: ${released.join(', ') || 'none'}.`);
  for (const { name, drift } of services) if (drift) log.info(`Drift in ${quote(name.key)}: ${drift(quote)}`);
  for (const line of adviceLines(result, quote)) log.info(line);
  writeSummary(() => statusMarkdown(result));
}
