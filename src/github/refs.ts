import * as v from 'valibot';
import { quote } from '../base/errors.js';
import { ApiError, ATTEMPTS, type Client } from './client.js';
import type { Purpose } from './errors.js';
import { GitObject, NoContent, Sha, Written } from './shapes.js';

/** Refs, written only by compare-and-swap. They are named without `refs/`, as in `heads/main`. */

export type { GitObject };

export const READ = '`contents: read`';
export const WRITE = '`contents: write`';

/** A ref that is not there. It must be spelt out, so that a value that went missing never deletes a ref. */
export const ABSENT = Symbol('absent');

export interface RefChange {
  readonly name: string;
  readonly before: string | typeof ABSENT;
  readonly after: string | typeof ABSENT;
}

const Ref = v.object({ ref: v.string(), object: GitObject });
const Updated = v.object({ updateRefs: v.object({ clientMutationId: v.nullable(v.string()) }) });
const UPDATE_REFS = 'mutation($input: UpdateRefsInput!) { updateRefs(input: $input) { clientMutationId } }';

const UPDATE_REFUSED =
  'GitHub lets this token write, but refuses it the call updateRefs. Give a fine-grained token or an App the permission Workflows too, or use GITHUB_TOKEN.';
const NO_GRAPHQL =
  'the GraphQL API answered HTTP 404, and only its call updateRefs moves or deletes a ref safely. Check GITHUB_GRAPHQL_URL, and any proxy in front of it.';

/** Whether compare-and-swap is forbidden or missing on this server, so that only `Refs.remove` can delete a ref. */
export function isSwapUnavailable(error: unknown): boolean {
  return error instanceof ApiError && (error.status === 403 || error.status === 404);
}

export function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}

function describe(changes: readonly RefChange[]): string {
  const verbOf = ({ before, after }: RefChange): string =>
    before === ABSENT ? 'create' : after === ABSENT ? 'delete' : 'move';
  const first = changes.slice(0, 1).map((change) => `${verbOf(change)} ${quote(change.name)}`);
  return [...first, ...(changes.length > 1 ? [`write ${changes.length - 1} more refs`] : [])].join(' and ');
}

/** The longest start that all the names share, in whole characters. */
export function commonPrefix(names: readonly string[]): string {
  let prefix = '';
  for (const character of names[0] ?? '') {
    if (!names.every((name) => name.startsWith(prefix + character))) break;
    prefix += character;
  }
  return prefix;
}

export class Refs {
  constructor(private readonly client: Client) {}

  async read(name: string): Promise<GitObject | undefined> {
    const path = `git/ref/${encodePath(name)}`;
    return (await this.client.find({ path, reply: Ref, doing: `read ${quote(name)}`, needs: READ }))?.object;
  }

  /** Every ref whose name starts with the prefix, in one request. */
  async list(prefix: string): Promise<Map<string, GitObject>> {
    const path = `git/matching-refs/${encodePath(prefix.replace(/\/$/, ''))}`;
    const refs = await this.client.get({ path, reply: v.array(Ref), doing: `list ${quote(prefix)}`, needs: READ });
    return new Map(
      refs.flatMap(({ ref, object }) => (ref.startsWith(`refs/${prefix}`) ? [[ref.slice(5), object]] : [])),
    );
  }

  /** Moves the ref from `before` to `after`, or creates it if there is no `before`. False if it was not at `before`. */
  swap(name: string, before: string | undefined, after: string, needs = WRITE): Promise<boolean> {
    return this.swapAll([{ name, before: before ?? ABSENT, after }], needs);
  }

