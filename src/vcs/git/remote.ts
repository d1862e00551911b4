import { setTimeout as sleep } from 'node:timers/promises';
import { quote } from '../../base/errors.js';
import { authorization, type Credentials } from './authorization.js';
import { GitError, type Git, type Setting } from './process.js';
import { valuesOf } from './settings.js';
import { TagList } from './tag-list.js';
import { TemporaryRepository } from './temporary.js';

/** Gets what a checkout lacks from its remote, and never changes the checkout. */

export type { Credentials };

export interface FetchRequest {
  /** Commit ids, and after them any refspecs. */
  readonly wanted: readonly string[];
  /** As in `git fetch --depth`. */
  readonly depth: number;
  /** Whether trees are needed too, to tell which paths a commit touches. Blobs are never needed. */
  readonly trees: boolean;
}

const TRANSIENT_ERROR = /error: 5\d\d|HTTP 5\d\d|RPC failed|early EOF|reset by peer|Empty reply/i;
const ACCESS_DENIED = /Authentication|could not read Username|error: 40[134]|not found|Permission denied/i;
const ATTEMPTS = 3;

const LOW_SPEED_TIMEOUT: readonly Setting[] = [
  { key: 'http.lowSpeedLimit', value: '1' },
  { key: 'http.lowSpeedTime', value: '60' },
];
/** One pack that is not flushed to disk, since it is thrown away. */
const ONE_UNSYNCED_PACK: readonly Setting[] = [
  { key: 'fetch.unpackLimit', value: '1' },
  { key: 'core.fsync', value: 'none' },
];

export class Remote {
  private readonly repositories: TemporaryRepository[] = [];

  private constructor(
    readonly name: string,
    /** Whether it is on the GitHub server that runs the workflow. */
    readonly isGitHub: boolean,
    private readonly git: Git,
    private readonly settings: readonly Setting[],
    private readonly added: readonly Setting[],
  ) {}

  static async open(git: Git, settings: Setting[], name: string, credentials?: Credentials): Promise<Remote> {
    const added = [...LOW_SPEED_TIMEOUT, ...(await authorization(git, settings, name, credentials))];
    const [url = ''] = valuesOf(settings, `remote.${name}.url`);
    const isGitHub = credentials !== undefined && url.startsWith(`${credentials.serverUrl}/`);
    return new Remote(name, isGitHub, git, settings, added);
  }

  async listTags(): Promise<TagList> {
    return TagList.parse(await this.call(this.git, ['ls-remote', '--tags', '--', this.name]));
  }

  async fetch({ wanted, depth, trees }: FetchRequest): Promise<TemporaryRepository> {
    const repository = new TemporaryRepository(this.git, this.settings, wanted[0]?.length === 64 ? 'sha256' : 'sha1');
    this.repositories.push(repository);
    const args = [
      ...['fetch', '--quiet', '--no-tags', '--no-auto-gc', '--no-recurse-submodules', '--stdin'],
      ...[`--depth=${depth}`, `--filter=${trees ? 'blob:none' : 'tree:0'}`, '--', this.name],
    ];
    const fetch = (names: readonly string[]): Promise<string> =>
      this.call(repository.git.withConfig(ONE_UNSYNCED_PACK), args, names.join('\n'));
    try {
      await fetch(wanted);
    } catch (error) {
      // Some servers give out commits only by the name of a ref, and none has a commit that was never pushed.
      if (!(error instanceof GitError && /unadvertised|not our ref/.test(error.detail))) throw error;
      await fetch(['heads/*', 'tags/*', 'pull/*/head'].map((refs) => `+refs/${refs}:refs/${refs}`));
    }
    repository.resetConfig();
    return repository;
  }

  removeFetched(): void {
    for (const repository of this.repositories) repository.remove();
  }

  private async call(git: Git, args: readonly string[], input?: string): Promise<string> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await git.withConfig(this.added).exec(args, input);
      } catch (error) {
        if (!(error instanceof GitError)) throw error;
        if (attempt === ATTEMPTS || !TRANSIENT_ERROR.test(error.detail)) throw await this.fetchError(error.detail);
        await sleep(attempt * 500);
      }
    }
  }

  private async fetchError(detail: string): Promise<GitError> {
    // Before 2.31, git ignores settings in the environment, and so knows neither the remote nor the token.
    const [version = '', major, minor] = /(\d+)\.(\d+)(?:\.\d+)?/.exec(await this.git.text(['version'])) ?? [];
    if (Number(major) * 1000 + Number(minor) < 2031) {
      return new GitError(
        `Fetching history and tags needs git 2.31 or newer, and this is git ${version}. Update git, or check out the whole history (fetch-depth: 0).`,
        `git ${version} is older than 2.31`,
      );
    }
    const fix = ACCESS_DENIED.test(detail)
      ? 'Check the credentials: in a workflow, the token needs `contents: read`'
      : 'Check that it can be reached';
    return new GitError(
      `Could not fetch history and tags from the remote ${quote(this.name)} (${detail}). ${fix}.`,
      detail,
    );
  }
}
