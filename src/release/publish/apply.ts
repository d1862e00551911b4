import { quote, ZervError } from '../../base/errors.js';
import { PermissionError } from '../../github/errors.js';
import { pushByHand } from '../../github/push-by-hand.js';
import { Releases, type Release } from '../../github/releases.js';
import { Tags } from '../../github/tags.js';
import { publishedAs, type CheckedPackage } from '../plan/check.js';
import type { ReleaseContext, ReleaseOptions } from '../plan/context.js';
import type { PartView, Project } from '../plan/project.js';
import { moveFloatingTags, unmovedFloatingTags } from './floating-tags.js';
import { findPublished, publishRelease, restoreLatest } from './github-release.js';
import { higherReleases, listTags, type PackageTag } from './list-tags.js';
import { tagMessage } from './publishing-run.js';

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

interface Due extends PackageTag {
  readonly checked: CheckedPackage;
  readonly view: PartView<ReleaseOptions>;
  /** The paragraphs of the tag's message. */
  readonly message: readonly string[];
}

interface Written extends Due {
  readonly created: boolean;
  readonly page?: Release;
  /** Whether it was complete before this run, so that nothing more needs to be read or written for it. */
  readonly wasComplete: boolean;
}

/** Writes the version tag and its Release. Undefined if another run took the number, whose tag the checkout then knows. */
async function write(due: Due, published: Release | undefined, context: ReleaseContext): Promise<Written | undefined> {
  const { checked, tag, message, workspace, log } = due;
  const { client, policy } = context;
  client.renewDeadline();
  const tags = new Tags(client);
  // With a fetch the known tags are the remote's, and a published Release shows that the remote is this repository.
  const isKnown = policy.fetch === true && published !== undefined;
  const { created, commit } = isKnown
    ? { created: false, commit: tag.commit }
    : await tags[checked.next.kind === 'new' ? 'create' : 'annotate'](tag.name, tag.commit, message);
  workspace.checkout.tags.list.set(tag.name, commit);
  if (commit !== tag.commit) return undefined;
  log.info(created ? `Created ${tag.name}.` : `${tag.name} exists; adding only what is missing.`);

  // The clone may lack a higher release, which would keep the mark of the latest.
  if (!policy.fetch && policy.githubRelease) await listTags(client, [due]);
  const { notes = '', assets = [] } = checked;
  const publication = { notes, assets, draft: policy.draft, isNewTag: created, published };
  const page = policy.githubRelease ? await publishRelease(new Releases(client), due, publication) : undefined;
  const wasComplete =
    policy.fetch === true &&
    !created &&
    page === published &&
    !(policy.floatingTags && unmovedFloatingTags(due).length) &&
    !(await higherReleases(due)).length;
  return { ...due, created, page, wasComplete };
}

/**
 * Does what depends on other runs' releases, from one list of tags for all packages. The floating tags come last, so
 * that whoever follows `v1` finds the Release and its assets.
 */
async function finish(written: readonly Written[], { client, policy }: ReleaseContext): Promise<ZervError | undefined> {
  const incomplete = written.filter(({ wasComplete }) => !wasComplete);
  if (!incomplete.length) return undefined;
  client.renewDeadline();
  const listed = await listTags(client, incomplete);
  for (const each of incomplete) if (each.page?.draft === false) await restoreLatest(new Releases(client), each);
  return policy.floatingTags ? moveFloatingTags(client, incomplete, listed) : undefined;
}

/** Says where the run stopped. For a refused tag, it gives the command that creates all the tags that are left. */
function stoppedAt(error: ZervError, due: readonly Due[], index: number): ZervError {
  const refs = due
    .slice(index)
    .filter(({ tag, workspace }) => !workspace.checkout.tags.list.has(tag.name))
    .map(({ tag, message }) => ({ ref: `tags/${tag.name}`, sha: tag.commit, message }));
  const { checked, tag } = due[index] ?? {};
  const isTagRefused = error instanceof PermissionError && refs[0]?.ref === `tags/${tag?.name ?? ''}`;
  if (!isTagRefused && due.length < 2) return error;
  const place = `Stopped at ${quote(checked?.name)}, package ${index + 1} of ${due.length}, from which a re-run goes on. `;
  return new ZervError((due.length > 1 ? place : '') + (isTagRefused ? pushByHand(error, refs) : error.message));
}

/** Adds what it has written to `done`, and skips what is there. False if it stopped at a number that was taken. */
export async function apply(
  packages: readonly CheckedPackage[],
  project: Project<ReleaseOptions>,
  context: ReleaseContext,
  done: Map<string, Released>,
): Promise<boolean> {
  const due = packages.flatMap((checked): Due[] => {
    if (!checked.release) return [];
    const [{ tag }, view] = [checked.release, project.view(checked)];
    const message = tagMessage(tag, project.workspace.target.commit.id, context);
    return [{ checked, tag, message, view, workspace: view.workspace, log: view.host.log }];
  });
  const tagged = due.filter(({ checked }) => checked.next.kind === 'released' && !done.has(checked.name));
  const names = context.policy.githubRelease ? tagged.map(({ tag }) => tag.name) : [];
  const published = await findPublished(new Releases(context.client), names);

  const written: Written[] = [];
  for (const [index, each] of due.entries()) {
    const { name } = each.checked;
    if (done.has(name)) continue;
    if (name) project.host.log.info(`Package ${index + 1} of ${due.length}: ${name}`);
    const result = await write(each, published.get(each.tag.name), context).catch((error: unknown) => {
      throw error instanceof ZervError ? stoppedAt(error, due, index) : error;
    });
    if (!result) break;
    written.push(result);
  }
  const failure = await finish(written, context);
  for (const { checked, view, tag, created, page } of written) {
    // Once more, since a higher tag may have come to light meanwhile.
    const outputs = await publishedAs(view, tag);
    done.set(checked.name, { ...checked, ...outputs, created, url: page?.html_url, isDraft: page?.draft, failure });
  }
  return due.every(({ checked }) => done.has(checked.name));
}
