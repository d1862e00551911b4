import { oneOf } from '../../../base/choices.js';
import { quote, short } from '../../../base/errors.js';
import { isValidRefName } from '../../../base/ref-name.js';
import { fold, GLOBAL, includesName, isSameName, knownName, pathOf, within, type LockName } from '../../names.js';
import type { LockNames } from '../../names.js';
import { environmentOf, refuseUnknownBranch, type Environment } from '../environment.js';
import type { Draft, Facts, Lock } from '../facts.js';
import { isFreeze, locksOf } from '../locks.js';
import { commandText, userError } from '../obstacle.js';
import { isOnBranch } from '../refusals.js';
import { formerFreezes } from '../renames.js';
import { configured, type EnvironmentConfig, type PlanConfig } from './config.js';

/** Reads the command that a person has typed, and resolves its names. One that could be meant in two ways is refused. */

const FORMS = {
  deploy: 'deploy ENVIRONMENT [REF]',
  redeploy: 'redeploy ENVIRONMENT',
  pin: 'pin ENVIRONMENT REF',
  rollback: 'rollback ENVIRONMENT [REF]',
  freeze: 'freeze ENVIRONMENT [why]',
  unfreeze: 'unfreeze ENVIRONMENT',
};

export interface OperatorCommand {
  readonly verb: keyof typeof FORMS;
  /** The environment, or `environment/service`. */
  readonly environment: string;
  /** A ref or, for `freeze`, the reason. */
  readonly rest?: string;
}

export function parseCommand(text: string): OperatorCommand {
  const [first = '', ...others] = text.trim().split(/\s+/);
  const verb = oneOf('command', first.toLowerCase(), Object.keys(FORMS) as OperatorCommand['verb'][]);
  const [, quoted, bare, rest = ''] = /^(?:"([^"]+)"|(\S+)) ?(.*)$/.exec(others.join(' ')) ?? [];
  const environment = quoted ?? bare;
  const takesNothing = verb === 'unfreeze' || verb === 'redeploy';
  const isWhole = verb === 'freeze' || (takesNothing ? !rest : !rest.includes(' ') && (rest || verb !== 'pin'));
  if (environment === undefined || !isWhole) {
    throw userError`The command ${quote(text)} is not of the form ${quote(FORMS[verb])}. Give it again in that form.`;
  }
  return { verb, environment, rest: rest || undefined };
}

export interface CommandScope<F extends Facts = Draft> {
  readonly config: EnvironmentConfig;
  readonly env: F & Environment;
  /** The environment, or the one service that the command names. */
  readonly name: LockName;
  /** The services that the command is for. */
  readonly names: LockNames;
}

/** A package may be named without its scope or folder, if that is unique. */
function serviceNamed({ services, name }: Environment, typed: string): string {
  if (services[0] === '')
    throw userError`${quote(name.environment)} has no services. Name it without ${quote(`/${typed}`)}.`;
  const [only, other] = includesName(services, typed) ? [] : services.filter((each) => each.endsWith(`/${typed}`));
  return only !== undefined && other === undefined ? only : knownName('service in the command:', typed, services);
}

