import { once } from '../../base/maps.js';
import type { Claim, Owner } from '../locks/file.js';
import type { LockName, LockNames } from '../names.js';
import type { Facts, Lock, StoredState } from './facts.js';
import { folderOf, serializeState, type DeploymentState, type Start } from './format.js';

/** What a decision gives: changes to the deployment states, and an answer or something to do to the locks first. */

export interface Verdict {
  readonly isGone: boolean;
  /** Its pull request is merged, and so can never be reopened. */
  readonly isFinal?: boolean;
  /** Its pull request still asks for the environment, and the rules refuse it for now. */
  readonly isRefused?: boolean;
  /** Why it is gone, or why it could not be checked. */
  readonly why?: string;
}

export type Judge = (facts: Facts, lock: Lock) => Verdict;

export type Effect = { readonly names: LockNames } &
  /** With `start`, the first try also begins that deployment, on condition that the state is as it was read. */
  (
    | { readonly kind: 'take' | 'seize'; readonly claim: Claim; readonly start?: string }
    /** The judge is asked again once the locks are marked, and has the last word. */
    | { readonly kind: 'release'; readonly owner: Owner; readonly judge: Judge }
  );

export type Decision<T> = { readonly answer: T } | { readonly effect: Effect };

/** The facts as they will be once the edits are written: in one step, and only if the states are as they were read. */
export interface Draft extends Facts {
  /** Gives a copy of the state, which takes its place in the facts. updates.ts has every change to it. */
  readonly edit: (name: LockName) => DeploymentState;
  readonly edited: () => { readonly before: StoredState; readonly after: StoredState }[];
  /** The deployments that have reported back. */
  readonly ends: Start[];
  readonly unlocks: Lock[];
}

/** What a decision leaves to be written. */
export type Changes = Pick<Draft, 'ends' | 'unlocks'> & { readonly states: ReturnType<Draft['edited']> };

export function draftOf(facts: Facts): Draft {
  const copies = new Map<string, StoredState>();
  const copy = (stored: StoredState): StoredState => JSON.parse(JSON.stringify(stored)) as StoredState;
  return {
    ...{ ...facts, ends: [], unlocks: [] },
    stored: (name) => copies.get(folderOf(name)) ?? facts.stored(name),
    edit: (name) => once(copies, folderOf(name), () => copy(facts.stored(name))).state,
    edited: () =>
      [...copies.values()]
        .map((after) => ({ before: facts.stored(after.name), after }))
        .filter(({ before, after }) => serializeState(before.state) !== serializeState(after.state)),
  };
}
