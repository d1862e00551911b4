import { join } from 'node:path';
import * as v from 'valibot';
import { quote, short, ZervError } from '../base/errors.js';
import { isFolder } from '../base/paths.js';
import { isRecord } from '../base/values.js';
import { REASONS } from '../deploy/model/decide/config.js';
import { isSameName } from '../deploy/names.js';
import type { RunEvent } from '../github/event.js';
import { Sha } from '../github/shapes.js';
import type { Inputs } from '../settings/options.js';
import { askGit } from '../vcs/git/process.js';

/** `lock`'s input `deployment`. Its default is the job's whole matrix, which may be anything or nothing. */

const MatrixEntry = v.object({
  environment: v.string(),
  service: v.optional(v.string()),
  sha: Sha,
  reason: v.picklist(REASONS),
  version: v.optional(v.string()),
  /** Only declared environments and orders give it, and only they give a job another commit than its run's. */
  pep440: v.optional(v.string()),
});
type MatrixEntry = v.InferOutput<typeof MatrixEntry>;

const DROPPED =
  "The output deployments arrived empty. The runner drops an output that contains the text of a secret, such as an environment's name or a digit of the version. Keep such a short value in a variable instead of a secret, and run the workflow again.";

function parsed(text: string | undefined): unknown {
  try {
    return JSON.parse(text ?? 'null');
  } catch {
    return undefined;
  }
}

/** A job that builds from the run's commit would deploy that under the entry's name, and a rollback would end green. */
export function refuseOtherCheckout(entry: MatrixEntry | undefined, { sha, payload }: RunEvent): void {
  if (entry?.pep440 === undefined || entry.sha === sha || payload.pull_request) return;
  const workspace = process.env.GITHUB_WORKSPACE ?? '.';
  const found = isFolder(join(workspace, '.git')) ? askGit(workspace, ['rev-parse', 'HEAD']) : undefined;
  if (sha === undefined || found?.stdout.trim() !== sha) return;
  throw new ZervError(
    `This job is to deploy ${short(entry.sha)}, and has checked out the run's commit ${short(sha)}. Give actions/checkout ref: \${{ matrix.sha }}. If the job needs only scripts from there, check them out after lock.`,
  );
}

/** With the input `environment`, an entry counts only if it is for that very lock. */
export function entryFor({ deployment, environment, service = '' }: Inputs<'lock'>): MatrixEntry | undefined {
  const value = parsed(deployment);
  if (isRecord(value) && value.dropped === true) throw new ZervError(DROPPED);
  const result = v.safeParse(MatrixEntry, value);
  const entry = result.success ? result.output : undefined;
  if (environment !== undefined) {
    return entry && isSameName(entry.environment, environment) && isSameName(entry.service ?? '', service)
      ? entry
      : undefined;
  }
  if (entry) return entry;
  const given = isRecord(value) ? ` This job's is ${quote(value)}.` : '';
  throw new ZervError(
    `The input environment is missing. Add it under with:, or give the job a matrix whose include is plan's output deployments.${given}`,
  );
}
