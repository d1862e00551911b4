import type { Git, Setting } from './process.js';
import type { Credentials, Remote } from './remote.js';
import { readGitFile, type Repository } from './repository.js';
import { defaultRemote, isPlainClone, mayHaveSetting, readSettings, valuesOf } from './settings.js';

/** A clone's remote, and what the clone did not fetch from it. Everything is read lazily. */
export class Origin {
  private reading?: Promise<Setting[]>;
  private naming?: Promise<string | undefined>;
  private opening?: Promise<Remote | undefined>;
  /** The remote, if anything has been asked of it. */
  contacted?: Remote;

  constructor(
    private readonly git: Git,
    private readonly repository: Repository,
    private readonly credentials: Credentials | undefined,
  ) {}

  /** Undefined in a repository without a remote. */
  name(): Promise<string | undefined> {
    return (this.naming ??= mayHaveSetting(this.repository, 'remote')
      ? this.settings().then((settings) => defaultRemote(this.git, settings))
      : Promise.resolve(undefined));
  }

  remote(): Promise<Remote | undefined> {
    return (this.opening ??= this.open());
  }

  /** Whether the clone was made with `--no-tags`, and its last fetch did not bring the tags either. */
  async skipsTags(): Promise<boolean> {
    if (!mayHaveSetting(this.repository, 'tagopt')) return false;
    // `git fetch --tags` marks every tag this way, and `git fetch origin tag v1` does not mark its one.
    return (await this.option('tagopt')).at(-1) === '--no-tags' && !this.lastFetch().includes("\tnot-for-merge\ttag '");
  }

  /** Whether there was a fetch after the clone, and the last one brought no tags, as is actions/checkout's default. */
  lastFetchSkippedTags(): boolean {
    const fetched = this.lastFetch();
    return fetched !== '' && !fetched.includes("\ttag '");
  }

  /** Whether there was a fetch after the clone, and the last one named only commits or tags, as a CI's checkout does. */
  lastFetchSkippedBranches(): boolean {
    const fetched = this.lastFetch();
    return fetched !== '' && !fetched.includes("\tbranch '");
  }

  /** Whether the clone follows only some branches, or has fetched none, and so lacks the tags of the others. */
  async lacksBranches(): Promise<boolean> {
    if (isPlainClone(this.repository)) return false;
    const refspecs = await this.option('fetch');
    if (!refspecs.length) return false;
    const copies = refspecs.flatMap((refspec) => /^\+?refs\/(?:heads\/)?\*:(.*)\*$/.exec(refspec)?.[1] ?? []);
    return !copies.length || !(await this.git.text(['for-each-ref', '--count=1', '--format=%(refname)', ...copies]));
  }

  async isPartial(): Promise<boolean> {
    return (await this.settings()).some(({ key }) => /^remote\..*\.promisor$|^extensions\.partialclone$/.test(key));
  }

  private settings(): Promise<Setting[]> {
    return (this.reading ??= readSettings(this.git));
  }

  private async option(key: string): Promise<string[]> {
    const name = await this.name();
    return name === undefined ? [] : valuesOf(await this.settings(), `remote.${name}.${key}`);
  }

  private lastFetch(): string {
    return readGitFile(this.repository.gitDir, 'FETCH_HEAD');
  }

  private async open(): Promise<Remote | undefined> {
    const [name, { Remote }] = await Promise.all([this.name(), import('./remote.js')]);
    if (name !== undefined) this.contacted = await Remote.open(this.git, await this.settings(), name, this.credentials);
    return this.contacted;
  }
}
