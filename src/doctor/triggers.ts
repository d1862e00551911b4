import { quote } from '../base/errors.js';
import { matchesBranch } from '../base/patterns.js';
import { isRecord, type Fields } from '../base/values.js';
import { isSameName } from '../deploy/names.js';
import { failed, passed, unchecked, worstOf, type Finding } from './check.js';
import type { Target } from './targets.js';
import { branchTriggerOf, isReusable, listOf, pullTriggerOf, switchOf, type Use } from './workflows.js';

/** Whether the workflow that plans an environment runs on the events that it needs. */

const DEFAULT_TYPES = ['opened', 'synchronize', 'reopened'];
const ACQUIRING = ['synchronize', 'reopened', 'labeled'];
const RELEASING = ['unlabeled', 'closed'];

function typesOf(use: Use): string[] {
  const trigger = pullTriggerOf(use);
  return trigger ? listOf(trigger.types ?? DEFAULT_TYPES) : [];
}

function pullFault(plan: Use, plans: readonly Use[], uses: readonly Use[]): string | undefined {
  const helpers = uses.filter((use) => use.command === 'unlock' || switchOf(use, 'sweep'));
  const lacking = (types: readonly string[], among: readonly Use[]): string[] =>
    types.filter((type) => !among.flatMap(typesOf).includes(type));
  const missing = [...lacking(ACQUIRING, plans), ...lacking(RELEASING, [...plans, ...helpers])];
  if (!missing.length) return undefined;
  return `does not run when a pull request is ${missing.join(', ').replace('synchronize', 'pushed to')}. Give its trigger types: [${[...typesOf(plan), ...missing].join(', ')}].`;
}

function admits({ branches, 'branches-ignore': ignored }: Fields, branch: string): boolean {
  return branches === undefined ? !matchesBranch(listOf(ignored), branch) : matchesBranch(listOf(branches), branch);
}

function checkPush(file: string, { deploy, branch, handOver }: Target, plans: readonly Use[]): Finding {
  const triggers = plans.map(branchTriggerOf).filter((push) => push !== undefined);
  // Without the deployment queue, a workflow may be for pull requests or tags alone.
  const isMet = triggers.length ? triggers.some((push) => admits(push, branch)) : !handOver;
  if (isMet || deploy === 'manual') return passed();
  const push = `run on a push to ${quote(branch)}`;
  // GitHub's filters have `+` and `?` as a regular expression does, and our branch patterns do not.
  const isBeyondUs = /[+?]/.test(JSON.stringify(triggers));
  if (isBeyondUs || plans.some((plan) => plan.on.workflow_run ?? isReusable(plan))) {
    return unchecked(`${quote(file)} must ${push}, and its triggers do not show whether it does.`);
  }
  return failed(`${quote(file)} does not ${push}, which is what it deploys. Add that branch under push: branches.`);
}

function dispatchFault({ on: { workflow_dispatch: dispatch } }: Use): string | undefined {
  if (!dispatch) return 'has no workflow_dispatch trigger, with which the deployment queue starts the next run. Add it.';
  const [name] =
    Object.entries(isRecord(dispatch.inputs) ? dispatch.inputs : {}).find(
      ([, input]) => isRecord(input) && /^true$/i.test(String(input.required)) && !input.default,
    ) ?? [];
  return name && `requires the input ${quote(name)}, which a dispatched run lacks. Make it optional.`;
}

function scheduleFault(uses: readonly Use[]): string | undefined {
  if (uses.some((use) => use.on.schedule && (use.command === 'plan' || switchOf(use, 'sweep')))) return undefined;
  return 'has no schedule trigger, so nothing notices when hold_for has run out. Add one.';
}

/** `plans` are all that plan this environment. Their workflows may share the events between them. */
function findingsFor(target: Target, plans: readonly Use[], uses: readonly Use[]): Finding[] {
  const { plan, name } = target;
  if (!plan) return [unchecked(`No workflow was found that plans ${quote(name.environment)}.`)];
  if (isReusable(plan)) return [unchecked(`${quote(plan.file)} is called by another workflow, which is not read.`)];
  const faults = [
    target.pullBranches.length ? pullFault(plan, plans, uses) : undefined,
    target.handOver ? dispatchFault(plan) : undefined,
    target.holdFor === undefined ? undefined : scheduleFault(uses),
  ];
  const failures = faults.flatMap((fault) => (fault ? failed(`${quote(plan.file)} ${fault}`) : []));
  return [...failures, checkPush(plan.file, target, plans)];
}

export function checkTriggers(targets: readonly Target[], uses: readonly Use[]): Finding {
  const plansOf = ({ name }: Target): Use[] =>
    targets.flatMap((other) => (other.plan && isSameName(other.name.key, name.key) ? other.plan : []));
  const seesPulls = targets.some(({ plan }) => plan && pullTriggerOf(plan));
  return worstOf(
    targets.flatMap((target) => findingsFor(target, plansOf(target), uses)),
    passed(seesPulls ? '' : 'There is no pull_request trigger, so no label deploys.'),
  );
}
