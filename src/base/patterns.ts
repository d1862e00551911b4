import picomatch from 'picomatch';
import { quote, ZervError } from './errors.js';
import { LIMITS, refuseLarger } from './limits.js';
import { linearTest } from './linear-regex.js';

/** Globs as npm's tools and semantic-release read them. picomatch gives their meaning, but never runs them. */

export interface PatternOptions {
  /** Whether a wildcard matches a name that starts with a dot. It does by default. */
  readonly dot?: boolean;
}

/** Compiles a glob into a test whose time is linear in the text, whatever the pattern. */
export function patternMatcher(pattern: string, { dot = true }: PatternOptions = {}): (text: string) => boolean {
  if (!pattern) throw new ZervError('A pattern is empty. Fill it in, or leave it out.');
  const what = `The pattern ${quote(pattern)}`;
  refuseLarger(what, pattern.length, LIMITS.patternLength);
  // picomatch itself takes cubic time to read groups within groups.
  if (pattern.split('(').length - 1 > LIMITS.nesting)
    throw new ZervError(`${what} has more than ${LIMITS.nesting} parentheses. Split it into several.`);
  const matches = linearTest(what, picomatch.makeRe(pattern, { dot, windows: false }));
  return (text) => text === pattern || (text !== '' && matches(text));
}

/** As in a workflow's `branches:`: `*` stops at a slash, `**` does not, and a later `!pattern` takes a match back. */
export function matchesBranch(patterns: readonly string[], branch: string | undefined): boolean {
  const matches = (pattern: string): boolean => pattern !== '' && patternMatcher(pattern)(branch ?? '');
  const last = patterns.findLast((pattern) => matches(pattern.replace(/^!/, '')));
  return last !== undefined && !last.startsWith('!');
}
