import { data, Evaluator, Lexer, Parser } from '@actions/expressions';

/** `${{ }}`, by GitHub's own evaluator. */

export function evaluate(source, contexts) {
  const expression = new Parser(new Lexer(source).lex().tokens, Object.keys(contexts), []).parse();
  const result = new Evaluator(expression, JSON.parse(JSON.stringify(contexts), data.reviver)).evaluate();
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

export const holds = (condition, contexts) =>
  condition === undefined || Boolean(evaluate(String(condition).replace(/^\$\{\{(.*)\}\}$/, '$1'), contexts));
