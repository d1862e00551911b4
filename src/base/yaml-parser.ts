import { Lexer, parse, Parser, YAMLParseError } from 'yaml';
import { messageOf, position, ZervError } from './errors.js';
import { LIMITS, tooDeep } from './limits.js';
import { withinTimeLimit } from './time-limit.js';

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

export function parseYaml(what: string, source: string): unknown {
  refuseDeepYaml(what, source);
  return withinTimeLimit(what, (): unknown => {
    try {
      // The failsafe schema keeps `1.10` and `no` as they were typed.
      return parse(source, { schema: 'failsafe', customTags: ['null'], prettyErrors: false, logLevel: 'error' });
    } catch (error) {
      const where = error instanceof YAMLParseError ? ` at ${position(source, error.pos[0])}` : '';
      throw new ZervError(
        `${what} is neither YAML nor JSON${where}: ${messageOf(error)}. Put values that hold {, *, : or # in quotes.`,
      );
    }
  });
}
