import { ZervError } from '../base/errors.js';
import type { Client } from '../github/client.js';
import { connectTo } from '../github/connect.js';
import { serverUrl } from '../github/event.js';
import { inputText, required } from './inputs.js';
import type { ActionHost } from './runner.js';

/** Long enough to sit out one secondary rate limit, which is a minute. */
const RETRY_SECONDS = 120;
/** For the last look at a lock, after its wait is over. */
const GRACE_SECONDS = 5;

export function openClient({ event, log }: ActionHost, waitSeconds = 0): Client {
  const token = required('token', inputText('token'));
  const { GITHUB_API_URL: apiUrl, GITHUB_GRAPHQL_URL: graphqlUrl, GITHUB_REPOSITORY: repository } = process.env;
  if (!repository) throw new ZervError('GITHUB_REPOSITORY is not set. Run this command in a workflow.');
  const remote = { token, apiUrl, graphqlUrl, repository, repositoryId: event.payload.repository?.node_id };
  return connectTo(remote, waitSeconds ? waitSeconds + GRACE_SECONDS : RETRY_SECONDS, log);
}

export function repositoryUrl(client: Client): string {
  return `${serverUrl(process.env)}/${client.repository}`;
}
