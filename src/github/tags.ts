import * as v from 'valibot';
import { quote, ZervError } from '../base/errors.js';
import { ApiError, type Client } from './client.js';
import { ABSENT, encodePath, READ, Refs, WRITE } from './refs.js';
import { GitObject, Written } from './shapes.js';

/** Tags on GitHub. */

export interface RemoteTag {
  /** What the ref holds: a tag object, or the commit itself. */
  readonly sha: string;
  readonly commit: string;
}

export interface Placed {
  readonly created: boolean;
  /** The commit that the name is on in the end. */
  readonly commit: string;
}

export interface TagMove {
  readonly name: string;
  readonly before?: RemoteTag;
  readonly commit: string;
}

const Moved = v.object({ object: GitObject });
const TagObject = v.object({ object: GitObject, message: v.optional(v.string()) });

/** GitHub takes a tag on a commit with other workflow files for a change to the workflows. */
const PERMISSION = `${WRITE} (and, if the commit's workflow files differ from the default branch's, to be an App token with the workflows permission, which permissions: cannot grant)`;
const SAVE = { retry: 'repeat', needs: PERMISSION } as const;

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
    return type === 'tag' ? this.peel((await this.readObject(sha)).object) : sha;
  }

  /** Undefined unless the tag exists and is annotated. */
  async readMessage(name: string): Promise<string | undefined> {
    const object = await this.refs.read(`tags/${name}`);
    return object?.type === 'tag' ? (await this.readObject(object.sha)).message : undefined;
  }

  private readObject(sha: string): Promise<v.InferOutput<typeof TagObject>> {
    return this.client.get({ path: `git/tags/${sha}`, reply: TagObject, doing: `read the tag ${sha}`, needs: READ });
  }

  /** Like `create`, but writes nothing at all for a tag that exists. */
  async annotate(name: string, commit: string, message?: readonly string[]): Promise<Placed> {
    const existing = await this.read(name);
    return existing ? { created: false, commit: existing.commit } : this.create(name, commit, message);
  }

  /** Creates an annotated tag with these paragraphs as its message, unless the name is taken. */
  async create(name: string, commit: string, message: readonly string[] = [name]): Promise<Placed> {
    const body = { tag: name, message: `${message.join('\n\n')}\n`, object: commit, type: 'commit' };
    const call = { ...SAVE, body, reply: Written, doing: `create the tag ${quote(name)}` };
    const { sha } = await this.client.write({ ...call, method: 'POST', path: 'git/tags' });
    if (await this.refs.swap(`tags/${name}`, undefined, sha, PERMISSION)) return { created: true, commit };
    for (let attempt = 1; ; attempt++) {
      const existing = await this.read(name);
      if (existing) return { created: false, commit: existing.commit };
      if (!(await this.client.backOff(attempt))) {
        throw new ZervError(`The tag ${quote(name)} came and went. Run the job again.`);
      }
    }
  }

  /** Creates or moves lightweight tags in one request, all or none. False if one was no longer at its `before`. */
  moveAll(moves: readonly TagMove[]): Promise<boolean> {
    return this.refs.swapAll(
      moves.map(({ name, before, commit }) => ({ name: `tags/${name}`, before: before?.sha ?? ABSENT, after: commit })),
      PERMISSION,
    );
  }

  /**
   * Creates a lightweight tag, or moves the tag that was `before`; `lost` if it is no longer that. GitHub's
   * compare-and-swap may refuse a ref that holds a tag object. Such a tag is `forced`, which can undo another run's move.
   */
  async move(name: string, before: RemoteTag | undefined, commit: string): Promise<'moved' | 'forced' | 'lost'> {
    try {
      return (await this.refs.swap(`tags/${name}`, before?.sha, commit, PERMISSION)) ? 'moved' : 'lost';
    } catch (error) {
      if (!(error instanceof ApiError) || !before || before.sha === before.commit) throw error;
    }
    const call = { ...SAVE, body: { sha: commit, force: true }, doing: `move the annotated tag ${quote(name)}` };
    await this.client.write({ ...call, method: 'PATCH', path: `git/refs/tags/${encodePath(name)}`, reply: Moved });
    return 'forced';
  }
}
