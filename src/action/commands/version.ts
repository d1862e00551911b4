import { runScheme } from '../../engine/pipeline.js';
import { readInputs } from '../inputs.js';
import type { ActionHost } from '../runner.js';
import { schemeOf } from '../version-inputs.js';
import { reportVersion, versionOutputs } from '../version-outputs.js';

export async function version(host: ActionHost): Promise<void> {
  const inputs = await readInputs('version');
  if (inputs.packages) return (await import('../packages.js')).versionPackages(inputs, host);
  const versioned = await runScheme(await schemeOf(inputs), host);
  reportVersion(versioned, await versionOutputs(versioned, inputs));
}
