import { quote } from '../base/errors.js';
import { isRecord } from '../base/values.js';
import { isSameName } from '../deploy/names.js';
import type { Client } from '../github/client.js';
import { listWorkflowStates } from '../github/setup.js';
import { admitsBranch, branchTriggerOf, listOf, WORKFLOWS } from '../github/triggers.js';
import { failed, passed, unchecked, worstOf, type Finding } from './check.js';
import type { Target } from './targets.js';
import { isReusable, pullTriggerOf, switchOf, type Use } from './workflows.js';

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

function checkPush(file: string, { deploy, branch, handOver }: Target, plans: readonly Use[]): Finding {
  const triggers = plans.map(branchTriggerOf).filter((push) => push !== undefined);
  // Without the deployment queue, a workflow may be for pull requests or tags alone.
  const isMet = triggers.length ? triggers.some((push) => admitsBranch(push, branch)) : !handOver;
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
  if (!dispatch)
    return 'has no workflow_dispatch trigger, with which the deployment queue starts the next run. Add it.';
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

/** A job's `if` may keep pull requests without our labels from starting it, and must then know this label. */
function labelFault({ condition, job }: Use, { label }: Target): string | undefined {
  const texts = [...condition.matchAll(/'"?([^']*?)"?'/g)].map(([, text = '']) => text.toLowerCase());
  if (!condition.includes('labels.*.name') || texts.some((text) => label.toLowerCase().includes(text)))
    return undefined;
  return `does not start the job ${quote(job)} for the label ${quote(label)}. Put that label's prefix in the job's if.`;
}

/** The conditions in `require` that a pull request can come to meet without starting a run. */
function unseenConditions({ plan, require = [], pullBranches }: Target): string[] {
  if (!plan || !pullBranches.length) return [];
  const { pull_request_review: review, workflow_run: run, check_suite: suite, status } = plan.on;
  return [
    require.includes('approved') && !review && 'an approval (add the trigger pull_request_review)',
    require.includes('ready') && !typesOf(plan).includes('ready_for_review') && 'leaving draft (add ready_for_review)',
    require.some((name: string) => name === 'checks') &&
      !(run ?? suite ?? status) &&
      'passing checks (add the trigger workflow_run)',
  ].filter((text) => text !== false);
}

/** `plans` are all that plan this environment. Their workflows may share the events between them. */
function findingsFor(target: Target, plans: readonly Use[], uses: readonly Use[]): Finding[] {
  const { plan, name } = target;
  if (!plan) return [unchecked(`No workflow was found that plans ${quote(name.environment)}.`)];
  if (isReusable(plan)) return [unchecked(`${quote(plan.file)} is called by another workflow, which is not read.`)];
  const faults = [
    target.pullBranches.length ? pullFault(plan, plans, uses) : undefined,
    target.pullBranches.length ? labelFault(plan, target) : undefined,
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
  const unseen = [...new Set(targets.flatMap(unseenConditions))].join(', ');
  const delay = unseen && `A pull request waits for its next run, or the schedule, after ${unseen}.`;
  return worstOf(
    targets.flatMap((target) => findingsFor(target, plansOf(target), uses)),
    passed(seesPulls ? delay : 'There is no pull_request trigger, so no label deploys.'),
  );
}

/** A disabled workflow runs on no trigger, so it cannot even roll back. */
export async function checkEnabled(client: Client, uses: readonly Use[]): Promise<Finding> {
  const files = uses.flatMap(({ file, command }) => (/^(plan|lock|unlock|status|release)$/.test(command) ? file : []));
  const findings = (files.length ? await listWorkflowStates(client) : []).flatMap(({ path, state }) => {
    const file = files.find((name) => path === `${WORKFLOWS}/${name}`);
    if (!file || !state.startsWith('disabled')) return [];
    const cause = state === 'disabled_inactivity' ? ' after 60 days without activity, because it has a schedule' : '';
    return failed(`${quote(file)} is disabled${cause}. Run: gh workflow enable ${quote(file)}`);
  });
  return worstOf(findings);
}
