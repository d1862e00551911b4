import { suggest } from '../../base/choices.js';
import { messageOf, quote, ZervError } from '../../base/errors.js';
import { patternMatcher } from '../../base/patterns.js';
import { asBoolean, asList, asRecord, asText, optional } from '../../base/values.js';
import type { Header } from './message.js';
import { doubtsAbout, refuseImpossibleType } from './rule-globs.js';

/** Which release a commit asks for: by the user's rules, which have the shape of semantic-release's, or by default. */

const LEVELS = ['major', 'minor', 'patch'] as const;
export type Level = (typeof LEVELS)[number];

/** What rules look at. `isBreaking` is true for a footer as for a `!`. */
export interface Traits extends Header {
  readonly isRevert: boolean;
}

export interface Rule {
  readonly matches: (traits: Traits) => boolean;
  readonly release: Level | false;
  readonly warnings: readonly string[];
}

export interface Verdict {
  readonly level?: Level;
  /** The place of the rule that decided, from 1. Undefined where the default did. */
  readonly rule?: number;
}

const KEYS = ['type', 'scope', 'subject', 'breaking', 'revert', 'release'];
const DEFAULTS = new Map<string | undefined, Level>([
  ['feat', 'minor'],
  ['fix', 'patch'],
  ['perf', 'patch'],
]);

export function highest(levels: readonly (Level | false | undefined)[]): Level | undefined {
  return LEVELS.find((level) => levels.includes(level));
}

/** A subject is no path, so its slashes are hidden from the matcher, whose `*` would stop at them. */
function withoutSlashes(text: string): string {
  return text.replaceAll('/', '\uE000');
}

function readGlob(what: string, value: unknown): (text: string | undefined) => boolean {
  const glob = asText(what, value);
  try {
    const matches = patternMatcher(withoutSlashes(glob));
    return (text) => text !== undefined && matches(withoutSlashes(text));
  } catch (error) {
    throw new ZervError(`${what}, ${quote(glob)}, is no glob. ${messageOf(error)}`);
  }
}

function readLevel(what: string, value: unknown): Level | false {
  const level = value === false || value === null ? false : LEVELS.find((name) => name === value);
  if (level !== undefined) return level;
  const problem = value === undefined ? `${what} is missing` : `Unknown ${what}: ${quote(value)}`;
  const choices = [...LEVELS, 'false (without quotes)'];
  throw new ZervError(`${problem}. ${suggest(typeof value === 'string' ? value : '', choices)}`);
}

function readRule(value: unknown, index: number): Rule {
  const what = `release rule ${index + 1}`;
  const fields = asRecord(what, value, KEYS);
  const type = optional(
    // An empty type stands for a title that is no Conventional Commit, which no glob matches.
    (name, glob) =>
      glob === '' ? (text?: string) => text === undefined : readGlob(name, asText(name, glob).toLowerCase()),
    `type in ${what}`,
    fields.type,
  );
  const scope = optional(readGlob, `scope in ${what}`, fields.scope);
  const subject = optional(readGlob, `subject in ${what}`, fields.subject);
  const breaking = optional(asBoolean, `breaking in ${what}`, fields.breaking);
  const revert = optional(asBoolean, `revert in ${what}`, fields.revert);
  if (typeof fields.type === 'string') refuseImpossibleType(`type in ${what}`, fields.type);
  return {
    release: readLevel(`release in ${what}`, fields.release),
    warnings: ['type', 'scope', 'subject'].flatMap((key) => {
      const glob = fields[key];
      return typeof glob === 'string' ? doubtsAbout(`${key} in ${what}`, glob) : [];
    }),
    matches: (traits) =>
      (breaking ?? traits.isBreaking) === traits.isBreaking &&
      (revert ?? traits.isRevert) === traits.isRevert &&
      (!type || type(traits.type?.toLowerCase())) &&
      (!scope || traits.scopes.some((name) => scope(name))) &&
      (!subject || subject(traits.subject)),
  };
}

export function readReleaseRules(value: unknown): Rule[] {
  return asList('The release rules', value).map(readRule);
}

export function judge(traits: Traits, rules: readonly Rule[]): Verdict {
  const asked = rules.map(({ matches, release }) => (matches(traits) ? release : undefined));
  const winner = asked.includes(false) ? false : highest(asked);
  if (winner !== undefined) return { level: winner || undefined, rule: asked.indexOf(winner) + 1 };
  if (traits.isBreaking) return { level: 'major' };
  return { level: DEFAULTS.get(traits.type?.toLowerCase()) ?? (traits.isRevert ? 'patch' : undefined) };
}
