import { messageOf, printable, ZervError } from '../base/errors.js';
import type { Log } from '../base/log.js';
import { isRecord } from '../base/values.js';

/** Calls GitHub's API: retries what is worth retrying, within one deadline, and names the fix for what is not. */

export interface Request {
  readonly method: 'GET' | 'POST' | 'PATCH' | 'DELETE';
  readonly url: string;
  readonly body?: object;
}

export interface Response {
  /** 0 if no answer came. */
  readonly status: number;
  readonly headers: Readonly<Record<string, string | number | undefined>>;
  readonly data: unknown;
}

export type Transport = (request: Request, timeoutMs: number) => Promise<Response>;

export interface Clock {
  now(): number;
  sleep(milliseconds: number): Promise<void>;
  random(): number;
}

export interface Connection {
  readonly transport: Transport;
  readonly clock: Clock;
  readonly log: Log;
  readonly apiUrl: string;
  readonly graphqlUrl: string;
  /** `owner/name`. */
  readonly repository: string;
  readonly repositoryId?: string;
  /** No retry starts after this time. */
  readonly deadline: number;
}

/** What a call is for, and the permission that it takes, for the error message. */
export type Purpose = readonly [doing: string, permission: string];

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

export const ATTEMPTS = 5;
const REQUEST_TIMEOUT_MS = 20_000;
const SHORTEST_TIMEOUT_MS = 5_000;
const RULESET = /\brule(s|set)?\b|protected|restricted/i;

function saidIn(data: unknown): string {
  if (!isRecord(data)) return printable(typeof data === 'string' ? data : '').slice(0, 200);
  const errors: unknown[] = Array.isArray(data.errors) ? data.errors : [];
  const parts = [data.message, ...errors.map((error) => (isRecord(error) ? (error.message ?? error.code) : error))];
  return printable(parts.filter((part) => typeof part === 'string').join('; ')).slice(0, 500);
}

/** GraphQL answers 200 whatever happened, so its errors are given the status that REST would have. */
function graphqlStatus({ status, data }: Response): number {
  if (status !== 200 || (isRecord(data) && !data.errors && data.data)) return status;
  const errors = JSON.stringify(data);
  if (errors.includes('RATE_LIMIT')) return 429;
  return /FORBIDDEN|INSUFFICIENT_SCOPES|not accessible/.test(errors) ? 403 : 409;
}

export class Client {
  private repositoryId?: string;

  constructor(private readonly connection: Connection) {
    this.repositoryId = connection.repositoryId;
  }

  get clock(): Clock {
    return this.connection.clock;
  }

  get repository(): string {
    return this.connection.repository;
  }

  /** `path` is below the repository. The request must be safe to send twice, unless `attempts` is 1. */
  async call<T>(
    method: Request['method'],
    path: string,
    purpose: Purpose,
    body?: object,
    attempts = ATTEMPTS,
  ): Promise<T> {
    return (await this.send({ method, url: this.urlOf(path), body }, purpose, attempts)).data as T;
  }

  /** Undefined for a 404, and for nothing else. */
  async find<T>(path: string, purpose: Purpose): Promise<T | undefined> {
    try {
      return await this.call<T>('GET', path, purpose);
    } catch (error) {
      if (error instanceof ApiError && error.status === 404) return undefined;
      throw error;
    }
  }

  async list<T>(path: string, purpose: Purpose): Promise<T[]> {
    const items: T[] = [];
    for (let page = 1; ; page++) {
      const url = this.urlOf(`${path}?per_page=100${page > 1 ? `&page=${page}` : ''}`);
      const { data, headers } = await this.send({ method: 'GET', url }, purpose, ATTEMPTS);
      items.push(...(data as T[]));
      if (!String(headers.link).includes('rel="next"')) return items;
    }
  }

