/** What the client needs from the outside world. The simulation puts its own in their place. */

export interface Request {
  readonly method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  readonly url: string;
  /** A Blob is sent as it is, and anything else as JSON. */
  readonly body?: object;
}

export interface Response {
  /** 0 if no answer came. */
  readonly status: number;
  readonly headers: Readonly<Record<string, string | number | undefined>>;
  /** Parsed JSON. A body that was cut off or is not JSON arrives as a string, with its status unchanged. */
  readonly data: unknown;
}

export type Transport = (request: Request, timeoutMs: number) => Promise<Response>;

export interface Clock {
  now(): number;
  sleep(milliseconds: number): Promise<void>;
  random(): number;
}
