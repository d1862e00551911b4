import { short } from '../../base/errors.js';
import type { Reason } from '../../engine/render/explain.js';
import type { Change, Ignored } from '../commits/changes.js';
import type { Next } from '../numbering/next-release.js';
import { highest } from '../commits/rules.js';

/** "Why this release?", as rows that the CLI prints as text and the action as a table. */

type Literal = (text: string) => string;

const REASONS: Record<Ignored['reason'], string> = {
  unreadable: 'no Conventional Commit, and no rule matches it',
  type: 'an unknown type, and no rule matches it',
  skipped: 'marked [skip release]',
  rule: 'a rule says release = false',
  release: 'a release pull request',
  reverted: 'reverted',
  revert: 'reverts only what was never released',
  copy: 'already released, as it is or as a copy',
  paths: "has Release-As, but changes none of this package's files",
};

function describeChange(change: Change, literal: Literal): string {
  const { id, type, scopes, subject, isBreaking, level, rule, dependencies } = change;
  const title = type === undefined ? subject : `${type}${scopes.length ? `(${scopes.join(', ')})` : ''}: ${subject}`;
  const causes = dependencies.length
    ? [`through ${dependencies.map(literal).join(', ')}`]
    : [...(isBreaking ? ['breaking'] : []), ...(rule ? [`by rule ${rule}`] : [])];
  return `${short(id)} ${literal(title)} (${[level, ...causes].join(', ')})`;
}

/** `literal` escapes text from users, which each entry point must do in its own way. */
export function explainNext(next: Next, literal: Literal): Reason[] {
  const { kind, base, changes, why } = next;
  const ignored = next.ignored();
  const top = highest(changes.map(({ level }) => level));
  const described = (some: readonly Change[]): string[] => some.map((change) => describeChange(change, literal));
  const withReason = ({ id, title, reason }: Ignored): string => `${short(id)} ${literal(title)} (${REASONS[reason]})`;
  const isUnread = ({ reason }: Ignored): boolean => reason === 'unreadable' || reason === 'type';
  const rows = {
    Release: [kind === 'none' ? 'none' : literal(next.tag.name)],
    Why: [literal(why)],
    Since: base && kind !== 'released' ? [literal(base.name)] : [],
    'Decided by': described(changes.filter(({ level }) => level === top)),
    'Also in it': described(changes.filter(({ level }) => level !== top)),
    'Left out': ignored.filter((commit) => !isUnread(commit)).map(withReason),
    'Not read': ignored.filter(isUnread).map(withReason),
  };
  return Object.entries(rows).flatMap(([heading, lines]) => (lines.length ? [{ heading, lines }] : []));
}
