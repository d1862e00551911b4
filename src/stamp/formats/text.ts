import { LIMITS } from '../../base/limits.js';
import { spanAt, type Span } from '../../base/syntax.js';
import { tryParse } from '../../version/parse.js';
import { agreeing, asGuesses, placesOf, type Format } from '../format.js';
import { paddedSemver } from '../version.js';
import type { SourceFile } from '../sources.js';
import { moduleVersion } from './python.js';

/** Any other file: one that is a version and nothing else, or that has a line such as `const VERSION = "0.0.0"`. */

const LINE = new RegExp(
  [
    String.raw`^([ \t]*(?:(?:export|const|let|var|val)[ \t]+)*version[ \t]*[:=][ \t]*(["']?)v?)(\d[\w.+!-]*)\2`,
    // The version must be the whole value, and no part of an expression.
    String.raw`(?=(?:\.freeze| as const)?[ \t]*(?:$|[;,#)}>]|\/[/*>]|--|\w+=))`,
    // Comments and strings that span lines are matched too, so that the lines in them are skipped.
    String.raw`|^[ \t]*\/\*[^]*?(?:\*\/|(?![^]))|<!--[^]*?(?:-->|(?![^]))|=[ \t]*\x60[^\x60]*\x60?`,
  ].join(''),
  'gim',
);

/** In XML, a line that begins with `version=` is an attribute, and only the root element speaks of the project. */
function endOfRootTag(text: string): number {
  const start = text.search(/<[a-z]/i);
  return /^\s*<(?!\?php)/.test(text) ? text.indexOf('>', start) : text.length;
}

/** Braces, and the strings and comments in which a brace does not count. */
const BRACES = /[{}]|"(?:[^"\\\n]|\\.)*"?|(?:#|\/\/).*|\/\*[^]*?(?:\*\/|(?![^]))/g;

/** What stands before the brace of the one object that a file consists of or declares. */
const OWN_OBJECT = /^\s*(?:$|export\s|module\.exports\b|return\b|(?:const|let|var)\s)/;

/**
 * Whether the key of this version belongs to a block, as in Terraform's `module "x" { version = … }`. A declaration such
 * as `const version` or `VERSION` is the code's own at any depth, and a Nix package always stands in braces.
 */
function isInBlock({ text, basename }: SourceFile, { start }: Span): boolean {
  const lines = text.slice(0, start).split(/\r\n?|\n/);
  const [, indent] = /^([ \t]*)[Vv]ersion/.exec(lines.pop() ?? '') ?? [];
  if (indent === undefined || basename.endsWith('.nix')) return false;
  const above = lines.join('\n');
  const open: number[] = [];
  for (const { index, 0: token } of above.matchAll(BRACES)) {
    if (token === '{') open.push(index);
    else if (token === '}') open.pop();
  }
  const [brace, inner] = open;
  if (brace !== undefined)
    return inner !== undefined || !OWN_OBJECT.test(above.slice(above.lastIndexOf('\n', brace) + 1, brace));
  // In YAML and its templates, a block is what is indented under a key or in a list item.
  const parent = lines.findLast((line) => /^\s*[^\s#]/.test(line) && line.search(/\S/) < indent.length);
  return /^\s*(?:- |[\w.-]+:\s*$)/.test(parent ?? '');
}

export const text: Format = {
  files: /^/,
  placeholder: 'a placeholder such as version = "0.0.0" on a line of its own',
  places(file) {
    const whole = file.text.trim();
    if (whole.length <= LIMITS.versionLength && (tryParse(whole) ?? paddedSemver(whole.replace(/^v/i, '')))) {
      const value = whole.replace(/^v/i, '');
      return asGuesses(placesOf(file, [spanAt(file.text.indexOf(value), value)], 'text'));
    }
    const inModule = moduleVersion(file);
    if (inModule.length) return inModule;

    const spans: Span[] = [];
    const indents = new Set<number>();
    const end = endOfRootTag(file.text);
    for (const { index, 1: before = '', 3: value } of file.text.matchAll(LINE)) {
      const start = index + before.length;
      if (!value || start >= end) continue;
      spans.push(spanAt(start, value));
      indents.add(before.search(/\S/));
    }
    const places = placesOf(file, agreeing(file, spans), 'text');
    if (indents.size > 1) {
      throw file.refusal(
        "it has version lines at different depths, so some may be a dependency's. Keep the version in one place, and name that file.",
      );
    }
    if ([spans[0], spans.at(-1)].some((span) => span && isInBlock(file, span))) {
      throw file.refusal(
        "its version line is inside a block, so it may be a dependency's. Keep the project's version at the top level of a file, and name that file.",
      );
    }
    return asGuesses(places);
  },
};
