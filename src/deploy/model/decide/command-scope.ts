import { quote, short, ZervError } from '../../../base/errors.js';
import { isValidRefName } from '../../../base/ref-name.js';
import { fold, GLOBAL, includesName, isSameName, pathOf, within, type LockName } from '../../names.js';
import type { Facts, Lock } from '../facts.js';
import { isFreeze, locksOf } from '../locks.js';
import { commandText, userError } from '../message.js';
import type { OperatorCommand } from '../operator-command.js';
import { branchText, knownName, namesOf, policyOf, refuseUnknownBranch, type Policy } from '../policy.js';
import { isOnBranch } from '../refusals.js';
import { formerFreezes } from '../renames.js';
import { policyIn, type EnvironmentConfig, type PlanConfig } from './config.js';

/** Resolves the names in a command. A name that could be meant in two ways is refused. */

export interface CommandScope {
  readonly environment: EnvironmentConfig;
  readonly policy: Policy;
  /** The environment, or the one service that the command names. */
  readonly name: LockName;
  /** The services that the command is for. */
  readonly names: readonly LockName[];
}

/** A package may be named without its scope or folder, if that is unique. */
function serviceNamed({ services, name }: Policy, typed: string): string {
  if (services[0] === '')
    throw new ZervError(`${quote(name.environment)} has no services. Name it without ${quote(`/${typed}`)}.`);
  const [only, other] = includesName(services, typed) ? [] : services.filter((each) => each.endsWith(`/${typed}`));
  return only !== undefined && other === undefined ? only : knownName('service in the command:', typed, services);
}

/** Undefined for `global`. An environment with the exact name wins over `environment/service`. */
export function scopeOf(facts: Facts, config: PlanConfig, command: OperatorCommand): CommandScope | undefined {
  const { verb, environment: typed, rest } = command;
  const all = config.environments.map(({ name }) => name.environment);
  const mayBeGlobal = verb === 'freeze' || verb === 'unfreeze';
  const parents = all.filter((name) => `${fold(typed)}/`.startsWith(`${fold(name)}/`));
  const [given = typed] = parents.toSorted((a, b) => b.length - a.length);
  const known = knownName('environment in the command:', given, mayBeGlobal ? [...all, GLOBAL.key] : all);
  const environment = config.environments.find(({ name }) => isSameName(name.environment, known));
  const words = verb === 'freeze' ? (rest?.split(/[\s,]+/).filter((word) => word !== 'and') ?? []) : [];
  if (words.length && words.every((word) => includesName(all, word) || includesName(all, word.split('/')[0] ?? ''))) {
    throw userError`Nothing is frozen, since ${quote(rest)} would be taken as the reason. Give a command for each environment, or freeze global.`;
  }
  if (!environment) return undefined;
  // A freeze must work even if the checkout's packages cannot be read, so it takes the stored ones.
  const stored = verb === 'freeze' && facts.stored(environment.name).state.pipelines.find((each) => each.byPackage);
  const policy = stored ? policyOf(facts, environment.name, stored) : policyIn(facts, environment);
  if (!mayBeGlobal) refuseUnknownBranch(facts, { name: known, branch: policy.branch });
  const service = isSameName(given, typed) ? '' : serviceNamed(policy, typed.slice(given.length + 1));
  const meant = policy.services.find((each) => words[0] && `/${fold(each)}`.endsWith(`/${fold(words[0])}`));
  if (meant && (words.length === 1 || words.every((word) => includesName(policy.services, word)))) {
    throw userError`Nothing is frozen, since ${quote(rest)} would be taken as the reason. To freeze one service, ${commandText(verb, pathOf(within(policy.name, meant)))}.`;
  }
  const name = within(policy.name, service);
  return { environment, policy, name, names: service ? [name] : namesOf(policy.name, policy.services) };
}

/** The freeze of an environment or service that is no longer declared, unless a declared one of that name is frozen. */
export function formerFreezeNamed(
  facts: Facts,
  { environments }: PlanConfig,
  { environment: typed }: OperatorCommand,
): Lock | undefined {
  const isNamed = ({ name }: Lock): boolean => isSameName(pathOf(name), typed);
  const former = environments.flatMap(({ name, settings }) => formerFreezes(facts, policyOf(facts, name, settings)));
  const isFormer = ({ name }: Lock): boolean => former.some((lock) => lock.name.branch === name.branch);
  const own = environments.flatMap(({ name }) => (former.some(isNamed) ? locksOf(facts, name) : []));
  return own.some((lock) => isFreeze(lock) && isNamed(lock) && !isFormer(lock)) ? undefined : former.find(isNamed);
}

/** What each service's version tags start with. Other services than packages are known only by their names. */
function tagPrefixesOf(facts: Facts, { byPackage, services }: Policy): (readonly [string, string])[] {
  if (byPackage) return [...(facts.checkout?.tagPrefixes() ?? [])];
  return services.flatMap((service) =>
    (service ? ['/', '@', '-'] : []).map((end) => [service, service + end] as const),
  );
}

/** The commit that a command's ref names. One service's tag is refused for the others, which it would take along. */
export function commitOf(facts: Facts, { policy, name, names }: CommandScope, verb: string, ref: string): string {
  const prefixes = tagPrefixesOf(facts, policy);
  // A version is as good as its tag.
  const own = prefixes.flatMap(([service, prefix]) => (policy.byPackage && service === name.service ? prefix : []));
  const tags = /^v?\d+\.\d/.test(ref) ? [...own, ''].flatMap((prefix) => [prefix + ref, `${prefix}v${ref}`]) : [ref];
  const commitNamed = (tag: string): string | undefined => facts.commitNamed(tag) ?? facts.branches().get(tag);
  const tag = isValidRefName(ref) ? tags.find(commitNamed) : undefined;
  const sha = tag && commitNamed(tag);
  if (!sha) throw new ZervError(`There is no tag, branch or commit ${quote(ref)}. Check the name in the command.`);
  const [owner] =
    prefixes.find(([, start]) => tag.startsWith(start) && /^v?\d+\.\d/.test(tag.slice(start.length))) ?? [];
  if (owner !== undefined && names.some(({ service }) => service !== owner)) {
    const alone = commandText(verb, pathOf(within(name, owner)), ref)(quote);
    throw userError`${quote(tag)} is a tag of ${quote(owner)} alone. For that service, ${alone}. To take ${quote(pathOf(name))} to that commit, name it as ${short(sha)}.`;
  }
  if (isOnBranch(facts, policy, names[0] ?? name, sha)) return sha;
  throw userError`${quote(ref)} (${short(sha)}) is not in the history of ${branchText(policy)}, which ${quote(name.environment)} follows. Merge it first, or name a commit of that branch.`;
}
