import { quote } from '../base/errors.js';
import { matchesBranch } from '../base/patterns.js';
import { flowScheme } from '../engine/schemes/flow.js';
import { readingOf } from '../engine/read/reading.js';
import { stateOf } from '../engine/read/repository.js';
import type { Host } from '../engine/host.js';
import type { FlowOptions, NextOptions } from '../settings/options.js';
import type { Workspace } from '../engine/read/workspace.js';
import type { Client } from '../github/client.js';
import type { RunEvent } from '../github/event.js';
import { carries, defaultBranch, readPull } from '../github/pulls.js';
import { formatsOf } from '../version/format.js';
import { isFinal } from '../version/parse.js';
import { findNext, spellTag, takenError, type Next } from './next.js';

/** Which version tag, if any, an event calls for. */

export interface Policy extends FlowOptions, NextOptions {
  /** Undefined for the default branch. */
  readonly releaseBranches?: readonly string[];
  readonly preReleaseBranches: readonly string[];
  readonly preReleaseTagLabel: string;
  readonly floatingTags: boolean;
  readonly githubRelease: boolean;
}

export interface Occasion {
  readonly client: Client;
  readonly host: Host & { readonly event: RunEvent };
  readonly policy: Policy;
}

function none(why: string): Next {
  return { kind: 'none', why };
}

async function forPull(workspace: Workspace, number: number, { client, host, policy }: Occasion): Promise<Next> {
  const { checkout, target } = workspace;
  const head = host.event.payload.pull_request?.head;
  if (!matchesBranch(policy.preReleaseBranches, head?.ref)) return none(`${quote(head?.ref)} is no pre-release branch`);
  const pull = await readPull(client, number);
  if (pull.isFork) return none('the pull request is from a fork');
  if (!carries(pull, policy.preReleaseTagLabel)) {
    return none(`the pull request is not open with the label ${quote(policy.preReleaseTagLabel)}`);
  }
  if (target.commit.id !== head?.sha) return none("the checkout is not the pull request's head or its merge commit");

  const options: FlowOptions = { ...policy, schema: 'standard-base-prerelease-post', schemaRon: undefined };
  const state = { ...(await stateOf(workspace, options)), dirtyFiles: [] };
  const { base } = state;
  if (base && !state.distance) {
    const isCandidate = base.commit === target.commit.id && !isFinal(base.version);
    return isCandidate ? { kind: 'released', tag: base } : none(`nothing has changed since ${base.name}`);
  }
  const { version } = await (await flowScheme(options)).apply(readingOf(state, options, host));
  const tag = spellTag(workspace, formatsOf(version).semver, base);
  const taken = checkout.tags.get(tag.name);
  if (!taken) return { kind: 'new', tag };
  if (await checkout.history.reaches([taken.commit], [tag.commit]))
    return none(`${taken.name} already contains this commit`);
  throw takenError(taken);
}

export async function decide(workspace: Workspace, occasion: Occasion): Promise<Next> {
  const { checkout, target } = workspace;
  const { client, policy } = occasion;
  const { event } = occasion.host;
  const number = event.payload.pull_request?.number;
  if (number !== undefined) return forPull(workspace, number, occasion);
  if (event.tag !== undefined) {
    const { tag } = await checkout.locate(target.commit, { preferred: target.pushedTag });
    const isPushed = tag !== undefined && tag.name === target.pushedTag;
    return isPushed ? { kind: 'released', tag } : none(`${quote(event.tag)} is no version tag on this commit`);
  }
  const branch = policy.bumpedBranch ?? target.branch;
  const isReleaseBranch = policy.releaseBranches
    ? matchesBranch(policy.releaseBranches, branch)
    : branch === (await defaultBranch(client, event));
  return isReleaseBranch
    ? findNext(workspace, policy)
    : none(`${branch ? quote(branch) : 'a detached commit'} is no release branch`);
}
