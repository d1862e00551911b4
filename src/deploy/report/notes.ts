import { nearest } from '../../base/choices.js';
import { short } from '../../base/errors.js';
import type { Pull } from '../../github/pulls.js';
import type { PlanConfig } from '../model/decide/config.js';
import { unlistedFor, type PullPlan } from '../model/decide/pull.js';
import { RulesError, rulesOf } from '../model/environment.js';
import { orElse, type Facts } from '../model/facts.js';
import { historyOf, verifiedCommits } from '../model/history.js';
import { literal, literals, text, type Message } from '../model/message.js';
import { fieldOf } from '../model/trigger.js';
import type { LockName } from '../names.js';

/** What a pull request is told besides the state of its environments. */

/** `deployed-p` is a label of its own, and no typo. */
function isTypoOf(typed: string, prefix: string): boolean {
  return Math.abs(typed.length - prefix.length) <= 1 && nearest(typed, [prefix]) !== undefined;
}

/** For a label that looks like a request for an environment and is none, such as `deploy-prd` or `depoly-p`. */
function noteOnLabel(facts: Facts, config: PlanConfig, label: string): Message | undefined {
  const { labelPrefix, deployLabel } = config;
  const environments = config.environments.map(({ name }) => name.environment);
  const [folded, prefix] = [label.toLowerCase(), labelPrefix.toLowerCase()];
  if ([deployLabel, ...config.environments.map((each) => each.label)].some((name) => name.toLowerCase() === folded))
    return undefined;
  const unlisted = unlistedFor(facts, config, label);
  if (unlisted) {
    if (!unlisted.isOutdated) return undefined;
    return text`The label ${literal(label)} asks for an environment that this branch's workflow does not have yet, so others go first. Merge the default branch into this one.`;
  }
  const hasPrefix = folded.startsWith(prefix);
  const typed = label.slice(prefix.length);
  // Every name of one letter is near every other, and the wrong guess may be production.
  const meant = hasPrefix
    ? nearest(typed, typed.length > 1 ? environments : [])
    : environments.find(
        (name) => folded.endsWith(name.toLowerCase()) && isTypoOf(folded.slice(0, -name.length), prefix),
      );
  if (!hasPrefix && meant === undefined) return undefined;
  const fix = meant ? text`Did you mean ${literal(labelPrefix + meant)}?` : 'Rename it, or add the environment.';
  return text`The label ${literal(label)} names no environment (${environments.length ? literals(environments) : 'none'}). ${fix}`;
}

/** The run's commit is GitHub's trial merge, so it differs from the base only by what the pull request changes. */
function noteOnRules(facts: Facts, base: string): Message | undefined {
  const { sha, name } = facts.caller.event;
  if (sha === undefined || !name.startsWith('pull_request') || name === 'pull_request_target') return undefined;
  const textAt = (commit: string): string | undefined => JSON.stringify(facts.rulesAt(commit));
  try {
    if (!rulesOf(facts) && !facts.isLocal(sha)) return undefined;
    const given = fieldOf(facts.caller, 'pull_request', 'base', 'sha');
    const start = typeof given === 'string' ? given : facts.branches().get(base);
    if (textAt(sha) === JSON.stringify(rulesOf(facts)) || (start !== undefined && textAt(sha) === textAt(start)))
      return undefined;
    return () =>
      'This pull request changes the rules for deployments in zerv.toml. They apply once it is merged into the default branch.';
  } catch (error) {
    if (!(error instanceof RulesError)) throw error;
    const { mistake } = error;
    if (mistake === undefined) return undefined;
    return text`Once merged, this pull request's zerv.toml would stop all deployments: ${literal(mistake)}`;
  }
}

/** A pull request that lacks what has run there takes the environment back, which a migration may not survive. */
function noteOnAge(
  facts: Facts,
  { head }: Pull,
  { environment }: LockName,
  names: readonly LockName[],
): Message | undefined {
  const deployed = new Set(names.flatMap((name) => verifiedCommits(historyOf(facts, name)).at(-1) ?? []));
  const missing = [...deployed].find((sha) => orElse(() => facts.isWithin(sha, head), undefined) === false);
  if (missing === undefined) return undefined;
  return text`This pull request is behind: it lacks ${short(missing)}, which has run on ${literal(environment)}. Deploying it takes ${literal(environment)} back past that commit and any migration in it. Update this branch from its base.`;
}

export function notesFor(facts: Facts, config: PlanConfig, number: number, { granted, wanted }: PullPlan): Message[] {
  const pull = facts.pull(number);
  if (!pull.isOpen) return [];
  return [
    ...granted.map((environment) => noteOnAge(facts, pull, environment.name, wanted.get(environment) ?? [])),
    ...pull.labels.map((label) => noteOnLabel(facts, config, label)),
    noteOnRules(facts, pull.base),
  ].filter((message) => message !== undefined);
}
