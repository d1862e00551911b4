import { withConfig } from '../engine/config.js';
import type { Host } from '../engine/host.js';
import { runFlow as flowOfWhole, runManual as manualOfWhole, type Outcome } from '../engine/pipeline.js';
import { withWorkspace } from '../engine/read/workspace.js';
import type { Project } from '../release/plan/project.js';
import type { NextOutcome } from '../release/plan/next.js';
import type { PolicyOptions } from '../release/policy.js';
import type { CommonOptions, Config, FlowOptions, VersionOptions } from '../settings/options.js';
import type { ConfigTable } from '../settings/setting.js';
import type { Selection } from './monorepo.js';

/** Sends a command to the package that it names, or else to the whole repository, which loads nothing of packages. */

export async function runFlow<Options extends FlowOptions>(given: Options, host: Host): Promise<Outcome<Options>> {
  return given.package === undefined
    ? flowOfWhole(given, host)
    : (await import('./versions.js')).packageFlow(given, host);
}

export async function runManual<Options extends VersionOptions>(given: Options, host: Host): Promise<Outcome<Options>> {
  return given.package === undefined
    ? manualOfWhole(given, host)
    : (await import('./versions.js')).packageManual(given, host);
}

function namesAny(options: CommonOptions & Selection): boolean {
  return options.package !== undefined || options.packages !== undefined;
}

/** The options, with what they leave open taken from these tables of zerv.toml. */
export async function configFor<Options extends CommonOptions & Selection, Table extends ConfigTable>(
  given: Options,
  ...tables: Table[]
): Promise<Options & Omit<Config<Table>, keyof Options>> {
  return namesAny(given)
    ? (await import('./monorepo.js')).withPackageConfig(given, ...tables)
    : withConfig(given, ...tables);
}

/** Opens what a release plan is made for. `options` come from `configFor`. */
export async function withProject<Options extends FlowOptions & Selection, T>(
  options: Options,
  host: Host,
  use: (project: Project<Options>) => Promise<T>,
): Promise<T> {
  if (options.configFile === undefined)
    (await import('../engine/other-tools.js')).warnOfOtherTools(options.directory, host.log);
  if (namesAny(options)) return (await import('./versions.js')).withPackages(options, host, use);
  const { wholeRepository } = await import('../release/plan/project.js');
  return withWorkspace(options, host, (workspace) => use(wholeRepository(workspace, options, host)));
}

export async function runNext(given: PolicyOptions, host: Host): Promise<NextOutcome> {
  const options = await configFor({ ...given, ignoreUntracked: true }, 'flow', 'release');
  const { nextIn } = await import('../release/plan/next.js');
  return withProject(options, { ...host, remoteDecides: true }, nextIn);
}

/** With one package named, a command answers as it does for a whole repository. `all` or a pattern is never one. */
export function namesOne({ packages = [] }: { readonly packages?: readonly string[] }): boolean {
  return packages.length === 1 && !/^all$|\*/.test(packages[0] ?? '');
}
