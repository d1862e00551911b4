import { LIMITS, refuseDeeper, refuseLarger } from './limits.js';
import { withLineFeeds } from './text.js';

/** Reads JSON at once, and loads the YAML parser only for text that is not JSON. Every YAML scalar stays text. */
export async function parseYamlOrJson(what: string, text: string): Promise<unknown> {
  refuseLarger(what, text.length, LIMITS.documentSize);
  const source = withLineFeeds(text.replace(/^\uFEFF/, ''));
  let value: unknown;
  try {
    value = JSON.parse(source);
  } catch {
    value = (await import('./yaml-parser.js')).parseYaml(what, source);
  }
  refuseDeeper(what, value);
  return value;
}
