import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { messageOf, quote, ZervError } from '../../base/errors.js';
import { gitQuoted, type Git, type Setting } from './process.js';

/**
 * A throw-away repository to fetch into. A filtered fetch into the checkout would rewrite its config, and leave it
 * needing the network for later git commands.
 */

/** Settings that describe the checkout itself. All others are carried over, since reaching the remote may need them. */
const CHECKOUT_KEYS =
  /^core\.(?!sshcommand|askpass|gitproxy|longpaths)|^(extensions|include|includeif|alias|branch|submodule|fetch|gc|maintenance|hook)\.|^remote\..*\.(promisor|partialclonefilter|fetch|mirror|tagopt)$/;
/** A remote on this machine is served by another git process, which reads these from files only. */
const LOCAL_SERVER_KEYS = /^(safe\.directory|uploadpack\.allow\w+)$/;

function makeFolder(): string {
  const parent = resolve(process.env.RUNNER_TEMP || tmpdir());
  try {
    mkdirSync(parent, { recursive: true });
    return mkdtempSync(join(parent, 'zerv-'));
  } catch (error) {
    const variable = process.env.RUNNER_TEMP ? 'RUNNER_TEMP' : process.platform === 'win32' ? 'TEMP' : 'TMPDIR';
    throw new ZervError(
      `Cannot make a temporary folder in ${quote(parent)}: ${messageOf(error)}. Point ${variable} at a folder that can be written.`,
    );
  }
}

export class TemporaryRepository {
  readonly directory = makeFolder();
  readonly git: Git;

  /** Creates the repository. It ignores the user's config files, whose `includeIf` would match differently here. */
  constructor(
    checkout: Git,
    settings: readonly Setting[],
    private readonly objectFormat: 'sha1' | 'sha256',
  ) {
    for (const folder of ['objects', 'refs']) mkdirSync(join(this.directory, folder));
    this.write('HEAD', 'ref: refs/heads/main\n');
    this.resetConfig();
    const forServer = settings.filter(({ key }) => LOCAL_SERVER_KEYS.test(key));
    const entries = forServer.map(({ key, value }) => `[${key.replace('.', ']')} = ${gitQuoted(value)}\n`);
    this.write('global', entries.join(''));
    this.git = checkout
      .withEnvironment({ GIT_DIR: this.directory, GIT_WORK_TREE: undefined, GIT_COMMON_DIR: undefined })
      .withEnvironment({ GIT_CONFIG_GLOBAL: join(this.directory, 'global'), GIT_CONFIG_NOSYSTEM: '1' })
      .withEnvironment({ GIT_CONFIG_COUNT: undefined, GIT_CONFIG_PARAMETERS: undefined })
      .withConfig(settings.filter(({ key }) => !CHECKOUT_KEYS.test(key)));
  }

  /** Rewrites the config. A filtered fetch marks the repository as partial, and git would then fetch on every read. */
  resetConfig(): void {
    const format = this.objectFormat === 'sha256' ? '[extensions]\nobjectformat = sha256\n' : '';
    this.write('config', `[core]\nrepositoryformatversion = 1\nbare = true\n${format}`);
  }

  /** Deletes the repository. Its git processes must have ended, since Windows cannot remove a file that is open. */
  remove(): void {
    try {
      rmSync(this.directory, { recursive: true, force: true, maxRetries: 5 });
    } catch (error) {
      this.git.log.warn(`The temporary folder ${quote(this.directory)} could not be removed: ${messageOf(error)}.`);
    }
  }

  private write(name: string, text: string): void {
    writeFileSync(join(this.directory, name), text);
  }
}
