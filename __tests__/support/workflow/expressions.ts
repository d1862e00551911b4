import { data, Evaluator, Lexer, Parser } from '@actions/expressions';

/** `${{ }}`, by GitHub's own evaluator. */

/** Nothing is ever cancelled here. */
const CANCELLED = { name: 'cancelled', minArgs: 0, maxArgs: 0, call: () => new data.BooleanData(false) };

function evaluate(source, contexts) {
  const expression = new Parser(new Lexer(source).lex().tokens, Object.keys(contexts), [CANCELLED]).parse();
  const values = JSON.parse(JSON.stringify(contexts), data.reviver);
  const result = new Evaluator(expression, values, new Map([['cancelled', CANCELLED]])).evaluate();
  return JSON.parse(JSON.stringify(result, data.replacer));
}

/** A value that is one expression keeps its type. */
export function expand(value, contexts) {
  if (typeof value !== 'string') return value;
  const [whole, ...more] = value.matchAll(/\$\{\{(.*?)\}\}/g);
  if (whole?.[0] === value && !more.length) return evaluate(whole[1], contexts);
  return value.replace(/\$\{\{(.*?)\}\}/g, (_, source) => evaluate(source, contexts) ?? '');
}

export function expandAll(values, contexts) {
  return Object.fromEntries(Object.entries(values ?? {}).map(([name, value]) => [name, expand(value, contexts) ?? '']));
}

/** Whether a step or job with this `if` runs. After a failure, only one that asks about the status does. */
export function holds(condition, contexts, hasFailed) {
  const source = String(condition ?? true).replace(/^\$\{\{(.*)\}\}$/, '$1');
  return (!hasFailed || source.includes('cancelled()')) && Boolean(evaluate(source, contexts));
}
