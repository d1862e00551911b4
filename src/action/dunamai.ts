import { resolve } from 'node:path';
import { separated } from '../base/casing.js';
import { ZervError } from '../base/errors.js';
import { splitWords } from '../base/words.js';
import { dunamaiScheme } from '../engine/schemes/dunamai.js';
import type { Scheme } from '../engine/schemes/scheme.js';
import { flagParser, readFlags } from '../settings/flags.js';
import type { Inputs } from '../settings/options.js';

const FLOW_ONLY = ['schema', 'schemaRon', 'branchRules', 'tagVersion', 'includePaths', 'anticipate'] as const;

/** `scheme: dunamai`. A flag in `dunamai-args` wins over the input of the same meaning. */
export async function dunamaiSchemeOf(inputs: Inputs<'version'>, directory: string): Promise<Scheme> {
  const foreign = FLOW_ONLY.find((name) => inputs[name] !== undefined && inputs[name] !== false);
  if (foreign) {
    throw new ZervError(
      `The input ${separated(foreign, '-')} has no meaning with scheme: dunamai. Remove it, and use dunamai-args.`,
    );
  }
  const parser = flagParser('from').helpOption(false).argument('[vcs]');
  const flags = await readFlags('from', parser.parse(splitWords(inputs.dunamaiArgs ?? ''), { from: 'user' }));
  const options = {
    fetch: inputs.fetch,
    ignoreUntracked: inputs.ignoreUntracked,
    patternPrefix: inputs.tagPrefix?.replace(/\W/g, '\\$&'),
    ...flags,
    strict: flags.strict || inputs.strict,
    path: resolve(directory, flags.path ?? ''),
  };
  return dunamaiScheme(parser.args[0] ?? 'any', options, inputs.bumpedBranch);
}
