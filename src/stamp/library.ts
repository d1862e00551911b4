import { asText, asTexts } from '../base/values.js';
import type { Host } from '../engine/host.js';
import { namesOne } from '../packages/fronts.js';
import type { Options } from '../settings/options.js';
import type { Change } from './changes.js';
import { diffLines } from './diff.js';
import { requestOf } from './request.js';
import { planStamp } from './stamp.js';
import { write } from './write.js';

/** The library's `stamp`. */

export type StampOptions = Options<'stamp'> & {
  /** The same as one name in `packages`. */
  readonly package?: string;
};

export interface StampOutcome {
  /** What the CLI prints. Undefined if several packages were asked for. */
  readonly version?: string;
  /** The version of each package that was asked for, by name. */
  readonly packages: Readonly<Record<string, string>>;
  /** The files that hold the version, from `directory` or, with packages, from the repository's root. */
  readonly files: readonly string[];
  /** The lines that change, as `--dry-run` shows them. */
  readonly diff: string;
}

interface Planned extends Pick<StampOutcome, 'version' | 'packages'> {
  readonly changes: readonly Change[];
}

/** Callers in JavaScript have no compiler to check these, and a text in place of a list would be read letter by letter. */
function checked({ package: one, ...options }: StampOptions): Options<'stamp'> {
  const packages = [...asTexts('packages', options.packages ?? []), ...(one === undefined ? [] : [one])];
  return {
    ...options,
    files: asTexts('files', options.files ?? []),
    version: options.version === undefined ? undefined : asText('version', options.version),
    packages: packages.length || options.packages ? packages : undefined,
  };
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

export async function runStamp(options: StampOptions, host: Host): Promise<StampOutcome> {
  const { changes, ...versions } = await plan(checked(options), host);
  if (!options.dryRun) await write(changes);
  return { ...versions, files: changes.map(({ name }) => name), diff: changes.flatMap(diffLines).join('\n') };
}
