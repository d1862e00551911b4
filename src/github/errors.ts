import { messageOf, printable, ZervError } from '../base/errors.js';
import { isRecord } from '../base/values.js';
import type { Response } from './transport.js';

/** Turns a reply that is not a success into an error that says whether to retry, and names the fix. */

export interface Purpose {
  /** Completes "Could not ...", as in `read pull request #7`. */
  readonly doing: string;
  /** Completes "The token needs ...". */
  readonly needs: string;
}

export class ApiError extends ZervError {
  constructor(
    message: string,
    readonly status: number,
    /** `refused` will not change on a retry; after `failed`, a write may or may not have happened. */
    readonly kind: 'refused' | 'failed' | 'conflict',
  ) {
    super(message);
  }
}

/** The token may not do this. */
export class PermissionError extends ApiError {
  constructor(
    /** What was refused, without the fix. */
    readonly problem: string,
    fix: string,
    status: number,
  ) {
    super(`${problem} ${fix}`, status, 'refused');
  }
}

const RULESET = /\brule(s|set)?\b|protected|restricted/i;
const RULESET_FIX =
  "Exclude the ref from that ruleset (lock branches end in -branch-deploy-lock), or let the token's App bypass it.";
/** Callers act on these (a 404 means that no lock is there), so they count only with GitHub's whole message. */
const MEANINGFUL = [403, 404, 409, 422];
export const NOT_WHOLE = 'the reply was cut off or is not JSON';

function saidIn(data: unknown): string {
  if (data instanceof Error) return printable(messageOf(data));
  if (!isRecord(data)) return printable(typeof data === 'string' ? data : '').slice(0, 200);
  const errors: unknown[] = Array.isArray(data.errors) ? data.errors : [];
  const parts = [data.message, ...errors.map((error) => (isRecord(error) ? (error.message ?? error.code) : error))];
  return printable(parts.filter((part) => typeof part === 'string').join('; ')).slice(0, 500);
}

function couldNot({ doing }: Purpose, status: number, said: string): string {
  return `Could not ${doing} (${status ? `HTTP ${status}` : 'no answer'}: ${said}).`;
}

export function failure(purpose: Purpose, status: number, said: string): ApiError {
  const fix = "GitHub's API is failing or out of reach. Run the job again.";
  return new ApiError(`${couldNot(purpose, status, said)} ${fix}`, status, 'failed');
}

export function explain({ status, data }: Response, purpose: Purpose): ApiError {
  const said = saidIn(data);
  const error = (kind: ApiError['kind'], fix: string): ApiError =>
    new ApiError(`${couldNot(purpose, status, said)} ${fix}`, status, kind);
  const denied = (fix: string): ApiError => new PermissionError(couldNot(purpose, status, said), fix, status);
  if (/refusing to allow .* workflow/.test(said)) return denied('Use an App token with the workflows permission.');
  if (!status || status >= 500) return failure(purpose, status, said);
  if (MEANINGFUL.includes(status) && !isRecord(data)) return failure(purpose, status, said || NOT_WHOLE);
  if (status === 401) return error('refused', 'The token is invalid or has expired. Check the token input.');
  if (RULESET.test(said)) return error('refused', `A ruleset or protection rule forbids it. ${RULESET_FIX}`);
  // A ruleset may say no more than this, but so does a lost race.
  if (/Reference update failed/i.test(said)) return error('conflict', `A ruleset may forbid it. ${RULESET_FIX}`);
  if (status === 409 || status === 422) return error('conflict', 'Fix what GitHub names, then run the job again.');
  return denied(
    `The token needs ${purpose.needs}: grant it under permissions: in the workflow. Runs from forks and Dependabot get a read-only token.`,
  );
}

/** How many milliseconds a rate limit asks us to wait. Undefined if the reply is not a rate limit. */
export function rateLimitWait({ status, headers, data }: Response, now: number): number | undefined {
  if (status !== 403 && status !== 429) return undefined;
  const after = Number(headers['retry-after']);
  if (after >= 0) return after * 1000;
  const reset = Number(headers['x-ratelimit-reset']) * 1000;
  if (String(headers['x-ratelimit-remaining']) === '0' && reset) return Math.max(1000, reset - now);
  // Without a header, GitHub asks for a minute.
  return status === 429 || /rate limit/i.test(saidIn(data)) ? 60_000 : undefined;
}

/**
 * GraphQL answers 200 whatever happened, so this gives its errors the status that REST would have, and takes the
 * result out of `data`. A result that comes with errors is only partial, and is never used.
 */
export function fromGraphql(response: Response): Response {
  const { status, data } = response;
  if (status !== 200 || !isRecord(data)) return response;
  if (!data.errors) return { ...response, data: data.data ?? null };
  const errors = JSON.stringify(data.errors);
  if (errors.includes('RATE_LIMIT')) return { ...response, status: 429 };
  if (/FORBIDDEN|INSUFFICIENT_SCOPES|not accessible/.test(errors)) return { ...response, status: 403 };
  return { ...response, status: /UNPROCESSABLE|NOT_FOUND/.test(errors) || RULESET.test(saidIn(data)) ? 422 : 500 };
}
