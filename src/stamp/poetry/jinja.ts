import { Environment } from 'minijinja-js';
import { camelCase } from '../../base/casing.js';
import { messageOf, ZervError } from '../../base/errors.js';
import { LIMITS, refuseLarger } from '../../base/limits.js';
import { withinTimeLimit } from '../../base/time-limit.js';
import { asText } from '../../base/values.js';
import { textOf } from '../../dunamai/serialize.js';
import type { Parts } from '../../dunamai/options.js';
import type { FromOptions } from '../../settings/options.js';
import { bumpBase, compactTime, escapeBranch } from '../../dunamai/serialize.js';
import { pep440Style, pvpStyle, semverStyle, type Pep440Pieces } from '../../version/styles.js';
import { strftime } from '../../version/time.js';
import { asPython, METHODS, percentFormat, withPythonHabits } from './python-habits.js';

/** The plugin's Jinja templates, on MiniJinja, with its variables and functions. */

type Callback = (...args: unknown[]) => unknown;
type Words = (string | number)[];

/** Wraps functions for the engine, whose WebAssembly would be left broken by one that throws. */
class Bridge {
  failure?: unknown;

  /** Binds positional and keyword arguments to the names, as Python would. None arrives as undefined. */
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters
  function<T>(names: readonly string[], work: (args: T) => unknown): Callback {
    return (...args) => {
      const keywords = args.at(-1) instanceof Map ? (args.pop() as Map<string, unknown>) : new Map<string, unknown>();
      try {
        const unknown = [...keywords.keys()].find((key) => !names.includes(key));
        if (unknown !== undefined) throw new ZervError(`there is no argument ${unknown}. Use ${names.join(', ')}`);
        const entries = [...args.map((value, index) => [names[index] ?? '', value] as const), ...keywords];
        return work(Object.fromEntries(entries.map(([key, value]) => [camelCase(key), value ?? undefined])) as T);
      } catch (error) {
        this.failure ??= error;
        return '';
      }
    };
  }
}

function fieldsOf(parts: Parts): object {
  const { base, distance, stage = null, commit = null, dirty = null, branch = null } = parts;
  const revision = parts.revision === undefined ? null : Number(parts.revision);
  return { base, distance, revision, stage, commit, dirty, branch, tagged_metadata: parts.taggedMetadata ?? null };
}

function datetimeOf(timestamp: number, bridge: Bridge): object {
  const time = (format: string): string => strftime(format, BigInt(timestamp));
  const fields = Object.entries({ year: '%Y', month: '%m', day: '%d', hour: '%H', minute: '%M', second: '%S' });
  return {
    ...Object.fromEntries(fields.map(([name, format]) => [name, Number(time(format))])),
    strftime: bridge.function(['format'], ({ format }: { format: string }) => time(format)),
    isoformat: () => time('%+'),
    timestamp: () => timestamp,
  };
}

const SERIALIZE = ['metadata', 'dirty', 'format', 'style', 'bump', 'tagged_metadata', 'commit_prefix', 'escape_with'];

/** dunamai's Version. */
function versionOf(parts: Parts, bridge: Bridge): object {
  return {
    ...fieldsOf(parts),
    epoch: parts.epoch === undefined ? null : Number(parts.epoch),
    timestamp: parts.timestamp === undefined ? null : datetimeOf(parts.timestamp, bridge),
    serialize: bridge.function(SERIALIZE, (options: FromOptions) => textOf(parts, options)),
  };
}

function contextOf(parts: Parts, bridge: Bridge): object {
  const [major, minor, patch] = [0, 1, 2].map((index) => Number(parts.base.split('.')[index]) || 0);
  const get = (args: { key: string; default?: unknown }): unknown => process.env[args.key] ?? args.default ?? null;
  return {
    ...fieldsOf(parts),
    ...{ major, minor, patch, timestamp: compactTime(parts) ?? null, version: versionOf(parts, bridge) },
    branch_escaped: parts.branch === undefined ? null : escapeBranch(parts.branch),
    env: { ...process.env, get: bridge.function(['key', 'default'], get) },
    method: (name: string, text: unknown, ...args: Words) => {
      const named = (args.at(-1) as unknown) instanceof Map ? (args.pop() as unknown as Map<string, string>) : [];
      return bridge.function([], () =>
        METHODS[name]?.(asText(`What .${name}() is called on`, text), args, Object.fromEntries(named)),
      )();
    },
    bump_version: bridge.function(
      ['base', 'index', 'increment'],
      (args: { base: string; index?: number; increment?: number }) => bumpBase(args.base, args.index, args.increment),
    ),
    serialize_pep440: bridge.function(
      ['base', 'stage', 'revision', 'post', 'dev', 'epoch', 'metadata'],
      (args: Pep440Pieces & { base: string }) => pep440Style(args.base, args),
    ),
    serialize_semver: bridge.function(
      ['base', 'pre', 'metadata'],
      (args: { base: string; pre?: Words; metadata?: Words }) => semverStyle(args.base, args.pre, args.metadata),
    ),
    serialize_pvp: bridge.function(['base', 'metadata'], (args: { base: string; metadata?: Words }) =>
      pvpStyle(args.base, args.metadata),
    ),
  };
}

export function renderJinja(what: string, template: string, parts: Parts, extra: object = {}): string {
  refuseLarger(what, template.length, LIMITS.templateSize);
  const bridge = new Bridge();
  const environment = new Environment();
  environment.fuel = LIMITS.templateSteps;
  environment.enablePyCompat();
  environment.addFilter('as_python', asPython);
  environment.addFilter('format', (format: unknown, ...values: Words) =>
    bridge.function([], () => percentFormat(String(format), values))(),
  );
  const context = { ...contextOf(parts, bridge), ...extra };
  const output = withinTimeLimit(what, () => {
    try {
      return environment.renderStr(withPythonHabits(template), context);
    } catch (error) {
      bridge.failure ??= error;
      return '';
    }
  });
  if (bridge.failure !== undefined) {
    const [reason = ''] = messageOf(bridge.failure).split('\n');
    const said =
      reason === 'unreachable'
        ? 'it needs more memory than the limit'
        : reason.replace(/\(in <string>:(\d+)\)/, 'at line $1');
    throw new ZervError(`${what} in pyproject.toml fails: ${said.replace(/\.$/, '')}. Correct the template.`);
  }
  refuseLarger(`The output of ${what}`, output.length, LIMITS.templateOutput);
  return output;
}
