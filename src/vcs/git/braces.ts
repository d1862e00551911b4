import { quote, ZervError } from '../../base/errors.js';

/** Braces in an include path, as in `*.{js,ts}`. Without a comma, as in `{{name}}`, they are ordinary characters. */

const MOST_ALTERNATIVES = 256;

interface Group {
  readonly start: number;
  readonly end: number;
  readonly choices: readonly string[];
}

/** The first pair of braces to close that has a comma of its own. */
function firstGroup(pattern: string): Group | undefined {
  const open: number[][] = [];
  for (const { 0: token, index } of pattern.matchAll(/\\.|[{,}]/gs)) {
    if (token === '{') open.push([index]);
    else if (token === ',') open.at(-1)?.push(index);
    else if (token === '}') {
      const cuts = open.pop() ?? [];
      const choices = cuts.map((cut, place) => pattern.slice(cut + 1, cuts[place + 1] ?? index).trim());
      if (choices.length > 1) return { start: cuts[0] ?? 0, end: index + 1, choices };
    }
  }
  return undefined;
}

/** The patterns that this one stands for. Without braces, that is itself. */
export function expandBraces(pattern: string): string[] {
  const patterns = new Set([pattern]);
  // A set's iterator also visits what is added meanwhile.
  for (const current of patterns) {
    const group = firstGroup(current);
    if (!group) continue;
    patterns.delete(current);
    for (const choice of group.choices) patterns.add(current.slice(0, group.start) + choice + current.slice(group.end));
    if (patterns.size > MOST_ALTERNATIVES) {
      throw new ZervError(
        `The braces in the include path ${quote(pattern)} stand for more than ${MOST_ALTERNATIVES} patterns. Use * for some of them.`,
      );
    }
  }
  return [...patterns];
}
