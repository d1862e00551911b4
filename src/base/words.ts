import { quote, ZervError } from './errors.js';

/** Splits arguments by the shell's quoting rules. Nothing is expanded, and no shell sees them. */
export function splitWords(text: string): string[] {
  const piece = /(\s+|\\\r?\n)|'([^']*)'|"((?:[^"\\]|\\[^])*)"|\\([^])|([^\s'"\\]+)/y;
  const words: string[] = [];
  let word: string | undefined;
  while (piece.lastIndex < text.length) {
    const match = piece.exec(text);
    if (!match) throw new ZervError(`The arguments ${quote(text)} end inside a quote or an escape. Close it.`);
    const [, blank, single, double, escaped, bare] = match;
    if (blank === undefined)
      word = (word ?? '') + (double?.replace(/\\(["\\$`])/g, '$1') ?? single ?? escaped ?? bare ?? '');
    else if (word !== undefined) {
      words.push(word);
      word = undefined;
    }
  }
  return word === undefined ? words : [...words, word];
}
