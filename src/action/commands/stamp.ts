import type { Inputs } from '../../settings/options.js';
import { diffLines, type Change } from '../../stamp/changes.js';
import { planStamp, type StampRequest } from '../../stamp/stamp.js';
import { write } from '../../stamp/write/write.js';
import { readInputs } from '../inputs.js';
import { log, setOutputs, writeSummary, type ActionHost } from '../runner.js';
import { directoryOf, flowOptions, schemeOf } from '../version-inputs.js';
import { reportVersion, versionOutputs } from '../version-outputs.js';

/** Returns the names of the files. */
async function apply(changes: readonly Change[], what: string, dryRun: boolean): Promise<string[]> {
  const names = changes.map(({ name }) => name);
  if (dryRun) for (const line of changes.flatMap(diffLines)) log.info(line);
  else await write(changes);
  log.info(`${dryRun ? 'Would stamp' : 'Stamped'} ${what} into ${names.join(', ')}.`);
  return names;
}

async function stampPackages(request: StampRequest, inputs: Inputs<'stamp'>, host: ActionHost): Promise<void> {
  const { planPackages } = await import('../../stamp/packages.js');
  const { packageOptions, packageOutputs, versionsTable } = await import('../packages.js');
  const { packages, changes } = await planPackages(request, packageOptions(inputs), host);
  const outputs = await packageOutputs(packages, inputs);
  const what = packages.map(({ name, version }) => `${name} ${version}`).join(', ');
  setOutputs({ ...outputs, 'stamped-files': changes.length ? await apply(changes, what, inputs.dryRun) : [] });
  writeSummary(() => versionsTable(packages));
}

export async function stamp(host: ActionHost): Promise<void> {
  const inputs = await readInputs('stamp');
  const request = {
    directory: directoryOf(inputs),
    files: inputs.files ?? [],
    version: inputs.version,
    isPublic: inputs.public,
    appVersion: inputs.appVersion,
    fetch: inputs.fetch,
    tagChoice: inputs.scheme === 'flow' ? flowOptions(inputs) : undefined,
    scheme: () => schemeOf(inputs),
  };
  if (inputs.packages) return stampPackages(request, inputs, host);
  const plan = await planStamp(request, host);
  const versioned = plan.versioned();
  const outputs = await versionOutputs(versioned, inputs);
  reportVersion(versioned, { ...outputs, 'stamped-files': await apply(plan.changes, plan.version, inputs.dryRun) });
}
