import { quote, ZervError } from '../../base/errors.js';
import { Tags } from '../../github/tags.js';
import type { VersionTag } from '../../version/tags.js';
import { publishedAs, type CheckedPackage } from '../plan/check.js';
import type { ReleaseContext, ReleaseOptions } from '../plan/context.js';
import type { PartView, Project } from '../plan/project.js';
import { finishedReleases } from './finished.js';
import { Publisher } from './publisher.js';

/**
 * Writes a plan to GitHub, one package at a time and in its order. So a run that ends early leaves no release whose
 * dependency is missing. The version tag is the one step that decides; all else can be added by a later run.
 */

export interface Released extends CheckedPackage {
  /** Whether this run made the tag. */
  readonly created?: boolean;
  readonly url?: string;
  readonly isDraft?: boolean;
  /** What could not be done. It is to be thrown once the outputs are set, since the release itself was made. */
  readonly failure?: ZervError;
}

/** Undefined if another run took the number. The checkout then knows that run's tag. */
async function write(
  checked: CheckedPackage,
  tag: VersionTag,
  view: PartView<ReleaseOptions>,
  { client, policy }: ReleaseContext,
): Promise<Released | undefined> {
  const { next, notes = '', assets = [] } = checked;
  const { workspace, host } = view;
  client.renewDeadline();
  const tags = new Tags(client);
  const { created, commit } = await (next.kind === 'new'
    ? tags.create(tag.name, tag.commit)
    : tags.annotate(tag.name, tag.commit));
  workspace.checkout.tags.add(tag.name, commit);
  if (commit !== tag.commit) return undefined;
  host.log.info(created ? `Created ${tag.name}.` : `${tag.name} exists; adding only what is missing.`);
  const publisher = new Publisher(client, workspace, tag, host.log);
  const publication = { notes, assets, draft: policy.draft, isNewTag: created };
  const page = policy.githubRelease ? await publisher.publish(publication) : undefined;
  // Last, so that whoever follows `v1` finds the Release and its assets.
  const failure = policy.floatingTags ? await publisher.moveFloatingTags() : undefined;
  // Once more, since a higher tag may have come to light meanwhile.
  return { ...checked, ...(await publishedAs(view, tag)), created, url: page?.html_url, isDraft: page?.draft, failure };
}

/** Adds what it has written to `done`, and passes over what is there. False if it stopped at a number that was taken. */
export async function apply(
  packages: readonly CheckedPackage[],
  project: Project<ReleaseOptions>,
  context: ReleaseContext,
  done: Map<string, Released>,
): Promise<boolean> {
  const due = packages.flatMap((checked) =>
    checked.release ? [{ checked, tag: checked.release.tag, view: project.view(checked) }] : [],
  );
  const tagged = due.filter(({ checked }) => checked.next.kind === 'released' && !done.has(checked.name));
  const finished = await finishedReleases(tagged, context);
  for (const [index, { checked, tag, view }] of due.entries()) {
    const { name } = checked;
    if (done.has(name)) continue;
    const place = `${index + 1} of ${due.length}`;
    if (name) project.host.log.info(`Package ${place}: ${name}`);
    const url = finished.get(tag.name);
    if (url !== undefined) view.host.log.info(`${tag.name} is released already.`);
    try {
      const released = url === undefined ? await write(checked, tag, view, context) : { ...checked, url };
      if (!released) return false;
      done.set(name, released);
    } catch (error) {
      if (!(error instanceof ZervError) || due.length < 2) throw error;
      throw new ZervError(`Stopped at ${quote(name)}, package ${place}, from which a re-run goes on. ${error.message}`);
    }
  }
  return true;
}
