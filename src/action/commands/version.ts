import { runFlow } from '../../engine/run.js';
import type { ActionHost } from '../runner.js';
import { flowOptions } from '../version-inputs.js';
import { reportVersion, versionOutputs } from '../version-outputs.js';

export async function version(host: ActionHost): Promise<void> {
  const [computed] = await runFlow(flowOptions(), host);
  await reportVersion(computed, await versionOutputs(computed));
}
