import { randomBytes } from 'node:crypto';
import { quote, ZervError } from '../base/errors.js';
import { LOCK_SUFFIX, nameOf, SCRATCH } from '../deploy/names.js';
import type { Client } from '../github/client.js';
import { Refs } from '../github/refs.js';
import { attempt, failed, passed, worstOf, type Finding } from './check.js';

/**
 * The doctor's own refs. Each name is new, so two doctors never meet, and holds its time, so a later doctor can tell
 * what a killed one has left from what a running one still needs.
 */

/** Far longer than a doctor runs, and than clocks differ. */
const ABANDONED_MS = 60 * 60_000;
const OURS = new RegExp(`^(?:heads/.*${SCRATCH.source}${LOCK_SUFFIX}|zerv/${SCRATCH.source}/scratch)$`);

export function scratchName({ clock }: Client): string {
  const seconds = String(Math.floor(clock.now() / 1000)).padStart(10, '0');
  return `zerv.doctor.${seconds}.${randomBytes(6).toString('hex')}`;
}

export function scratchBranch(client: Client, lockPrefix: string): string {
  return nameOf(lockPrefix, scratchName(client)).branch;
}

/** No environment's folder has a dot in its name. */
export function scratchStateRef(client: Client): string {
  return `zerv/${scratchName(client)}/scratch`;
}

export function isAbandoned(ref: string, now: number): boolean {
  return OURS.test(ref) && now - Number(SCRATCH.exec(ref)?.[1]) * 1000 > ABANDONED_MS;
}

export async function removeAll(client: Client, names: readonly string[], done: string): Promise<Finding> {
  const findings: Finding[] = [];
  for (const name of names) {
    client.renewDeadline();
    const refusal = await attempt(() => new Refs(client).remove(name));
    // Whatever refuses to delete a ref may have refused to create it.
    if (refusal instanceof ZervError && (await attempt(() => new Refs(client).read(name)))) {
      findings.push(failed(`${refusal.message} Then remove it with: git push origin ${quote(`:refs/${name}`)}`));
    }
  }
  return worstOf(findings, passed(done));
}

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Puts off Ctrl-C, or the cancelling of the job, until the work has cleaned up. A second Ctrl-C ends it at once. */
export async function deferringSignals<T>(work: (interruption: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const interrupt = (): void => controller.abort();
  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    return await work(controller.signal);
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
