import type { Computed } from '../../engine/compute.js';
import type { DirtFilter } from '../../engine/facts.js';
import { infoOf } from '../../engine/info.js';
import type { VersionInfo } from '../../engine/result.js';
import { runFlow } from '../../engine/run.js';
import type { ActionHost } from '../runner.js';
import { flowOptions, scheme } from '../version-inputs.js';
import { reportVersion, versionOutputs } from '../version-outputs.js';

export async function computeVersion(host: ActionHost, dirt?: DirtFilter): Promise<[Computed, VersionInfo]> {
  if (scheme() === 'dunamai') return (await import('../dunamai.js')).dunamaiVersion(host, dirt);
  const [computed] = await runFlow(flowOptions(), host, dirt);
  return [computed, infoOf(computed)];
}

export async function version(host: ActionHost): Promise<void> {
  const [computed, info] = await computeVersion(host);
  reportVersion(computed, await versionOutputs(computed, info));
}
