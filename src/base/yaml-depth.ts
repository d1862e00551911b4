import { Lexer, Parser } from 'yaml';
import { LIMITS, tooDeep } from './limits.js';

/** Besides the open lists and maps, the parser's stack holds the document and the value that is being read. */
const DEEPEST = LIMITS.nesting + 2;

/** The library builds a document by recursion. Running out of stack there can abort Node, so depth is checked first. */
export function refuseDeepYaml(what: string, source: string): void {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(source)) {
    Array.from(parser.next(lexeme));
    if (parser.stack.length > DEEPEST) throw tooDeep(what);
  }
}
