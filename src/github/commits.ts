import { isUtf8 } from 'node:buffer';
import * as v from 'valibot';
import { short } from '../base/errors.js';
import type { Client } from './client.js';
import { READ, WRITE } from './refs.js';
import { Sha, Written } from './shapes.js';

/** Commits on top of the repository's own files. GitHub signs those that an App or a workflow makes this way. */

export interface RemoteCommit {
  readonly sha: string;
  readonly tree: string;
  readonly parents: readonly string[];
  readonly message: string;
  /** Whether GitHub committed it, as its buttons do, and no person's git. */
  readonly isByGitHub: boolean;
  /** Whether a workflow or an App wrote it, and no person has amended it. */
  readonly isByBot: boolean;
}

export interface NewFile {
  /** From the repository's root. */
  readonly path: string;
  readonly mode: string;
  readonly bytes: Buffer;
}

const Identity = v.nullish(v.object({ name: v.optional(v.string(), ''), email: v.optional(v.string(), '') }));
const Details = v.object({
  message: v.string(),
  tree: Written,
  author: Identity,
  committer: Identity,
});
const Linked = v.object({ sha: Sha, parents: v.array(Written) });

/** A request that holds more text than this may time out, so a large file goes by itself and a long list in parts. */
const INLINE_BYTES = 512 * 1024;
const FILES_PER_TREE = 100;

function isBot(identity: v.InferOutput<typeof Identity>): boolean {
  return (
    /\[bot]$|^github-actions$/.test(identity?.name ?? '') ||
    /\[bot]@|^actions?@github\.com$/.test(identity?.email ?? '')
  );
}

function toCommit(
  { sha, parents }: v.InferOutput<typeof Linked>,
  details: v.InferOutput<typeof Details>,
): RemoteCommit {
  const isByGitHub = /^GitHub( Enterprise)?$/.test(details.committer?.name ?? '');
  return {
    sha,
    parents: parents.map((each) => each.sha),
    tree: details.tree.sha,
    message: details.message,
    isByGitHub,
    isByBot: isBot(details.author) && (isByGitHub || isBot(details.committer)),
  };
}

export class Commits {
  constructor(private readonly client: Client) {}

  async read(sha: string): Promise<RemoteCommit> {
    const reply = v.object({ ...Linked.entries, ...Details.entries });
    const raw = await this.client.get({
      path: `git/commits/${sha}`,
      reply,
      doing: `read commit ${short(sha)}`,
      needs: READ,
    });
    return toCommit(raw, raw);
  }

  /** Oldest first. They can still be read once the branch is deleted. */
  async ofPull(number: number): Promise<RemoteCommit[]> {
    const all = await this.client.list({
      path: `pulls/${number}/commits`,
      reply: v.array(v.object({ ...Linked.entries, commit: Details })),
      doing: `list the commits of pull request #${number}`,
      needs: '`pull-requests: read`',
    });
    return all.map((raw) => toCommit(raw, raw.commit));
  }

  /** The tree that is `base` with these files in it. */
  async writeTree(base: string, files: readonly NewFile[]): Promise<string> {
    let tree = base;
    for (let start = 0; start < files.length; start += FILES_PER_TREE) {
      const entries: object[] = [];
      for (const { path, mode, bytes } of files.slice(start, start + FILES_PER_TREE)) {
        const content =
          bytes.length <= INLINE_BYTES && isUtf8(bytes) && !bytes.includes(0)
            ? { content: bytes.toString() }
            : { sha: await this.create('blobs', { content: bytes.toString('base64'), encoding: 'base64' }) };
        entries.push({ path, mode, type: 'blob', ...content });
      }
      tree = await this.create('trees', { base_tree: tree, tree: entries });
    }
    return tree;
  }

  /** No ref points at it yet. */
  write(message: string, tree: string, parent: string): Promise<string> {
    return this.create('commits', { message, tree, parents: [parent] });
  }

  private async create(kind: 'blobs' | 'trees' | 'commits', body: object): Promise<string> {
    const needs = `${WRITE} (and, to change a workflow file, to be an App token with the workflows permission)`;
    const call = { method: 'POST', reply: Written, retry: 'repeat', doing: 'write a commit', needs } as const;
    return (await this.client.write({ ...call, path: `git/${kind}`, body })).sha;
  }
}
