import { ZervError } from '../../base/errors.js';
import { formatField, pythonFormat } from '../../dunamai/python-format.js';
import { withParameters, type TemplateFunction } from './template-context.js';

/** Python's string methods and Jinja's filters, where MiniJinja lacks them or gives another result. */

export type Word = string | number;

/** A value as Python prints it. */
export function asPython(value: unknown): unknown {
  if (value instanceof Map && value.has('__str__')) return asPython(value.get('__str__'));
  if (value === undefined || value === null) return 'None';
  return typeof value === 'boolean' ? (value ? 'True' : 'False') : value;
}

function splitAt(text: string, index: number, separator: string): string[] | undefined {
  return index < 0 ? undefined : [text.slice(0, index), separator, text.slice(index + separator.length)];
}

export const METHODS: Record<string, (text: string, args: Word[], named: Record<string, Word>) => unknown> = {
  format: (text, args, named) => {
    let next = 0;
    const numbered = text.replace(/\{\{|\{(?=[:!}])/g, (open) => (open === '{' ? `{${next++}` : open));
    const fields = [...args.entries(), ...Object.entries(named)].map(([key, value]) => [key, asPython(value)]);
    return pythonFormat(numbered, Object.fromEntries(fields) as Record<string, Word>);
  },
  zfill: (text, [width]) => formatField(text, `0>${width ?? ''}`),
  rjust: (text, [width, fill = ' ']) => formatField(text, `${fill}>${width ?? ''}`),
  ljust: (text, [width, fill = ' ']) => formatField(text, `${fill}<${width ?? ''}`),
  removeprefix: (text, [start = '']) => (text.startsWith(String(start)) ? text.slice(String(start).length) : text),
  removesuffix: (text, [end = '']) => (end && text.endsWith(String(end)) ? text.slice(0, -String(end).length) : text),
  partition: (text, [mark]) => splitAt(text, text.indexOf(String(mark)), String(mark)) ?? [text, '', ''],
  rpartition: (text, [mark]) => splitAt(text, text.lastIndexOf(String(mark)), String(mark)) ?? ['', '', text],
  rsplit: (text, [separator = ' ', most = Infinity]) => {
    const parts = text.split(String(separator));
    const kept = Math.max(1, parts.length - Number(most));
    return [parts.slice(0, kept).join(String(separator)), ...parts.slice(kept)];
  },
};

/** `"%02d" % number`. */
function percentFormat(format: string, values: unknown[]): string {
  return format.replace(/%(?:%|(0?\d*(?:\.\d+)?)([dsx]))/g, (_whole, width?: string, type?: string) =>
    type ? formatField(asPython(values.shift()) as Word, `>${width ?? ''}${type}`) : '%',
  );
}

function truncate(s: string, length = 255, killwords = false, end = '...', leeway = 5): string {
  if (length < end.length) throw new ZervError(`truncate needs a length of at least ${end.length}, not ${length}`);
  if (s.length <= length + leeway) return s;
  const kept = s.slice(0, length - end.length);
  return (killwords || !kept.includes(' ') ? kept : kept.slice(0, kept.lastIndexOf(' '))) + end;
}

/** A value that is not a number gives the default. */
function toInteger(value: unknown, fallback: unknown = 0, base = 10): unknown {
  if (typeof value === 'number' || typeof value === 'boolean') return Math.trunc(Number(value));
  const text = String(value).trim().toLowerCase();
  const radix = { 2: '0b', 8: '0o', 16: '0x' }[base] ?? '';
  try {
    return text ? BigInt(text.startsWith(radix) ? text : radix + text) : fallback;
  } catch {
    return Number.isFinite(Number(text)) ? Math.trunc(Number(text)) : fallback;
  }
}

function replace(s: unknown, old: Word, replacement: Word, count = Infinity): string {
  let done = 0;
  return String(asPython(s)).replaceAll(String(old), (found) =>
    count < 0 || done++ < count ? String(replacement) : found,
  );
}

export const FILTERS: Record<string, TemplateFunction> = {
  format: ([format, ...values]) => percentFormat(String(format), values),
  truncate: withParameters(['s', 'length', 'killwords', 'end', 'leeway'], truncate),
  int: withParameters(['value', 'default', 'base'], toInteger),
  replace: withParameters(['s', 'old', 'new', 'count'], replace),
};

const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/s.source;
const PRINTED = "|default('')|as_python";

/** `a.b[0].zfill(3)` becomes `method("zfill", a.b[0], 3)`, for which the start of each operand is tracked. */
function callingMethods(source: string): string {
  const token = new RegExp(`${STRING}|\\.(?:${Object.keys(METHODS).join('|')})\\(|\\.?\\w+|.`, 'gs');
  const starts: number[] = [];
  let [result, start, isInOperand] = ['', 0, false];
  for (const [text] of source.matchAll(token)) {
    if (!isInOperand) start = result.length;
    const isMethod = /^\..+\($/.test(text);
    if (isMethod) result = `${result.slice(0, start)}method("${text.slice(1, -1)}", ${result.slice(start)}, `;
    else result += text;
    if (isMethod || /^[([{]$/.test(text)) starts.push(start);
    if (/^[)\]}]$/.test(text)) start = starts.pop() ?? start;
    isInOperand = !isMethod && /^[\w."')\]}]/.test(text);
  }
  return result;
}

/** `f(a=x if y else z)` becomes `f(a=(x if y else z))`, since MiniJinja takes no condition in a keyword argument. */
function enclosingKeywordValues(source: string): string {
  /** For each open bracket, whether a keyword's value has begun in it. */
  const isInValue: boolean[] = [];
  return source.replace(new RegExp(`${STRING}|[=!<>]=|[=,()[\\]{}]`, 'gs'), (token) => {
    if (/^[([{]$/.test(token)) isInValue.push(false);
    if (token.length > 1 || '([{'.includes(token) || !isInValue.length) return token;
    const closing = isInValue.pop() ? ')' : '';
    if (token === '=' || token === ',') isInValue.push(token === '=');
    return token === '=' ? '=(' : closing + token;
  });
}

/** Turns `"…" % values` into the filter `format`, and makes `~` join its operands as Python prints them. */
function rewriteCode(source: string): string {
  const pattern = new RegExp(`(${STRING})(\\s*%\\s*(?:(\\()|([\\w.]+)))?|~(\\s*\\w+\\b(?!\\s*[.|([]))?`, 'gs');
  const operators = source.replace(pattern, (whole, text?: string, percent?: string, tuple?: string, one?: string) => {
    if (text === undefined) return `${PRINTED} ${whole}${whole === '~' ? '' : PRINTED}`;
    return percent ? `${text}|format(${tuple ? '' : `${one ?? ''})`}` : text;
  });
  // MiniJinja unpacks into several names only if they are in parentheses.
  return callingMethods(enclosingKeywordValues(operators)).replace(/^(\s*set\s+)(\w+(?:\s*,\s*\w+)+)/, '$1($2)');
}

/** A float skips our filter, because 2.0 would come back from JavaScript as 2. */
function printed(code: string): string {
  return `(${code})${PRINTED} if (${code}) is not float else (${code})`;
}

/** MiniJinja has no hooks for Python's methods, its `%` or the way it prints, so templates are rewritten to call ours. */
export function withPythonSemantics(template: string): string {
  const verbatim = /\{%[-+]?\s*raw\s*[-+]?%\}.*?\{%[-+]?\s*endraw|\{#.*?#\}/.source;
  const tag = `(\\{[{%][-+]?)((?:${STRING}|[^"'])*?)([-+]?[%}]\\})`;
  return template.replace(new RegExp(`${verbatim}|${tag}`, 'gs'), (whole, open?: string, code = '', close = '') => {
    if (open === undefined) return whole;
    const rewritten = rewriteCode(String(code));
    return `${open} ${open[1] === '{' ? printed(rewritten) : rewritten} ${String(close)}`;
  });
}