/** Undefined for `global`. An environment with the exact name wins over `environment/service`. */
export function scopeOf(facts: Facts, plan: PlanConfig, command: OperatorCommand): CommandScope<Facts> | undefined {
  const { verb, environment: typed, rest } = command;
  const all = plan.environments.map(({ name }) => name.environment);
  const mayBeGlobal = verb === 'freeze' || verb === 'unfreeze';
  const parents = all.filter((name) => `${fold(typed)}/`.startsWith(`${fold(name)}/`));
  const [given = typed] = parents.toSorted((a, b) => b.length - a.length);
  const known = knownName('environment in the command:', given, mayBeGlobal ? [...all, GLOBAL.key] : all);
  const config = plan.environments.find(({ name }) => isSameName(name.environment, known));
  const words = verb === 'freeze' ? (rest?.split(/[\s,]+/).filter((word) => word !== 'and') ?? []) : [];
  const misread = `Nothing is frozen, since ${quote(rest)} would be taken as the reason.`;
  if (words.length && words.every((word) => includesName(all, word) || includesName(all, word.split('/')[0] ?? '')))
    throw userError`${misread} Give a command for each environment, or freeze global.`;
  if (!config) return undefined;
  // A freeze must work even if the checkout's packages cannot be read, so it takes the stored ones.
  const stored = verb === 'freeze' && facts.stored(config.name).state.pipelines.find((each) => each.byPackage);
  const env = stored ? environmentOf(facts, config.name, stored) : configured(facts, config);
  if (!mayBeGlobal) refuseUnknownBranch(facts, known, env.otherBranch);
  const name = within(env.name, isSameName(given, typed) ? '' : serviceNamed(env, typed.slice(given.length + 1)));
  const meant = env.services.find((each) => words[0] && `/${fold(each)}`.endsWith(`/${fold(words[0])}`));
  if (meant && (words.length === 1 || words.every((word) => includesName(env.services, word))))
    throw userError`${misread} To freeze one service, ${commandText(verb, pathOf(within(name, meant)))}.`;
  return { config, env, name, names: name.service ? [name] : env.names() };
}

/** The same scope for a later decision, which has other facts. */
export function renewed<F extends Facts>(facts: F, scope: CommandScope<Facts>): CommandScope<F> {
  return { ...scope, env: configured(facts, scope.config) };
}

/** The freeze of an environment or service that is no longer declared, unless a declared one of that name is frozen. */
export function formerFreezeNamed(facts: Facts, { environments }: PlanConfig, typed: string): Lock | undefined {
  const isNamed = ({ name }: Lock): boolean => isSameName(pathOf(name), typed);
  const former = environments.flatMap(({ name, settings }) => formerFreezes(environmentOf(facts, name, settings)));
  const isFormer = ({ name }: Lock): boolean => former.some((lock) => lock.name.branch === name.branch);
  const own = environments.flatMap(({ name }) => (former.some(isNamed) ? locksOf(facts, name) : []));
  return own.some((lock) => isFreeze(lock) && isNamed(lock) && !isFormer(lock)) ? undefined : former.find(isNamed);
}

/** What each service's version tags start with. Other services than packages are known only by their names. */
function tagPrefixesOf({ byPackage, services, checkout }: Environment): (readonly [string, string])[] {
  if (byPackage) return [...(checkout?.tagPrefixes() ?? [])];
  return services.filter(Boolean).flatMap((name) => ['/', '@', '-'].map((end) => [name, name + end] as const));
}

/** The commit that a command's ref names. One service's tag is refused for the others, which it would take along. */
export function commitOf({ env, name, names }: CommandScope<Facts>, verb: string, ref: string): string {
  const prefixes = tagPrefixesOf(env);
  // A version is as good as its tag.
  const own = prefixes.flatMap(([service, prefix]) => (env.byPackage && service === name.service ? prefix : []));
  const tags = /^v?\d+\.\d/.test(ref) ? [...own, ''].flatMap((prefix) => [prefix + ref, `${prefix}v${ref}`]) : [ref];
  const commitNamed = (tag: string): string | undefined => env.commitNamed(tag) ?? env.branches().get(tag);
  const tag = isValidRefName(ref) ? tags.find(commitNamed) : undefined;
  const sha = tag && commitNamed(tag);
  if (!sha) throw userError`There is no tag, branch or commit ${quote(ref)}. Check the name in the command.`;
  const [owner] = prefixes.find(([, at]) => tag.startsWith(at) && /^v?\d+\.\d/.test(tag.slice(at.length))) ?? [];
  if (owner !== undefined && names.some(({ service }) => service !== owner))
    throw userError`${quote(tag)} is a tag of ${quote(owner)} alone. For that service, ${commandText(verb, pathOf(within(name, owner)), ref)}. To take ${quote(pathOf(name))} to that commit, name it as ${short(sha)}.`;
  if (isOnBranch(env, names[0] ?? name, sha)) return sha;
  throw userError`${quote(ref)} (${short(sha)}) is not in the history of ${env.branchText}, which ${quote(name.environment)} follows. Merge it first, or name a commit of that branch.`;
}
