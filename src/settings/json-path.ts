import { quote, ZervError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';

/** A key, an index, or null for every child. */
export type JsonPathSegment = string | number | null;

const SEGMENT = /\.([^\s.[\]*'"()?]+)|\[(\d+)\]|\['([^'\\]*)'\]|\["([^"\\]*)"\]|\.\*|\[\*\]/gy;

/** Reads the part of JSONPath that picks values by their place alone: keys, indices and wildcards. */
export function parseJsonPath(what: string, text: string): JsonPathSegment[] {
  const segments = [...text.trim().slice(1).matchAll(SEGMENT)];
  const isWhole = `$${segments.map(([written]) => written).join('')}` === text.trim();
  if (isWhole && segments.length && segments.length <= LIMITS.nesting) {
    return segments.map(([, key, index, single, double]) =>
      index ? Number(index) : (key ?? single ?? double ?? null),
    );
  }
  throw new ZervError(
    `${what} is ${quote(text)}. Write $ and then keys, indices or [*], as in $.packages[*].version. Filters and .. are not supported.`,
  );
}
