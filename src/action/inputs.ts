import { nearest } from '../base/choices.js';
import { messageOf, quote, ZervError } from '../base/errors.js';
import { LIMITS, refuseLarger } from '../base/limits.js';
import { asList, asRecord, asWholeNumber, type Fields } from '../base/values.js';

/** Reads the action's inputs. An empty input is one that was not given. */

/** A test holds this list to action.yml. */
export const INPUT_NAMES = [
  ...(['command', 'token', 'working-directory', 'config-file', 'summary'] as const),
  ...(['schema', 'schema-ron', 'branch-rules', 'branch', 'tag-version', 'tag-prefix', 'include-paths'] as const),
  ...(['ignore-untracked', 'fetch', 'strict', 'templates', 'output-formats', 'output-templates'] as const),
  ...(['custom-outputs', 'scheme', 'dunamai-args'] as const),
  ...(['environments', 'services', 'label-prefix', 'deploy-label', 'lock-prefix', 'allowed-branches'] as const),
  ...(['comment', 'environment', 'service', 'owner', 'reason', 'wait-seconds', 'force', 'sweep'] as const),
  ...(['bump', 'release-branches', 'pre-release-tag-label', 'pre-release-branches', 'floating-tags'] as const),
  ...(['github-release', 'dry-run', 'tags', 'version', 'files', 'public'] as const),
] as const;
type Name = (typeof INPUT_NAMES)[number];

let strangers: string[] | undefined;

/**
 * The runner only warns of an input that it does not know, and the run would go on with a default. Only near misses of
 * an input that is being read count, since a workflow's own variables may start with INPUT_ too.
 */
function refuseMisspelt(name: Name): void {
  strangers ??= Object.keys(process.env)
    .flatMap((key) => (key.startsWith('INPUT_') && process.env[key] ? [key.slice(6).toLowerCase()] : []))
    .filter((given) => !INPUT_NAMES.includes(given as Name));
  const misspelt = strangers.find((given) => nearest(given, INPUT_NAMES) === name);
  if (misspelt) throw new ZervError(`Unknown input ${quote(misspelt)}. Did you mean '${name}'?`);
}

export function text(name: Name): string | undefined {
  refuseMisspelt(name);
  const value = process.env[`INPUT_${name.toUpperCase()}`]?.trim();
  refuseLarger(`The input ${name}`, value?.length ?? 0, LIMITS.documentSize);
  return value || undefined;
}

export function required(name: Name): string {
  const value = text(name);
  if (value === undefined) throw new ZervError(`The input ${name} is missing. Add it under with:.`);
  return value;
}

export function flag(name: Name, fallback: 'true' | 'false'): boolean {
  const value = text(name) ?? fallback;
  if (/^(true|false)$/i.test(value)) return value.toLowerCase() === 'true';
  throw new ZervError(`The input ${name} is ${quote(value)}. Use true or false.`);
}

export function wholeNumber(name: Name): number {
  return Number(asWholeNumber(`The input ${name}`, text(name) ?? 0));
}

/** A list in any of its spellings: an array, JSON, commas, or one entry a line. */
export function toList(what: string, value: unknown): string[] {
  let items = value;
  if (typeof value === 'string' && value.startsWith('[')) {
    try {
      items = JSON.parse(value);
    } catch (error) {
      throw new ZervError(`${what} ${quote(value)} is not JSON: ${messageOf(error)}. Write ["a", "b"], or a, b.`);
    }
  } else if (typeof value === 'string') {
    // A comma inside braces belongs to a pattern, and a leading dash to YAML habit.
    const entries = value.match(/(?:\{[^{}\r\n]*\}|[^,\r\n])+/g) ?? [];
    items = entries.map((entry) => entry.trim().replace(/^- +/, '')).filter(Boolean);
  }
  const names = asList(what, items).map((item) => {
    if (typeof item === 'string' || typeof item === 'number') return String(item).trim();
    throw new ZervError(`${what} holds ${quote(item)}. Give only text.`);
  });
  return [...new Set(names)];
}

export function list(name: Name): string[] | undefined {
  const value = text(name);
  return value === undefined ? undefined : toList(`The input ${name}`, value);
}

export async function map(name: Name): Promise<Fields> {
  const value = text(name);
  if (value === undefined) return {};
  const what = `The input ${name}`;
  return asRecord(what, (await (await import('../base/yaml.js')).parseYamlOrJson(what, value)) ?? {});
}
