import { setTimeout as sleep } from 'node:timers/promises';
import { getOctokitOptions, GitHub } from '@actions/github/lib/utils';
import type { Log } from '../base/log.js';
import { Client, type Connection } from './client.js';
import type { Response, Transport } from './transport.js';

/** The client for the real API. */

export interface Remote extends Pick<Connection, 'repository' | 'repositoryId'> {
  /** Without one, only a public repository can be read. */
  readonly token?: string;
  /** Those of github.com, if they are unset or empty. */
  readonly apiUrl?: string;
  readonly graphqlUrl?: string;
}

/** The version that both github.com and every Enterprise Server know. */
const API_VERSION = '2022-11-28';

function refusesVersion({ status, data }: Response): boolean {
  return (status === 400 || status === 410) && /version/i.test(JSON.stringify(data ?? ''));
}

export function octokitTransport(token: string | undefined): Transport {
  const { request } = new GitHub(token ? getOctokitOptions(token) : {});
  let version: Record<string, string> = { 'x-github-api-version': API_VERSION };
  const send: Transport = async ({ method, url, body }, timeoutMs) => {
    const type = body instanceof Blob && { 'content-type': body.type || 'application/octet-stream' };
    const signal = AbortSignal.timeout(Math.ceil(timeoutMs));
    try {
      return await request({ method, url, headers: { ...version, ...type }, data: body, request: { signal } });
    } catch (error) {
      return (error as { response?: Response }).response ?? { status: 0, headers: {}, data: error };
    }
  };
  return async (call, timeoutMs) => {
    const response = await send(call, timeoutMs);
    if (!refusesVersion(response)) return response;
    // A pinned action outlives the version. Without the header GitHub picks one, and each reply's shape is checked.
    version = {};
    return send(call, timeoutMs);
  };
}

/** Every retry ends within `seconds`. */
export function connectTo(remote: Remote, seconds: number, log: Log): Client {
  const apiUrl = (remote.apiUrl || 'https://api.github.com').replace(/\/$/, '');
  return new Client({
    transport: octokitTransport(remote.token),
    clock: { now: Date.now, sleep, random: Math.random },
    log,
    apiUrl,
    graphqlUrl: remote.graphqlUrl || `${apiUrl.replace(/\/v3$/, '')}/graphql`,
    repository: remote.repository,
    repositoryId: remote.repositoryId,
    deadline: Date.now() + seconds * 1000,
  });
}
