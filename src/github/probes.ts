import * as v from 'valibot';
import { ApiError, type Client } from './client.js';

/**
 * Asks GitHub what a token may do, and changes nothing. No call lists a token's permissions, so a write is tried on a
 * branch that does not exist. GitHub answers 403 without the permission, and with it gets as far as a 422.
 */

export type Scope = 'pull-requests' | 'actions' | 'deployments' | 'checks' | 'statuses';

export interface Probe {
  readonly scope: Scope;
  /** Nothing needs to read `deployments`. */
  readonly level: 'read' | 'write';
  readonly absentBranch: string;
  /** The file of a workflow, for `actions: write`. */
  readonly workflow?: string;
  /** Any commit, for `checks` and `statuses`. */
  readonly commit?: string;
}

function writeFor({ scope, absentBranch: ref, workflow = '' }: Probe): { path: string; body: object } {
  if (scope === 'pull-requests') return { path: 'pulls', body: { title: 'zerv doctor', head: ref, base: ref } };
  if (scope === 'deployments') return { path: 'deployments', body: { ref, auto_merge: false } };
  return { path: `actions/workflows/${encodeURIComponent(workflow)}/dispatches`, body: { ref } };
}

function listFor({ scope, commit = '' }: Probe): string {
  if (scope === 'checks' || scope === 'statuses')
    return `commits/${commit}/${scope === 'checks' ? 'check-runs' : 'status'}`;
  return scope === 'actions' ? 'actions/runs' : 'pulls';
}

/** Throws if the answer says neither yes nor no. */
export async function isPermitted(client: Client, probe: Probe): Promise<boolean> {
  const permission = `\`${probe.scope}: ${probe.level}\``;
  const call = { reply: v.unknown(), doing: `try ${permission}`, needs: permission };
  try {
    if (probe.level === 'read') await client.get({ ...call, path: `${listFor(probe)}?per_page=1` });
    else await client.write({ ...call, ...writeFor(probe), method: 'POST', retry: 'repeat' });
    return true;
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    // The setting that keeps Actions from opening pull requests does not keep it from commenting.
    if (error.status === 422 || error.message.includes('not permitted to create or approve')) return true;
    if (error.status === 403 && /not accessible|must have/i.test(error.message)) return false;
    throw error;
  }
}
