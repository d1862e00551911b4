import { quote, ZervError } from '../../../base/errors.js';
import { workflowFile } from '../../../github/runs.js';
import type { Declared } from '../../../settings/environments.js';
import { environmentsIn, fold, knownName, servicesOf, type LockName, type Scope } from '../../names.js';
import type { State } from '../desired-state.js';
import { declarationOf, environmentOf, refuseUnknownBranch, rulesOf, scopeUnder } from '../environment.js';
import type { Environment, EnvironmentDraft } from '../environment.js';
import { orElse, type Draft, type Facts, type Versions } from '../facts.js';
import { folderOf, stateRef, type Pipeline, type PipelineSettings } from '../format.js';
import { userError, type Obstacle } from '../obstacle.js';
import * as update from '../updates.js';

/** What `plan` is asked, what that comes to under the default branch's rules, and what it answers. */

export type Rules = Pick<PipelineSettings, 'allowedBranches' | 'require'>;

export interface PlanRequest extends Scope {
  readonly deployLabel: string;
  /** By the environment's folded name. */
  readonly rules: ReadonlyMap<string, Rules>;
  readonly hasQueue: boolean;
  readonly byPackage: boolean;
  readonly rollback: readonly string[];
  readonly command?: string;
  readonly version?: string;
  readonly comment: boolean;
}

export interface EnvironmentConfig {
  readonly name: LockName;
  readonly label: string;
  /** The branch that it follows, if zerv.toml names one. */
  readonly branch?: string;
  readonly settings: PipelineSettings;
  /** The services that zerv.toml gives it. For packages, they may be patterns. */
  readonly picked?: readonly string[];
}

export interface PlanConfig extends Omit<PlanRequest, 'environments'> {
  readonly environments: readonly EnvironmentConfig[];
  readonly isDeclared: boolean;
  readonly workflow?: string;
  readonly warnings: readonly string[];
}

/** `branch`: one other than the default. `order`: the command `deploy`. `pin`: the commands `pin` and `rollback`. */
export const REASONS = ['pull-request', 'default-branch', 'branch', 'hand-over', 'rollback', 'order', 'pin'] as const;

export interface Deployment extends Versions {
  readonly environment: string;
  readonly service?: string;
  readonly sha: string;
  readonly reason: (typeof REASONS)[number];
}

export interface BlockedEnvironment {
  readonly environment: EnvironmentConfig;
  /** Set where one package is held and the others go ahead. */
  readonly service?: string;
  readonly obstacle: Obstacle;
}

export interface Plan {
  readonly requested: EnvironmentConfig[];
  readonly granted: EnvironmentConfig[];
  readonly blocked: BlockedEnvironment[];
  readonly deployments: Deployment[];
  /** Why the rest is not deployed. */
  readonly remarks: { readonly name?: LockName; readonly state?: State; readonly text: string }[];
  readonly warnings: string[];
}

export class RulesChangedError extends ZervError {}

/** A new plan, with the entries of `earlier`. A decision may be made again, so it must not add to one it was given. */
export function newPlan(earlier: Partial<Plan> = {}): Plan {
  const lists = ['requested', 'granted', 'blocked', 'deployments', 'remarks', 'warnings'] as const;
  return Object.fromEntries(lists.map((key) => [key, earlier[key]?.slice() ?? []])) as Record<keyof Plan, never[]>;
}

export function hashOf(rules: Declared | undefined): number | undefined {
  const characters = rules && JSON.stringify(rules).split('');
  return characters?.reduce((hash, character) => (Math.imul(hash, 31) + character.charCodeAt(0)) | 0, 0);
}

