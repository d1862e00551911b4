import * as v from 'valibot';
import type { Log } from '../base/log.js';
import { ApiError, explain, failure, fromGraphql, NOT_WHOLE, rateLimitWait, type Purpose } from './errors.js';
import { Pace, WRITES_PER_MINUTE } from './pace.js';
import type { Shape } from './shapes.js';
import type { Clock, Request, Response, Transport } from './transport.js';

/**
 * The one gateway to GitHub's API. Every call declares the shape of its reply, and a reply of another shape is a
 * failure whatever its status, since one that is cut off mid-body still says 200. Retries end at one deadline.
 */

export { ApiError };

export interface Connection {
  readonly transport: Transport;
  readonly clock: Clock;
  readonly log: Log;
  readonly apiUrl: string;
  readonly graphqlUrl: string;
  /** `owner/name`. */
  readonly repository: string;
  readonly repositoryId?: string;
  /** No retry starts after this time. Uploads, and waits that keep to the limit on writes, put it off. */
  readonly deadline: number;
}

interface Call<T> extends Purpose {
  readonly reply: Shape<T>;
}

export interface Read<T> extends Call<T> {
  /** Below the repository, and already encoded. It may end in a query string. */
  readonly path: string;
}

interface Change<T> extends Call<T> {
  /**
   * A write can succeed while its reply is lost, so each says what to do after a failure: `repeat` it, if doing it
   * twice is harmless; `never` repeat it; or read it back with a function, and repeat it only if that finds nothing.
   */
  readonly retry: 'repeat' | 'never' | (() => Promise<NoInfer<T> | undefined>);
}

export interface Write<T> extends Read<T>, Change<T> {
  readonly method: Exclude<Request['method'], 'GET'>;
  readonly body?: object;
}

interface Checked<T> {
  readonly value: T;
  readonly headers: Response['headers'];
}

export const ATTEMPTS = 5;
const REQUEST_TIMEOUT_MS = 20_000;
const SHORTEST_TIMEOUT_MS = 5_000;
const NOTICEABLE_WAIT_MS = 5_000;
const SLOWEST_UPLOAD_BYTES_PER_MS = 200;

export class Client {
  private nodeId?: string;
  private deadline: number;
  private readonly retryWindow: number;
  private readonly pace = new Pace();

  constructor(private readonly connection: Connection) {
    this.nodeId = connection.repositoryId;
    this.deadline = connection.deadline;
    this.retryWindow = connection.deadline - connection.clock.now();
  }

  /** Gives the next part of a long job as much time for retries as the first had. */
  renewDeadline(): void {
    this.deadline = this.clock.now() + this.retryWindow;
  }

  get clock(): Clock {
    return this.connection.clock;
  }

  get repository(): string {
    return this.connection.repository;
  }

  /** The repository's name in GraphQL mutations. */
  async repositoryId(): Promise<string> {
    const call = { path: '', reply: v.object({ node_id: v.string() }), doing: 'read the repository' };
    return (this.nodeId ??= (await this.get({ ...call, needs: '`contents: read`' })).node_id);
  }

  async get<T>(call: Read<T>): Promise<T> {
    return (await this.send({ method: 'GET', url: this.urlOf(call.path) }, call, ATTEMPTS)).value;
  }

  /** Undefined for GitHub's 404, and for nothing else. */
  async find<T>(call: Read<T>): Promise<T | undefined> {
    try {
      return await this.get(call);
    } catch (error) {
      if (error instanceof ApiError && error.kind === 'refused' && error.status === 404) return undefined;
      throw error;
    }
  }

  /** The items of every page. `reply` is the shape of one page. */
  async list<T>(call: Read<T[]>): Promise<T[]> {
    const items: T[] = [];
    for await (const page of this.pages(call)) items.push(...page);
    return items;
  }

  /** One page at a time, for a caller that may stop early. */
  async *pages<T>(call: Read<T>): AsyncGenerator<T> {
    const first = this.urlOf(`${call.path}${call.path.includes('?') ? '&' : '?'}per_page=100`);
    for (let page = 1; ; page++) {
      const url = page > 1 ? `${first}&page=${page}` : first;
      const { value, headers } = await this.send({ method: 'GET', url }, call, ATTEMPTS);
      yield value;
      if (!String(headers.link).includes('rel="next"')) return;
    }
  }

  write<T>(call: Write<T>): Promise<T> {
    return this.change({ method: call.method, url: this.urlOf(call.path), body: call.body }, call);
  }

  /** `url` is a whole address that GitHub gave, since uploads go to a host of their own. */
  upload<T>(url: string, file: Blob, call: Change<T>): Promise<T> {
    return this.change({ method: 'POST', url, body: file }, call);
  }

