import { RELEASE_BRANCH_PREFIX } from '../github/release-branch.js';
import type { ReleaseRuleOption } from '../settings/table/release.js';

/** The names by which a release pull request shows in the history. */

export const TITLE_PREFIX = 'chore(release): ';

/** Commits with its title are part of the release, and ask for no further one whatever the user's rules say. */
export const OWN_RULES: readonly ReleaseRuleOption[] = [
  { type: 'chore', scope: 'release', breaking: false, release: false },
];

/** A commit that GitHub names as the merge of a release pull request. */
export interface ReleaseMerge {
  readonly commit: string;
  /** Set if it may be a person's rebased commit instead, unless its title has this pull request's number. */
  readonly pull?: string;
}

/** Whether the message is that of a release pull request's merge, its commit, or a squash of only that commit. */
export function isReleaseMessage(title: string, body: readonly string[]): boolean {
  if (title.startsWith('Merge ') && title.includes(RELEASE_BRANCH_PREFIX)) return true;
  const at = body.findIndex((line) => line.startsWith('Zerv-Release: {'));
  return at >= 0 && at <= 3 && !body.slice(at).some((line) => line.startsWith('* '));
}
