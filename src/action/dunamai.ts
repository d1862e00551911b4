import { resolve } from 'node:path';
import { ZervError } from '../base/errors.js';
import { splitWords } from '../base/words.js';
import { from } from '../cli/commands/from.js';
import { newCommand } from '../cli/flags.js';
import { describeReading, textOf } from '../dunamai/describe.js';
import type { FromOptions } from '../dunamai/options.js';
import { readVersion } from '../dunamai/read.js';
import type { Computed } from '../engine/compute.js';
import type { DirtFilter } from '../engine/facts.js';
import type { VersionInfo } from '../engine/result.js';
import { text } from './inputs.js';
import type { ActionHost } from './runner.js';
import { flowOptions, workingDirectory } from './version-inputs.js';

const FLOW_ONLY = ['schema', 'schema-ron', 'branch-rules', 'tag-version', 'include-paths'] as const;

/** `scheme: dunamai`. */
export async function dunamaiVersion(host: ActionHost, dirt?: DirtFilter): Promise<[Computed, VersionInfo]> {
  const foreign = FLOW_ONLY.find(text);
  if (foreign)
    throw new ZervError(`The input ${foreign} has no meaning with scheme: dunamai. Remove it, and use dunamai-args.`);
  const command = from
    .define(newCommand('zerv from').helpOption(false))
    .parse(splitWords(text('dunamai-args') ?? ''), { from: 'user' });
  const given = command.opts<FromOptions>();
  const { fetch, strict, ignoreUntracked, tagPrefix, bumpedBranch } = flowOptions();
  const patternPrefix = tagPrefix?.replace(/\W/g, '\\$&');
  const options = {
    fetch,
    strict,
    ignoreUntracked,
    patternPrefix,
    ...given,
    path: resolve(workingDirectory(), given.path ?? ''),
  };

  const reading = await readVersion(command.args[0] ?? 'any', options, host, dirt);
  const parts = { ...reading.parts, branch: bumpedBranch ?? reading.parts.branch };
  return describeReading({ ...reading, parts }, textOf(parts, options), options);
}
