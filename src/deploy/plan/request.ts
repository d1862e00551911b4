import { workflowFile } from '../../github/runs.js';
import { orElse } from '../lookups.js';
import { environmentsIn, fold, type Environment, type LockName, type Scope } from '../names.js';
import type { Obstacle } from '../obstacle.js';
import { servicesOf, type Settings } from '../record/pipelines.js';
import type { Rules } from '../rules.js';
import type { Session } from '../session.js';

/** What `plan` is asked, and what it answers. */

/** The packages of a monorepo at the commit that is checked out. */
export interface Packages {
  readonly sha: string;
  readonly names: readonly string[];
  versionOf(name: string): Promise<string>;
  /** Those that differ from what they were at another commit. Undefined if that commit is gone. */
  differingFrom(commit: string): Promise<ReadonlySet<string> | undefined>;
  /** Those that changed since the history left the branch whose tip is `base`. */
  changedSince(base: string): Promise<ReadonlySet<string>>;
}

export interface PlanRequest extends Scope {
  readonly deployLabel: string;
  /** By the environment's folded name. */
  readonly rules: ReadonlyMap<string, Rules>;
  readonly handOver: boolean;
  readonly rollback: readonly string[];
  readonly version?: string;
  /** Called only if something may be deployed, so that a closed pull request needs no checkout to give its locks back. */
  readonly packages?: () => Promise<Packages>;
}

export interface Deployment {
  readonly environment: string;
  readonly service?: string;
  readonly sha: string;
  readonly version?: string;
  readonly reason: 'pull-request' | 'default-branch' | 'hand-over' | 'rollback';
}

export interface Hindrance {
  readonly environment: Environment;
  /** Set where one package is held and the others go ahead. */
  readonly service?: string;
  readonly obstacle: Obstacle;
}

export interface Plan {
  readonly requested: Environment[];
  readonly granted: Environment[];
  readonly blocked: Hindrance[];
  readonly released: Environment[];
  readonly deployments: Deployment[];
  readonly deploy: boolean;
  /** Whether another run is woken for what this one found held. */
  readonly willBeWoken?: boolean;
  /** For a pull request: the locks that it asks for in each environment. */
  readonly wanted: Map<Environment, readonly LockName[]>;
}

export function emptyPlan(): Plan {
  return { requested: [], granted: [], blocked: [], released: [], deployments: [], deploy: false, wanted: new Map() };
}

export function rulesOf({ rules }: PlanRequest, { name }: Environment): Rules {
  return rules.get(fold(name.environment)) ?? { require: [] };
}

export function environmentsOf(request: PlanRequest, packages?: Packages): Environment[] {
  return environmentsIn({ ...request, services: packages?.names ?? request.services });
}

export async function settingsOf(session: Session, request: PlanRequest, environment: Environment): Promise<Settings> {
  const { allowedBranches, require } = rulesOf(request, environment);
  let { workflow } = session;
  if (workflow === undefined && request.handOver) {
    workflow = workflowFile((await orElse(session.lookups.run(session.run), undefined))?.path);
    if (workflow === undefined) {
      session.log.warn("hand-over cannot tell this workflow's file, so nobody is woken. Grant `actions: write`.");
    }
  }
  return {
    services: servicesOf(environment.locks),
    byPackage: request.packages !== undefined,
    label: environment.label,
    allowedBranches,
    require,
    workflow,
    handOver: request.handOver && workflow !== undefined,
  };
}
