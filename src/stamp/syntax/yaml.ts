import { isMap, isScalar, isSeq, parseDocument } from 'yaml';
import { quote } from '../../base/errors.js';
import { LIMITS, refuseLarger } from '../../base/limits.js';
import { withLineFeeds } from '../../base/text.js';
import { refuseDeepYaml } from '../../base/yaml-parser.js';
import { invalid } from '../../base/syntax.js';
import type { Tree } from './tree.js';

/**
 * Reads the whole text, or the part from `start` to `end`. Aliases, block scalars and empty values are left out, since
 * they have no characters of their own that a version could replace.
 */
export function yamlTree(text: string, start = 0, end = text.length): Tree {
  refuseLarger('it', end - start, LIMITS.manifestSize);
  const source = withLineFeeds(text.slice(start, end));
  refuseDeepYaml('it', source);
  // The library's own search for repeated keys takes quadratic time.
  const options = { schema: 'failsafe', prettyErrors: false, uniqueKeys: false };
  const { contents, errors } = parseDocument(source, options);
  const [error] = errors;
  if (error) throw invalid('YAML', text, start + error.pos[0], error.message);

  const convert = (node: unknown): Tree => {
    if (isSeq(node)) return node.items.map(convert);
    if (isMap(node)) {
      const map = new Map<string, Tree>();
      for (const { key, value } of node.items) {
        if (!isScalar(key)) continue;
        const name = String(key.value);
        if (map.has(name)) throw invalid('YAML', text, start + (key.range?.[0] ?? 0), `${quote(name)} is given twice`);
        map.set(name, convert(value));
      }
      return map;
    }
    if (!isScalar(node) || !node.range || node.range[0] === node.range[1] || node.type?.startsWith('BLOCK')) return;
    const quotes = node.type === 'PLAIN' ? 0 : 1;
    const span = { start: start + node.range[0] + quotes, end: start + node.range[1] - quotes };
    return { kind: quotes ? 'quoted' : 'plain', value: String(node.value), ...span };
  };
  return convert(contents);
}
