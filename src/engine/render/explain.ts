import type { Versioned } from '../schemes/scheme.js';

/** "Why this version?", as rows that the CLI prints as text and the action as a table. */

export interface Reason {
  readonly heading: string;
  readonly lines: readonly string[];
}

const MOST_LISTED = 20;

export function listed(items: readonly string[], most = MOST_LISTED): string[] {
  const more = items.length - most;
  return [...items.slice(0, most), ...(more > 0 ? [`and ${more} more`] : [])];
}

/** Lists the reasons for a version. `literal` escapes text from users, which differs by entry point. */
export function explain({ origin, stage, anticipated }: Versioned, literal: (text: string) => string): Reason[] {
  const { sha, branch, baseTag, isBaseGiven, distance, dirty, dirtyFiles } = origin;
  const base = baseTag ? literal(baseTag) + (isBaseGiven ? ', as given' : '') : 'none, so versions start from 0.0.0';
  const matched = stage?.pattern === undefined ? 'none matched' : literal(stage.pattern);
  const rule = stage && `${matched}: ${stage.label} ${stage.number}, post counted by ${stage.postMode}`;
  const dirtyLines = dirtyFiles.length ? listed(dirtyFiles.map(literal)) : ['yes, as given'];
  const rows = {
    Commit: [sha ? literal(sha) : 'none'],
    Branch: [branch ? literal(branch) : 'none'],
    'Base tag': [base],
    'Passed over': listed(origin.rejectedTags().map(({ tag, reason }) => `${literal(tag)} ${reason}`)),
    Distance: [`${distance} commit${distance === 1n ? '' : 's'}`],
    'Leads to': anticipated ? [literal(`${anticipated.text}, ${anticipated.why}`)] : [],
    Rule: rule ? [distance || dirty ? rule : `${rule} (not applied: the commit is on its tag)`] : [],
    Dirty: dirty ? dirtyLines : ['no'],
  };
  return Object.entries(rows).flatMap(([heading, lines]) => (lines.length ? [{ heading, lines }] : []));
}
