import { messageOf, quote, ZervError } from '../base/errors.js';
import { LIMITS, refuseLarger } from '../base/limits.js';

/**
 * Compiles a regular expression in Python's syntax. In Python only \n ends a line, while JavaScript also counts \r and
 * others, so `^`, `$` and `.` are replaced by expressions that look for \n alone.
 */

const TOKEN = /\\[^]|\[\^?\]?(?:\\[^]|[^\]\\])*\]|\(\?#[^)]*\)|\(\?P=\w+\)|\(\?P<|\(\?[aimsux]+\)|\{,\d+\}|[^]/gy;
const END = '(?![^])';

function translate(token: string, flags: ReadonlySet<string>): string {
  if (token === '(?P<') return '(?<';
  if (token.startsWith('(?P=')) return `\\k<${token.slice(4, -1)}>`;
  if (token.startsWith('(?')) return '';
  if (token.startsWith('{,')) return `{0${token.slice(1)}`;
  if (token.startsWith('[')) return token.replace(/^(\[\^?)\]/, '$1\\]');
  const special: Record<string, string | undefined> = {
    '\\A': '(?<![^])',
    '\\Z': END,
    '\\z': END,
    '.': flags.has('s') ? '[^]' : '[^\\n]',
    '^': flags.has('m') ? '(?<![^\\n])' : '^',
    $: flags.has('m') ? '(?![^\\n])' : `(?=\\n?${END})`,
  };
  return special[token] ?? token;
}

export function pythonRegex(pattern: string, given: '' | 'm' = ''): RegExp {
  refuseLarger('The pattern', pattern.length, LIMITS.templateSize);
  const flags = new Set(given + (/^\s*(?:\(\?[aimsux]+\))+/.exec(pattern)?.[0] ?? ''));
  const tokens = new RegExp(TOKEN);
  let source = '';
  for (let match = tokens.exec(pattern); match; match = tokens.exec(pattern)) {
    const [token] = match;
    if (flags.has('x') && token === '#') tokens.lastIndex = `${pattern}\n`.indexOf('\n', match.index);
    else if (!(flags.has('x') && /^\s$/.test(token))) source += translate(token, flags);
  }
  try {
    return new RegExp(source, flags.has('i') ? 'gi' : 'g');
  } catch (error) {
    const reason = messageOf(error).split(': ').at(-1) ?? '';
    throw new ZervError(
      `The pattern ${quote(pattern)} cannot be used: ${reason}. Correct it; atomic groups, possessive repeats, conditions and flags on a group are not supported.`,
    );
  }
}

/** Python's `re.search`. */
export function search(regex: RegExp, text: string): RegExpExecArray | null {
  regex.lastIndex = 0;
  return regex.exec(text);
}
