import { diffLines } from '../../stamp/diff.js';
import { planStamp } from '../../stamp/stamp.js';
import { write } from '../../stamp/write.js';
import { flag, list, text } from '../inputs.js';
import { log, type ActionHost } from '../runner.js';
import { workingDirectory } from '../version-inputs.js';
import { reportVersion, versionOutputs } from '../version-outputs.js';
import { computeVersion } from './version.js';

export async function stamp(host: ActionHost): Promise<void> {
  const dryRun = flag('dry-run', 'false');
  const { version, changes, describe } = await planStamp(
    {
      directory: workingDirectory(),
      files: list('files') ?? [],
      version: text('version'),
      isPublic: flag('public', 'false'),
      fetch: flag('fetch', 'true'),
      compute: (dirt) => computeVersion(host, dirt),
    },
    host,
  );
  const [computed, info] = describe();
  const outputs = await versionOutputs(computed, info);
  const names = changes.map(({ name }) => name);
  if (dryRun) for (const line of changes.flatMap(diffLines)) log.info(line);
  else await write(changes);
  log.info(`${dryRun ? 'Would stamp' : 'Stamped'} ${version} into ${names.join(', ')}.`);
  reportVersion(computed, { ...outputs, 'stamped-files': names });
}
