import * as v from 'valibot';
import { Sha } from '../../github/shapes.js';
import { fold, within, type LockName } from '../names.js';

/**
 * The stored state of one environment, which docs/reference/deployments.md describes. A branch that pins an earlier
 * release reads and writes the same state and drops the keys that it does not know. So a new key must be optional and
 * safe to lose, and any other change needs a new `format`.
 */

export const FORMAT = 1;

export type Result = 'success' | 'failure' | 'cancelled';

const PullNumber = v.pipe(v.number(), v.integer());
/** It ends up in addresses and in Markdown. */
const RunId = v.pipe(v.string(), v.regex(/^\d+$/));

/** Whose a commit is: a pull request's, the environment's own branch's, a rollback's, or another ref's. */
const Source = v.union([PullNumber, v.picklist(['default', 'rollback', 'other'])]);
export type Source = v.InferOutput<typeof Source>;

/** `workflow` is the file whose push or pull request event asked for it. */
const COMMIT = { sha: Sha, source: Source, version: v.optional(v.string()), workflow: v.optional(v.string()) };
const DEPLOYMENT = { ...COMMIT, run: RunId, at: v.string() };

/** A pull request that was evicted, and the run that did it. Without `until`, that was a forced unlock. */
const Eviction = v.object({
  pull: PullNumber,
  run: RunId,
  /** It may come back with any other head. */
  until: v.optional(v.object({ head: Sha, why: v.picklist(['expired', 'rollback']) })),
});
export type Eviction = v.InferOutput<typeof Eviction>;

/** The commit that a person last named in a command. */
const StoredCommand = v.object({
  sha: Sha,
  source: v.picklist(['default', 'rollback']),
  /** The version under which it has succeeded before, so that it is not built again. */
  version: v.optional(v.string()),
  run: RunId,
  /** For a pin: the commit of the freeze's lock. The pin lasts as long as that. */
  lock: v.optional(Sha),
  /** For a rollback: where the branch stood. */
  from: v.optional(Sha),
});
export type StoredCommand = v.InferOutput<typeof StoredCommand>;

/** A deployment that `plan` has listed. It has its run for as long as that is expected to come. */
const PendingDeployment = v.object({ ...COMMIT, run: v.optional(RunId), attempt: v.optional(v.number()) });
export type PendingDeployment = v.InferOutput<typeof PendingDeployment>;

/** The environment itself, or one service in it. */
const ServiceState = v.object({
  service: v.string(),
  /** The last deployment that succeeded. `sameAs` is a later commit in which this package is unchanged. */
  running: v.optional(v.object({ ...DEPLOYMENT, sameAs: v.optional(Sha) })),
  /** The last deployment, if it did not succeed. */
  lastFailure: v.optional(v.object({ ...DEPLOYMENT, result: v.picklist(['failure', 'cancelled']) })),
  /** The newest commit of its branch that it has had. */
  newest: v.optional(Sha),
  /** The last few commits that failed here. */
  failed: v.optional(v.array(Sha)),
  /** Where its branch stood at a rollback. It is kept while a pull request has the environment. */
  rolledBackAt: v.optional(Sha),
  pendingDeployments: v.optional(v.array(PendingDeployment)),
  evicted: v.optional(v.array(Eviction)),
  /** The last few commits of its branch that succeeded here, the oldest first, and the same of pull requests. */
  verified: v.optional(v.array(Sha)),
  verifiedPulls: v.optional(v.array(Sha)),
  /** The version under which each of the last few commits succeeded here, by `versionKey`. */
  versions: v.optional(v.record(v.string(), v.string())),
  /** The newest final release within each of the last few commits that `plan` looked at, for steps with no checkout. */
  releases: v.optional(v.array(v.object({ within: Sha, sha: v.optional(Sha), version: v.optional(v.string()) }))),
  /** The last few deployments that reported back, by `attemptKey`. A start of theirs is a write that arrived late. */
  ended: v.optional(v.array(v.string())),
  command: v.optional(StoredCommand),
  /** The run of a `redeploy`, until a deployment of that run or a later one has ended. */
  redeployAfter: v.optional(RunId),
});
export type ServiceState = v.InferOutput<typeof ServiceState>;

const Waiter = v.object({
  pull: PullNumber,
  /** Empty while it is not known which packages it changes. */
  services: v.array(v.string()),
  /** The commit that changes those packages. */
  head: v.optional(Sha),
  /** The last run that found it blocked. */
  stamp: v.optional(v.string()),
});
export type Waiter = v.InferOutput<typeof Waiter>;

const Dispatch = v.object({
  source: Source,
  sha: Sha,
  /** How often this commit was dispatched without any progress. */
  times: v.number(),
  /** When it was dispatched, until its run arrives. */
  at: v.optional(v.number()),
  refusal: v.optional(v.string()),
});
export type Dispatch = v.InferOutput<typeof Dispatch>;

