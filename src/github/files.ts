import * as v from 'valibot';
import type { Client } from './client.js';
import { encodePath, READ, WRITE } from './refs.js';
import { Written } from './shapes.js';

/** Small text files in commits of our own. A commit never changes, so each file is read once. */

export interface NewCommit {
  /** From a path to its text. */
  readonly files: Readonly<Record<string, string>>;
  readonly message: string;
  readonly parents: readonly string[];
}

/** A file that is not there yet may only be lagging behind its ref. */
const READ_ATTEMPTS = 3;

const Contents = v.object({ content: v.string() });

export class Files {
  /** From `<commit>:<path>` to the text. */
  readonly known = new Map<string, string>();

  constructor(private readonly client: Client) {}

  /** Reads at a commit, never at a branch, which may have moved on. `what` names the file in an error. */
  async read(commit: string, file: string, what: string): Promise<string | undefined> {
    const key = `${commit}:${file}`;
    for (let attempt = 1; !this.known.has(key); attempt++) {
      const path = `contents/${encodePath(file)}?ref=${commit}`;
      const found = await this.client.find({ path, reply: Contents, doing: `read ${what}`, needs: READ });
      if (found) this.known.set(key, Buffer.from(found.content, 'base64').toString());
      else if (!(await this.client.backOff(attempt, READ_ATTEMPTS))) break;
    }
    return this.known.get(key);
  }

  /** Makes a commit that no ref points at yet, and gives its SHA. */
  async commit({ files, message, parents }: NewCommit, what: string): Promise<string> {
    const call = { method: 'POST', reply: Written, retry: 'repeat', doing: `write ${what}`, needs: WRITE } as const;
    const entries = Object.entries(files).map(([path, content]) => ({ path, mode: '100644', type: 'blob', content }));
    const tree = await this.client.write({ ...call, path: 'git/trees', body: { tree: entries } });
    const body = { message, tree: tree.sha, parents };
    const { sha } = await this.client.write({ ...call, path: 'git/commits', body });
    for (const { path, content } of entries) this.known.set(`${sha}:${path}`, content);
    return sha;
  }
}
