import { findNodeAtLocation, parseTree, printParseErrorCode, type ParseError } from 'jsonc-parser/lib/esm/main.js';
import { parseTOML, type AST } from 'toml-eslint-parser';
import { isScalar, parseDocument } from 'yaml';
import { messageOf, position, unseenCause, ZervError } from '../base/errors.js';
import { tooDeep } from '../base/limits.js';
import type { Splice } from './target.js';

/** Finds text values in JSON, TOML and YAML with their positions, so that only their own characters are replaced. */

export interface Found {
  readonly path: readonly (string | number)[];
  readonly value: string;
  /** Inside the quotes. */
  readonly start: number;
  readonly end: number;
}

export function replace({ start, end }: Found, text: string): Splice {
  return [start, end, text];
}

function invalid(language: string, text: string, offset: number, reason: string): ZervError {
  return new ZervError(
    `it is not valid ${language} at ${position(text, offset)}: ${reason}.${unseenCause(text) || ' Correct it.'}`,
  );
}

function guarded<T>(parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw error instanceof RangeError ? tooDeep('it') : error;
  }
}

export function jsonStrings(text: string, paths: readonly string[][]): Found[] {
  const errors: ParseError[] = [];
  const root = guarded(() => parseTree(text, errors, { allowTrailingComma: true }));
  if (errors[0]) throw invalid('JSON', text, errors[0].offset, printParseErrorCode(errors[0].error));
  return paths.flatMap((path) => {
    const node = root && findNodeAtLocation(root, path);
    if (node?.type !== 'string') return [];
    return [{ path, value: String(node.value), start: node.offset + 1, end: node.offset + node.length - 1 }];
  });
}

function parseTomlTree(text: string): AST.TOMLProgram {
  try {
    return guarded(() => parseTOML(text, { tomlVersion: 'latest' }));
  } catch (error) {
    if (error instanceof ZervError) throw error;
    throw invalid('TOML', text, (error as { index?: number }).index ?? 0, messageOf(error));
  }
}

/** Every string, and every `true` as the text "true", however its table is written. */
export function tomlValues(text: string): Found[] {
  const found: Found[] = [];
  const visit = (node: AST.TOMLContentNode | AST.TOMLKeyValue | AST.TOMLTable, path: Found['path']): void => {
    if (node.type === 'TOMLKeyValue') {
      visit(node.value, [...path, ...node.key.keys.map((key) => (key.type === 'TOMLBare' ? key.name : key.value))]);
    } else if (node.type === 'TOMLTable') for (const child of node.body) visit(child, node.resolvedKey);
    else if (node.type === 'TOMLInlineTable') for (const child of node.body) visit(child, path);
    else if (node.type === 'TOMLArray') node.elements.forEach((child, index) => visit(child, [...path, index]));
    else if (node.kind === 'string' || node.value === true) {
      const quotes = node.kind === 'string' ? (node.multiline ? 3 : 1) : 0;
      found.push({ path, value: String(node.value), start: node.range[0] + quotes, end: node.range[1] - quotes });
    }
  };
  guarded(() => parseTomlTree(text).body[0].body.forEach((node) => visit(node, [])));
  return found;
}

export function at(values: readonly Found[], ...paths: string[]): Found[] {
  return values.filter(({ path }) => paths.includes(path.join('.')));
}

export function yamlString(text: string, key: string): Found[] {
  const document = parseDocument(text, { schema: 'failsafe', prettyErrors: false });
  const [error] = document.errors;
  if (error?.code === 'RESOURCE_EXHAUSTION') throw tooDeep('it');
  if (error) throw invalid('YAML', text, error.pos[0], error.message);
  const node = document.get(key, true);
  if (!isScalar(node) || !node.range || node.type?.startsWith('BLOCK')) return [];
  const quotes = node.type === 'PLAIN' ? 0 : 1;
  const [start, end] = [node.range[0] + quotes, node.range[1] - quotes];
  return quotes || end > start ? [{ path: [key], value: String(node.value), start, end }] : [];
}
