import { quote, ZervError } from '../base/errors.js';
import { flowScheme, type Computed } from '../engine/compute.js';
import { withConfig } from '../engine/config.js';
import { draftFromFacts } from '../engine/draft.js';
import { readFacts } from '../engine/facts.js';
import { withWorkspace, type Workspace } from '../engine/workspace.js';
import type { VersionTag } from '../version/tags.js';
import { decide, type Occasion } from './decide.js';
import { Publisher } from './publisher.js';

/** The command `release`. The version tag is the one step that decides; all else can be added by a later run. */

export interface ReleaseSteps {
  readonly floatingTags: boolean;
  readonly githubRelease: boolean;
  readonly dryRun: boolean;
  readonly repositoryUrl: string;
  /** Gets the version before anything is written, and may refuse it. */
  readonly rehearse: (computed: Computed) => Promise<unknown>;
}

export interface Released {
  /** As it stands after tagging. */
  readonly computed: Computed;
  readonly tag?: string;
  readonly created: boolean;
  readonly url?: string;
}

/** Each lost race means that another release was made meanwhile. */
const RACES = 10;

async function versionWith(
  workspace: Workspace,
  tag: VersionTag | undefined,
  { policy, host }: Occasion,
): Promise<Computed> {
  const options = tag ? { ...policy, tagVersion: undefined } : policy;
  if (tag) workspace.checkout.tags.add(tag.name, tag.commit);
  const target = { ...workspace.target, pushedTag: tag?.name ?? workspace.target.pushedTag };
  const facts = await readFacts({ ...workspace, target }, options);
  return (await flowScheme(options))(draftFromFacts(facts, options, host));
}

async function releaseIn(workspace: Workspace, occasion: Occasion, steps: ReleaseSteps): Promise<Released> {
  const { log } = occasion.host;
  const publisher = new Publisher(occasion.client, workspace, log);
  for (let race = 1; race <= RACES; race++) {
    const next = await decide(workspace, occasion);
    if (next.kind === 'none') {
      log.info(`Nothing to release: ${next.why}.`);
      return { computed: await versionWith(workspace, undefined, occasion), created: false };
    }
    const { tag } = next;
    const computed = await versionWith(workspace, tag, occasion);
    await steps.rehearse(computed);
    if (steps.dryRun) {
      log.info(`Dry run: ${tag.name} ${next.kind === 'new' ? 'would be created' : 'exists'}.`);
      return { computed, tag: tag.name, created: false };
    }
    const { created, commit } = await publisher.tags.annotate(tag.name, tag.commit);
    if (commit !== tag.commit) {
      // Another run took the number. With its tag known, the decision comes out differently.
      workspace.checkout.tags.add(tag.name, commit);
      continue;
    }
    log.info(created ? `Created ${tag.name}.` : `${tag.name} exists; adding only what is missing.`);
    if (steps.floatingTags) await publisher.moveFloatingTags(tag);
    const url = steps.githubRelease ? await publisher.publish(tag, steps.repositoryUrl) : undefined;
    // Once more, since a higher tag that came to light meanwhile changes the Docker tags.
    return { computed: await versionWith(workspace, tag, occasion), tag: tag.name, created, url };
  }
  throw new ZervError(
    `Other releases kept taking the number for ${quote(workspace.target.commit.id)}. Run the job again.`,
  );
}

export async function release(given: Occasion, steps: ReleaseSteps): Promise<Released> {
  const policy = await withConfig('flow', given.policy);
  const occasion = { ...given, policy, host: { ...given.host, refreshesTags: true } };
  return withWorkspace(policy, occasion.host, (workspace) => releaseIn(workspace, occasion, steps));
}
