// What a version costs once it leaves the plain path: by loading more code, or by having no tag to stop at.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { command, heading, medians, peakMegabytes, print, SCRATCH } from './measure.js';
import { repository } from './repositories.js';

const ROUNDS = 21;
const UNTAGGED_ROUNDS = 3;

const flow = (cwd, ...flags) => command(cwd, process.execPath, resolve('dist/cli.js'), 'flow', ...flags);

export async function measureExtras() {
  const [typical, large] = [await repository('typical'), await repository('large')];
  const config = join(SCRATCH, 'zerv.toml');
  writeFileSync(config, '[flow]\nschema = "standard"\n');
  const calls = {
    'Nothing, in typical': flow(typical),
    'A flag': flow(typical, '--output-format', 'pep440'),
    'A flag and a template': flow(typical, '--template', '{{ semver }}'),
    'A flag and `zerv.toml`': flow(typical, '--config-file', config),
  };
  const untagged = flow(large, '--tag-prefix', 'none/');
  const times = [...(await medians(Object.values(calls), ROUNDS)), ...(await medians([untagged], UNTAGGED_ROUNDS))];

  heading('`zerv flow` with', 'Time', 'Memory');
  for (const [index, [name, call]] of Object.entries({ ...calls, 'No version tag, in large': untagged }).entries()) {
    print(name, `${times[index].toFixed(0)} ms`, `${peakMegabytes(call).toFixed(0)} MB`);
  }
}
