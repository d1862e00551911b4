import { parse, TomlError } from 'smol-toml';
import { messageOf, unseenCause, ZervError } from './errors.js';
import { LIMITS, refuseDeeper, tooDeep } from './limits.js';
import type { Fields } from './values.js';

export function parseToml(what: string, text: string): Fields {
  let value: Fields;
  try {
    value = parse(text, { maxDepth: LIMITS.nesting, integersAsBigInt: 'asNeeded' });
  } catch (error) {
    const [reason = ''] = messageOf(error).replace('Invalid TOML document: ', '').split('\n');
    if (reason.includes('nested')) throw tooDeep(what);
    const where = error instanceof TomlError ? ` at line ${error.line}, column ${error.column}` : '';
    throw new ZervError(`${what} is not valid TOML${where}: ${reason}.${unseenCause(text)}`);
  }
  refuseDeeper(what, value);
  return value;
}
