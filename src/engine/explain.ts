import type { Computed } from './compute.js';

/** "Why this version?", as rows that the CLI prints as text and the action as a table. */

export type Reason = readonly [heading: string, lines: readonly string[]];

const MOST_LISTED = 20;

function listed(items: readonly string[]): string[] {
  const more = items.length - MOST_LISTED;
  return [...items.slice(0, MOST_LISTED), ...(more > 0 ? [`and ${more} more`] : [])];
}

/** `literal` marks text from users, so that each front can keep it text in its own way. */
export function explain({ before, facts, stage }: Computed, literal: (text: string) => string): Reason[] {
  const { base, foreignTag: name = base?.name } = facts ?? {};
  const given = before.lastTagVersion !== undefined && before.lastTagVersion !== base?.text;
  const found = name ? literal(name) : 'none, so versions start from 0.0.0';
  const distance = before.distance ?? 0n;
  const matched = stage?.pattern === undefined ? 'none matched' : literal(stage.pattern);
  const rule = stage && `${matched}: ${stage.label} ${stage.number}, post counted by ${stage.postMode}`;
  const dirtyFiles = facts?.dirtyFiles.length ? listed(facts.dirtyFiles.map(literal)) : ['yes, as given'];
  const rows: Reason[] = [
    ['Commit', [before.bumpedCommitHash ? literal(before.bumpedCommitHash.replace(/^g/, '')) : 'none']],
    ['Branch', [before.bumpedBranch ? literal(before.bumpedBranch) : 'none']],
    ['Base tag', [given ? `${literal(before.lastTagVersion)}, as given` : found]],
    ['Passed over', listed(facts?.passedOver().map(({ tag, reason }) => `${literal(tag)} ${reason}`) ?? [])],
    ['Distance', [`${distance} commit${distance === 1n ? '' : 's'}`]],
    ['Rule', rule ? [distance || before.dirty ? rule : `${rule} (not applied: the commit is on its tag)`] : []],
    ['Dirty', before.dirty ? dirtyFiles : ['no']],
  ];
  return rows.filter(([, lines]) => lines.length);
}
