import { oneOf } from '../base/choices.js';
import { messageOf, quote, ZervError } from '../base/errors.js';
import { LIMITS, refuseDeeper, refuseLarger } from '../base/limits.js';
import { asWholeNumber, defined, optional } from '../base/values.js';
import type { Schema, Vars } from '../version/model.js';
import { numbersOf, parse, type Parsed } from '../version/parse.js';
import { prefixIn } from '../version/tags.js';
import { gatherFacts, type DirtFilter, type Facts } from './facts.js';
import { now, type Host } from './host.js';
import { SOURCES, type CommonOptions, type VersionOptions } from './options.js';
import { tagFilter } from './workspace.js';

/** The variables from their source, with the overrides of what version control says, before any bump. */
export interface Draft {
  readonly vars: Vars;
  /** The schema that was piped in. */
  readonly schema?: Schema;
  readonly facts?: Facts;
}

function bigIntOf(value: number | undefined): bigint | undefined {
  return value === undefined ? undefined : BigInt(value);
}

function reportUntagged({ passedOver }: Facts, { tagPrefix = '', strict }: CommonOptions, { log }: Host): void {
  const problem = "There is no version tag in this commit's history";
  const fix = `Tag a release, such as ${quote(`${tagPrefix}v0.1.0`.replace(/vv(?=0\.1\.0$)/i, 'v'))}`;
  const near = passedOver().find(({ tag }) => prefixIn(tag))?.tag;
  const hint = near ? ` To count tags such as ${quote(near)}, set tag-prefix to ${quote(prefixIn(near))}.` : '';
  if (strict) throw new ZervError(`${problem}. ${fix}, or turn off strict.${hint}`);
  log.warn(`${problem}, so versions start from 0.0.0. ${fix}, to start elsewhere.${hint}`);
}

export function draftFromFacts(facts: Facts, options: CommonOptions, host: Host): Draft {
  const { base, commit } = facts;
  if (!base && options.tagVersion === undefined) reportUntagged(facts, options, host);
  const dirty = facts.dirtyFiles.length > 0;
  const vars: Vars = {
    ...numbersOf(base?.version ?? parse('0.0.0')),
    distance: BigInt(facts.distance),
    dirty,
    bumpedBranch: facts.branch,
    bumpedCommitHash: commit && `g${commit}`,
    bumpedTimestamp: bigIntOf(facts.time),
    lastCommitHash: base?.commit ? `g${base.commit}` : undefined,
    lastTimestamp: bigIntOf(facts.baseTime),
    lastTagVersion: base?.text,
  };
  return { vars: override(vars, options, dirty), facts };
}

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

function override(source: Vars, options: VersionOptions, isTreeDirty: boolean): Vars {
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

export async function readDraft(options: VersionOptions, host: Host, dirt?: DirtFilter): Promise<Draft> {
  const source = options.source && oneOf('source', options.source, SOURCES);
  if (source === 'none') return { vars: override({}, options, false) };
  const piped = source === 'git' ? undefined : (options.stdin ?? (await host.readStdin?.(source === 'stdin')));
  if (piped?.trim()) {
    const { schema, vars } = (await import('../version/ron/read.js')).versionFromRon(piped);
    return { schema, vars: override(vars, options, false) };
  }
  if (source === 'stdin')
    throw new ZervError('Nothing was piped in for --source stdin. Pipe from --output-format zerv.');
  return draftFromFacts(await gatherFacts(options, host, dirt), options, host);
}
