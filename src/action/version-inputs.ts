import { ZervError } from '../base/errors.js';
import { resolvePath } from '../base/paths.js';
import { withConfig } from '../engine/config.js';
import { flowScheme } from '../engine/schemes/flow.js';
import type { Scheme } from '../engine/schemes/scheme.js';
import type { FlowOptions, Inputs } from '../settings/options.js';

/** From the inputs of `version`, which `release` and `stamp` take too, to the engine's options and scheme. */

export type VersionInputs = Inputs<'version'>;

export function directoryOf({ workingDirectory }: Pick<VersionInputs, 'workingDirectory'>): string {
  return resolvePath(process.env.GITHUB_WORKSPACE ?? '', workingDirectory ?? '');
}

/** Workflows often pass `github.ref`. */
function branchOf({ bumpedBranch }: VersionInputs): string | undefined {
  return bumpedBranch?.replace(/^refs\/heads\//, '');
}

export function flowOptions<Given extends VersionInputs>(inputs: Given): Given & FlowOptions {
  if (inputs.dunamaiArgs) throw new ZervError('The input dunamai-args needs scheme: dunamai. Add it.');
  const { configFile, workingDirectory } = inputs;
  const directory = directoryOf(inputs);
  return {
    ...inputs,
    source: 'git',
    // Options win over zerv.toml, so the directory is left out when it is only the default. The file may then name one.
    directory: workingDirectory === undefined && directory === process.cwd() ? undefined : directory,
    configFile: configFile && resolvePath(directory, configFile),
    bumpedBranch: branchOf(inputs),
  };
}

export async function schemeOf(inputs: VersionInputs): Promise<Scheme> {
  if (inputs.scheme === 'flow') return flowScheme(await withConfig(flowOptions(inputs), 'flow'));
  const { dunamaiSchemeOf } = await import('./dunamai.js');
  return dunamaiSchemeOf({ ...inputs, bumpedBranch: branchOf(inputs) }, directoryOf(inputs));
}
