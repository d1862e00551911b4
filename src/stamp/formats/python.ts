import { spanAt } from '../../base/syntax.js';
import { agreeing, asGuesses, placesOf, type Format, type Place } from '../format.js';
import type { SourceFile } from '../sources.js';
import { settingLines, whyQuoted, type Setting } from '../syntax/settings.js';
import { isCode, PYTHON, tokenize, type Token } from '../syntax/tokens.js';

/** Python's `__version__`, `__version_tuple__` or `version`, and the version in setuptools' setup.py or setup.cfg. */

interface Assignment {
  readonly names: readonly string[];
  readonly value: readonly Token[];
}

function pythonTokens(text: string): Token[] {
  return tokenize(text, PYTHON);
}

/** `a = value`, `a: str = value` and `a = b = value`. An indented one is a fallback or belongs to a class. */
function topAssignments(file: SourceFile): Assignment[] {
  const assignments: Assignment[] = [];
  let sides: Token[][] = [[]];
  for (const token of file.parsed(pythonTokens)) {
    if (isCode(token, '=') && !token.parent) sides.push([]);
    else if (token.kind !== 'end') sides.at(-1)?.push(token);
    else {
      const value = sides.pop() ?? [];
      const names = sides.flatMap(([name, next]) =>
        name?.kind === 'word' && (!next || isCode(next, ':')) ? [name] : [],
      );
      const start = names[0]?.start;
      const isTop = start !== undefined && /^[\r\n]?$/.test(file.text.charAt(start - 1));
      if (isTop) assignments.push({ names: names.map((name) => name.value), value });
      sides = [[]];
    }
  }
  return assignments;
}

/** The string that is the whole of a value. In `".".join(parts)` or `"1.%d" % minor` the string is only a part. */
function literalOf(value: readonly Token[]): Token[] {
  const inner = value.length === 3 && isCode(value[0], '(') && isCode(value[2], ')') ? value.slice(1, 2) : value;
  return inner.length === 1 && inner[0]?.kind === 'text' ? [inner[0]] : [];
}

function literalsOf(assignments: readonly Assignment[], name: RegExp): Token[] {
  return assignments
    .filter(({ names }) => names.some((each) => name.test(each)))
    .flatMap(({ value }) => literalOf(value));
}

/** The items of a Python tuple: `1, 2, "0rc1"`. */
export function asTuple(version: string): string {
  const [main = '', local = ''] = version.split(/\+(.*)/s);
  const items = [...main.split(/[-.]/), local]
    .filter(Boolean)
    .map((item) => (/^\d+$/.test(item) ? BigInt(item) : `"${item}"`));
  return items.join(', ') + (items.length === 1 ? ',' : '');
}

function tuplePlaces(file: SourceFile, { value }: Assignment): Place[] {
  const [open, close] = [value[0], value.at(-1)];
  const items = value.slice(1, -1).filter((token) => !isCode(token, ','));
  const isLiteral = items.every((item) => item.kind === 'text' || /^\d+$/.test(item.value));
  if (!open || !close || !isCode(open, '(') || !isCode(close, ')') || !isLiteral) return [];
  // The version that `asTuple` would turn into these items: only a + part can have a dot or a hyphen in it.
  const version = items
    .map((item, index) => (index ? (/[-.]/.test(item.value) ? '+' : '.') : '') + item.value)
    .join('');
  return placesOf(file, [{ value: version, start: open.end, end: close.start }], ({ pep440 }) => asTuple(pep440));
}

/** A literal that `+=` adds to is only the start of the version. */
function isExtended(file: SourceFile): boolean {
  const tokens = file.parsed(pythonTokens);
  return tokens.some((token, index) => isCode(token, '__version__') && isCode(tokens[index + 1], '+='));
}

/** `__version__` and `__version_tuple__` at the top level. */
export function versionVariables(file: SourceFile): { strings: Place[]; tuples: Place[] } {
  const top =
    /^__version(_tuple)?__|= ?__version__ ?=/m.test(file.text) && !isExtended(file) ? topAssignments(file) : [];
  return {
    strings: placesOf(file, literalsOf(top, /^__version__$/), 'pep440'),
    tuples: top.filter(({ names }) => names.includes('__version_tuple__')).flatMap((each) => tuplePlaces(file, each)),
  };
}

export function moduleVersion(file: SourceFile): Place[] {
  const { strings, tuples } = versionVariables(file);
  return [...agreeing(file, strings), ...tuples];
}

/** The string that `setup()` gets for a keyword, directly or through a variable. */
export function setupArgument(file: SourceFile, keyword: string): Token[] {
  const tokens = file.parsed(pythonTokens);
  const top = topAssignments(file);
  return tokens.flatMap((token, index) => {
    if (!isCode(token, keyword) || token.parent?.owner !== 'setup') return [];
    const [equals, value, next] = tokens.slice(index + 1, index + 4);
    if (!value || !isCode(equals, '=') || !isCode(next, ',', ')')) return [];
    if (value.kind !== 'word') return literalOf([value]);
    return top.filter(({ names }) => names.includes(value.value)).flatMap((assignment) => literalOf(assignment.value));
  });
}

export const python: Format = {
  files: /\.(py|pyi|pyx)$/,
  placeholder: 'a plain string such as __version__ = "0.0.0", or version="0.0.0" in the call of setup()',
  places(file) {
    const inModule = moduleVersion(file);
    const isSetup = file.basename === 'setup.py';
    const inSetup = isSetup ? placesOf(file, agreeing(file, setupArgument(file, 'version')), 'pep440') : [];
    if (inModule.length || inSetup.length) return [...inSetup, ...inModule];
    return asGuesses(placesOf(file, agreeing(file, literalsOf(topAssignments(file), /^version$/i)), 'pep440'));
  },
};

/** In setup.cfg, a line that is indented more than the section's first key continues the value above it. */
export function metadataOf(file: SourceFile, key: string): Setting[] {
  const settings = file.parsed(settingLines).filter(({ section }) => section === 'metadata');
  return settings.filter(
    (setting) => setting.key.toLowerCase() === key && setting.indent <= Number(settings[0]?.indent),
  );
}

export const setupCfg: Format = {
  files: /^setup\.cfg$/,
  placeholder: 'a placeholder such as version = 0.0.0 under [metadata], or name the file that attr: or file: points at',
  whyNone: (file) => whyQuoted(metadataOf(file, 'version')),
  places(file) {
    const literals = metadataOf(file, 'version').flatMap((setting) => {
      const value = /^v?\d[\w.!+-]*(?=\s+[#;]|$)/.exec(setting.value)?.[0];
      return value ? spanAt(setting.start, value) : [];
    });
    return placesOf(file, agreeing(file, literals), 'pep440');
  },
};
