import * as v from 'valibot';
import { quote } from '../base/errors.js';
import { ApiError, type Client } from './client.js';
import { READ, WRITE } from './refs.js';
import { NoContent } from './shapes.js';

/** GitHub Releases and their assets. */

const Uploaded = v.object({
  id: v.number(),
  name: v.string(),
  /** `uploaded`, or else what an upload that broke off has left. */
  state: v.string(),
  size: v.number(),
  digest: v.nullish(v.string()),
});
export type Uploaded = v.InferOutput<typeof Uploaded>;

const Release = v.object({
  id: v.number(),
  tag_name: v.string(),
  html_url: v.string(),
  upload_url: v.optional(v.string(), ''),
  draft: v.optional(v.boolean(), false),
  immutable: v.optional(v.boolean(), false),
  assets: v.optional(v.array(Uploaded), []),
});
export type Release = v.InferOutput<typeof Release>;

export type Rank = 'latest' | 'older' | 'pre-release';

export interface NewRelease {
  readonly tag: string;
  readonly notes: string;
  readonly rank: Rank;
  readonly isDraft: boolean;
}

/** What every write of a release has in common. */
const SAVE = { reply: Release, needs: WRITE };

export class Releases {
  constructor(private readonly client: Client) {}

  /** Finds no draft. */
  findPublished(tag: string): Promise<Release | undefined> {
    const path = `releases/tags/${encodeURIComponent(tag)}`;
    return this.client.find({ path, reply: Release, doing: `read the release ${quote(tag)}`, needs: READ });
  }

  findLatest(): Promise<Release | undefined> {
    return this.client.find({ path: 'releases/latest', reply: Release, doing: 'read the latest release', needs: READ });
  }

  /** Every release, the newest first. */
  pages(): AsyncGenerator<Release[]> {
    return this.client.pages({ path: 'releases', reply: v.array(Release), doing: 'list the releases', needs: READ });
  }

  /** The tag's published release, or else its oldest draft. GitHub lets a tag have several drafts. */
  async find(tag: string): Promise<Release | undefined> {
    const published = await this.findPublished(tag);
    if (published) return published;
    const own: Release[] = [];
    for await (const page of this.pages()) own.push(...page.filter(({ tag_name: name }) => name === tag));
    return own.sort((a, b) => Number(a.draft) - Number(b.draft) || a.id - b.id)[0];
  }

  /**
   * The tag must exist, or GitHub makes one on the default branch. `target_commitish` would prevent that, but it is
   * refused to `GITHUB_TOKEN` for a commit whose workflow files differ from the default branch's.
   */
  async create({ tag, notes, rank, isDraft }: NewRelease): Promise<Release> {
    const state = isDraft ? { draft: true } : { make_latest: String(rank === 'latest') };
    const body = { tag_name: tag, name: tag, body: notes, prerelease: rank === 'pre-release', ...state };
    const call = { ...SAVE, body, retry: () => this.find(tag), doing: `create the release ${quote(tag)}` };
    const made = await this.client.write({ ...call, method: 'POST', path: 'releases' });
    // Two runs can each make a draft. Both go on with the older one.
    const first = made.draft ? await this.find(tag) : undefined;
    if (!first || first.id === made.id) return made;
    await this.remove(`releases/${made.id}`, `remove a second draft of ${quote(tag)}`);
    return first;
  }

  publish({ id, tag_name: tag }: Release, rank: Rank): Promise<Release> {
    const body = { tag_name: tag, draft: false, make_latest: String(rank === 'latest') };
    const call = { ...SAVE, body, retry: () => this.findPublished(tag), doing: `publish the release ${quote(tag)}` };
    return this.client.write({ ...call, method: 'PATCH', path: `releases/${id}` });
  }

  async markLatest({ id, tag_name: tag }: Release): Promise<void> {
    const call = { ...SAVE, body: { make_latest: 'true' }, doing: `mark the release ${quote(tag)} as latest` };
    await this.client.write({ ...call, method: 'PATCH', path: `releases/${id}`, retry: 'repeat' });
  }

  removeAsset({ id, name }: Uploaded): Promise<void> {
    return this.remove(`releases/assets/${id}`, `replace the asset ${quote(name)}`);
  }

  listAssets({ id, tag_name: tag }: Release): Promise<Uploaded[]> {
    const doing = `list the assets of ${quote(tag)}`;
    return this.client.list({ path: `releases/${id}/assets`, reply: v.array(Uploaded), doing, needs: READ });
  }

  /** `readBack` finds the asset after an upload whose answer was lost, and clears the way for another attempt. */
  upload(release: Release, name: string, file: Blob, readBack: () => Promise<Uploaded | undefined>): Promise<Uploaded> {
    const url = `${release.upload_url.replace(/\{.*/, '')}?name=${encodeURIComponent(name)}`;
    const doing = `upload the asset ${quote(name)}`;
    return this.client.upload(url, file, { reply: Uploaded, retry: readBack, doing, needs: WRITE });
  }

  private async remove(path: string, doing: string): Promise<void> {
    try {
      await this.client.write({ method: 'DELETE', path, reply: NoContent, retry: 'repeat', doing, needs: WRITE });
    } catch (error) {
      if (!(error instanceof ApiError) || error.status !== 404) throw error;
    }
  }
}
