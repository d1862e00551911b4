import { ZervError } from '../../base/errors.js';
import { formatField, pythonFormat } from '../../dunamai/python-format.js';

/**
 * Jinja templates lean on Python: its string methods, its `%`, and how it prints None, True and False. MiniJinja lacks
 * some of that and has no hook for it, so the template is rewritten to call the functions here.
 */

export type Word = string | number;

export const METHODS: Record<string, (text: string, args: Word[], named: Record<string, Word>) => unknown> = {
  format: (text, args, named) => {
    let next = 0;
    const numbered = text.replace(/\{\{|\{(?=[:!}])/g, (open) => (open === '{' ? `{${next++}` : open));
    return pythonFormat(numbered, { ...Object.fromEntries(args.entries()), ...named });
  },
  zfill: (text, [width]) => formatField(text, `0>${width ?? ''}`),
  removeprefix: (text, [start = '']) => (text.startsWith(String(start)) ? text.slice(String(start).length) : text),
  removesuffix: (text, [end = '']) => (end && text.endsWith(String(end)) ? text.slice(0, -String(end).length) : text),
  rsplit: (text, [separator = ' ', most = Infinity]) => {
    const parts = text.split(String(separator));
    const kept = Math.max(1, parts.length - Number(most));
    return [parts.slice(0, kept).join(String(separator)), ...parts.slice(kept)];
  },
};

/** A value as Python prints it. */
export function asPython(value: unknown): unknown {
  if (value instanceof Map && value.has('__str__')) return asPython(value.get('__str__'));
  if (value === undefined || value === null) return 'None';
  return typeof value === 'boolean' ? (value ? 'True' : 'False') : value;
}

/** `"%02d" % number`, and Jinja's filter `format`. */
export function percentFormat(format: string, values: Word[]): string {
  return format.replace(/%(?:%|(0?\d*(?:\.\d+)?)([dsx]))/g, (_whole, width?: string, type?: string) =>
    type ? formatField(asPython(values.shift()) as Word, `>${width ?? ''}${type}`) : '%',
  );
}

interface TruncateArguments {
  readonly s: string;
  readonly length?: number;
  readonly killwords?: boolean;
  readonly end?: string;
  readonly leeway?: number;
}

/** Jinja's filter `truncate`. MiniJinja's own takes keyword arguments only. */
export function truncate({ s, length = 255, killwords, end = '...', leeway = 5 }: TruncateArguments): string {
  if (length < end.length) throw new ZervError(`truncate needs a length of at least ${end.length}, not ${length}`);
  if (s.length <= length + leeway) return s;
  const kept = s.slice(0, length - end.length);
  return (killwords || !kept.includes(' ') ? kept : kept.slice(0, kept.lastIndexOf(' '))) + end;
}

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

/** Turns `"…" % values` into the filter `format`, and makes `~` join its operands as Python prints them. */
function rewriteCode(source: string): string {
  const pattern = new RegExp(`(${STRING})(\\s*%\\s*(?:(\\()|([\\w.]+)))?|~(\\s*\\w+\\b(?!\\s*[.|([]))?`, 'gs');
  const operators = source.replace(pattern, (whole, text?: string, percent?: string, tuple?: string, one?: string) => {
    if (text === undefined) return `${PRINTED} ${whole}${whole === '~' ? '' : PRINTED}`;
    return percent ? `${text}|format(${tuple ? '' : `${one ?? ''})`}` : text;
  });
  return callingMethods(operators);
}

export function withPythonHabits(template: string): string {
  const verbatim = /\{%[-+]?\s*raw\s*[-+]?%\}.*?\{%[-+]?\s*endraw|\{#.*?#\}/.source;
  const tag = `(\\{[{%][-+]?)((?:${STRING}|[^"'])*?)([-+]?[%}]\\})`;
  return template.replace(new RegExp(`${verbatim}|${tag}`, 'gs'), (whole, open?: string, code = '', close = '') => {
    if (open === undefined) return whole;
    const rewritten = rewriteCode(String(code));
    return `${open} ${open[1] === '{' ? `(${rewritten})${PRINTED}` : rewritten} ${String(close)}`;
  });
}
