import type { Client } from '../github/client.js';
import { connect } from '../github/connect.js';
import { serverUrl } from '../github/event.js';
import { inputText, required } from './inputs.js';
import type { ActionHost } from './runner.js';

/** Long enough to sit out one secondary rate limit, which is a minute. */
const RETRY_SECONDS = 120;
/** For the last look at a lock, after its wait is over. */
const GRACE_SECONDS = 5;

export function openClient({ event, log }: ActionHost, waitSeconds = 0): Client {
  return connect(
    required('token', inputText('token')),
    event,
    waitSeconds ? waitSeconds + GRACE_SECONDS : RETRY_SECONDS,
    log,
  );
}

export function repositoryUrl(client: Client): string {
  return `${serverUrl(process.env)}/${client.repository}`;
}
