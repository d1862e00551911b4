import { Environment } from 'minijinja-js';
import { messageOf, ZervError } from '../../base/errors.js';
import { LIMITS, refuseLarger } from '../../base/limits.js';
import { camelCase } from '../../base/text.js';
import { withinTimeLimit } from '../../base/time-limit.js';
import type { Parts, SerializeOptions } from '../../dunamai/options.js';
import { formatField } from '../../dunamai/python-format.js';
import { bumpBase, compactTime, escapeBranch, serialize } from '../../dunamai/serialize.js';
import { pep440Style, pvpStyle, semverStyle, type Pep440Pieces } from '../../version/styles.js';
import { strftime } from '../../version/time.js';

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

function contextOf(parts: Parts, bridge: Bridge): object {
  const { base, distance, timestamp } = parts;
  const [major, minor, patch] = [0, 1, 2].map((index) => Number(base.split('.')[index]) || 0);
  const number = (value: bigint | undefined): number | null => (value === undefined ? null : Number(value));
  const own = {
    ...{ base, distance, revision: number(parts.revision), stage: parts.stage ?? null, commit: parts.commit ?? null },
    ...{ dirty: parts.dirty ?? null, branch: parts.branch ?? null, tagged_metadata: parts.taggedMetadata ?? null },
  };
  const time = (format: string): string => strftime(format, BigInt(timestamp ?? 0));
  const fields = Object.entries({ year: '%Y', month: '%m', day: '%d', hour: '%H', minute: '%M', second: '%S' });
  const datetime = {
    ...Object.fromEntries(fields.map(([name, format]) => [name, Number(time(format))])),
    strftime: bridge.function(['format'], ({ format }: { format: string }) => time(format)),
    isoformat: () => time('%+'),
    timestamp: () => timestamp,
  };
  const serializeArguments = [
    'metadata',
    'dirty',
    'format',
    'style',
    'tagged_metadata',
    'commit_prefix',
    'escape_with',
  ];
  return {
    ...own,
    ...{ major, minor, patch, timestamp: compactTime(parts) ?? null, env: { ...process.env } },
    branch_escaped: parts.branch === undefined ? null : escapeBranch(parts.branch),
    version: {
      ...own,
      epoch: number(parts.epoch),
      timestamp: timestamp === undefined ? null : datetime,
      serialize: bridge.function(serializeArguments, (options: SerializeOptions) => serialize(parts, options)),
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

/** Python prints None, True and False where MiniJinja prints them in lower case, and the result may be Python source. */
function printingAsPython(template: string): string {
  const raw = /\{%[-+]?\s*raw\s*[-+]?%\}.*?\{%[-+]?\s*endraw/.source;
  const print = /\{\{([-+]?)((?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[^"'])*?)(-?)\}\}/.source;
  return template.replace(
    new RegExp(`${raw}|${print}`, 'gs'),
    (whole, left?: string, inner?: string, right?: string) => {
      if (inner === undefined) return whole;
      // A dunamai Version prints as its version.
      const value = inner.trim() === 'version' ? 'version.serialize()' : inner;
      return `{{${left ?? ''} (${value})|default('')|as_python ${right ?? ''}}}`;
    },
  );
}

function asPython(value: unknown): unknown {
  if (value === undefined || value === null) return 'None';
  return typeof value === 'boolean' ? (value ? 'True' : 'False') : value;
}

/** Jinja's `format` filter, which MiniJinja lacks. */
function percentFormat(format: string, values: Words): string {
  return format.replace(/%(?:%|(0?\d*(?:\.\d+)?)([dsx]))/g, (_whole, width?: string, type?: string) =>
    type ? formatField(values.shift() ?? '', `>${width ?? ''}${type}`) : '%',
  );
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
      return environment.renderStr(printingAsPython(template), context);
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
