import { succeeds } from './action.js';
import { pullRequest } from './events.js';

/** A lock file as zerv's workflows write it through github/lock. */
export const zervLock = (owner, fields = {}) => ({
  reason: `owner:${owner}`,
  branch: 'feature/old',
  created_at: '2024-01-02T03:04:05.000Z',
  created_by: 'someone',
  sticky: true,
  environment: 'n',
  global: false,
  unlock_command: '.unlock n',
  link: 'https://example.com/acme/app/pull/1#issuecomment-1',
  ...fields,
});

export const holderOf = (hub, key) => /^owner:([^,:]*)/.exec(hub.lockFile(key)?.reason)?.[1];

/** The options for a run of this pull request as it stands now. */
export const inPull = (hub, number, options = {}) => ({ hub, event: pullRequest(hub.pulls.get(number)), ...options });

/** The options for a job of a run on main, which the server knows as in progress. */
export function inRun(hub, id, env = {}) {
  hub.runs.set(String(id), { status: 'in_progress', run_attempt: Number(env.GITHUB_RUN_ATTEMPT ?? 1) });
  const event = { name: 'push', ref: 'refs/heads/main', payload: {} };
  return { hub, event, env: { GITHUB_RUN_ID: String(id), ...env } };
}

/** Runs `plan` for d, n and p, and parses its outputs. */
export async function plan(options, inputs = {}) {
  const result = await succeeds({ command: 'plan', environments: 'd, n, p', ...inputs }, options);
  const outputs = Object.entries(result.outputs).map(([name, value]) => [name, JSON.parse(value)]);
  return { ...result, ...Object.fromEntries(outputs) };
}
