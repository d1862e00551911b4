import { diffLines } from '../../stamp/diff.js';
import { planStamp } from '../../stamp/stamp.js';
import { write } from '../../stamp/write.js';
import { readInputs } from '../inputs.js';
import { log, type ActionHost } from '../runner.js';
import { directoryOf, schemeOf } from '../version-inputs.js';
import { reportVersion, versionOutputs } from '../version-outputs.js';

export async function stamp(host: ActionHost): Promise<void> {
  const inputs = await readInputs('stamp');
  const { dryRun } = inputs;
  const plan = await planStamp(
    {
      directory: directoryOf(inputs),
      files: inputs.files ?? [],
      version: inputs.version,
      isPublic: inputs.public,
      appVersion: inputs.appVersion,
      fetch: inputs.fetch,
      scheme: () => schemeOf(inputs),
    },
    host,
  );
  const { version, changes } = plan;
  const versioned = plan.versioned();
  const outputs = await versionOutputs(versioned, inputs);
  const names = changes.map(({ name }) => name);
  if (dryRun) for (const line of changes.flatMap(diffLines)) log.info(line);
  else await write(changes);
  log.info(`${dryRun ? 'Would stamp' : 'Stamped'} ${version} into ${names.join(', ')}.`);
  reportVersion(versioned, { ...outputs, 'stamped-files': names });
}
