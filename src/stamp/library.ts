import type { Host } from '../engine/host.js';
import { namesOne } from '../packages/entry-points.js';
import type { Options, StampOptions } from '../settings/options.js';
import { diffLines } from './changes.js';
import type { StampOutcome } from './outcome.js';
import type { PackagesPlan } from './packages.js';
import { planStamp, requestOf } from './stamp.js';
import { write } from './write/write.js';

/** The library's `stamp`. */

async function plan(options: Options<'stamp'>, host: Host): Promise<PackagesPlan & { readonly version?: string }> {
  if (!options.packages) return { ...(await planStamp(requestOf(options), host)), packages: [] };
  const planned = await (await import('./packages.js')).planPackages(requestOf(options), options, host);
  return { ...planned, version: namesOne(options) ? planned.packages[0]?.version : undefined };
}

export async function runStamp({ package: one, ...options }: StampOptions, host: Host): Promise<StampOutcome> {
  const named = one === undefined ? options.packages : [...(options.packages ?? []), one];
  const { version, packages, changes } = await plan({ ...options, packages: named }, host);
  if (!options.dryRun) await write(changes);
  return {
    version,
    packages: Object.fromEntries(packages.map((each) => [each.name, each.version])),
    files: changes.map(({ name }) => name),
    diff: changes.flatMap(diffLines).join('\n'),
  };
}
