import * as v from 'valibot';
import { quote } from '../base/errors.js';
import type { Client } from './client.js';

/** Workflow runs: how one is doing, and starting another. */

const READ_RUNS = '`actions: read`';

const WorkflowRun = v.object({
  status: v.nullable(v.string()),
  run_attempt: v.optional(v.number()),
  path: v.optional(v.string()),
});
export type WorkflowRun = v.InferOutput<typeof WorkflowRun>;

export function readRun(client: Client, id: string): Promise<WorkflowRun> {
  return client.get({ path: `actions/runs/${id}`, reply: WorkflowRun, doing: `check run ${id}`, needs: READ_RUNS });
}

/** A lagging read can show the end of an earlier attempt, which says nothing of this one. */
export function hasEnded(latest: WorkflowRun, attempt: number): boolean {
  const ahead = (latest.run_attempt ?? attempt) - attempt;
  return ahead > 0 || (ahead === 0 && latest.status === 'completed');
}

export async function hasCancelledJob(client: Client, id: string): Promise<boolean> {
  const reply = v.object({ jobs: v.array(v.object({ conclusion: v.nullable(v.string()) })) });
  const call = { path: `actions/runs/${id}/jobs`, reply, doing: `list the jobs of run ${id}`, needs: READ_RUNS };
  for await (const { jobs } of client.pages(call)) {
    if (jobs.some(({ conclusion }) => conclusion === 'cancelled')) return true;
  }
  return false;
}

/** The file's name in a path such as `acme/app/.github/workflows/ci.yml@refs/heads/main`. */
export function workflowFile(path: string | undefined): string | undefined {
  return /\.github\/workflows\/([^/]+?\.ya?ml)(@|$)/.exec(path ?? '')?.[1];
}

/** After a lost reply this may start two runs, which is better than none. */
export async function dispatch(client: Client, workflow: string, branch: string): Promise<void> {
  await client.write({
    method: 'POST',
    path: `actions/workflows/${encodeURIComponent(workflow)}/dispatches`,
    body: { ref: branch },
    reply: v.optional(v.object({})),
    retry: 'repeat',
    doing: `start ${quote(workflow)} on ${quote(branch)}`,
    needs: '`actions: write`',
  });
}
