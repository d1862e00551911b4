import { withinTimeLimit } from '../base/time-limit.js';
import { pythonRegex } from '../dunamai/python-regex.js';
import { at, replace, tomlValues } from './documents.js';
import { spliced, type Editor } from './target.js';

/** pyproject.toml, and version lines in source files. */

export interface Substitution {
  /** In Python's syntax. Its first group comes before the version, and its second after. */
  readonly value: string;
  readonly mode: 'str' | 'tuple';
}

export const VERSION_LINES: readonly Substitution[] = [
  { value: String.raw`(^__version__\s*(?::.*?)?=\s*['"])[^'"]*(['"])`, mode: 'str' },
  { value: String.raw`(^__version_tuple__\s*(?::.*?)?=\s*\()[^)]*(\))`, mode: 'tuple' },
];

/** The items of a Python tuple: `1, 2, "0rc1"`. */
function asTuple(version: string): string {
  const [main = '', local = ''] = version.split(/\+(.*)/s);
  const items = [...main.split(/[-.]/), local]
    .filter(Boolean)
    .map((item) => (/^\d+$/.test(item) ? BigInt(item) : `"${item}"`));
  return items.join(', ') + (items.length === 1 ? ',' : '');
}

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

export const editPyproject: Editor = (text, { pep440 }) =>
  spliced(
    text,
    at(tomlValues(text), 'project.version', 'tool.poetry.version').map((found) => replace(found, pep440)),
  );
