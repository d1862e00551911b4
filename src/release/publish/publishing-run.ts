import { Tags } from '../../github/tags.js';
import type { VersionTag } from '../../version/tags.js';
import type { ReleaseContext } from '../plan/context.js';
import type { PlannedPackage } from '../plan/plan.js';

/**
 * Decides which run publishes a release: the one that created its tag, also when that run is re-run. A run that was
 * started for a commit finds its tags there. Any other run finds them by its id in their message.
 */

const TRAILER = 'Zerv-Run: ';

/** Whether a push or a person started the run, and not a schedule, a label, a check or a dispatch of ours. */
function isStartedForCommit({ host: { event, run } }: ReleaseContext): boolean {
  if (event.name === 'workflow_dispatch') return event.tag !== undefined || !run.mayBeAutomatic;
  return ['push', 'create', 'release'].includes(event.name);
}

/** The paragraphs of a version tag's message. `head` is the run's own commit. */
export function tagMessage(tag: VersionTag, head: string, context: ReleaseContext): string[] {
  return tag.commit === head && isStartedForCommit(context) ? [tag.name] : [tag.name, TRAILER + context.host.run.id];
}

/** The id of the run that the tag's message names. */
async function runNamedBy(tag: string, { client }: ReleaseContext): Promise<string | undefined> {
  const lines = (await new Tags(client).readMessage(tag))?.split('\n');
  return lines?.find((line) => line.startsWith(TRAILER))?.slice(TRAILER.length);
}

/** Whether the tag names this run, and this is a re-run. A first attempt asks GitHub nothing. */
export async function isFromEarlierAttempt(tag: string, context: ReleaseContext): Promise<boolean> {
  const { id, attempt } = context.host.run;
  return attempt > 1 && (await runNamedBy(tag, context)) === id;
}

async function isPublishedHere(tag: string, context: ReleaseContext): Promise<boolean> {
  const { event, run } = context.host;
  if (!isStartedForCommit(context)) return isFromEarlierAttempt(tag, context);
  if (event.name !== 'push' || event.tag !== undefined || run.attempt > 1) return true;
  // Another run can tag the commit while the push's own run is still testing it.
  return [undefined, run.id].includes(await runNamedBy(tag, context));
}

/** Those releases of the run's own commit that the run should publish. */
export async function toPublish<T extends PlannedPackage & { readonly created?: boolean }>(
  released: readonly T[],
  context: ReleaseContext,
): Promise<T[]> {
  const own: T[] = [];
  for (const each of released) {
    if (each.release && (each.created || (await isPublishedHere(each.release.tag.name, context)))) own.push(each);
  }
  return own;
}
