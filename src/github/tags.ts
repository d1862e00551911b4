import { quote, ZervError } from '../base/errors.js';
import type { Client } from './client.js';
import { READ, Refs, WRITE, type GitObject } from './refs.js';

/** Tags on GitHub. */

export interface RemoteTag {
  /** What the ref holds: a tag object, or the commit itself. */
  readonly sha: string;
  readonly commit: string;
}

/** GitHub takes a tag on a commit with other workflow files for a change to the workflows. */
const PERMISSION = `${WRITE} (and, if the commit's workflow files differ from the default branch's, to be an App token with the workflows permission, which permissions: cannot grant)`;

export class Tags {
  private readonly refs: Refs;

  constructor(private readonly client: Client) {
    this.refs = new Refs(client);
  }

  async read(name: string): Promise<RemoteTag | undefined> {
    const object = await this.refs.read(`tags/${name}`);
    return object && { sha: object.sha, commit: await this.peel(object) };
  }

  async list(prefix: string): Promise<Map<string, GitObject>> {
    return new Map([...(await this.refs.list(`tags/${prefix}`))].map(([ref, object]) => [ref.slice(5), object]));
  }

  async peel({ type, sha }: GitObject): Promise<string> {
    if (type !== 'tag') return sha;
    const tag = await this.client.call<{ object: GitObject }>('GET', `git/tags/${sha}`, [`read the tag ${sha}`, READ]);
    return this.peel(tag.object);
  }

  /** Creates an annotated tag, unless the name is taken. Returns the commit that the name is on in the end. */
  async annotate(name: string, commit: string): Promise<{ created: boolean; commit: string }> {
    let existing = await this.read(name);
    if (existing) return { created: false, commit: existing.commit };
    const body = { tag: name, message: `${name}\n`, object: commit, type: 'commit' };
    const { sha } = await this.client.call<GitObject>(
      'POST',
      'git/tags',
      [`create the tag ${quote(name)}`, PERMISSION],
      body,
    );
    if (await this.swap(name, undefined, sha)) return { created: true, commit };
    for (let attempt = 1; !(existing = await this.read(name)); attempt++) {
      if (!(await this.client.backOff(attempt)))
        throw new ZervError(`The tag ${quote(name)} came and went. Run the job again.`);
    }
    return { created: false, commit: existing.commit };
  }

  swap(name: string, before: string | undefined, after: string): Promise<boolean> {
    return this.refs.swap(`tags/${name}`, before, after, PERMISSION);
  }
}
