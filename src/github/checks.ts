import * as v from 'valibot';
import { short } from '../base/errors.js';
import type { Client } from './client.js';
import type { Check } from './required-checks.js';
import { itemsAt, type Shape } from './shapes.js';

/** Reads a commit's check runs and statuses. */

/** Both are named, so that a workflow which lacks both is fixed in one go. */
const NEEDS = '`checks: read` and `statuses: read` for required_checks';

const CheckRun = v.object({ id: v.number(), name: v.string(), status: v.string(), conclusion: v.nullish(v.string()) });
const Status = v.object({ id: v.number(), context: v.string(), state: v.string() });

/** Any other conclusion, such as `cancelled` or `neutral`, does not show that the commit is good. */
function fromRun({ id, name, status, conclusion }: v.InferOutput<typeof CheckRun>): Check {
  const result = conclusion === 'success' ? 'passed' : conclusion === 'skipped' ? 'skipped' : 'failed';
  return { kind: 'run', id, name, state: status === 'completed' ? result : 'pending' };
}

function fromStatus({ id, context: name, state }: v.InferOutput<typeof Status>): Check {
  return { kind: 'status', id, name, state: state === 'success' ? 'passed' : state === 'pending' ? state : 'failed' };
}

/** Every check run of the commit, and the latest status of each context. It takes two requests for up to 100 of each. */
export async function readChecks(client: Client, sha: string): Promise<Check[]> {
  const list = <T>(what: string, path: string, reply: Shape<T[]>): Promise<T[]> =>
    client.list({
      path: `commits/${sha}/${path}`,
      reply,
      doing: `read the ${what} of commit ${short(sha)}`,
      needs: NEEDS,
    });
  // GitHub's default filter goes by the time of completion, and the rules here go by the id.
  const runs = await list('check runs', 'check-runs?filter=all', itemsAt('check_runs', v.array(CheckRun)));
  const statuses = await list('statuses', 'status', itemsAt('statuses', v.array(Status)));
  return [...runs.map(fromRun), ...statuses.map(fromStatus)];
}
