import { short } from '../../base/errors.js';
import { includesName, within, type LockName } from '../names.js';
import type { Facts } from './facts.js';
import { historyOf, verifiedCommits, type ServiceHistory } from './history.js';
import { refused, type Literal, type Refusal } from './obstacle.js';
import { branchOf, branchText, declarationOf, namesOf, rulesOf, type Policy } from './policy.js';

/** `after` and `deploy`: which commits an environment gets without a command. */

/** How a person gives a command, for the end of a sentence. */
export function commandText(literal: Literal, ...words: readonly string[]): string {
  const command = words.map((word) => (/\s/.test(word) ? `"${word}"` : word)).join(' ');
  return `run the workflow on the default branch with the command ${literal(command)}`;
}

/** A package follows its namesake. Services that are no packages go together, so all of them must have succeeded. */
function upstreamOf(facts: Facts, { byPackage }: Policy, after: LockName, { service }: LockName): ServiceHistory[] {
  const services = facts.stored(after).state.pipelines.flatMap((pipeline) => pipeline.services);
  const hasNamesake = byPackage && includesName(services, service);
  const names = hasNamesake || !services.length ? [within(after, service)] : namesOf(after, services);
  return names.map((name) => historyOf(facts, name));
}

/** A package that is unchanged in a later commit has passed in that one too. */
function withUnchanged({ running }: ServiceHistory, commits: readonly string[]): readonly string[] {
  return running?.sameAs && commits.includes(running.sha) ? [...commits, running.sameAs] : commits;
}

function isVerified(facts: Facts, policy: Policy, name: LockName, sha: string): boolean {
  return (policy.after ? upstreamOf(facts, policy, policy.after, name) : []).every((history) => {
    const { verifiedPulls, running, lastFailure } = history;
    const pulls = verifiedPulls ?? (typeof running?.source === 'number' && !lastFailure ? [running.sha] : []);
    return withUnchanged(history, [...verifiedCommits(history), ...pulls]).includes(sha);
  });
}

/** The branch that the environment in `after` follows, if that is another one. */
function otherBranch(facts: Facts, policy: Policy): string | undefined {
  const upstream = policy.after && declarationOf(rulesOf(facts), policy.after.environment);
  const branch = upstream && (upstream.branch ?? facts.defaultBranch());
  return branch === branchOf(facts, policy) ? undefined : branch;
}

/** Of the branch whose tip this is, the newest commit that has succeeded where `after` says. */
export function newestVerified(facts: Facts, policy: Policy, name: LockName, tip: string): string | undefined {
  const [first] = policy.after ? upstreamOf(facts, policy, policy.after, name) : [];
  if (!first) return tip;
  // What a merge has brought in from another branch was never a state of this one.
  if (otherBranch(facts, policy) !== undefined) return isVerified(facts, policy, name, tip) ? tip : undefined;
  const isOnBranch = (sha: string): boolean =>
    isVerified(facts, policy, name, sha) && facts.isWithin(sha, tip) === true;
  return withUnchanged(first, verifiedCommits(first)).findLast(isOnBranch);
}

export function unverified(facts: Facts, policy: Policy, names: readonly LockName[], sha: string): Refusal | undefined {
  const { after } = policy;
  if (!after || names.every((name) => isVerified(facts, policy, name, sha))) return undefined;
  const other = otherBranch(facts, policy);
  return {
    kind: 'unverified',
    message: (literal) =>
      `${literal(policy.name.environment)} waits for ${short(sha)} to succeed on ${literal(after.environment)}${other === undefined ? '' : `, which follows the branch ${literal(other)} and must get that very commit`}.`,
  };
}

/** The newest final release within the commit. Without a checkout, that is known only if `plan` has noted it. */
export function releaseWithin(facts: Facts, policy: Policy, name: LockName, sha: string): { sha?: string } | undefined {
  if (facts.checkout) return { sha: facts.checkout.releases(sha).get(policy.byPackage ? name.service : '') };
  return historyOf(facts, name).releases?.find((known) => known.within === sha);
}

export function onlyByCommand({ name }: Policy): Refusal {
  return refused(
    (literal) =>
      `${literal(name.environment)} moves only on a command. To deploy it, ${commandText(literal, 'deploy', name.environment)}.`,
  );
}

/** Why a commit of its branch may not come without a command. What it has had already may always come back. */
export function gateFor(facts: Facts, policy: Policy, name: LockName, sha: string): Refusal | undefined {
  if (policy.deploy === 'manual') return onlyByCommand(policy);
  const { newest, releases = [] } = historyOf(facts, name);
  if (sha === newest) return undefined;
  if (policy.deploy === 'commits') return unverified(facts, policy, [name], sha);
  const around = releases.flatMap((known) => (known.sha === sha ? known.within : []));
  if (around.some((commit) => isVerified(facts, policy, name, commit))) return undefined;
  if (around.length) return unverified(facts, policy, [name], sha);
  return refused(
    (literal) =>
      `${literal(name.environment)} gets only releases of ${branchText(policy, literal)}, and plan has not found ${short(sha)} to be one.`,
  );
}
