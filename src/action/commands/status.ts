import { lockList, statusMarkdown } from '../../deploy/report.js';
import { status as readStatus } from '../../deploy/status.js';
import { currentRun, scope } from '../deploy-inputs.js';
import { readInputs } from '../inputs.js';
import { log, setOutputs, writeSummary, type ActionHost } from '../runner.js';

export async function status(host: ActionHost): Promise<void> {
  const inputs = await readInputs('status');
  const result = await readStatus(currentRun(host), scope(inputs), inputs.sweep ? 'sweep' : 'keep');
  const { locks, released } = result;
  setOutputs({ locks: lockList(result, Date.now()), released });
  const keys = locks.map(({ lock }) => lock.name.key);
  log.info(`Locked: ${keys.join(', ') || 'none'}. Released: ${released.join(', ') || 'none'}.`);
  writeSummary(() => statusMarkdown(result));
}
