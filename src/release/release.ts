import { quote, ZervError } from '../base/errors.js';
import { withConfig } from '../engine/config.js';
import { readingOf } from '../engine/read/reading.js';
import { stateOf } from '../engine/read/repository.js';
import { withWorkspace, type Workspace } from '../engine/read/workspace.js';
import { flowScheme } from '../engine/schemes/flow.js';
import type { Versioned } from '../engine/schemes/scheme.js';
import type { Config, FlowOptions } from '../settings/options.js';
import { configDefaults } from '../settings/table.js';
import type { VersionTag } from '../version/tags.js';
import { decide, type Occasion } from './decide.js';
import { Publisher } from './publisher.js';

/** The command `release`. The version tag is the one step that decides; all else can be added by a later run. */

export interface ReleaseSteps {
  readonly dryRun: boolean;
  readonly repositoryUrl: string;
  /** Gets the version before anything is written, and may refuse it. */
  readonly rehearse: (versioned: Versioned) => Promise<unknown>;
}

export interface Released {
  /** As it stands after tagging. */
  readonly versioned: Versioned;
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
): Promise<Versioned> {
  const options = tag ? { ...policy, tagVersion: undefined } : policy;
  if (tag) workspace.checkout.tags.add(tag.name, tag.commit);
  const target = { ...workspace.target, pushedTag: tag?.name ?? workspace.target.pushedTag };
  const state = await stateOf({ ...workspace, target }, options);
  return (await flowScheme(options)).apply(readingOf(state, options, host));
}

async function releaseIn(workspace: Workspace, occasion: Occasion, steps: ReleaseSteps): Promise<Released> {
  const { log } = occasion.host;
  const publisher = new Publisher(occasion.client, workspace, log);
  for (let race = 1; race <= RACES; race++) {
    const next = await decide(workspace, occasion);
    if (next.kind === 'none') {
      log.info(`Nothing to release: ${next.why}.`);
      return { versioned: await versionWith(workspace, undefined, occasion), created: false };
    }
    const { tag } = next;
    const versioned = await versionWith(workspace, tag, occasion);
    await steps.rehearse(versioned);
    if (steps.dryRun) {
      log.info(`Dry run: ${tag.name} ${next.kind === 'new' ? 'would be created' : 'exists'}.`);
      return { versioned, tag: tag.name, created: false };
    }
    const { created, commit } = await publisher.tags.annotate(tag.name, tag.commit);
    if (commit !== tag.commit) {
      // Another run took the number. With its tag known, the decision comes out differently.
      workspace.checkout.tags.add(tag.name, commit);
      continue;
    }
    log.info(created ? `Created ${tag.name}.` : `${tag.name} exists; adding only what is missing.`);
    if (occasion.policy.floatingTags) await publisher.moveFloatingTags(tag);
    const url = occasion.policy.githubRelease ? await publisher.publish(tag, steps.repositoryUrl) : undefined;
    // Once more, since a higher tag that came to light meanwhile changes the Docker tags.
    return { versioned: await versionWith(workspace, tag, occasion), tag: tag.name, created, url };
  }
  throw new ZervError(
    `Other releases kept taking the number for ${quote(workspace.target.commit.id)}. Run the job again.`,
  );
}

export interface ReleaseRequest extends Omit<Occasion, 'policy'> {
  readonly options: FlowOptions & Config<'release'>;
}

export async function release({ client, host, options }: ReleaseRequest, steps: ReleaseSteps): Promise<Released> {
  const policy = { ...configDefaults('release'), ...(await withConfig(options, 'flow', 'release')) };
  const occasion = { client, policy, host: { ...host, refreshesTags: true } };
  return withWorkspace(policy, occasion.host, (workspace) => releaseIn(workspace, occasion, steps));
}
