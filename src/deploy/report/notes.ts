import { nearest } from '../../base/choices.js';
import { short } from '../../base/errors.js';
import type { Pull } from '../../github/pulls.js';
import type { PlanConfig } from '../model/decide/config.js';
import { unlistedFor, type PullPlan } from '../model/decide/pull.js';
import { RulesError, rulesOf } from '../model/environment.js';
import { orElse, type Facts } from '../model/facts.js';
import { historyOf, verifiedCommits } from '../model/history.js';
import { literal, literals, text, type Message } from '../model/obstacle.js';
import { fieldOf } from '../model/trigger.js';
import type { LockNames } from '../names.js';

/** What a pull request is told besides the state of its environments. */

/** For a label that looks like a request for an environment and is none, such as `deploy-prd` or `depoly-p`. */
function noteOnLabel(facts: Facts, config: PlanConfig, label: string): Message | undefined {
  const { labelPrefix, deployLabel } = config;
  const names = config.environments.map(({ name }) => name.environment);
  const folded = label.toLowerCase();
  const prefix = labelPrefix.toLowerCase();
  const typed = label.slice(labelPrefix.length);
  const known = [deployLabel, ...config.environments.map((each) => each.label)];
  if (known.some((each) => each.toLowerCase() === folded)) return undefined;
  const unlisted = unlistedFor(facts, config, label);
  const outdated = text`The label ${literal(label)} asks for an environment that this branch's workflow does not have yet, so others go first. Merge the default branch into this one.`;
  if (unlisted) return unlisted.isOutdated ? outdated : undefined;
  // `deployed-p` is a label of its own, and no typo.
  const isTypo = (start: string): unknown => Math.abs(start.length - prefix.length) <= 1 && nearest(start, [prefix]);
  // Every name of one letter is near every other, and the wrong guess may be production.
  const meant = folded.startsWith(prefix)
    ? nearest(typed, typed.length > 1 ? names : [])
    : names.find((name) => folded.endsWith(name.toLowerCase()) && isTypo(folded.slice(0, -name.length)));
  if (!folded.startsWith(prefix) && meant === undefined) return undefined;
  const fix = meant ? text`Did you mean ${literal(labelPrefix + meant)}?` : 'Rename it, or add the environment.';
  return text`The label ${literal(label)} names no environment (${names.length ? literals(names) : 'none'}). ${fix}`;
}

/** The run's commit is GitHub's test merge, so it differs from the base only by what the pull request changes. */
function noteOnRules(facts: Facts, base: string): Message | undefined {
  const { sha, name } = facts.caller.event;
  if (sha === undefined || !name.startsWith('pull_request') || name === 'pull_request_target') return undefined;
  const isSameAs = (rules: unknown): boolean => JSON.stringify(facts.rulesAt(sha)) === JSON.stringify(rules);
  try {
    if (!rulesOf(facts) && !facts.isLocal(sha)) return undefined;
    const given = fieldOf(facts.caller, 'pull_request', 'base', 'sha');
    const start = typeof given === 'string' ? given : facts.branches().get(base);
    if (isSameAs(rulesOf(facts)) || (start !== undefined && isSameAs(facts.rulesAt(start)))) return undefined;
    return text`This pull request changes the rules for deployments in zerv.toml. They apply once it is merged into the default branch.`;
  } catch (error) {
    if (!(error instanceof RulesError)) throw error;
    if (error.mistake === undefined) return undefined;
    return text`Once merged, this pull request's zerv.toml would stop all deployments: ${literal(error.mistake)}`;
  }
}

/** A pull request that lacks what has run there takes the environment back, which a migration may not survive. */
function noteOnAge(facts: Facts, head: string, names: LockNames = []): Message | undefined {
  const deployed = new Set(names.flatMap((name) => verifiedCommits(historyOf(facts, name)).at(-1) ?? []));
  const missing = [...deployed].find((sha) => orElse(() => facts.isWithin(sha, head), undefined) === false);
  if (missing === undefined) return undefined;
  const environment = literal(names[0]?.environment ?? '');
  return text`This pull request is behind: it lacks ${short(missing)}, which has run on ${environment}. Deploying it takes ${environment} back past that commit and any migration in it. Update this branch from its base.`;
}

export function notesFor(facts: Facts, config: PlanConfig, pull: Pull, { granted, wanted }: PullPlan): Message[] {
  if (!pull.isOpen) return [];
  const ages = granted.map((environment) => noteOnAge(facts, pull.head, wanted.get(environment)));
  const labels = pull.labels.map((label) => noteOnLabel(facts, config, label));
  return [...ages, ...labels, noteOnRules(facts, pull.base)].filter((message) => message !== undefined);
}