export function configOf(facts: Facts, request: PlanRequest): PlanConfig {
  const { caller } = facts;
  const { byPackage } = request;
  const rules = rulesOf(facts);
  const scope = scopeUnder(rules, request);
  const isDeclared = Boolean(rules?.environments.length);
  const hasQueue = request.hasQueue || isDeclared;
  const workflow =
    caller.workflow ?? (hasQueue ? workflowFile(orElse(() => facts.run(caller.run).path, undefined)) : undefined);
  const ignored = isDeclared ? request.environments.filter((name) => !declarationOf(facts, name)) : [];
  const why = 'which is left out, since zerv.toml declares the environments and not that one';
  const warnings = ignored.map((name) => `The input environments names ${quote(name)}, ${why}.`);
  if (hasQueue && workflow === undefined)
    warnings.push("This workflow's file is unknown, so no run can be dispatched. Grant `actions: write`.");
  for (const name of isDeclared ? [] : request.rules.keys())
    knownName('environment in allowed-branches or require:', name, scope.environments);
  const siblings = environmentsIn({ ...scope, services: [] }).map(({ name }) => folderOf(name));
  const canDispatch = hasQueue && workflow !== undefined;
  const shared = { workflow, siblings, rulesHash: hashOf(rules), byPackage, hasQueue: canDispatch };
  const environments = scope.environments.flatMap((environment) => {
    const declared = declarationOf(facts, environment);
    const { allowedBranches, require = [] } = declared ?? request.rules.get(fold(environment)) ?? {};
    const own = { allowedBranches: allowedBranches && [...allowedBranches], require: [...require] };
    const services = byPackage ? [] : (declared?.services ?? scope.services);
    return environmentsIn({ ...scope, environments: [environment], services }).map(({ name, label, locks }) => {
      const settings = { label, ...shared, ...own, services: servicesOf(locks) };
      return { name, label, settings, branch: declared?.branch, picked: declared?.services };
    });
  });
  const rollback = request.rollback.map((name) => knownName('environment in rollback:', name, scope.environments));
  return { ...request, ...scope, environments, rollback, hasQueue, isDeclared, workflow, warnings };
}

/** A declared environment depends on its state for its pins and for `after`, so it cannot go on without it. */
export function checkDeclared(facts: Facts, { environments, isDeclared }: PlanConfig): void {
  if (!isDeclared) return;
  for (const { name, branch } of rulesOf(facts)?.environments ?? []) refuseUnknownBranch(facts, name, branch);
  const damaged =
    !facts.caller.event.payload.pull_request && environments.find(({ name }) => facts.stored(name).isUnreadable);
  if (!damaged) return;
  throw userError`Nothing is deployed while the deployment state of ${quote(damaged.name.key)} cannot be read. Upgrade this action, or delete refs/${stateRef(folderOf(damaged.name))}.`;
}

/** This reads the checkout for its packages, which a pull request that only releases its locks does without. */
function settingsOf({ checkout }: Facts, { name, settings, picked }: EnvironmentConfig): PipelineSettings {
  if (!settings.byPackage) return settings;
  const services = [...(checkout?.packages(picked).names ?? [])];
  environmentsIn({ prefix: name.prefix, labelPrefix: '', environments: [name.environment], services });
  return { ...settings, services };
}

export function configured<F extends Facts>(facts: F, environment: EnvironmentConfig): F & Environment {
  return environmentOf(facts, environment.name, settingsOf(facts, environment));
}

/** Starts the plan again if zerv.toml has changed since it was read, so that nothing is written by the old rules. */
export function checkRules(facts: Facts, { settings }: EnvironmentConfig): void {
  if (hashOf(rulesOf(facts)) !== settings.rulesHash)
    throw new RulesChangedError('zerv.toml keeps changing. Run this again.');
}

/** Stores the plan's settings, for the commands that do not have its inputs. */
export function register(draft: Draft, environment: EnvironmentConfig, isTip: boolean): EnvironmentDraft {
  checkRules(draft, environment);
  const { name, picked } = environment;
  const settings = settingsOf(draft, environment);
  // Services that zerv.toml lists are all that there are. A workflow deploys either services or the whole environment.
  const isListed = picked !== undefined && (isTip || !settings.byPackage);
  const isReplaced = ({ workflow, services }: Pipeline): boolean =>
    isListed || (isTip && workflow === settings.workflow && [...services, ...settings.services].includes(''));
  const state = draft.edit(name);
  if (declarationOf(draft, name.environment))
    update.replaceServices(state, state.pipelines.filter(isReplaced), settings);
  update.registerPipeline(state, settings, isTip);
  return environmentOf(draft, name, settings);
}