  /** Runs a mutation whose input names this repository. */
  async mutate(query: string, input: object, purpose: Purpose): Promise<void> {
    this.repositoryId ??= (await this.call<{ node_id: string }>('GET', '', purpose)).node_id;
    const body = { query, variables: { input: { repositoryId: this.repositoryId, ...input } } };
    await this.send({ method: 'POST', url: this.connection.graphqlUrl, body }, purpose, 1);
  }

  /** Waits before the next attempt, ever longer and with jitter. False after the last, or at the deadline. */
  async backOff(attempt: number, attempts = Infinity): Promise<boolean> {
    if (attempt >= attempts) return false;
    return this.pause(250 * 2 ** Math.min(attempt - 1, 4) * (0.75 + this.clock.random() / 2));
  }

  private async pause(milliseconds: number): Promise<boolean> {
    if (this.clock.now() + milliseconds > this.connection.deadline) return false;
    await this.clock.sleep(milliseconds);
    return true;
  }

  private urlOf(path: string): string {
    return `${this.connection.apiUrl}/repos/${this.connection.repository}${path && `/${path}`}`;
  }

  private async send(request: Request, purpose: Purpose, attempts: number): Promise<Response> {
    const { transport, log, deadline, graphqlUrl } = this.connection;
    for (let attempt = 1, limited = 0; ;) {
      const timeout = Math.max(SHORTEST_TIMEOUT_MS, Math.min(REQUEST_TIMEOUT_MS, deadline - this.clock.now()));
      const raw = await transport(request, timeout);
      const response = request.url === graphqlUrl ? { ...raw, status: graphqlStatus(raw) } : raw;
      const { status } = response;
      if (status >= 200 && status < 300) return response;

      const wait = this.rateLimitWait(response);
      if (wait !== undefined) {
        const seconds = Math.ceil(wait / 1000);
        if (++limited < ATTEMPTS && this.clock.now() + wait <= deadline) {
          log.info(`GitHub's rate limit was hit; waiting ${seconds} s.`);
          await this.pause(wait);
          continue;
        }
        throw new ApiError(
          `Could not ${purpose[0]}: GitHub's rate limit is used up for another ${seconds} s. Run the job again then, or use an App token, which has a limit of its own.`,
          status,
          'refused',
        );
      }
      const error = explain(response, purpose);
      if (error.kind !== 'failed' || !(await this.backOff(attempt++, attempts))) throw error;
    }
  }

  private rateLimitWait({ status, headers, data }: Response): number | undefined {
    if (status !== 403 && status !== 429) return undefined;
    const after = Number(headers['retry-after']);
    if (after >= 0) return after * 1000;
    const reset = Number(headers['x-ratelimit-reset']) * 1000;
    if (String(headers['x-ratelimit-remaining']) === '0' && reset) return Math.max(1000, reset - this.clock.now());
    // Without a header, GitHub asks for a minute.
    return status === 429 || /rate limit/i.test(saidIn(data)) ? 60_000 : undefined;
  }
}

function explain({ status, data }: Response, [doing, permission]: Purpose): ApiError {
  const said = data instanceof Error ? printable(messageOf(data)) : saidIn(data);
  const error = (kind: ApiError['kind'], fix: string): ApiError =>
    new ApiError(`Could not ${doing} (${status ? `HTTP ${status}` : 'no answer'}: ${said}). ${fix}`, status, kind);
  if (!status || status >= 500) return error('failed', "GitHub's API is failing or out of reach. Run the job again.");
  if (status === 401) return error('refused', 'The token is invalid or has expired. Check the token input.');
  if (RULESET.test(said)) {
    return error(
      'refused',
      "A ruleset or protection rule forbids it. Exclude the ref from that ruleset (lock branches end in -branch-deploy-lock), or let the token's App bypass it.",
    );
  }
  if (status === 409 || status === 422) return error('conflict', 'Mend what GitHub names, then run the job again.');
  return error(
    'refused',
    `The token needs ${permission}: grant it under permissions: in the workflow. Runs from forks and Dependabot get a read-only token.`,
  );
}
