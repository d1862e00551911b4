import { oneOf } from '../../base/choices.js';
import { code } from '../../base/markdown.js';
import { release as makeRelease } from '../../release/release.js';
import { openClient, repositoryUrl } from '../github.js';
import { readInputs } from '../inputs.js';
import { writeSummary, type ActionHost } from '../runner.js';
import { flowOptions } from '../version-inputs.js';
import { reportVersion, versionOutputs } from '../version-outputs.js';

export async function release(host: ActionHost): Promise<void> {
  const inputs = await readInputs('release');
  oneOf('scheme for release:', inputs.scheme, ['flow']);
  const { dryRun } = inputs;
  const client = openClient(host);
  const { versioned, tag, created, url } = await makeRelease(
    { client, host, options: flowOptions(inputs) },
    { dryRun, repositoryUrl: repositoryUrl(client), rehearse: (planned) => versionOutputs(planned, inputs) },
  );
  const outputs = await versionOutputs(versioned, inputs);
  reportVersion(versioned, { ...outputs, created, tag, 'release-url': url });
  if (tag) writeSummary(() => `${dryRun ? 'A real run would release' : 'Released as'} ${code(tag)}. ${url ?? ''}`);
}
