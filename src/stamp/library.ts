import type { Host } from '../engine/host.js';
import { namesOne } from '../packages/entry-points.js';
import type { Options, StampOptions } from '../settings/options.js';
import { diffLines, type Change } from './changes.js';
import type { StampOutcome } from './outcome.js';
import { planStamp, requestOf } from './stamp.js';
import { write } from './write/write.js';

/** The library's `stamp`. */

interface Planned extends Pick<StampOutcome, 'version' | 'packages'> {
  readonly changes: readonly Change[];
}

async function plan(options: Options<'stamp'>, host: Host): Promise<Planned> {
  if (!options.packages) {
    const { version, changes } = await planStamp(requestOf(options), host);
    return { version, packages: {}, changes };
  }
  const { planPackages } = await import('./packages.js');
  const { packages, changes } = await planPackages(requestOf(options), options, host);
  return {
    version: namesOne(options) ? packages[0]?.version : undefined,
    packages: Object.fromEntries(packages.map(({ name, version }) => [name, version])),
    changes,
  };
}

export async function runStamp({ package: one, ...options }: StampOptions, host: Host): Promise<StampOutcome> {
  const packages = one === undefined ? options.packages : [...(options.packages ?? []), one];
  const { changes, ...versions } = await plan({ ...options, packages }, host);
  if (!options.dryRun) await write(changes);
  return { ...versions, files: changes.map(({ name }) => name), diff: changes.flatMap(diffLines).join('\n') };
}
