import { quote, short, ZervError } from '../../base/errors.js';
import type { Lock } from './facts.js';

/** Why a run does not get an environment, and the messages that say so. */

/** Marks text from users in the reader's own way, so that it stays text. */
export type Literal = (value: string) => string;

/** A sentence with text from users in it, which a log quotes and a comment sets as code. */
export type Message = (mark: Literal) => string;

/** What may stand in a message. `false` and `undefined` leave nothing. */
export type Part = string | number | Message | false | undefined;

/** The tag of a template that gives a message. */
export function text(strings: TemplateStringsArray, ...parts: readonly Part[]): Message {
  const kept = parts.map((part) => (part === false ? '' : (part ?? '')));
  return (mark) =>
    String.raw({ raw: strings }, ...kept.map((part) => (typeof part === 'function' ? part(mark) : part)));
}

/** The tag of a template that gives an error. */
export function userError(strings: TemplateStringsArray, ...parts: readonly Part[]): ZervError {
  return new ZervError(text(strings, ...parts)(quote));
}

export function literal(value: string): Message {
  return (mark) => mark(value);
}

export function literals(values: readonly string[]): Message {
  return (mark) => values.map((value) => mark(value)).join(', ');
}

/** How a person gives a command, for the end of a sentence. */
export function commandText(...words: readonly string[]): Message {
  const command = words.map((word) => (/\s/.test(word) ? `"${word}"` : word)).join(' ');
  return text`run the workflow on the default branch with the command ${literal(command)}`;
}

export function commitText(sha: string, version: string | undefined): Message {
  return version ? text`${literal(version)} (${short(sha)})` : text`${short(sha)}`;
}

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
