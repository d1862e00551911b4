import { quote } from '../base/errors.js';
import { ApiError, ATTEMPTS, type Client, type Purpose } from './client.js';

/** Refs, written only by compare-and-swap. They are named without `refs/`, as in `heads/main`. */

export interface GitObject {
  readonly type: string;
  readonly sha: string;
}

interface Ref {
  readonly ref: string;
  readonly object: GitObject;
}

export const READ = '`contents: read`';
export const WRITE = '`contents: write`';

const UPDATE_REFS = 'mutation($input: UpdateRefsInput!) { updateRefs(input: $input) { clientMutationId } }';

export function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}

/** git's rules for a ref's name. */
export function isValidRefName(name: string): boolean {
  // eslint-disable-next-line no-control-regex
  return !/^$|^@$|^-|[\x00-\x20\x7f~^:?*[\\]|\.\.|@\{|(^|\/)(\.|\/|$)|\.lock(\/|$)|\.$/.test(name);
}

export class Refs {
  constructor(private readonly client: Client) {}

  async read(name: string): Promise<GitObject | undefined> {
    return (await this.client.find<Ref>(`git/ref/${encodePath(name)}`, [`read ${quote(name)}`, READ]))?.object;
  }

  /** Every ref whose name starts with the prefix, in one request. */
  async list(prefix: string): Promise<Map<string, GitObject>> {
    const path = `git/matching-refs/${encodePath(prefix.replace(/\/$/, ''))}`;
    const refs = await this.client.call<Ref[]>('GET', path, [`list ${quote(prefix)}`, READ]);
    return new Map(
      refs.flatMap(({ ref, object }) => (ref.startsWith(`refs/${prefix}`) ? [[ref.slice(5), object]] : [])),
    );
  }

  /**
   * Moves the ref from `before` to `after`, where undefined is "absent". False if it was not at `before`.
   * GitHub's errors do not tell a lost race from a fault or from a write whose answer was lost, so the ref is read back.
   */
  async swap(
    name: string,
    before: string | undefined,
    after: string | undefined,
    permission = WRITE,
  ): Promise<boolean> {
    const purpose: Purpose = [`${before ? (after ? 'move' : 'delete') : 'create'} ${quote(name)}`, permission];
    for (let attempt = 1; ; attempt++) {
      try {
        await this.write(`refs/${name}`, before, after, purpose);
        return true;
      } catch (error) {
        if (!(error instanceof ApiError) || error.kind === 'refused') throw error;
        const now = (await this.read(name))?.sha;
        if (now !== before) return now === after;
        if (!(await this.client.backOff(attempt, ATTEMPTS))) throw error;
      }
    }
  }

  private async write(
    ref: string,
    before: string | undefined,
    after: string | undefined,
    purpose: Purpose,
  ): Promise<void> {
    if (!before) return this.client.call('POST', 'git/refs', purpose, { ref, sha: after }, 1);
    // REST cannot do this: its DELETE takes no SHA, and its PATCH checks only ancestry.
    const update = { name: ref, beforeOid: before, afterOid: after ?? '0'.repeat(before.length), force: true };
    return this.client.mutate(UPDATE_REFS, { refUpdates: [update] }, purpose);
  }
}
