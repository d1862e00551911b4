import { camelCase } from '../../base/casing.js';
import { unlessRefused, ZervError } from '../../base/errors.js';
import type { Fields } from '../../base/values.js';
import type { Parts } from '../../dunamai/options.js';
import { bump, bumpAlways, bumpBase, compactTime, escapeBranch, textOf } from '../../dunamai/serialize.js';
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

/** Binds positional and keyword arguments to the names, as Python would. None arrives as undefined. */
export function withParameters(names: readonly string[], work: (...args: never[]) => unknown): TemplateFunction {
  return (positional, keywords) => {
    const known = `Use ${names.join(', ') || 'none'}`;
    const unknown = Object.keys(keywords).find((key) => !names.includes(key));
    if (unknown !== undefined) throw new ZervError(`there is no argument ${unknown}. ${known}`);
    if (positional.length > names.length) throw new ZervError(`a call has too many arguments. ${known}`);
    return work(...(names.map((name, index) => positional[index] ?? keywords[name] ?? undefined) as never[]));
  };
}

/** As `withParameters`, for a function that takes them as one object with keys in camel case. */
function withOptions(names: readonly string[], work: (options: never) => unknown): TemplateFunction {
  return withParameters(names, (...values: unknown[]) =>
    work(Object.fromEntries(names.map((name, index) => [camelCase(name), values[index]])) as never),
  );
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
    strftime: withParameters(['format'], time),
    isoformat: () => time('%+'),
    timestamp: () => timestamp,
    __str__: time('%Y-%m-%d %H:%M:%S+00:00'),
    __datetime__: timestamp,
  };
}

const SERIALIZE = ['metadata', 'dirty', 'format', 'style', 'bump', 'tagged_metadata', 'commit_prefix', 'escape_with'];
const PEP_440 = ['base', 'stage', 'revision', 'post', 'dev', 'epoch', 'metadata'];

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
    serialize: withOptions(SERIALIZE, (options: FromOptions) => textOf(parts, options)),
    bump: withParameters(['index', 'increment', 'smart'], (index?: number, increment?: number, smart?: boolean) =>
      versionOf((smart ? bump : bumpAlways)(parts, index, increment)),
    ),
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
    bump_version: withParameters(['base', 'index', 'increment'], bumpBase),
    serialize_pep440: withOptions(PEP_440, (pieces: Pep440Pieces & { base: string }) =>
      pep440Style(pieces.base, pieces),
    ),
    serialize_semver: withParameters(['base', 'pre', 'metadata'], semverStyle),
    serialize_pvp: withParameters(['base', 'metadata'], pvpStyle),
  };
}
