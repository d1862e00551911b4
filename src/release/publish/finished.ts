import { Releases } from '../../github/releases.js';
import { isFinal } from '../../version/parse.js';
import type { VersionTag } from '../../version/tags.js';
import { floatingName } from '../numbering/next-release.js';
import type { ReleaseContext } from '../plan/context.js';
import type { PartView } from '../plan/project.js';

/**
 * Finds the releases that an earlier run has finished. Checking one by itself takes five requests, so a re-run with
 * hundreds of packages would use up the token's hour before it came to those that are left.
 */

function hasFloatingTags({ workspace }: PartView<unknown>, tag: VersionTag): boolean {
  const floating = [1, 2].map((length) => floatingName(tag, length));
  return !isFinal(tag.version) || floating.every((name) => workspace.checkout.tags.list.get(name) === tag.commit);
}

/** The address of each one's GitHub Release, by tag. Any that is in doubt is left out, to be checked by itself. */
export async function finishedReleases(
  tagged: readonly { readonly view: PartView<unknown>; readonly tag: VersionTag }[],
  { client, policy }: ReleaseContext,
): Promise<Map<string, string>> {
  const finished = new Map<string, string>();
  // Without a fetch, the floating tags that are known are the clone's.
  if (!policy.fetch || !policy.githubRelease || policy.assets?.length) return finished;
  const open = new Set<string>();
  for (const { view, tag } of tagged) {
    if (policy.floatingTags && !hasFloatingTags(view, tag)) continue;
    // Beside a higher release, the earlier run may not have handed back the mark of the latest.
    if (!(await view.workspace.checkout.higherThan(tag.version)).length) open.add(tag.name);
  }
  if (open.size < 2) return finished;
  // They are among the newest, so a page without any ends the search.
  for await (const page of new Releases(client).pages()) {
    const before = finished.size;
    for (const { tag_name: tag, html_url: url, draft } of page) {
      if (open.has(tag) && !draft) finished.set(tag, url);
    }
    if (finished.size === before || finished.size === open.size) break;
  }
  return finished;
}
