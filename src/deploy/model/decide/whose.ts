import { quote } from '../../../base/errors.js';
import { carries } from '../../../github/pulls.js';
import type { Facts } from '../facts.js';
import { declarationOf, rulesOf } from '../policy.js';
import { isDispatch, isSchedule } from '../trigger.js';
import type { PullRun } from './pull.js';
import type { PlanConfig } from './config.js';

/** Whose run `plan` is in. A dispatch on a branch that an environment follows can be its pull request's too. */
export interface Whose {
  readonly pull?: PullRun;
  readonly isBranch?: boolean;
  /** Why it asks for no environment. */
  readonly why?: string;
  /** It may have been dispatched for a pull request that has closed since. */
  readonly isLapsed?: boolean;
}

/** A branch whose workflow is older than `hand-over` is dispatched all the same. */
function hasStoredQueue(facts: Facts, { environments, workflow }: PlanConfig): boolean {
  const pipelines = environments.flatMap(({ name }) => facts.stored(name).state.pipelines);
  return pipelines.some((pipeline) => pipeline.hasQueue && pipeline.workflow === workflow);
}

function whyNot({ caller: { event } }: Facts, config: PlanConfig): string {
  const ways = config.isDeclared ? 'a command' : 'the input rollback';
  if (event.name === 'workflow_dispatch') return 'A dispatch deploys only with hand-over or rollback.';
  if (event.name === 'schedule')
    return 'A schedule deploys only environments that zerv.toml declares. For others, run status with sweep: true.';
  if (event.name !== 'push') return `The event ${quote(event.name)} deploys nothing.`;
  if (event.tag !== undefined)
    return `The push of a tag, such as ${quote(event.tag)}, deploys nothing. To put a tag on an environment, use ${ways}.`;
  return `No environment follows the branch ${quote(event.branch)}. To deploy it, open a pull request and add a label that starts with ${quote(config.labelPrefix)}.`;
}

export function whoseRun(facts: Facts, config: PlanConfig): Whose {
  const { caller } = facts;
  const { branch, sha, payload, name } = caller.event;
  const given = payload.pull_request;
  if (given) return { pull: { number: given.number, sha: given.head?.sha ?? facts.pull(given.number).head } };
  const isDefault = branch === facts.defaultBranch();
  const follows = (environment: string): boolean => declarationOf(rulesOf(facts), environment)?.branch === branch;
  const isBranch =
    isDefault || (branch !== undefined && config.environments.some((each) => follows(each.name.environment)));
  const isRollback = config.rollback.length > 0;
  const nobody = { why: whyNot(facts, config) };
  if (!isDispatch(caller))
    return isBranch && (name === 'push' || (isSchedule(caller) && config.isDeclared)) ? { isBranch } : nobody;
  if (!config.hasQueue && !isRollback && (isDefault || !hasStoredQueue(facts, config))) return nobody;

  const pulls = isDefault || branch === undefined ? [] : facts.openPulls(branch);
  const pull = pulls.find((each) => config.environments.some(({ label }) => carries(each, label))) ?? pulls[0];
  if (pull) return { pull: { number: pull.number, sha: sha ?? pull.head }, isBranch: isBranch && !isRollback };
  if (isBranch || isRollback) return { isBranch: true };
  return {
    isLapsed: true,
    why: `${quote(branch ?? caller.event.tag)} has no open pull request, and no environment follows it.`,
  };
}
