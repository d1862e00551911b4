import { Lexer, Parser } from 'yaml';
import { LIMITS, tooDeep } from './limits.js';

/** Besides the open lists and maps, the parser's stack holds the document and the value that is being read. */
const DEEPEST = LIMITS.nesting + 2;

/** Refuses YAML that is nested too deeply. The library builds a document by recursion, which can abort Node. */
export function refuseDeepYaml(what: string, source: string): void {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(source)) {
    Array.from(parser.next(lexeme));
    if (parser.stack.length > DEEPEST) throw tooDeep(what);
  }
}
