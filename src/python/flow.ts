import { withConfig } from '../engine/config.js';
import type { Host } from '../engine/host.js';
import { runScheme } from '../engine/pipeline.js';
import type { DirtFilter } from '../engine/read/repository.js';
import { describe } from '../engine/render/describe.js';
import { flowScheme } from '../engine/schemes/flow.js';
import { givenVersion } from '../engine/schemes/given.js';
import { anticipator } from '../release/anticipator.js';
import { findRepository } from '../vcs/git/repository.js';
import type { Formats } from '../version/format.js';
import type { BuildSettings } from './settings.js';
import { isBuildOutput, lastChange } from './tree.js';

/** The flow's version for a Python build. */

export async function flowVersion(
  directory: string,
  { fetch, strict }: BuildSettings,
  host: Host,
  dirt: DirtFilter,
): Promise<Pick<Formats, 'semver' | 'pep440'>> {
  const given = process.env.ZERV_BYPASS?.trim();
  if (given) return describe(givenVersion(given));

  const options = await withConfig({ directory, fetch, strict, source: 'git' as const }, 'flow');
  // pip hides the warnings of a build that succeeds, so a clone without tags has to fail.
  const scheme = await flowScheme({ ...options, strict: options.strict ?? true });
  const givenTime = process.env.SOURCE_DATE_EPOCH;
  const withoutBuildOutput: DirtFilter = async (workspace) => {
    const root = findRepository(directory)?.root ?? directory;
    const names = (await dirt(workspace)).filter((name) => !isBuildOutput(root, name));
    // A dirty tree's version has the time in it. Taking that from the last edit gives each step of a build the same.
    const time = lastChange(root, names) ?? workspace.target.commit.time;
    if (names.length && !givenTime) process.env.SOURCE_DATE_EPOCH = String(time);
    return names;
  };
  try {
    return describe(await runScheme(scheme, { ...host, anticipate: anticipator }, withoutBuildOutput));
  } finally {
    if (!givenTime) delete process.env.SOURCE_DATE_EPOCH;
  }
}
