import { LIMITS } from '../../base/limits.js';
import { tryParse } from '../../version/parse.js';
import { agreeing, asGuesses, placesOf, type Format } from '../format.js';
import { paddedSemver } from '../padded.js';
import type { SourceFile } from '../sources.js';
import type { Span } from '../syntax/tree.js';
import { moduleVersion } from './python.js';

/** Any other file: one that is a version and nothing else, or that has a line such as `const VERSION = "0.0.0"`. */

const LINE = new RegExp(
  [
    String.raw`^([ \t]*(?:(?:export|const|let|var|val)[ \t]+)*version[ \t]*[:=][ \t]*(["']?)v?)(\d[\w.+!-]*)\2`,
    // The version must be the whole value, and no part of an expression.
    String.raw`(?=(?:\.freeze| as const)?[ \t]*(?:$|[;,#)}>]|\/[/*>]|--|\w+=))`,
    // Comments and strings that span lines are matched too, so that the lines in them are passed over.
    String.raw`|^[ \t]*\/\*[^]*?(?:\*\/|(?![^]))|<!--[^]*?(?:-->|(?![^]))|=[ \t]*\x60[^\x60]*\x60?`,
  ].join(''),
  'gim',
);

/** In XML, a line that begins with `version=` is an attribute, and only the root element speaks of the project. */
function endOfRootTag(text: string): number {
  const start = text.search(/<[a-z]/i);
  return /^\s*<(?!\?php)/.test(text) ? text.indexOf('>', start) : text.length;
}

export const text: Format = {
  files: /^/,
  placeholder: 'a placeholder such as version = "0.0.0" on a line of its own',
  places(file) {
    const whole = file.text.trim();
    if (whole.length <= LIMITS.versionLength && (tryParse(whole) ?? paddedSemver(whole.replace(/^v/i, '')))) {
      const value = whole.replace(/^v/i, '');
      const start = file.text.indexOf(value);
      return asGuesses(placesOf(file, [{ value, start, end: start + value.length }], 'text'));
    }
    const inModule = moduleVersion(file);
    if (inModule.length) return inModule;

    const spans: Span[] = [];
    const indents = new Set<number>();
    const end = endOfRootTag(file.text);
    for (const { index, 1: before = '', 3: value } of file.text.matchAll(LINE)) {
      const start = index + before.length;
      if (!value || start >= end) continue;
      spans.push({ value, start, end: start + value.length });
      indents.add(before.search(/\S/));
    }
    const places = placesOf(file, agreeing(file, spans), 'text');
    if (indents.size < 2) return asGuesses(places);
    throw file.refusal(
      "it has version lines at different depths, so some may be a dependency's. Keep the version in one place, and name that file.",
    );
  },
};