  /**
   * Makes all the changes in one request, or none of them. True if every ref is at its `after` in the end.
   * GitHub's errors do not tell a lost race from a fault or from a write whose answer was lost, so the refs are read back.
   */
  async swapAll(changes: readonly RefChange[], needs = WRITE): Promise<boolean> {
    if (!changes.length) return true;
    for (const { name, before, after } of changes) {
      if ([before, after].some((value) => value !== ABSENT && !v.is(Sha, value))) {
        throw new Error(`A change of ${quote(name)} lacks a SHA.`);
      }
    }
    const purpose = { doing: describe(changes), needs };
    for (let attempt = 1; ; attempt++) {
      try {
        await this.write(changes, purpose);
        return true;
      } catch (error) {
        if (!(error instanceof ApiError) || error.kind === 'refused') throw error;
        const now = await this.readAll(changes.map(({ name }) => name));
        const areAt = (side: 'before' | 'after'): boolean =>
          changes.every((change) => (now.get(change.name)?.sha ?? ABSENT) === change[side]);
        if (!areAt('before')) return areAt('after');
        if (!(await this.client.backOff(attempt, ATTEMPTS))) throw error;
      }
    }
  }

  /**
   * Deletes the ref wherever it is by now, without GraphQL. That is safe only for a name that nobody else writes, or
   * for someone who has asked for force.
   */
  async remove(name: string): Promise<void> {
    const call = { path: `git/refs/${encodePath(name)}`, doing: `delete ${quote(name)}`, needs: WRITE };
    try {
      await this.client.write({ ...call, method: 'DELETE', reply: NoContent, retry: 'repeat' });
    } catch (error) {
      if (!(error instanceof ApiError && error.message.includes('Reference does not exist'))) throw error;
    }
  }

  /** One request for each namespace, such as `heads`, so that no list holds every ref of the repository. */
  private async readAll(names: readonly string[]): Promise<Map<string, GitObject | undefined>> {
    const found = new Map<string, GitObject | undefined>();
    for (const namespace of new Set(names.map((name) => name.split('/', 1).join()))) {
      const group = names.filter((name) => name.startsWith(`${namespace}/`));
      const prefix = commonPrefix(group);
      const listed = group.length > 1 ? await this.list(prefix) : new Map([[prefix, await this.read(prefix)]]);
      for (const name of group) found.set(name, listed.get(name));
    }
    return found;
  }

  private async write(changes: readonly RefChange[], purpose: Purpose): Promise<void> {
    const [only, ...others] = changes;
    if (only?.before === ABSENT && only.after !== ABSENT && !others.length) {
      const body = { ref: `refs/${only.name}`, sha: only.after };
      await this.client.write({ method: 'POST', path: 'git/refs', body, reply: Ref, retry: 'never', ...purpose });
      return;
    }
    // REST cannot do this: its DELETE takes no SHA, and its PATCH checks only ancestry.
    const known = changes.flatMap(({ before, after }) => [before, after]).find((value) => typeof value === 'string');
    const oid = (value: RefChange['after']): string => (value === ABSENT ? '0'.repeat(known?.length ?? 40) : value);
    const refUpdates = changes.map(({ name, before, after }) => ({
      name: `refs/${name}`,
      beforeOid: oid(before),
      afterOid: oid(after),
      force: true,
    }));
    const input = { repositoryId: await this.client.repositoryId(), refUpdates };
    try {
      await this.client.mutate(UPDATE_REFS, { input }, { reply: Updated, retry: 'never', ...purpose });
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      const until = 'Until then, unlock with force: true frees a lock.';
      const refusal = (cause: string): ApiError =>
        new ApiError(`Could not ${purpose.doing}: ${cause} ${until}`, error.status, 'refused');
      // GraphQL reports a missing permission or repository with HTTP 200, so a 404 is about the address.
      if (error.status === 404) throw refusal(NO_GRAPHQL);
      const blamesContents = error.status === 403 && error.message.includes(`needs ${WRITE}:`);
      throw blamesContents && (await this.mayWrite()) ? refusal(UPDATE_REFUSED) : error;
    }
  }

  /** A tree that nothing points at changes nothing, and needs the same permission. */
  private async mayWrite(): Promise<boolean> {
    const body = { tree: [{ path: 'probe', mode: '100644', type: 'blob', content: 'probe' }] };
    const call = { path: 'git/trees', body, reply: Written, doing: 'write a tree', needs: WRITE };
    return this.client.write({ ...call, method: 'POST', retry: 'never' }).then(Boolean, () => false);
  }
}
