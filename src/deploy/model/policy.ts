import { oneOf } from '../../base/choices.js';
import { quote, ZervError } from '../../base/errors.js';
import type { Declared, DeclaredEnvironment } from '../../settings/environments.js';
import { fold, includesName, isSameName, nameOf, within, type LockName, type Scope } from '../names.js';
import type { Facts } from './facts.js';
import type { Pipeline } from './format.js';
import { pipelineFor } from './history.js';
import { literal, text, type Message } from './message.js';
import type { PipelineSettings } from './pipeline-updates.js';

/**
 * The rules of an environment, as data. They come from the default branch's zerv.toml if that declares it. Otherwise
 * they are those of the step's inputs and those of the state together, so that an older workflow cannot loosen them.
 */
export interface Policy {
  /** The environment. */
  readonly name: LockName;
  readonly label: string;
  /** Without services, the one entry is empty. */
  readonly services: readonly string[];
  /** Whether its services are packages, which are held and deployed each by itself. */
  readonly byPackage: boolean;
  /** The workflow to dispatch. There is one only with `hand-over`. */
  readonly queueWorkflow?: string;
  /** A branch must match each of these lists. */
  readonly allowedBranches: readonly (readonly string[])[];
  readonly require: readonly string[];
  readonly isDeclared: boolean;
  /** Set if that is not the default branch. */
  readonly branch?: string;
  readonly deploy: DeclaredEnvironment['deploy'];
  readonly after: readonly LockName[];
  readonly holdFor?: number;
}

/** What the default branch's zerv.toml says now. One that cannot be read is an error, and never means "no rules". */
export function rulesOf(facts: Facts): Declared | undefined {
  const tip = facts.branches().get(facts.defaultBranch());
  return tip === undefined ? undefined : facts.rulesAt(tip);
}

/** The scope of the inputs, with whatever the rules say in its place. */
export function scopeUnder(rules: Declared | undefined, given: Scope): Scope {
  const { lockPrefix: prefix = given.prefix, labelPrefix = given.labelPrefix, environments = [] } = rules ?? {};
  const names = environments.length ? environments.map(({ name }) => name) : given.environments;
  return { prefix, labelPrefix, environments: names, services: given.services };
}

export function declarationOf(rules: Declared | undefined, environment: string): DeclaredEnvironment | undefined {
  return rules?.environments.find(({ name }) => isSameName(name, environment));
}

/** Whether zerv.toml declares environments and not this one, or gives them another lock prefix. */
export function isRemoved(facts: Facts, { environment, prefix }: LockName): boolean {
  const rules = rulesOf(facts);
  if (!rules?.environments.length) return false;
  return !declarationOf(rules, environment) || !isSameName(prefix, rules.lockPrefix ?? prefix);
}

/** The spelling that the scope has. A misspelt name is refused, since acting on it would leave the real one alone. */
export function knownName(what: string, name: string, known: readonly string[]): string {
  return known.find((other) => isSameName(other, name)) ?? oneOf(what, fold(name), known);
}

/** `given` is what the step's own inputs say. */
export function policyOf(facts: Facts, name: LockName, given: Partial<PipelineSettings> = {}): Policy {
  const stored = pipelineFor(facts.stored(name), given.services ?? [name.service]);
  const rules = rulesOf(facts);
  const declared = isSameName(name.prefix, rules?.lockPrefix ?? name.prefix)
    ? declarationOf(rules, name.environment)
    : undefined;
  const sources = declared ? [declared] : [given, stored ?? {}];
  const labelPrefix = declared && rules?.labelPrefix;
  return {
    name: within(name),
    label:
      labelPrefix === undefined
        ? (given.label ?? stored?.label ?? facts.labelOf(name) ?? `deploy-${name.environment}`)
        : labelPrefix + name.environment,
    services: given.services ?? stored?.services ?? [name.service],
    byPackage: given.byPackage ?? stored?.byPackage ?? false,
    queueWorkflow: stored?.hasQueue ? stored.workflow : undefined,
    allowedBranches: sources.flatMap((source) =>
      'allowedBranches' in source && source.allowedBranches ? [source.allowedBranches] : [],
    ),
    require: [...new Set(sources.flatMap<string>((source) => ('require' in source ? (source.require ?? []) : [])))],
    isDeclared: declared !== undefined,
    branch: declared?.branch === facts.defaultBranch() ? undefined : declared?.branch,
    deploy: declared?.deploy ?? 'commits',
    after: declared?.after.map((upstream) => nameOf(name.prefix, upstream)) ?? [],
    holdFor: declared?.holdFor,
  };
}

