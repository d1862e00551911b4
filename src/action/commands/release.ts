import { oneOf } from '../../base/choices.js';
import { code } from '../../base/markdown.js';
import { BUMPS } from '../../release/options.js';
import { release as makeRelease } from '../../release/release.js';
import { openClient, repositoryUrl } from '../github.js';
import { flag, list, text } from '../inputs.js';
import { writeSummary, type ActionHost } from '../runner.js';
import { flowOptions, scheme } from '../version-inputs.js';
import { reportVersion, versionOutputs } from '../version-outputs.js';

export async function release(host: ActionHost): Promise<void> {
  oneOf('scheme for release:', scheme(), ['flow']);
  const policy = {
    ...flowOptions(),
    bump: oneOf('bump', text('bump') ?? 'auto', BUMPS),
    releaseBranches: list('release-branches'),
    preReleaseBranches: list('pre-release-branches') ?? ['release/*'],
    preReleaseTagLabel: text('pre-release-tag-label') ?? 'pre-release',
  };
  const client = openClient(host);
  const dryRun = flag('dry-run', 'false');
  const { computed, tag, created, url } = await makeRelease(
    { client, host, policy },
    {
      dryRun,
      floatingTags: flag('floating-tags', 'true'),
      githubRelease: flag('github-release', 'true'),
      repositoryUrl: repositoryUrl(client),
      rehearse: versionOutputs,
    },
  );
  const outputs = await versionOutputs(computed);
  reportVersion(computed, { ...outputs, created, tag, 'release-url': url });
  if (tag) writeSummary(() => `${dryRun ? 'A real run would release' : 'Released as'} ${code(tag)}. ${url ?? ''}`);
}
