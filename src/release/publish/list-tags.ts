import { quote, ZervError } from '../../base/errors.js';
import type { Log } from '../../base/log.js';
import type { Workspace } from '../../engine/read/workspace.js';
import { ATTEMPTS, type Client } from '../../github/client.js';
import { commonPrefix, type GitObject } from '../../github/refs.js';
import { Tags } from '../../github/tags.js';
import { isFinal } from '../../version/parse.js';
import type { VersionTag } from '../../version/tags.js';

/** Lists GitHub's tags after ours are written, to learn of the releases that other runs have made meanwhile. */

/** A version tag, with its package's view of the repository. */
export interface PackageTag {
  readonly tag: VersionTag;
  readonly workspace: Workspace;
  readonly log: Log;
}

export type ListedTags = ReadonlyMap<string, GitObject>;

/** GitHub does not page this list, so in a larger repository each package lists only its own tags. */
const MOST_IN_SHARED_LIST = 5000;

function prefixesOf(tagged: readonly PackageTag[]): string[] {
  const prefixes = tagged.map(({ workspace }) => workspace.checkout.tags.filter.prefix);
  const shared = commonPrefix(prefixes);
  const known = [...(tagged[0]?.workspace.checkout.tags.list.keys() ?? [])].filter((name) => name.startsWith(shared));
  return known.length > MOST_IN_SHARED_LIST ? prefixes : [shared];
}

/** GitHub's tags, once it shows all of ours among them. The checkout learns of the version tags that are new to it. */
export async function listTags(client: Client, tagged: readonly PackageTag[]): Promise<ListedTags> {
  const remote = new Tags(client);
  for (let attempt = 1; ; attempt++) {
    const listed = new Map<string, GitObject>();
    for (const prefix of prefixesOf(tagged)) {
      for (const [name, object] of await remote.list(prefix)) listed.set(name, object);
    }
    for (const [name, object] of listed) {
      if (tagged[0]?.workspace.checkout.tags.list.has(name)) continue;
      const owner = tagged.find(({ workspace }) => workspace.checkout.tags.isVersion(name));
      owner?.workspace.checkout.tags.list.set(name, await remote.peel(object));
    }
    const missing = tagged.find(({ tag }) => !listed.has(tag.name));
    if (!missing) return listed;
    if (!(await client.backOff(attempt, ATTEMPTS))) {
      throw new ZervError(`GitHub does not list the tag ${quote(missing.tag.name)} yet. Run the job again.`);
    }
  }
}

/** The package's final releases above this one, as far as the checkout knows. */
export async function higherReleases({ workspace, tag }: PackageTag): Promise<VersionTag[]> {
  return (await workspace.checkout.higherThan(tag.version)).filter(({ version }) => isFinal(version));
}
