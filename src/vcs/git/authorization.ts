import { gitQuoted, type Git, type Setting } from './process.js';

/** Decides whether the workflow's token goes with the requests to a remote. */

export interface Credentials {
  /** The token goes to this server and to no other. */
  readonly serverUrl: string;
  readonly token: string;
}

/** Whether git would send an Authorization header of the checkout's own to this URL. Git does the matching. */
async function hasOwnHeader(git: Git, settings: readonly Setting[], url: URL): Promise<boolean> {
  const entries = settings.flatMap(({ key, value }) => {
    const match = /^http(?:\.(.*))?\.extraheader$/.exec(key);
    // An empty value takes back the headers before it.
    if (!match || (value && !/^authorization:/i.test(value))) return [];
    const section = match[1] === undefined ? 'http' : `http ${gitQuoted(match[1])}`;
    return [`[${section}]\nextraheader = ${value && 'own'}\n`];
  });
  if (!entries.length) return false;
  const args = ['config', '--file', '-', '--get-urlmatch', 'http.extraheader', url.origin + url.pathname];
  return (await git.text(args, { input: entries.join(''), accept: [1] })).trim() === 'own';
}

/** Returns the settings that send the token, unless the checkout has its own header: the server would refuse two. */
export async function authorization(
  git: Git,
  settings: readonly Setting[],
  remote: string,
  credentials: Credentials | undefined,
): Promise<Setting[]> {
  if (!credentials?.token) return [];
  const address = (await git.text(['ls-remote', '--get-url', '--', remote])).trim();
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.origin !== new URL(credentials.serverUrl).origin || (await hasOwnHeader(git, settings, url))) return [];
  const basic = Buffer.from(`x-access-token:${credentials.token}`).toString('base64');
  // For the remote's whole URL, because git drops a header that matches less closely than an earlier one.
  return [{ key: `http.${url.origin}${url.pathname}.extraheader`, value: `AUTHORIZATION: basic ${basic}` }];
}
