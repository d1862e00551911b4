import { METHODS } from './python-builtins.js';

/** MiniJinja has no hooks for Python's methods, its `%` or the way it prints, so templates are rewritten to call ours. */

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

export function withPythonHabits(template: string): string {
  const verbatim = /\{%[-+]?\s*raw\s*[-+]?%\}.*?\{%[-+]?\s*endraw|\{#.*?#\}/.source;
  const tag = `(\\{[{%][-+]?)((?:${STRING}|[^"'])*?)([-+]?[%}]\\})`;
  return template.replace(new RegExp(`${verbatim}|${tag}`, 'gs'), (whole, open?: string, code = '', close = '') => {
    if (open === undefined) return whole;
    const rewritten = rewriteCode(String(code));
    return `${open} ${open[1] === '{' ? printed(rewritten) : rewritten} ${String(close)}`;
  });
}
