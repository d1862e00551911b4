import { quote, short } from '../../base/errors.js';
import { code, table } from '../../base/markdown.js';
import type { Fields } from '../../base/values.js';
import { desiredState, leftBehind, type DesiredState } from '../model/desired-state.js';
import type { Environment } from '../model/environment.js';
import { orElse, type Lock, type Verdict } from '../model/facts.js';
import { unchecked, unverified } from '../model/gates.js';
import { historyOf, lastAttempt, type ServiceHistory } from '../model/history.js';
import { holdEndOf } from '../model/holds.js';
import { pullOwning } from '../model/locks.js';
import { commandText, commitText, literal, text, type Literal, type Message } from '../model/obstacle.js';
import { inProgress } from '../model/progress.js';
import { stillWaits } from '../model/queue.js';
import { includesName, nameOf, type LockName } from '../names.js';
import { describe, timeText } from './locks.js';

/** The desired states for someone on call, as outputs and as tables: what is wrong, and what to press. */

interface ServiceStatus extends DesiredState {
  readonly history: ServiceHistory;
  /** Its branch, if that is not the default one. */
  readonly branch?: string;
  readonly waiting: readonly number[];
  /** How what it runs differs from what it should. */
  readonly drift?: Message;
  readonly advice: Message;
}

function driftOf(env: Environment, desired: DesiredState, history: ServiceHistory): Message | undefined {
  const { state, target, name } = desired;
  const { running, lastFailure, starts } = history;
  const pipeline = env.pipeline();
  const left = leftBehind(env, desired);
  if (left || state === 'deploying' || (!pipeline && env.stored(name).state.pipelines.length)) return left;
  const last = lastAttempt(history);
  const how = starts.length ? 'never reported back' : 'did not succeed';
  const unsure = last && (lastFailure ?? starts.length) ? `${short(last.sha)} ${how}` : undefined;
  const what = last?.source === 'rollback' ? 'rollback to' : 'deployment of';
  if (!target || state === 'rolled back' || state === 'waiting')
    return unsure ? text`The ${what} ${unsure}.` : undefined;
  if (state === 'in sync' || state === 'frozen' || target.isUnresolved) return undefined;
  // Before the first deployment that is recorded, nothing is known.
  if (!last && !pipeline && !env.isDeclared && target.source === 'default') return undefined;
  const otherwise = unsure ? `, and the deployment of ${unsure}` : running ? '' : ', and no deployment is recorded';
  const whose = typeof target.source === 'number' ? `pull request #${target.source}` : env.branchText;
  return text`It should run ${short(target.sha)} of ${whose}${state === 'failed' ? ', which failed there' : otherwise}.`;
}

/** How to go ahead without `after`, if that is all that the tip waits for and it has not failed there. */
function skipAdvice(env: Environment, { name, waitsFor, blocker }: DesiredState): Message | undefined {
  const tip = waitsFor && !blocker && env.deploy !== 'manual' ? env.tip : undefined;
  const upstream = tip && unverified(env, [name], tip)?.upstream;
  if (!upstream || orElse(() => unchecked(env, tip), undefined)) return undefined;
  const { serviceStates } = env.stored(nameOf(name.prefix, upstream)).state;
  if (serviceStates.some(({ failed }) => failed?.includes(tip))) return undefined;
  return text`To go ahead without ${literal(upstream)}, ${commandText('deploy', name.environment, short(tip))}.`;
}

export function serviceStatusOf(env: Environment, name: LockName): ServiceStatus {
  const found = desiredState(env, name);
  // A deployment of any commit counts here, not only one of the target.
  const [start] = inProgress(env, name);
  const history = historyOf(env, name);
  const busy = start && ({ state: 'deploying', reason: text`Run ${start.run} is deploying there now.` } as const);
  const desired = { ...found, ...busy };
  const waiters = env.queue().filter((each) => includesName(each.services, name.service) && stillWaits(env, each));
  const holder = desired.blocker && pullOwning(desired.blocker.lock);
  const end = holder && holdEndOf(env, [name], holder);
  const eviction = end ? text`From ${timeText(end)}, #${holder} is evicted if anything waits.` : undefined;
  const reason = desired.state === 'in sync' ? undefined : desired.reason;
  const parts = [reason, desired.waitsFor, skipAdvice(env, desired), eviction].filter((part) => part !== undefined);
  return {
    ...{ ...desired, history, branch: env.otherBranch, waiting: waiters.map(({ pull }) => pull) },
    drift: driftOf(env, desired, history),
    advice: (mark) => parts.map((message) => message(mark)).join(' '),
  };
}

