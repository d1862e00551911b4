import { quote, ZervError } from '../base/errors.js';
import { isFolder } from '../base/paths.js';
import type { Log } from '../base/log.js';
import type { Run } from '../deploy/session.js';
import { ApiError, type Client } from '../github/client.js';
import { connectTo } from '../github/connect.js';
import { serverUrl } from '../github/event.js';
import { defaultBranch } from '../github/pulls.js';
import type { Flags } from '../settings/options.js';
import { askGit } from '../vcs/git/process.js';

/** Reaches a repository on GitHub from outside a workflow. */

/** Someone is waiting at the terminal. */
const TIMEOUT_SECONDS = 20;
const REPOSITORY = /^(?!\.+\/)[\w.-]+\/(?!\.+$)[\w.-]+$/;
const ADDRESS = /^(?:[a-z+]+:\/\/)?(?:[^/]*@)?([^/:]+)(?::\d+(?=\/))?[:/]\/?([^/]+\/[^/]+?)(?:\.git)?\/?$/i;

/** The address may hold a token, so no error shows more of it than the host. */
function repositoryOfOrigin(directory: string): string {
  if (!isFolder(directory)) {
    throw new ZervError(`${quote(directory)} is not a directory. Check --directory.`);
  }
  const [, host, repository] =
    ADDRESS.exec(askGit(directory, ['remote', 'get-url', 'origin'])?.stdout.trim() ?? '') ?? [];
  if (host === undefined || repository === undefined) {
    throw new ZervError(
      'There is no remote origin on GitHub here. Run this in a clone, or give --repository owner/name.',
    );
  }
  // The token must go only where its owner has said, so the API's address is never made from a remote's.
  if (!process.env.GITHUB_API_URL && !/^(ssh\.|www\.)?github\.com$/i.test(host)) {
    throw new ZervError(
      `The remote origin is on ${quote(host)}. For Enterprise Server, set GITHUB_API_URL; for github.com, give --repository owner/name.`,
    );
  }
  return repository;
}

/** The client's errors speak of a workflow's permissions, so the first request has words of its own. */
async function readDefaultBranch(client: Client, hasToken: boolean): Promise<string> {
  try {
    return await defaultBranch(client, { name: '', ref: '', payload: {} });
  } catch (error) {
    if (!(error instanceof ApiError) || error.kind !== 'refused') throw error;
    const said = error.message.includes('rate limit') ? 'the rate limit is used up' : `HTTP ${error.status}`;
    const fix = hasToken
      ? 'Check the name, and that the token may read its contents, pull requests and actions.'
      : 'Check the name, and set GH_TOKEN, for example to what `gh auth token` prints.';
    throw new ZervError(`Could not read the repository ${quote(client.repository)} (${said}). ${fix}`);
  }
}

/** A run that only reads, and that owns no lock. */
export async function openRepository({ repository: given, directory }: Flags<'status'>, log: Log): Promise<Run> {
  const { env } = process;
  const fromRunner = directory === undefined ? env.GITHUB_REPOSITORY : undefined;
  const repository = given ?? (fromRunner || repositoryOfOrigin(directory ?? '.'));
  if (!REPOSITORY.test(repository)) {
    throw new ZervError(`${quote(repository)} is not a repository's name. Give --repository owner/name.`);
  }
  const token = (env.GH_TOKEN || env.GITHUB_TOKEN)?.trim();
  const client = connectTo({ token, apiUrl: env.GITHUB_API_URL, repository }, TIMEOUT_SECONDS, log);
  const payload = { repository: { default_branch: await readDefaultBranch(client, Boolean(token)) } };
  const event = { name: '', ref: '', payload };
  return { client, log, event, url: `${serverUrl(env)}/${repository}`, actor: '', run: '', attempt: 1 };
}
