import { fold, within, type LockName } from '../names.js';
import type { Commit, RunAttempt, Source } from './format.js';

/**
 * The names of the state's refs. They are neither branches nor tags, so no ruleset covers them, no workflow starts
 * when they move, and a clone does not fetch them.
 */

export const NAMESPACE = 'zerv/';

/**
 * A deployment that has begun and has not reported back: it is under way, or its runner died. It is a ref whose name
 * says everything, so that writing it takes one request and never collides with another job.
 */
export interface Start extends RunAttempt {
  readonly ref: string;
  /** The ref points at the lock's commit, only because it must point somewhere. */
  readonly target: string;
  readonly source: Source;
  readonly sha: string;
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
