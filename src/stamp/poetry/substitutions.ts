import { spliced } from '../../base/syntax.js';
import { withinTimeLimit } from '../../base/time-limit.js';
import { pythonRegex } from '../../dunamai/python-regex.js';
import type { Editor } from '../changes.js';
import { asTuple } from '../formats/python.js';

/** Version lines in source files. */

export interface Substitution {
  /** In Python's syntax. Its first group comes before the version, and its second after. */
  readonly value: string;
  readonly mode: 'str' | 'tuple';
}

/** The plugin's default patterns, without the matches that would break code such as `".".join(…)` or `"%d.%d" % …`. */
export const VERSION_LINES: readonly Substitution[] = [
  {
    value: String.raw`(^__version__\s*(?::.*?)?=\s*['"])[^'"]*(['"])(?!['"]|[ \t]*(?:%|\.join|\.format))`,
    mode: 'str',
  },
  { value: String.raw`(^__version_tuple__\s*(?::.*?)?=\s*\()[^()]*(\))`, mode: 'tuple' },
];

export function substitute(substitutions: readonly Substitution[]): Editor {
  const regexes = substitutions.map(({ value, mode }) => [pythonRegex(value, 'm'), mode] as const);
  return (text, { pep440 }) =>
    withinTimeLimit('the substitution pattern', () => {
      let result: string | undefined;
      for (const [regex, mode] of regexes) {
        const current = result ?? text;
        const version = mode === 'tuple' ? asTuple(pep440) : pep440;
        const splices = [...current.matchAll(regex)].map(({ index, 0: whole, 1: before = '', 2: after = '' }) => {
          // `.*$` would swallow the \r of a CRLF line.
          const end = index + whole.length - Number(whole.endsWith('\r') && !after.endsWith('\r'));
          return [index, end, before + version + after] as const;
        });
        result = spliced(current, splices) ?? result;
      }
      return result;
    });
}
