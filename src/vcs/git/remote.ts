import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { quote, ZervError } from '../../base/errors.js';
import { GitError, type Git, type RunOptions } from './process.js';
import { parseTagList, type TagList } from './tags.js';

/**
 * Gets what a checkout lacks from its remote. History goes into throw-away repositories, because a filtered fetch into
 * the checkout would rewrite its config and leave it needing the network for later git commands.
 */

export interface Credentials {
  /** The token goes to this server and to no other. */
  readonly serverUrl: string;
  readonly token: string;
}

export interface Fetched {
  readonly git: Git;
  readonly directory: string;
}

type Setting = readonly [key: string, value: string];

/** The checkout's own settings that reaching its remote may depend on. */
const TRANSPORT =
  /^(http|url|credential|protocol|ssh)\.|^core\.(sshcommand|askpass|gitproxy)$|^remote\..*\.(url|proxy|uploadpack)$/;
const PASSING = /error: 5\d\d|HTTP 5\d\d|RPC failed|early EOF|reset by peer|Empty reply/i;
const REFUSED = /Authentication|could not read Username|error: 40[134]|not found|Permission denied/i;
const ATTEMPTS = 3;

async function readSettings(git: Git): Promise<{ all: Setting[]; local: Setting[] }> {
  const fields = (await git.text(['config', '--list', '--show-scope', '-z'])).split('\0');
  const all: Setting[] = [];
  const local: Setting[] = [];
  for (let index = 0; index + 1 < fields.length; index += 2) {
    const [, key = '', value = 'true'] = /^([^\n]*)(?:\n(.*))?$/s.exec(fields[index + 1] ?? '') ?? [];
    all.push([key, value]);
    if (/^(local|worktree)$/.test(fields[index] ?? '') && TRANSPORT.test(key)) local.push([key, value]);
  }
  return { all, local };
}

/** Nothing if the checkout kept its own header: a second one would make the server refuse both. */
function authorization(settings: readonly Setting[], credentials: Credentials | undefined): Setting[] {
  if (!credentials?.token) return [];
  const scope = `http.${new URL(credentials.serverUrl).origin}`;
  const applies = (key: string): boolean => key === 'http.extraheader' || key.startsWith(scope);
  if (settings.some(([key, value]) => applies(key) && /^authorization:/i.test(value))) return [];
  const basic = Buffer.from(`x-access-token:${credentials.token}`).toString('base64');
  return [[`${scope}/.extraheader`, `AUTHORIZATION: basic ${basic}`]];
}

export class Remote {
  private readonly directories: string[] = [];

  private constructor(
    private readonly git: Git,
    private readonly name: string,
    private readonly transport: readonly Setting[],
  ) {}

  static async open(git: Git, credentials: Credentials | undefined): Promise<Remote> {
    const { all, local } = await readSettings(git);
    const names = all.flatMap(([key]) => /^remote\.(.*)\.url$/.exec(key)?.[1] ?? []);
    const name = names.includes('origin') ? 'origin' : names[0];
    if (name === undefined) {
      throw new ZervError('This clone is shallow and has no remote to fetch from. Add one, or use a full clone.');
    }
    const giveUpOnSilence: Setting[] = [
      ['http.lowSpeedLimit', '1'],
      ['http.lowSpeedTime', '60'],
    ];
    return new Remote(git.withConfig([...giveUpOnSilence, ...authorization(all, credentials)]), name, local);
  }

  async listTags(): Promise<TagList> {
    return parseTagList(await this.call(this.git, ['ls-remote', '--tags', '--', this.name]));
  }

  /** Fetches `depth` generations from these commits: with folders if paths are to be compared, never with files. */
  async fetch(commits: readonly string[], depth: number, trees: boolean): Promise<Fetched> {
    const directory = mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'zerv-'));
    this.directories.push(directory);
    for (const folder of ['objects', 'refs']) mkdirSync(join(directory, folder));
    writeFileSync(join(directory, 'HEAD'), 'ref: refs/heads/main\n');
    const format = commits[0]?.length === 64 ? '[extensions]\nobjectformat = sha256\n' : '';
    const configure = (): void =>
      writeFileSync(join(directory, 'config'), `[core]\nrepositoryformatversion = 1\nbare = true\n${format}`);
    configure();

    const git = this.git.withEnvironment({ GIT_DIR: directory, GIT_WORK_TREE: undefined });
    const fetch = (wanted: readonly string[]): Promise<string> =>
      this.call(
        git.withConfig([...this.transport, ['fetch.unpackLimit', '1'], ['core.fsync', 'none']]),
        [
          ...['fetch', '--quiet', '--no-tags', '--no-auto-gc', '--no-recurse-submodules', '--stdin'],
          ...[`--depth=${depth}`, `--filter=${trees ? 'blob:none' : 'tree:0'}`, '--', this.name],
        ],
        { input: wanted.join('\n') },
      );
    try {
      await fetch(commits);
    } catch (error) {
      // Some servers give out commits only by the name of a ref.
      if (!(error instanceof GitError && /unadvertised|not our ref/.test(error.detail))) throw error;
      await fetch(['heads/*', 'tags/*', 'pull/*/head'].map((refs) => `+refs/${refs}:refs/${refs}`));
    }
    // The fetch marked the repository as partial, and reading it would then fetch more behind our back.
    configure();
    return { git, directory };
  }

  close(): void {
    for (const directory of this.directories) rmSync(directory, { recursive: true, force: true, maxRetries: 5 });
  }

  private async call(git: Git, args: readonly string[], options?: RunOptions): Promise<string> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await git.text(args, options);
      } catch (error) {
        if (!(error instanceof GitError)) throw error;
        if (attempt === ATTEMPTS || !PASSING.test(error.detail)) throw this.unreachable(error.detail);
        await sleep(attempt * 500);
      }
    }
  }

  private unreachable(detail: string): GitError {
    const fix = REFUSED.test(detail)
      ? 'Check the credentials: in a workflow, the token needs `contents: read`'
      : 'Check that it can be reached';
    return new GitError(
      `Could not fetch the missing history and tags from the remote ${quote(this.name)} (${detail}). ${fix}. A full clone (fetch-depth: 0) needs no fetch.`,
      detail,
    );
  }
}