/**
 * Leaves out a declared environment's pipeline if its workflow has gone on with other services. Two jobs of one
 * workflow may each have their own, but then they have planned the same commits.
 */
export function activePipelines(facts: Facts, name: LockName): Pipeline[] {
  const { pipelines } = facts.stored(name).state;
  const isReplaced = (pipeline: Pipeline, at: number): boolean =>
    pipelines.slice(at + 1).some(({ workflow, planned = [] }) => {
      const isApart = planned.length > 0 && !planned.some((tip) => pipeline.planned?.includes(tip));
      return workflow === pipeline.workflow && isApart && declarationOf(rulesOf(facts), name.environment);
    });
  return pipelines.filter((pipeline, at) => !isReplaced(pipeline, at));
}

/** One for each workflow that plans for the environment. */
export function policiesOf(facts: Facts, name: LockName): Policy[] {
  const pipelines = activePipelines(facts, name);
  return pipelines.length && isRemoved(facts, name)
    ? []
    : pipelines.map(({ services }) => policyOf(facts, name, { services }));
}

export function pipelineOf(facts: Facts, { name, services }: Policy): Pipeline | undefined {
  return pipelineFor(facts.stored(name), services);
}

export function namesOf(environment: LockName, services: readonly string[]): LockName[] {
  return services.map((service) => within(environment, service));
}

export function servicesOf(names: readonly LockName[]): string[] {
  return names.map(({ service }) => service);
}

/** The label of another environment of the same plan. */
export function labelFor({ label, name }: Policy, environment: string): string {
  return label.slice(0, label.length - name.environment.length) + environment;
}

export function branchOf(facts: Facts, { branch }: Policy): string {
  return branch ?? facts.defaultBranch();
}

export function tipOf(facts: Facts, policy: Policy): string | undefined {
  return facts.branches().get(branchOf(facts, policy));
}

/** Its branch, as it stands in a sentence. */
export function branchText({ branch }: Policy): Message {
  return branch === undefined ? text`the default branch` : text`the branch ${literal(branch)}`;
}

/** Whether it may get another commit than its branch's tip by itself. */
export function isGated({ after, deploy }: Policy): boolean {
  return after.length > 0 || deploy !== 'commits';
}

/** Whether a pull request that may have it can still have to wait, whoever holds it. */
export function hasGates({ after, require }: Policy): boolean {
  return after.length > 0 || require.includes('checks');
}

/** The environments whose `after` names this one. */
export function downstreamOf(facts: Facts, name: LockName): LockName[] {
  const following = rulesOf(facts)?.environments.filter(({ after }) => includesName(after, name.environment));
  return (following ?? []).map((declared) => nameOf(name.prefix, declared.name));
}

/** Whether deployments are stopped, because zerv.toml cannot be read or names something that is not there. */
export class RulesError extends ZervError {
  constructor(
    message: string,
    /** What is wrong with the file, unless it is GitHub that failed to give it. */
    readonly mistake?: string,
  ) {
    super(message);
  }
}

export function refuseUnknownBranch(
  facts: Facts,
  { name, branch }: Pick<DeclaredEnvironment, 'name' | 'branch'>,
): void {
  if (branch === undefined || facts.branches().has(branch)) return;
  throw new RulesError(
    `zerv.toml gives the environment ${quote(name)} the branch ${quote(branch)}, and there is no such branch. Push it, or correct the name on the default branch.`,
  );
}
