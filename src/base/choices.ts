import { quote, ZervError } from './errors.js';

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min((row[j] ?? 0) + Number(a[i] !== b[j]), (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
    }
    row = next;
  }
  return row[b.length] ?? 0;
}

/** The choice that `word` is most likely a misspelling of. */
export function nearest(word: string, choices: readonly string[]): string | undefined {
  const fold = (text: string): string => text.slice(0, 100).toLowerCase().replaceAll('_', '-');
  let best: string | undefined;
  let bestDistance = Math.min(3, Math.ceil(word.length / 3)) + 1;
  for (const choice of choices) {
    const distance = editDistance(fold(word), fold(choice));
    if (distance < bestDistance) [best, bestDistance] = [choice, distance];
  }
  return best;
}

/** The fix for a word that is not among the choices. */
export function suggest(word: string, choices: readonly string[]): string {
  const guess = nearest(word, choices);
  return `${guess === undefined ? '' : `Did you mean '${guess}'? `}Use one of: ${choices.join(', ')}.`;
}

export function oneOf<T extends string>(what: string, value: unknown, choices: readonly T[]): T {
  const found = choices.find((choice) => choice === value);
  if (found !== undefined) return found;
  throw new ZervError(`Unknown ${what} ${quote(value)}. ${suggest(typeof value === 'string' ? value : '', choices)}`);
}
