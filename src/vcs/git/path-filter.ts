import { LIMITS } from '../../base/limits.js';
import { once } from '../../base/maps.js';
import { expandBraces } from './braces.js';
import { fixedPart, globMatcher } from './glob.js';

/** Which files belong to a project. As in a workflow's `paths:`, the last pattern that matches a file decides. */

export interface PathRule {
  /** From the repository's root, without its `!`. */
  readonly pattern: string;
  readonly excludes: boolean;
  /** The rules that the pattern's braces stand for. They follow this one, which takes the braces as they are written. */
  readonly alternatives: readonly PathRule[];
  /** The file or folder that holds every match. It is empty for the root. */
  readonly within: string;
  readonly matches: (file: string) => boolean;
}

/** Half of the 32,767 characters that a command line may have on Windows. */
const PATHSPECS_LENGTH = 16_000;

/** Git pathspecs that cover these paths from the root. Too many for a command line are replaced by their folders. */
export function pathspecsFor(paths: readonly string[]): string[] {
  if (paths.includes('')) return ['.'];
  const pathspecs = [...new Set(paths)].map((path) => `:(literal)${path}`);
  if (pathspecs.join('" "').length <= PATHSPECS_LENGTH) return pathspecs;
  const depth = paths.reduce((most, path) => Math.max(most, path.split('/', LIMITS.nesting).length), 0);
  return pathspecsFor(paths.map((path) => path.split('/', depth - 1).join('/')));
}

function ruleOf(path: string, excludes: boolean): PathRule {
  // A slash at the end names folders, and so all that is in them.
  const isEverything = path === '' || path === '.';
  const pattern = isEverything ? '**' : path.replace(/\/$/, path.includes('*') ? '/**' : '');
  const alternatives = expandBraces(path).flatMap((other) => (other === path ? [] : ruleOf(other, excludes)));
  return { pattern, excludes, alternatives, within: fixedPart(pattern), matches: globMatcher(pattern) };
}

export class PathFilter {
  /** One rule for each pattern. */
  readonly written: readonly PathRule[];
  /** Those, and their alternatives. */
  readonly rules: readonly PathRule[];
  private readonly answers = new Map<string, boolean>();

  /** The patterns are from the root. A list that only excludes starts from every file. */
  constructor(readonly patterns: readonly string[]) {
    const rules = patterns.map((text) => ruleOf(text.replace(/^!/, ''), text.startsWith('!')));
    this.written = rules.every(({ excludes }) => excludes) ? [ruleOf('**', false), ...rules] : rules;
    this.rules = this.written.flatMap((rule) => [rule, ...rule.alternatives]);
  }

  /** Git pathspecs that cover every match and perhaps more, so that git can skip the other folders. */
  get pathspecs(): string[] {
    return pathspecsFor(this.rules.flatMap(({ excludes, within }) => (excludes ? [] : [within])));
  }

  matches(file: string): boolean {
    return once(this.answers, file, () => this.rules.findLast((rule) => rule.matches(file))?.excludes === false);
  }
}