/** One workflow's `plan` for this environment. There are several if each service has a workflow of its own. */
const Pipeline = v.object({
  services: v.array(v.string()),
  /** Whether its services are packages, which are held and deployed each by itself. */
  byPackage: v.boolean(),
  label: v.string(),
  allowedBranches: v.optional(v.array(v.string())),
  /** Any text, since a later release may know more conditions. */
  require: v.array(v.string()),
  /** As stored, the conditions that are not among `FIRST_CONDITIONS`. */
  requireAlso: v.optional(v.array(v.string())),
  workflow: v.optional(v.string()),
  hasQueue: v.boolean(),
  /** The last few tips of its branch whose runs have asked for the environment. Runs come in any order. */
  planned: v.optional(v.array(Sha)),
  queue: v.array(Waiter),
  dispatches: v.array(Dispatch),
  /** The last few heads of labelled pull requests that change no package, so that no scheduled run dispatches them. */
  withoutPackageChanges: v.optional(v.array(Sha)),
  /** The environments that the plan named at the default branch's tip, so that the next can tell which have gone. */
  siblings: v.optional(v.array(v.string())),
  /** A hash of the declared rules at its last tip, so that the next can tell whether they have changed. */
  rulesHash: v.optional(v.number()),
  /** The workflow no longer names this environment. */
  isRetired: v.optional(v.boolean()),
});
export type Pipeline = v.InferOutput<typeof Pipeline>;

/** What a `plan` stores of its inputs and rules. */
export type PipelineSettings = Omit<Pipeline, 'queue' | 'dispatches' | 'planned' | 'withoutPackageChanges'>;

export interface Release {
  readonly sha?: string;
  readonly version?: string;
}

const DeploymentState = v.object({
  format: v.literal(FORMAT),
  prefix: v.string(),
  environment: v.string(),
  serviceStates: v.array(ServiceState),
  pipelines: v.array(Pipeline),
  /** A tip of the default branch whose zerv.toml says nothing of deployments, so that later steps need not read it. */
  noRulesAt: v.optional(Sha),
  /** The same for earlier releases, which also write it for a zerv.toml that has only `required_checks`. */
  undeclaredAt: v.optional(Sha),
});
export type DeploymentState = v.InferOutput<typeof DeploymentState>;

/** Earlier releases call a state damaged if its `require` has any other word. */
const FIRST_CONDITIONS = ['up-to-date', 'approved', 'ready'];

/** The stored keys whose names differ from ours. */
const STORED_KEYS = Object.entries({
  serviceStates: 'slots',
  pendingDeployments: 'offers',
  lastFailure: 'setback',
  verified: 'passed',
  verifiedPulls: 'passedPulls',
  command: 'order',
  dispatches: 'wakes',
  hasQueue: 'handOver',
  withoutPackageChanges: 'idle',
});
const FROM_STORED = new Map(STORED_KEYS.map(([ours, stored]) => [stored, ours]));

function withKeys(json: string, keys: ReadonlyMap<string, string>): string {
  return json.replace(/"(\w+)"(?=\s*:)/g, (_, key: string) => `"${keys.get(key) ?? key}"`);
}

/** Undefined if the text is damaged or of another format. */
export function parseState(text: string): DeploymentState | undefined {
  try {
    const state = v.parse(DeploymentState, JSON.parse(withKeys(text, FROM_STORED)));
    for (const { require, requireAlso = [] } of state.pipelines) require.push(...requireAlso);
    return state;
  } catch {
    return undefined;
  }
}

export function serializeState(state: DeploymentState): string {
  const isUsed = (each: ServiceState): boolean => JSON.stringify(each) !== JSON.stringify({ service: each.service });
  const serviceStates = state.serviceStates.filter(isUsed);
  const pipelines = state.pipelines.map((pipeline) => {
    const others = pipeline.require.filter((word) => !FIRST_CONDITIONS.includes(word));
    const require = pipeline.require.filter((word) => !others.includes(word));
    return { ...pipeline, require, requireAlso: others.length ? others : undefined };
  });
  return `${withKeys(JSON.stringify({ ...state, serviceStates, pipelines }), new Map(STORED_KEYS))}\n`;
}

export interface Commit {
  readonly sha: string;
  readonly source: Source;
}

export interface RunAttempt {
  readonly run: string;
  readonly attempt: number;
}

/** The state's refs are neither branches nor tags, so rulesets, workflow triggers and clones all leave them alone. */
export const NAMESPACE = 'zerv/';

/**
 * A deployment that has begun and has not reported back: it is under way, or its runner died. It is a ref whose name
 * says everything, so that writing it takes one request and never collides with another job.
 */
export interface Start extends RunAttempt, Commit {
  readonly ref: string;
  /** The ref points at the lock's commit, only because it must point somewhere. */
  readonly target: string;
  /** As `segment` spells it. */
  readonly service: string;
}

/** A name as one part of a ref's name. */
export function segment(name: string): string {
  return fold(name).replace(/[^a-z0-9_-]/gu, (character) => `=${Buffer.from(character).toString('hex')}`);
}

export function folderOf(name: LockName): string {
  return segment(within(name).key);
}

export function stateRef(folder: string): string {
  return `${NAMESPACE}${folder}/record`;
}

export function startRef(name: LockName, { run, attempt }: RunAttempt, { source, sha }: Commit): string {
  return `${NAMESPACE}${folderOf(name)}/started/${[run, attempt, source, sha, segment(name.service)].join('+')}`;
}

export function parseStart(ref: string, target: string): Start | undefined {
  const match = /\/started\/(\d+)\+(\d+)\+(\d+|default|rollback|other)\+([0-9a-f]{40,64})\+(.*)$/.exec(ref);
  if (!match) return undefined;
  const [, run = '', attempt, whose = '', sha = '', service = ''] = match;
  const source = /^\d/.test(whose) ? Number(whose) : (whose as Source);
  return { ref, target, run, attempt: Number(attempt), source, sha, service };
}