export interface Status {
  readonly locks: (Verdict & { readonly lock: Lock; readonly label?: string })[];
  readonly services: ServiceStatus[];
  readonly released: string[];
  readonly dispatched: readonly string[];
}

export function lockList({ locks }: Status, now: number): (Fields & { stale: boolean; reason: string })[] {
  return locks.map((entry) => {
    const { environment, service, branch } = entry.lock.name;
    const { since = '' } = entry.lock.file ?? {};
    const { holder, url, reason } = describe(entry, { literal: quote, now }, entry.label);
    return { environment, service, branch, holder, url, since, stale: entry.isGone, reason };
  });
}

/** A deployment that failed or never reported back may have changed anything, so what ran before it is not shown. */
function isUnknown({ state, history: { starts, lastFailure } }: ServiceStatus): boolean {
  return lastFailure !== undefined || (starts.length > 0 && state !== 'deploying');
}

/** What it runs and whose commit that is, how the last deployment went, and who holds it. What is unknown is empty. */
function shownOf(service: ServiceStatus): Record<'version' | 'sha' | 'source' | 'result' | 'holder', string> {
  const { state, blocker } = service;
  const { running, lastFailure, starts } = service.history;
  const { version = '', sha = '', source = '' } = (isUnknown(service) ? undefined : running) ?? {};
  const own = service.branch === undefined ? 'default-branch' : 'branch';
  const id = typeof source === 'number' ? `refs/pull/${source}/merge` : source === 'default' ? own : source;
  const ended = lastFailure?.result ?? (running ? 'success' : '');
  const result = !starts.length ? ended : state === 'deploying' ? state : 'interrupted';
  return { version, sha, source: id, result, holder: blocker ? describe(blocker, { literal: quote }).holder : '' };
}

function adviceOf(service: ServiceStatus, mark: Literal): string {
  const { running } = service.history;
  const last = running && text`; the last success was ${commitText(running.sha, running.version)}`;
  return text`${isUnknown(service) && text`What runs there is not known${last}. `}${service.advice}`(mark).trim();
}

export function environmentList({ services }: Status): Fields[] {
  return services.map((each) => {
    const { environment, service } = each.name;
    const { waiting } = each;
    // `offered` is the public name of `pending`.
    const [drift, state] = [each.drift?.(quote) ?? '', each.state === 'pending' ? 'offered' : each.state];
    return { environment, service, ...shownOf(each), waiting, drift, state, advice: adviceOf(each, quote) };
  });
}

export const COLUMNS = ['Environment', 'Version', 'Commit', 'From', 'Last deployment', 'Holder', 'Waiting', 'Drift'];

export function rowsOf({ services }: Status, mark: Literal): string[][] {
  return services.map((service) => {
    const { name, blocker, waiting, drift, branch } = service;
    const { version, sha, source, result, holder } = shownOf(service);
    const pull = blocker && pullOwning(blocker.lock);
    return [
      mark(name.key),
      isUnknown(service) ? 'unknown' : version && mark(version),
      short(sha),
      source === 'branch' ? mark(branch ?? '') : source.replace(/^refs\/pull\/(\d+).*/, '#$1').replace('-', ' '),
      result,
      pull ? `#${pull}` : holder && mark(holder),
      waiting.map((number) => `#${number}`).join(', '),
      drift?.(mark) ?? '',
    ];
  });
}

/** One line for each service that has something to say. */
export function adviceLines({ services }: Status, mark: Literal): string[] {
  return services.flatMap((each) => (adviceOf(each, mark) ? `${mark(each.name.key)}: ${adviceOf(each, mark)}` : []));
}

export function statusMarkdown(status: Status): string {
  const rows = status.locks.map((entry) => {
    const { reason } = describe(entry, { literal: code }, entry.label);
    return [code(entry.lock.name.key), entry.isGone ? 'Stale' : 'Held', reason];
  });
  rows.push(...status.released.map((environment) => [code(environment), 'Unlocked', 'Its owner was gone.']));
  const environments = status.services.length ? ['### Environments', table(COLUMNS, rowsOf(status, code))] : [];
  const locks = rows.length ? table(['Lock', 'State', 'Details'], rows) : 'Nothing is locked.';
  return [...environments, ...adviceLines(status, code), '### Locks', locks].join('\n\n');
}
