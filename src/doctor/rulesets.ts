import { listNames, quote } from '../base/errors.js';
import { groupBy } from '../base/maps.js';
import { LOCK_SUFFIX } from '../deploy/names.js';
import type { Client } from '../github/client.js';
import { readRuleset, rulesFor, type Rule, type Ruleset } from '../github/setup.js';
import { failed, passed, unchecked, worstOf, type Finding } from './check.js';

/**
 * Reads the rulesets before a scratch branch is made. One that allows creating but not deleting would make it stay,
 * and one that covers a real lock's name but not the scratch name would go unnoticed.
 */

/** These refuse a lock whatever its commit holds. Whether another rule does shows only when it is tried. */
const BLOCKING = [
  ...['creation', 'update', 'deletion', 'pull_request', 'merge_queue'],
  ...['required_status_checks', 'required_deployments', 'workflows', 'code_scanning'],
];
const HARMLESS = ['non_fast_forward', 'copilot_code_review'];

interface AppliedRuleset extends Ruleset {
  readonly rules: readonly string[];
  readonly branches: readonly string[];
}

export interface Branches {
  readonly scratch: string;
  /** Empty if no environment is known, and then the scratch branch stands for the locks. */
  readonly locks: readonly string[];
}

async function readAppliedRulesets(client: Client, branches: readonly string[]): Promise<AppliedRuleset[]> {
  const hits: (Rule & { branch: string })[] = [];
  for (const branch of branches) {
    const rules = (await rulesFor(client, branch)).filter(({ type }) => !HARMLESS.includes(type));
    hits.push(...rules.map((rule) => ({ ...rule, branch })));
  }
  const rulesets: AppliedRuleset[] = [];
  for (const [id, own] of groupBy(hits, (hit) => hit.ruleset_id)) {
    const all = (key: 'type' | 'branch'): string[] => [...new Set(own.map((hit) => hit[key]))];
    rulesets.push({ ...(await readRuleset(client, id)), rules: all('type'), branches: all('branch') });
  }
  return rulesets;
}

function isBlocking({ rules }: AppliedRuleset): boolean {
  return rules.some((rule) => BLOCKING.includes(rule));
}

function judge(ruleset: AppliedRuleset, { scratch, locks }: Branches, isWorkflowToken: boolean): Finding {
  const covered = ruleset.branches.filter((branch) => !locks.length || branch !== scratch);
  if (!covered.length) return passed();
  const which = locks.length ? listNames(covered, 3) : 'lock branches';
  const seen = `The ruleset ${quote(ruleset.name)} covers ${which} with ${ruleset.rules.join(', ')}`;
  const fix = `Exclude **/*${LOCK_SUFFIX} from it, or let the token's App bypass it.`;
  if (ruleset.isBypassed) {
    return isWorkflowToken ? passed() : unchecked(`${seen}. Your token bypasses it; a workflow's may not. ${fix}`);
  }
  if (isBlocking(ruleset)) {
    if (ruleset.isBypassed === false) return failed(`${seen}. ${fix}`);
    return unchecked(`${seen}, and GitHub does not say whether the token bypasses it. ${fix}`);
  }
  return ruleset.branches.includes(scratch) ? passed() : unchecked(`${seen}, but not the scratch branch. ${fix}`);
}

export async function checkRulesets(
  client: Client,
  branches: Branches,
  isWorkflowToken: boolean,
): Promise<{ finding: Finding; noBranch?: string }> {
  const rulesets = await readAppliedRulesets(client, [branches.scratch, ...branches.locks]);
  const findings = rulesets.map((ruleset) => judge(ruleset, branches, isWorkflowToken));
  const obstacle = rulesets.find(
    (ruleset) => ruleset.branches.includes(branches.scratch) && isBlocking(ruleset) && !ruleset.isBypassed,
  );
  return {
    finding: worstOf(findings),
    noBranch:
      obstacle && `The ruleset ${quote(obstacle.name)} would refuse the scratch branch, or keep it from being deleted.`,
  };
}
