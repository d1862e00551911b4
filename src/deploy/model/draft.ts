import type { Claim } from '../locks/file.js';
import type { Owner } from '../locks/owner.js';
import { fold, type LockName } from '../names.js';
import type { Facts, Lock, StoredState } from './facts.js';
import { serializeState, type DeploymentState, type Pipeline, type ServiceState } from './format.js';
import { pipelineFor } from './history.js';
import { folderOf, type Start } from './refs.js';

/**
 * What a decision gives: changes to the deployment states, and then either an answer or something to do to the locks
 * first.
 */

export interface Verdict {
  readonly isGone: boolean;
  /** Its pull request is merged, and so can never be reopened. */
  readonly isFinal?: boolean;
  /** Why it is gone, or why it could not be checked. */
  readonly why?: string;
}

export type Judge = (facts: Facts, lock: Lock) => Verdict;

export type Effect =
  /** With `start`, the first try also begins that deployment, on condition that the state is as it was read. */
  | { readonly take: readonly LockName[]; readonly claim: Claim; readonly start?: string }
  | { readonly seize: LockName; readonly claim: Claim }
  /** The judge is asked again once the locks are marked, and has the last word. */
  | { readonly release: readonly LockName[]; readonly owner: Owner; readonly judge: Judge }
  | { readonly giveUp: readonly Lock[] };

export type Decision<T> = { readonly answer: T } | { readonly effect: Effect };

/** What is written in one atomic step, on condition that the deployment states are as they were read. */
export interface Changes {
  readonly states: readonly { readonly before: StoredState; readonly after: StoredState }[];
  /** The deployments that have reported back. */
  readonly ends: Start[];
  readonly unlocks: Lock[];
}

/** Changes a copy of a deployment state, or of a part of it. updates.ts has them all. */
export type Update<Part> = (part: Part) => void;

/** The facts as they will be once the events that were noted are written. */
export interface Draft extends Facts, Omit<Changes, 'states'> {
  readonly updateState: (name: LockName, event: Update<DeploymentState>) => void;
  readonly updateService: (name: LockName, event: Update<ServiceState>) => void;
  /** Nothing is noted if these services have no pipeline. */
  readonly updatePipeline: (where: { name: LockName; services: readonly string[] }, event: Update<Pipeline>) => void;
  readonly changes: () => Changes;
}

export function draftOf(facts: Facts): Draft {
  const copies = new Map<string, StoredState>();
  const refs: Omit<Changes, 'states'> = { ends: [], unlocks: [] };
  const copyOf = (name: LockName): StoredState => {
    let copy = copies.get(folderOf(name));
    if (!copy) {
      const stored = facts.stored(name);
      copy = { ...stored, state: JSON.parse(JSON.stringify(stored.state)) as DeploymentState };
      copies.set(folderOf(name), copy);
    }
    return copy;
  };
  return {
    ...facts,
    ...refs,
    stored: (name) => copies.get(folderOf(name)) ?? facts.stored(name),
    updateState: (name, event) => event(copyOf(name).state),
    updateService: (name, event) => {
      const [{ serviceStates }, service] = [copyOf(name).state, fold(name.service)];
      const serviceState = serviceStates.find((each) => each.service === service) ?? { service };
      if (!serviceStates.includes(serviceState)) serviceStates.push(serviceState);
      event(serviceState);
    },
    updatePipeline: ({ name, services }, event) => {
      const pipeline = pipelineFor(copyOf(name), services);
      if (pipeline) event(pipeline);
    },
    changes: () => {
      const pairs = [...copies.values()].map((after) => ({ before: facts.stored(after.name), after }));
      const differs = ({ before, after }: (typeof pairs)[number]): boolean =>
        serializeState(before.state) !== serializeState(after.state);
      return { ...refs, states: pairs.filter(differs) };
    },
  };
}
