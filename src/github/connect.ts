import { setTimeout as sleep } from 'node:timers/promises';
import { getOctokit } from '@actions/github';
import { ZervError } from '../base/errors.js';
import type { Log } from '../base/log.js';
import { Client } from './client.js';
import type { RunEvent } from './event.js';
import type { Response, Transport } from './transport.js';

/** The client for the real API, at the addresses that the runner gives. */

function octokitTransport(token: string): Transport {
  const { request } = getOctokit(token);
  return async ({ method, url, body }, timeoutMs) => {
    const headers = body instanceof Blob ? { 'content-type': body.type || 'application/octet-stream' } : {};
    const signal = AbortSignal.timeout(Math.ceil(timeoutMs));
    try {
      return await request({ method, url, headers, data: body, request: { signal } });
    } catch (error) {
      return (error as { response?: Response }).response ?? { status: 0, headers: {}, data: error };
    }
  };
}

/** Every retry and wait of the run ends within `seconds`. */
export function connect(token: string, event: RunEvent, seconds: number, log: Log): Client {
  const { GITHUB_API_URL, GITHUB_GRAPHQL_URL, GITHUB_REPOSITORY: repository } = process.env;
  if (!repository) throw new ZervError('GITHUB_REPOSITORY is not set. Run this command in a workflow.');
  const apiUrl = (GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, '');
  return new Client({
    transport: octokitTransport(token),
    clock: { now: Date.now, sleep, random: Math.random },
    log,
    apiUrl,
    graphqlUrl: GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, '')}/graphql`,
    repository,
    repositoryId: event.payload.repository?.node_id,
    deadline: Date.now() + seconds * 1000,
  });
}
