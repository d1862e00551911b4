import { matchesBranch } from '../base/patterns.js';
import type { Pull } from '../github/pulls.js';
import { isApproved } from '../github/reviews.js';
import type { Words } from './obstacle.js';
import type { Condition, Pipeline } from './record/format.js';
import type { Session } from './session.js';

/** Who may have an environment: `allowed-branches` and `require`. */

/** Without `allowedBranches`, every branch may. */
export type Rules = Pick<Pipeline, 'allowedBranches' | 'require'>;

export function branchRefusal(
  patterns: readonly string[] | undefined,
  environment: string,
  branch: string,
): Words | undefined {
  if (!patterns || matchesBranch(patterns, branch)) return undefined;
  return (literal) => {
    const from = patterns.map((pattern) => literal(pattern)).join(', ') || 'the default branch';
    return `${literal(environment)} is only for ${from}, not for the branch ${literal(branch)}. Deploy from an allowed branch, or change allowed-branches.`;
  };
}

interface Check {
  readonly isMet: (session: Session, pull: Pull) => boolean | Promise<boolean>;
  /** Completes "needs a pull request that is ...". */
  readonly demand: string;
}

const CHECKS: Record<Condition, Check> = {
  ready: { isMet: (_session, pull) => !pull.isDraft, demand: 'ready for review (not a draft)' },
  approved: { isMet: ({ client }, pull) => isApproved(client, pull), demand: 'approved at its newest commit' },
  'up-to-date': {
    isMet: async ({ lookups }, pull) => {
      const base = (await lookups.branches()).get(pull.base);
      return base !== undefined && (await lookups.isWithin(base, pull.head)) === true;
    },
    demand: 'up-to-date with its base branch',
  },
};

export async function pullRefusal(
  session: Session,
  pull: Pull,
  environment: string,
  rules: Rules,
): Promise<Words | undefined> {
  const byBranch = branchRefusal(rules.allowedBranches, environment, pull.branch);
  if (byBranch) return byBranch;
  const unmet: string[] = [];
  for (const condition of rules.require) {
    if (!(await CHECKS[condition].isMet(session, pull))) unmet.push(CHECKS[condition].demand);
  }
  if (!unmet.length) return undefined;
  return (literal) => `${literal(environment)} needs a pull request that is ${unmet.join(' and ')}.`;
}
