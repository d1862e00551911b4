import { short } from '../../base/errors.js';
import type { Lock } from './facts.js';
import { text, type Message, type Part } from './message.js';

/** Why a run does not get an environment. */

export interface Blocker {
  readonly kind: 'held';
  readonly lock: Lock;
  readonly why?: string;
  /** How to get past it, if not in the usual way. */
  readonly remedy?: Message;
}

/** About the commit or the pull request itself, whoever holds the environment. `pending`: a gate that may yet pass. */
export interface Refusal {
  readonly kind: 'refused' | 'superseded' | 'pending';
  readonly message: Message;
  /** The environment in `after` that it waits for. */
  readonly upstream?: string;
  /** Set if it is about the required checks. */
  readonly checks?: 'pending' | 'failed';
}

/** `queued`: it is free, but the pull request `ahead` has waited longer. */
export type Obstacle = Blocker | Refusal | { readonly kind: 'queued'; readonly ahead: number };

/** The tag of a template that gives a refusal. */
export function refused(strings: TemplateStringsArray, ...parts: readonly Part[]): Refusal {
  return { kind: 'refused', message: text(strings, ...parts) };
}

export function superseded(sha: string, why: Part): Refusal {
  return { kind: 'superseded', message: text`The commit ${short(sha)} is superseded: ${why}` };
}

/** Whether it will pass by itself, so that it is worth waiting in the queue. */
export function isTemporary(obstacle: Obstacle | undefined): boolean {
  return obstacle !== undefined && obstacle.kind !== 'refused' && obstacle.kind !== 'superseded';
}
