import { short } from '../../base/errors.js';
import { describeChecks } from '../../github/required-checks.js';
import type { Facts } from './facts.js';
import { text } from './message.js';
import type { Refusal } from './obstacle.js';
import { rulesOf } from './policy.js';

/** The gate `required_checks`. Undefined once the commit has passed it, or if zerv.toml requires no checks. */
export function unchecked(facts: Facts, sha: string): Refusal | undefined {
  const patterns = rulesOf(facts)?.requiredChecks ?? [];
  const result = patterns.length ? facts.checks(sha, patterns) : undefined;
  if (!result || result.state === 'passed') return undefined;
  const { state } = result;
  const [lead, fix] = state === 'failed' ? ['has not passed', ' Re-run them, or push a fix.'] : ['waits for', ''];
  return {
    kind: state === 'failed' ? 'refused' : 'pending',
    checks: state,
    message: text`${short(sha)} ${lead} its required checks: ${(mark) => describeChecks(result, mark)}.${fix}`,
  };
}
