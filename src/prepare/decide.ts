import type { Proposal } from '../github/proposals.js';
import type { ReleaseRecord } from './record.js';

/** What to do about the release pull request. Pure. */

/** Our commit on the branch. */
export interface ReleaseCommit {
  readonly record: ReleaseRecord;
  readonly parent: string;
}

export interface Branch {
  readonly sha: string;
  /** Whether a person has committed to it. */
  readonly isEdited: boolean;
  /** Whether someone has pressed "Update branch", and may have resolved conflicts on the way. */
  readonly isUpdated?: boolean;
  readonly own?: ReleaseCommit;
}

export interface Facts {
  /** This run's commit. */
  readonly commit: string;
  /** Newest first. */
  readonly pulls: readonly Proposal[];
  readonly branch?: Branch;
  /** Whether the release branch has moved on, so that the pull request is for a newer run to keep. */
  readonly isSuperseded: boolean;
}

/** Undefined if nothing is due. */
export type Wanted = Pick<ReleaseRecord, 'digest' | 'text' | 'bump'>;

export type PullRequestAction =
  /** All is as it should be, or it is not for this run to say. */
  | { readonly kind: 'none' }
  /** The branch is somebody else's. */
  | { readonly kind: 'refuse' }
  | { readonly kind: 'push' | 'open' }
  /** `hold` leaves a person's commits in place, and says that the pull request is out of date. */
  | { readonly kind: 'edit' | 'close' | 'hold'; readonly pull: Proposal };

export function openPull(pulls: readonly Proposal[]): Proposal | undefined {
  return pulls.find(({ isOpen }) => isOpen);
}

/** The branch comes first and the text second, so that a run which dies between them leaves the rest to the next. */
export function nextAction(
  { commit, pulls, branch, isSuperseded }: Facts,
  wanted: Wanted | undefined,
): PullRequestAction {
  const pull = openPull(pulls);
  const { record, parent } = branch?.own ?? {};
  // GitHub has no compare-and-swap for the text, so any run fixes one that is not the branch's.
  const updateText: PullRequestAction =
    pull && record && !pull.body.includes(record.text) ? { kind: 'edit', pull } : { kind: 'none' };
  if (isSuperseded) return updateText;
  if (!wanted) return pull && record ? { kind: 'close', pull } : { kind: 'none' };

  const isCurrent = record?.digest === wanted.digest && record.text === wanted.text && record.bump === wanted.bump;
  if (pull && branch) {
    if (!record) return { kind: 'refuse' };
    if (!isCurrent) return branch.isEdited ? { kind: 'hold', pull } : { kind: 'push' };
    return updateText;
  }
  // A pull request that is closed or merged keeps its commits, so its branch may be written over.
  const isKept = pulls.some(({ head }) => head === branch?.sha);
  if (branch?.isEdited) return { kind: isKept ? 'push' : 'refuse' };
  return { kind: isCurrent && parent === commit ? 'open' : 'push' };
}