  /** In GraphQL. `reply` is the shape of the reply's `data`. */
  mutate<T>(query: string, variables: object, call: Change<T>): Promise<T> {
    return this.change({ method: 'POST', url: this.connection.graphqlUrl, body: { query, variables } }, call);
  }

  /** Waits before the next attempt, ever longer and with jitter. False after the last, or at the deadline. */
  async backOff(attempt: number, attempts = Infinity): Promise<boolean> {
    if (attempt >= attempts) return false;
    return this.pause(250 * 2 ** Math.min(attempt - 1, 4) * (0.75 + this.clock.random() / 2));
  }

  private async pause(milliseconds: number): Promise<boolean> {
    if (this.clock.now() + milliseconds > this.deadline) return false;
    await this.clock.sleep(milliseconds);
    return true;
  }

  private urlOf(path: string): string {
    return `${this.connection.apiUrl}/repos/${this.connection.repository}${path && `/${path}`}`;
  }

  private async change<T>(request: Request, call: Change<T>): Promise<T> {
    const { retry } = call;
    if (typeof retry === 'string') return (await this.send(request, call, retry === 'repeat' ? ATTEMPTS : 1)).value;
    for (let attempt = 1; ; attempt++) {
      try {
        return (await this.send(request, call, 1)).value;
      } catch (error) {
        if (!(error instanceof ApiError) || error.kind === 'refused') throw error;
        // The wait comes first, since reads can lag behind writes.
        const mayRepeat = await this.backOff(attempt, ATTEMPTS);
        const found = await retry();
        if (found !== undefined) return found;
        if (!mayRepeat) throw error;
      }
    }
  }

  private async send<T>(request: Request, call: Call<T>, attempts: number): Promise<Checked<T>> {
    for (let attempt = 1; ; attempt++) {
      const result = check(await this.exchange(request, call), call);
      if (!(result instanceof ApiError)) return result;
      if (result.kind !== 'failed' || !(await this.backOff(attempt, attempts))) throw result;
    }
  }

  /** Sends the request, and again after a rate limit, which refuses it before anything is done. */
  private async exchange(request: Request, { doing }: Purpose): Promise<Response> {
    const { log, graphqlUrl } = this.connection;
    for (let attempt = 1; ; attempt++) {
      if (request.method !== 'GET') await this.keepPace();
      const raw = await this.transmit(request);
      const response = request.url === graphqlUrl ? fromGraphql(raw) : raw;
      const wait = rateLimitWait(response, this.clock.now());
      if (wait === undefined) return response;

      const seconds = Math.ceil(wait / 1000);
      if (attempt >= ATTEMPTS || this.clock.now() + wait > this.deadline) {
        throw new ApiError(
          `Could not ${doing}: GitHub's rate limit is used up for another ${seconds} s. Run the job again then, or use an App token, which has a limit of its own.`,
          response.status,
          'refused',
        );
      }
      log.info(`GitHub's rate limit was hit; waiting ${seconds} s.`);
      await this.pause(wait);
    }
  }

  private async keepPace(): Promise<void> {
    const wait = this.pace.book(this.clock.now());
    if (!wait) return;
    // After the first long wait, the next writes each wait a moment, which is not worth a line.
    if (wait >= NOTICEABLE_WAIT_MS) {
      this.connection.log.info(
        `GitHub takes ${WRITES_PER_MINUTE} writes a minute; waiting ${Math.ceil(wait / 1000)} s.`,
      );
    }
    this.deadline += wait;
    await this.clock.sleep(wait);
  }

  private async transmit(request: Request): Promise<Response> {
    const start = this.clock.now();
    const timeout = Math.max(SHORTEST_TIMEOUT_MS, Math.min(REQUEST_TIMEOUT_MS, this.deadline - start));
    if (!(request.body instanceof Blob)) return this.connection.transport(request, timeout);
    const sending = request.body.size / SLOWEST_UPLOAD_BYTES_PER_MS;
    const response = await this.connection.transport(request, timeout + sending);
    this.deadline += this.clock.now() - start;
    return response;
  }
}

function check<T>(response: Response, call: Call<T>): Checked<T> | ApiError {
  const { status, headers, data } = response;
  if (status < 200 || status >= 300) return explain(response, call);
  // Refused before the shape is asked, so that no shape, however loose, lets a cut reply through.
  const isJson = Array.isArray(data) || Object.prototype.toString.call(data) === '[object Object]';
  if (status !== 204 && !isJson) return failure(call, status, NOT_WHOLE);
  const parsed = v.safeParse(call.reply, status === 204 ? undefined : data, { abortEarly: true });
  if (parsed.success) return { value: parsed.output, headers };
  const field = v.getDotPath(parsed.issues[0]);
  return failure(call, status, field ? `the reply has no valid ${field}` : 'the reply has an unexpected shape');
}
