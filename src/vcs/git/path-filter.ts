import { fixedPart, globMatcher } from './glob.js';

/** Which files belong to a project. As in a workflow's `paths:`, the last pattern that matches a file decides. */

export interface PathRule {
  /** From the repository's root, without its `!`. */
  readonly pattern: string;
  readonly excludes: boolean;
  /** The file or folder that holds every match. It is empty for the root. */
  readonly within: string;
  readonly matches: (file: string) => boolean;
}

function ruleOf(text: string): PathRule {
  const excludes = text.startsWith('!');
  const path = text.slice(Number(excludes));
  // A slash at the end names folders, and so all that is in them.
  const isEverything = path === '' || path === '.';
  const pattern = isEverything ? '**' : path.replace(/\/$/, path.includes('*') ? '/**' : '');
  return { pattern, excludes, within: fixedPart(pattern), matches: globMatcher(pattern) };
}

export class PathFilter {
  readonly rules: readonly PathRule[];
  private readonly answers = new Map<string, boolean>();

  /** The patterns are from the root. A list that only excludes starts from every file. */
  constructor(readonly patterns: readonly string[]) {
    const rules = patterns.map(ruleOf);
    this.rules = rules.every(({ excludes }) => excludes) ? [ruleOf('**'), ...rules] : rules;
  }

  /** Git pathspecs that cover every match and perhaps more, so that git can skip the other folders. */
  get pathspecs(): string[] {
    const folders = new Set(this.rules.flatMap(({ excludes, within }) => (excludes ? [] : [within])));
    return folders.has('') ? ['.'] : [...folders].map((folder) => `:(literal)${folder}`);
  }

  matches(file: string): boolean {
    let answer = this.answers.get(file);
    if (answer === undefined) {
      answer = this.rules.findLast((rule) => rule.matches(file))?.excludes === false;
      this.answers.set(file, answer);
    }
    return answer;
  }
}
