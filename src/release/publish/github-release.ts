import type { Rank, Release, Releases } from '../../github/releases.js';
import { isFinal } from '../../version/parse.js';
import { highestTag } from '../../version/tags.js';
import type { Asset } from './assets.js';
import { higherReleases, type PackageTag } from './list-tags.js';

/** The GitHub Release of a version tag. Each step adds only what is missing. */

export interface Publication {
  readonly notes: string;
  readonly assets: readonly Asset[];
  readonly draft: boolean;
  /** Whether this run made the tag, so that no earlier one can have published its Release. */
  readonly isNewTag: boolean;
  /** The Release, if it is known to be published. */
  readonly published?: Release;
}

/** The published Releases of these tags. It may miss old ones, since it takes one request for many packages. */
export async function findPublished(releases: Releases, tags: readonly string[]): Promise<Map<string, Release>> {
  const found = new Map<string, Release>();
  const wanted = new Set(tags);
  if (tags.length < 2) {
    const release = tags[0] === undefined ? undefined : await releases.findPublished(tags[0]);
    return release ? found.set(release.tag_name, release) : found;
  }
  // They are among the newest, so a page without any ends the search.
  for await (const page of releases.pages()) {
    const before = found.size;
    for (const release of page)
      if (wanted.has(release.tag_name) && !release.draft) found.set(release.tag_name, release);
    if (found.size === before || found.size === wanted.size) break;
  }
  return found;
}

async function rankOf(tagged: PackageTag): Promise<Rank> {
  if (!isFinal(tagged.tag.version)) return 'pre-release';
  return (await higherReleases(tagged)).length ? 'older' : 'latest';
}

/** Creates or completes the Release. Assets go onto a draft, since an immutable release takes none once it is published. */
export async function publishRelease(
  releases: Releases,
  tagged: PackageTag,
  { notes, assets, draft, isNewTag, published }: Publication,
): Promise<Release> {
  const isDraft = draft || assets.length > 0;
  let release = published ?? (isNewTag && !isDraft ? undefined : await releases.find(tagged.tag.name));
  release ??= await releases.create({ tag: tagged.tag.name, notes, isDraft, rank: await rankOf(tagged) });
  if (assets.length) await (await import('./uploads.js')).attachAssets(releases, release, assets, tagged.log);
  return release.draft && !draft ? releases.publish(release, await rankOf(tagged)) : release;
}

/** Marks the highest release as latest again, in case it was made at the same moment as ours and ours took the mark. */
export async function restoreLatest(releases: Releases, tagged: PackageTag): Promise<void> {
  const highest = isFinal(tagged.tag.version) ? highestTag(await higherReleases(tagged)) : undefined;
  if (!highest || (await releases.findLatest())?.tag_name !== tagged.tag.name) return;
  const rightful = await releases.findPublished(highest.name);
  if (rightful) await releases.markLatest(rightful);
}
