import { quote, ZervError } from '../../base/errors.js';
import type { Declared, DeclaredEnvironment } from '../../settings/environments.js';
import { includesName, isSameName, nameOf, within, type LockName, type LockNames, type Scope } from '../names.js';
import type { Draft, Facts } from './facts.js';
import type { Pipeline, PipelineSettings, Waiter } from './format.js';
import { pipelineFor } from './history.js';
import { literal, text, type Message } from './obstacle.js';

/**
 * An environment's rules, together with the facts that they apply to. The rules come from the default branch's
 * zerv.toml if that declares it. Otherwise they are those of the step's inputs and those of the state together, so that
 * an older workflow cannot loosen them. It is valid within one decision, since the facts change between them.
 */
export interface Environment extends Facts {
  readonly name: LockName;
  readonly label: string;
  /** Without services, the one entry is empty. */
  readonly services: readonly string[];
  /** Whether its services are packages, which are held and deployed each by itself. */
  readonly byPackage: boolean;
  /** The workflow to dispatch. There is one only with a deployment queue. */
  readonly queueWorkflow?: string;
  /** A branch must match each of these lists. */
  readonly allowedBranches: readonly (readonly string[])[];
  readonly require: readonly string[];
  readonly isDeclared: boolean;
  readonly deploy: DeclaredEnvironment['deploy'];
  readonly after: LockNames;
  readonly holdFor?: number;
  /** The branch that it follows. `otherBranch` is set if that is not the default branch. */
  readonly branch: string;
  readonly otherBranch?: string;
  readonly branchText: Message;
  readonly tip?: string;
  /** The locks of these services, or of all. */
  readonly names: (services?: readonly string[]) => LockName[];
  readonly pipeline: () => Pipeline | undefined;
  readonly queue: () => readonly Waiter[];
}

export type EnvironmentDraft = Environment & Draft;

/** Deployments are stopped, because zerv.toml cannot be read or names something that is not there. */
export class RulesError extends ZervError {
  /** What is wrong with the file, unless it is GitHub that failed to give it. */
  mistake?: string;
}

/** What the default branch's zerv.toml says now. One that cannot be read is an error, and never means "no rules". */
export function rulesOf(facts: Facts): Declared | undefined {
  const tip = facts.branches().get(facts.defaultBranch());
  return tip === undefined ? undefined : facts.rulesAt(tip);
}

export function declarationOf(facts: Facts, environment: string): DeclaredEnvironment | undefined {
  return rulesOf(facts)?.environments.find(({ name }) => isSameName(name, environment));
}

/** The scope of the inputs, with whatever the rules say in its place. */
export function scopeUnder(rules: Declared | undefined, given: Scope): Scope {
  const { lockPrefix: prefix = given.prefix, labelPrefix = given.labelPrefix, environments = [] } = rules ?? {};
  const names = environments.length ? environments.map(({ name }) => name) : given.environments;
  return { prefix, labelPrefix, environments: names, services: given.services };
}

/** Whether zerv.toml declares environments and not this one, or gives them another lock prefix. */
export function isRemoved(facts: Facts, { environment, prefix }: LockName): boolean {
  const { environments = [], lockPrefix = prefix } = rulesOf(facts) ?? {};
  return environments.length > 0 && (!declarationOf(facts, environment) || !isSameName(prefix, lockPrefix));
}

/** What the step's own inputs say. */
type Given = Partial<PipelineSettings>;

export function environmentOf<F extends Facts>(facts: F, name: LockName, given: Given = {}): F & Environment {
  const stored = pipelineFor(facts.stored(name), given.services ?? [name.service]);
  const { lockPrefix = name.prefix, labelPrefix } = rulesOf(facts) ?? {};
  const declared = isSameName(name.prefix, lockPrefix) ? declarationOf(facts, name.environment) : undefined;
  const sources = declared ? [declared] : [given, stored];
  const services = given.services ?? stored?.services ?? [name.service];
  const label = given.label ?? stored?.label ?? facts.labelOf(name) ?? `deploy-${name.environment}`;
  const queueWorkflow = stored?.hasQueue ? stored.workflow : undefined;
  const branch = declared?.branch ?? facts.defaultBranch();
  const otherBranch = branch === facts.defaultBranch() ? undefined : branch;
  const pipeline = (): Pipeline | undefined => pipelineFor(facts.stored(name), services);
  return {
    ...{ ...facts, name: within(name), services, queueWorkflow, branch, otherBranch, pipeline },
    label: declared && labelPrefix !== undefined ? labelPrefix + name.environment : label,
    byPackage: given.byPackage ?? stored?.byPackage ?? false,
    allowedBranches: sources.flatMap((source) => (source?.allowedBranches ? [source.allowedBranches] : [])),
    require: [...new Set(sources.flatMap<string>((source) => source?.require ?? []))],
    isDeclared: declared !== undefined,
    deploy: declared?.deploy ?? 'commits',
    after: declared?.after.map((upstream) => nameOf(name.prefix, upstream)) ?? [],
    holdFor: declared?.holdFor,
    branchText: otherBranch === undefined ? text`the default branch` : text`the branch ${literal(branch)}`,
    tip: facts.branches().get(branch),
    names: (some = services) => some.map((service) => within(name, service)),
    queue: () => (queueWorkflow === undefined ? [] : (pipeline()?.queue ?? [])),
  };
}

/** Only `plan` has a checkout, so what every command must decide alike is decided without one. */
export function withoutCheckout<F extends Facts>(facts: F): F {
  return { ...facts, checkout: undefined };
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
      return workflow === pipeline.workflow && isApart && declarationOf(facts, name.environment);
    });
  return pipelines.filter((pipeline, at) => !isReplaced(pipeline, at));
}

/** The environment once for each workflow that plans for it. */
export function byWorkflow<F extends Facts>(facts: F, name: LockName): (F & Environment)[] {
  const all = activePipelines(facts, name).map(({ services }) => environmentOf(facts, name, { services }));
  return all.length && isRemoved(facts, name) ? [] : all;
}

/** The label of another environment of the same plan. */
export function labelFor({ label, name }: Environment, environment: string): string {
  return label.slice(0, label.length - name.environment.length) + environment;
}

/** Whether it may get another commit than its branch's tip by itself. */
export function isGated({ after, deploy }: Environment): boolean {
  return after.length > 0 || deploy !== 'commits';
}

/** The environments whose `after` names this one. */
export function downstreamOf(facts: Facts, name: LockName): LockName[] {
  const following = rulesOf(facts)?.environments.filter(({ after }) => includesName(after, name.environment));
  return (following ?? []).map((declared) => nameOf(name.prefix, declared.name));
}

export function refuseUnknownBranch(facts: Facts, environment: string, branch: string | undefined): void {
  if (branch === undefined || facts.branches().has(branch)) return;
  throw new RulesError(
    `zerv.toml gives the environment ${quote(environment)} the branch ${quote(branch)}, and there is no such branch. Push it, or correct the name on the default branch.`,
  );
}
