import { messageOf, quote, ZervError } from '../../base/errors.js';
import { LIMITS, refuseDeeper, refuseLarger } from '../../base/limits.js';
import { asWholeNumber, defined, optional } from '../../base/values.js';
import type { CommonOptions, VersionOptions } from '../../settings/options.js';
import type { Vars } from '../../version/model.js';
import { numbersOf, parse, type Parsed } from '../../version/parse.js';
import { now } from '../host.js';
import { tagFilter } from './workspace.js';

/** The options that replace what version control, or the piped input, says. */

function readCustom(custom: CommonOptions['custom']): unknown {
  let value: unknown = custom;
  if (typeof custom === 'string') {
    refuseLarger('--custom', custom.length, LIMITS.documentSize);
    try {
      value = JSON.parse(custom);
    } catch (error) {
      throw new ZervError(`--custom ${quote(custom)} is not JSON: ${messageOf(error)}. Write it as {"key": "value"}.`);
    }
  }
  refuseDeeper('--custom', value);
  return value;
}

function refuseConflicts({ clean, distance, dirty, bumpContext }: VersionOptions): void {
  const conflict = (a: string, b: string): ZervError =>
    new ZervError(`${a} conflicts with ${b}. Give only one of them.`);
  if (clean && distance !== undefined) throw conflict('--clean', '--distance');
  if (clean && dirty !== undefined) throw conflict('--clean', dirty ? '--dirty' : '--no-dirty');
  if (bumpContext === false && dirty) throw conflict('--no-bump-context', '--dirty');
}

/** The `tagVersion` option, which may carry the tag prefix. */
export function baseOverride(options: CommonOptions): { text: string; version: Parsed } | undefined {
  if (options.tagVersion === undefined) return undefined;
  const { prefix, format } = tagFilter(options);
  const given = options.tagVersion.trim();
  const text = given.startsWith(prefix) ? given.slice(prefix.length) : given;
  return { text, version: parse(text, format) };
}

export function override(source: Vars, options: VersionOptions, isTreeDirty: boolean): Vars {
  refuseConflicts(options);
  const { bumpedBranch, bumpedCommitHash, dirty } = options;
  const distance = optional(asWholeNumber, '--distance', options.distance);
  const bumpedTimestamp = optional(asWholeNumber, '--bumped-timestamp', options.bumpedTimestamp);
  const custom = readCustom(options.custom);
  const base = baseOverride(options);
  const vars: Vars = {
    ...source,
    ...defined({ distance, dirty, bumpedBranch, bumpedCommitHash, bumpedTimestamp, custom }),
    ...(options.clean ? { distance: undefined, dirty: false } : {}),
    ...(base ? { ...numbersOf(base.version), lastTagVersion: base.text } : {}),
  };
  if (options.bumpContext === false) {
    const none = { bumpedBranch: undefined, bumpedCommitHash: undefined, bumpedTimestamp: undefined };
    return { ...vars, ...none, distance: 0n, dirty: false };
  }
  // Uncommitted work is dated now. Piped input already has its date, and keeps it.
  return vars.dirty && (isTreeDirty || dirty) ? { ...vars, bumpedTimestamp: now() } : vars;
}
