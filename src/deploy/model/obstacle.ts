import { short } from '../../base/errors.js';
import type { Lock } from './facts.js';

/** Why a run does not get an environment. */

/** Marks text from users, so that each reader can keep it text in its own way. */
export type Literal = (text: string) => string;

/** A sentence whose form depends on how its reader marks text from users. */
export type Message = (literal: Literal) => string;

export interface Blocker {
  readonly lock: Lock;
  readonly why?: string;
  /** How to get past it, if not in the usual way. */
  readonly remedy?: Message;
}

/**
 * About the commit or the pull request itself, whoever holds the environment. A gate is `pending` while it may yet
 * pass.
 */
export interface Refusal {
  readonly kind: 'refused' | 'superseded' | 'pending';
  readonly message: Message;
  /** The environment in `after` that it waits for. */
  readonly upstream?: string;
  /** Set if it is about the required checks. */
  readonly checks?: 'pending' | 'failed';
}

export type Obstacle =
  | ({ readonly kind: 'held' } & Blocker)
  /** It is free, but this pull request has waited longer. */
  | { readonly kind: 'queued'; readonly ahead: number }
  | Refusal;

/** How a person gives a command, for the end of a sentence. */
export function commandText(literal: Literal, ...words: readonly string[]): string {
  const command = words.map((word) => (/\s/.test(word) ? `"${word}"` : word)).join(' ');
  return `run the workflow on the default branch with the command ${literal(command)}`;
}

export function refused(message: Message): Refusal {
  return { kind: 'refused', message };
}

export function superseded(sha: string, why: Message): Refusal {
  return { kind: 'superseded', message: (literal) => `The commit ${short(sha)} is superseded: ${why(literal)}` };
}

/** Whether it will pass by itself, so that it is worth waiting in the queue. */
export function isTemporary(obstacle: Obstacle | undefined): boolean {
  return obstacle !== undefined && obstacle.kind !== 'refused' && obstacle.kind !== 'superseded';
}
