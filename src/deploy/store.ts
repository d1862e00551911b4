import { quote } from '../base/errors.js';
import { ApiError, type Client } from '../github/client.js';
import { READ, Refs, WRITE } from '../github/refs.js';
import { parseLockFile, type LockFile } from './lock-file.js';
import { GLOBAL, LOCK_SUFFIX, type LockName } from './names.js';

/** Lock branches on GitHub. */

export interface Lock {
  readonly name: LockName;
  readonly sha: string;
  readonly file?: LockFile;
  /** Why there is no file. */
  readonly fault?: string;
}

/** A file that is not there yet may only be lagging behind its ref. */
const FILE_ATTEMPTS = 3;

export class LockStore {
  private readonly refs: Refs;
  private readonly files = new Map<string, LockFile>();

  constructor(private readonly client: Client) {
    this.refs = new Refs(client);
  }

  async read(name: LockName): Promise<Lock | undefined> {
    const object = await this.refs.read(`heads/${name.branch}`);
    return object && this.open(name, object.sha);
  }

  /** The SHA of each lock branch with this prefix, and of the global one. */
  async list(prefix: string): Promise<Map<string, string>> {
    const refs = await this.refs.list(`heads/${prefix.replace(/\s/g, '-')}`);
    const global = GLOBAL.branch.startsWith(prefix) ? undefined : await this.refs.read(`heads/${GLOBAL.branch}`);
    if (global) refs.set(`heads/${GLOBAL.branch}`, global);
    return new Map([...refs].flatMap(([ref, { sha }]) => (ref.endsWith(LOCK_SUFFIX) ? [[ref.slice(6), sha]] : [])));
  }

  /** Reads the file at the SHA, never at the branch, which may have moved on. */
  async open(name: LockName, sha: string): Promise<Lock> {
    const known = this.files.get(sha);
    if (known) return { name, sha, file: known };
    try {
      for (let attempt = 1; ; attempt++) {
        const path = `contents/lock.json?ref=${sha}`;
        const found = await this.client.find<{ content?: string }>(path, [`read the lock ${quote(name.key)}`, READ]);
        if (found) return this.remember(name, sha, Buffer.from(found.content ?? '', 'base64').toString());
        if (!(await this.client.backOff(attempt, FILE_ATTEMPTS))) {
          return { name, sha, fault: 'Its branch has no lock.json.' };
        }
      }
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      return { name, sha, fault: error.message };
    }
  }

  /** Puts a finished commit with this file in place of `before`. Undefined if someone else got there first. */
  async write(name: LockName, before: Lock | undefined, content: string): Promise<Lock | undefined> {
    const purpose = [`write the lock ${quote(name.key)}`, WRITE] as const;
    const entry = { path: 'lock.json', mode: '100644', type: 'blob', content };
    const tree = await this.client.call<{ sha: string }>('POST', 'git/trees', purpose, { tree: [entry] });
    const commit = { message: `Lock ${name.key} [skip ci]`, tree: tree.sha, parents: before ? [before.sha] : [] };
    const { sha } = await this.client.call<{ sha: string }>('POST', 'git/commits', purpose, commit);
    const written = this.remember(name, sha, content);
    return (await this.refs.swap(`heads/${name.branch}`, before?.sha, sha)) ? written : undefined;
  }

  /** False if the branch has moved on. */
  remove({ name, sha }: Lock): Promise<boolean> {
    return this.refs.swap(`heads/${name.branch}`, sha, undefined);
  }

  private remember(name: LockName, sha: string, text: string): Lock {
    const file = parseLockFile(text);
    if (!file) return { name, sha, fault: 'Its lock.json is not valid.' };
    this.files.set(sha, file);
    return { name, sha, file };
  }
}
