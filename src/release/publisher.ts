import { quote, ZervError } from '../base/errors.js';
import type { Log } from '../base/log.js';
import type { Workspace } from '../engine/read/workspace.js';
import { ATTEMPTS, type Client } from '../github/client.js';
import { ensureRelease, findLatest, findRelease, markLatest } from '../github/releases.js';
import { Tags } from '../github/tags.js';
import { isFinal, parse } from '../version/parse.js';
import { canBeAliasOf, highestTag, leadsLine, readTag, type VersionTag } from '../version/tags.js';
import { changesSince, versionOf } from './next.js';
import { releaseNotes } from './notes.js';

/** What follows a version tag: floating tags and the GitHub Release. Each step adds only what is missing. */
export class Publisher {
  readonly tags: Tags;

  constructor(
    private readonly client: Client,
    private readonly workspace: Workspace,
    private readonly log: Log,
  ) {
    this.tags = new Tags(client);
  }

  async moveFloatingTags(tag: VersionTag): Promise<void> {
    const { version, name } = tag;
    if (!isFinal(version) || version.epoch) return;
    const start = name.slice(0, -versionOf(tag).length);
    for (const length of [1, 2].filter((count) => count < version.release.length)) {
      await this.float(start + version.release.slice(0, length).join('.'), length, tag);
    }
  }

  /** Returns the release's address. */
  async publish(tag: VersionTag, repositoryUrl: string): Promise<string> {
    const release = await ensureRelease(this.client, tag.name, async () => {
      const since = await changesSince(this.workspace, ({ commit }) => commit !== tag.commit);
      const isLatest = isFinal(tag.version) && leadsLine(tag.version, 0, await this.higherNow(tag));
      const rank = isLatest ? 'latest' : isFinal(tag.version) ? 'older' : 'pre-release';
      return { notes: releaseNotes(since, tag.name, repositoryUrl), commit: tag.commit, rank };
    });
    // A higher release made at the same moment may have been overtaken by ours.
    const highest =
      isFinal(tag.version) && highestTag((await this.higherNow(tag)).filter(({ version }) => isFinal(version)));
    if (highest && (await findLatest(this.client))?.tag_name === tag.name) {
      const rightful = await findRelease(this.client, highest.name);
      if (rightful) await markLatest(this.client, rightful);
    }
    return release.html_url;
  }

  /** The tags above this one, after learning of those that were made since the checkout's were listed. */
  private async higherNow({ version }: VersionTag): Promise<VersionTag[]> {
    const { checkout } = this.workspace;
    const { filter, list } = checkout.tags;
    for (const [name, object] of await this.tags.list(filter.prefix)) {
      const isNew = !list.has(name) && typeof readTag(name, '', filter) !== 'string';
      if (isNew) checkout.tags.add(name, await this.tags.peel(object));
    }
    return checkout.higherThan(version);
  }

  /** The ref is read before the tags are listed, so whoever moved it last has a version tag in that list. */
  private async float(name: string, length: number, tag: VersionTag): Promise<void> {
    for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
      const current = await this.tags.read(name);
      if (current?.commit === tag.commit || !leadsLine(tag.version, length, await this.higherNow(tag))) return;
      if (current && !(await this.isFloating(name, length, current.commit, tag))) {
        // The list may lag behind the ref.
        if (await this.client.backOff(attempt, 3)) continue;
        this.log.warn(`${quote(name)} stays where it is, since it does not stand for an earlier release.`);
        return;
      }
      if (await this.tags.swap(name, current?.sha, tag.commit)) {
        this.log.info(`Moved ${name} to ${tag.name}.`);
        return;
      }
    }
    throw new ZervError(`The tag ${quote(name)} keeps moving. Run the job again.`);
  }

  /** A short tag with no longer one on it or behind it is a release in its own right, and never moves. */
  private async isFloating(name: string, length: number, commit: string, tag: VersionTag): Promise<boolean> {
    const { tags, history } = this.workspace.checkout;
    const short = { name, commit, text: name, version: parse(tag.version.release.slice(0, length).join('.')) };
    const longer = tags.from(short.version).filter((other) => other.name !== tag.name && canBeAliasOf(short, other));
    if (longer.some((other) => other.commit === commit)) return true;
    const isBehindUs = await history.reaches([tag.commit], [commit]);
    return (
      isBehindUs &&
      longer.length > 0 &&
      history.reaches(
        [commit],
        longer.map((other) => other.commit),
      )
    );
  }
}
