import { quote } from '../../base/errors.js';
import { findCandidate } from '../numbering/candidate.js';
import { alreadyTagged, findNext, nothing, type Next } from '../numbering/next-release.js';
import { isReleaseBranch, type ReleaseContext, type ReleaseOptions } from './context.js';
import type { Decide } from './decisions.js';
import type { PartView } from './project.js';
import { policyOf } from '../policy.js';

async function decide(
  { workspace, options, host: { log } }: PartView<ReleaseOptions>,
  run: ReleaseContext,
): Promise<Next> {
  const { checkout, target } = workspace;
  const context = { ...run, policy: options, host: { ...run.host, log } };
  const { policy, host } = context;
  const { event } = host;
  if (event.name.startsWith('pull_request_review')) return nothing('a review releases nothing');
  const number = event.payload.pull_request?.number;
  if (number !== undefined) return findCandidate(workspace, number, context);
  if (event.tag !== undefined) {
    const { tag } = await checkout.locate(target.commit, { preferred: target.pushedTag });
    const isPushed = tag !== undefined && tag.name === target.pushedTag;
    return isPushed
      ? alreadyTagged(tag, policyOf(policy).bump)
      : nothing(`${quote(event.tag)} is no version tag on this commit`);
  }
  const branch = policy.bumpedBranch ?? target.branch;
  return (await isReleaseBranch(branch, context))
    ? findNext({ ...workspace, target: { ...target, branch } }, policy)
    : nothing(`${branch ? quote(branch) : 'a detached commit'} is no release branch`);
}

/** Which version tag, if any, the event calls for. */
export function byEvent(context: ReleaseContext): Decide<ReleaseOptions> {
  return (view) => decide(view, context);
}
