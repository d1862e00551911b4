import { quote } from '../../base/errors.js';
import { matchesBranch } from '../../base/patterns.js';
import { readingOf } from '../../engine/read/reading.js';
import { flowStateOf } from '../../engine/read/repository.js';
import { flowScheme } from '../../engine/schemes/flow.js';
import { carries } from '../../github/pulls.js';
import type { FlowOptions } from '../../settings/options.js';
import { formatsOf, toPep440 } from '../../version/format.js';
import type { Version } from '../../version/model.js';
import { compareParsed, isFinal, parse, type Parsed } from '../../version/parse.js';
import { alreadyTagged, nothing, formatTag, type Next } from './next-release.js';
import type { ReleaseWorkspace } from '../member.js';
import { pullOf, type ReleaseContext } from '../plan/context.js';

/** The release candidate that a labelled pull request gets: the flow's version of its head, down to the post number. */

function withoutPost(version: Parsed): Parsed {
  return { ...version, post: undefined, semver: undefined };
}

/** SemVer has only three numbers, so a tag with more would not be read back as the same version. */
function tagText(version: Version): string {
  const { semver, pep440Public } = formatsOf(version);
  return toPep440(version).release.length > 3 ? pep440Public : semver;
}

export async function findCandidate(
  workspace: ReleaseWorkspace,
  number: number,
  context: ReleaseContext,
): Promise<Next> {
  const { checkout, target } = workspace;
  const { host, policy } = context;
  const head = host.event.payload.pull_request?.head;
  if (!matchesBranch(policy.preReleaseBranches, head?.ref))
    return nothing(`${quote(head?.ref)} is no pre-release branch`);
  const pull = await pullOf(context, number);
  if (pull.isFork) return nothing('the pull request is from a fork');
  if (!carries(pull, policy.preReleaseTagLabel)) {
    return nothing(`the pull request is not open with the label ${quote(policy.preReleaseTagLabel)}`);
  }
  if (target.commit.id !== head?.sha) return nothing("the checkout is not the pull request's head or its merge commit");

  const options: FlowOptions = { ...policy, schema: 'standard-base-prerelease-post', schemaRon: undefined };
  const state = { ...(await flowStateOf(workspace, options, host)), dirtyFiles: [] };
  const { base } = state;
  if (base && !state.distance) {
    const isCandidate = base.commit === target.commit.id && !isFinal(base.version);
    return isCandidate ? alreadyTagged(base) : nothing(`nothing has changed since ${base.name}`);
  }
  const { version } = await (await flowScheme(options)).apply(readingOf(state, options, host));
  const own = parse(tagText(version));

  // After a rebase, the branch's earlier candidates are no longer in its history, but their numbers stay taken.
  const rivals = checkout.tags
    .from(own)
    .filter(
      (tag) => !compareParsed(withoutPost(tag.version), withoutPost(own)) && compareParsed(tag.version, own) >= 0,
    );
  const commits = rivals.map(({ commit }) => commit);
  if (rivals.length && (await checkout.history.reaches(commits, [target.commit.id]))) {
    return { ...nothing('a later candidate already contains this commit'), isSuperseded: true };
  }
  const post = rivals.reduce((free, { version: { post = 0n } }) => (post < free ? free : post + 1n), own.post ?? 0n);
  const text = tagText(rivals.length ? { ...version, vars: { ...version.vars, post } } : version);
  return { ...nothing(`a candidate for pull request #${number}`), kind: 'new', tag: formatTag(workspace, text, base) };
}
