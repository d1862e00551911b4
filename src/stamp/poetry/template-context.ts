import { camelCase } from '../../base/casing.js';
import { unlessRefused, ZervError } from '../../base/errors.js';
import type { Fields } from '../../base/values.js';
import type { Parts } from '../../dunamai/options.js';
import { bumpBase, compactTime, escapeBranch, textOf } from '../../dunamai/serialize.js';
import type { FromOptions } from '../../settings/options.js';
import { pep440Style, pvpStyle, semverStyle, type Pep440Pieces } from '../../version/styles.js';
import { strftime } from '../../version/time.js';
import type { PythonImport } from './config.js';

/** The variables and functions that poetry-dynamic-versioning gives its templates, for either Jinja engine. */

export interface Template {
  /** The key that holds it, for errors. */
  readonly key: string;
  readonly source: string;
  readonly imports: readonly PythonImport[];
  /** The project's folder, from which imported code expects to run. */
  readonly directory: string;
}

export function templateFailure({ key }: Template, reason: string): ZervError {
  return new ZervError(`${key} in pyproject.toml fails: ${reason.replace(/\.$/, '')}. Correct the template.`);
}

export type TemplateFunction = (positional: readonly unknown[], keywords: Fields) => unknown;

type Words = (string | number)[];

/** Binds positional and keyword arguments to the names, as Python would. None arrives as undefined. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
export function withParameters<T>(names: readonly string[], work: (args: T) => unknown): TemplateFunction {
  return (positional, keywords) => {
    const known = `Use ${names.join(', ') || 'none'}`;
    const unknown = Object.keys(keywords).find((key) => !names.includes(key));
    if (unknown !== undefined) throw new ZervError(`there is no argument ${unknown}. ${known}`);
    if (positional.length > names.length) throw new ZervError(`a call has too many arguments. ${known}`);
    const values = names.map((name, index) => [camelCase(name), positional[index] ?? keywords[name] ?? undefined]);
    return work(Object.fromEntries(values) as T);
  };
}

function fieldsOf(parts: Parts): Fields {
  const { base, distance, stage = null, commit = null, dirty = null, branch = null } = parts;
  const revision = parts.revision === undefined ? null : Number(parts.revision);
  return { base, distance, revision, stage, commit, dirty, branch, tagged_metadata: parts.taggedMetadata ?? null };
}

/** The part of Python's datetime that templates use. In Python, `__datetime__` makes it a real one. */
function datetimeOf(timestamp: number): Fields {
  const time = (format: string): string => strftime(format, BigInt(timestamp));
  const fields = Object.entries({ year: '%Y', month: '%m', day: '%d', hour: '%H', minute: '%M', second: '%S' });
  return {
    ...Object.fromEntries(fields.map(([name, format]) => [name, Number(time(format))])),
    strftime: withParameters(['format'], ({ format }: { format: string }) => time(format)),
    isoformat: () => time('%+'),
    timestamp: () => timestamp,
    __str__: time('%Y-%m-%d %H:%M:%S+00:00'),
    __datetime__: timestamp,
  };
}

interface BumpArguments {
  readonly index?: number;
  readonly increment?: number;
  /** Leaves a version that is on its tag alone, and makes any other serialize as a pre-release. */
  readonly smart?: boolean;
}

function bumped(parts: Parts, { index, increment = 1, smart }: BumpArguments): Parts {
  if (smart && !parts.distance) return parts;
  const next =
    parts.stage === undefined
      ? { base: bumpBase(parts.base, index, increment) }
      : { revision: (parts.revision ?? 1n) + BigInt(increment) };
  return { ...parts, ...next, isBumped: smart === true || parts.isBumped };
}

const SERIALIZE = ['metadata', 'dirty', 'format', 'style', 'bump', 'tagged_metadata', 'commit_prefix', 'escape_with'];

/** A custom pattern can match a base that is no PEP 440, and a template that never prints `version` must still work. */
function defaultText(parts: Parts): string | null {
  return unlessRefused(() => textOf(parts, {})) ?? null;
}

/** dunamai's Version. `__str__` is how an object prints. */
function versionOf(parts: Parts): Fields {
  return {
    ...fieldsOf(parts),
    epoch: parts.epoch === undefined ? null : Number(parts.epoch),
    timestamp: parts.timestamp === undefined ? null : datetimeOf(parts.timestamp),
    serialize: withParameters(SERIALIZE, (options: FromOptions) => textOf(parts, options)),
    bump: withParameters(['index', 'increment', 'smart'], (args: BumpArguments) => versionOf(bumped(parts, args))),
    __str__: defaultText(parts),
  };
}

/** Everything but `env`, which each engine adds in its own way. */
export function templateContext(parts: Parts): Fields {
  const [major, minor, patch] = [0, 1, 2].map((index) => Number(parts.base.split('.')[index]) || 0);
  return {
    ...fieldsOf(parts),
    ...{ major, minor, patch, timestamp: compactTime(parts) ?? null, version: versionOf(parts) },
    branch_escaped: parts.branch === undefined ? null : escapeBranch(parts.branch),
    bump_version: withParameters(['base', 'index', 'increment'], (args: BumpArguments & { base: string }) =>
      bumpBase(args.base, args.index, args.increment),
    ),
    serialize_pep440: withParameters(
      ['base', 'stage', 'revision', 'post', 'dev', 'epoch', 'metadata'],
      (args: Pep440Pieces & { base: string }) => pep440Style(args.base, args),
    ),
    serialize_semver: withParameters(
      ['base', 'pre', 'metadata'],
      (args: { base: string; pre?: Words; metadata?: Words }) => semverStyle(args.base, args.pre, args.metadata),
    ),
    serialize_pvp: withParameters(['base', 'metadata'], (args: { base: string; metadata?: Words }) =>
      pvpStyle(args.base, args.metadata),
    ),
  };
}
