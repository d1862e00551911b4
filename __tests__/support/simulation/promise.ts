import { idOf } from './referee.js';
import { changedSince } from './repository.js';

/**
 * What the rules promise of each deployment, and what must hold once events have stopped and runs have ended. Each
 * check gives the way in which it does not.
 */

/** A package follows its namesake, and other services go together. */
function upstreamOf({ slots, hasPackages }, { name, rules }) {
  return slots.filter(
    (slot) => slot.name.environment === rules.after && (!hasPackages || slot.name.service === name.service),
  );
}

function isSameFor({ hasPackages }, { name }, a, b) {
  return hasPackages ? a.contents[name.service] === b.contents[name.service] : a === b;
}

/** `isUnchanged`: its pull request is as it was when `lock` began. */
export function brokenRule(world, { slot, kind, pull, commit, isCommanded }, isUnchanged) {
  const { rules, key, ordered } = slot;
  if (isCommanded || kind === 'rollback') return undefined;
  if (rules.deploy === 'manual') return `The manual ${key} moved without an order`;
  if (pull && isUnchanged && !slot.isAskedBy(pull) && !world.hasForgotten)
    return `#${pull.number} got ${key} against its rules`;
  // What a command has put there may come back after a pull request.
  const wasCommanded = [...(ordered ?? [])].some((other) => isSameFor(world, slot, other, commit));
  if (!pull && wasCommanded) return undefined;
  const isRelease = !pull && rules.deploy === 'releases';
  if (isRelease && !commit.isRelease) return `${key} got ${commit.sha}, which is no release`;
  const stands = (earlier) =>
    earlier.result === 'success' &&
    (isSameFor(world, slot, earlier.commit, commit) || (isRelease && earlier.commit.history.includes(commit)));
  const lacking = upstreamOf(world, slot).find(({ deployments }) => !deployments.some(stands));
  return lacking && `${key} got ${commit.sha}, which has not passed ${lacking.key}`;
}

/** Whether the last deployments there were of this commit, and succeeded. */
function isRunningOn(world, slots, commit, pull) {
  return slots.every((slot) => {
    const last = slot.deployments.at(-1);
    const isClean =
      last?.result === 'success' &&
      last.reportedAt &&
      last.pull === pull &&
      last.kind !== 'pin' &&
      last.kind !== 'rollback';
    return isClean && last.commit === commit && !slot.commandedAt && !slot.isRolledBack(world);
  });
}

/** What it must run when nobody holds it. Undefined where its rules and orders leave that open. */
function targetOf(world, slot) {
  const { rules, branch, commandedAt } = slot;
  const tip = world.tips[branch];
  if (rules.deploy === 'manual' || !isRunningOn(world, upstreamOf(world, slot), tip)) return undefined;
  if (rules.deploy === 'commits') return tip;
  const hasGonePast = commandedAt || world.workflow.runs.some(({ rollback }) => rollback.length);
  return hasGonePast ? undefined : tip.history.findLast(({ isRelease }) => isRelease);
}

function requestedBy({ slots, hasPackages, tip }, pull, environment) {
  const isChanged = ({ name }) => !hasPackages || changedSince(pull.head, tip).includes(name.service);
  return slots.filter((slot) => slot.name.environment === environment && slot.isAskedBy(pull) && isChanged(slot));
}

/** Whether the slot runs the commit, or has a reason not to that only a person can remove. */
function isAtRest(world, slot, commit, pull) {
  const { deployments } = slot;
  const last = deployments.findLast(({ kind }) => kind !== 'abandoned');
  if (last?.result === 'success' && isSameFor(world, slot, last.commit, commit)) return true;
  if (slot.declined.has(commit) || pull?.lacks) return true;
  const hasFailed = deployments.some((each) => each.commit === commit && each.result === 'failure');
  // A commit that failed is not tried again, unless someone else's code would stay in its place.
  if (hasFailed && (last?.pull === pull || deployments.at(-1).commit === commit)) return true;
  return !pull && slot.isRolledBack(world);
}

function checkEnvironment(world, environment) {
  const { api, pulls, slots, hasPackages, referee } = world;
  const own = slots.filter(({ name }) => name.environment === environment);
  if (api.ownerOf(environment) === 'freeze') {
    const loose = own.find(
      (slot) => slot.pin?.at > referee.thawedAt && !isAtRest(world, slot, api.store.objects.get(slot.pin.sha)),
    );
    return loose && `${loose.key} does not run its pin`;
  }
  if (api.ownerOf('global') === 'freeze') return undefined;
  const isExcused = (pull) =>
    pull.lacks ||
    own.some((slot) => slot.mayBeForcedOut.has(pull) || slot.mayBeEvicted.has(pull) || slot.declined.has(pull.head)) ||
    !requested(pull).every((slot) => isRunningOn(world, upstreamOf(world, slot), pull.head, pull));
  const holderOf = (slot) => pulls.find((pull) => idOf(pull) === api.ownerOf(slot.key));
  const requested = (pull) => requestedBy(world, pull, environment);
  const isBlocked = (pull) => requested(pull).some((slot) => (holderOf(slot) ?? pull) !== pull);

  for (const pull of pulls) {
    if (hasPackages && pull.hasLostBase) continue;
    if (isBlocked(pull) || isExcused(pull)) continue;
    const missing = requested(pull).filter((slot) => !holderOf(slot));
    const isBehind = pulls.some((other) => isBlocked(other) && missing.some((slot) => requested(other).includes(slot)));
    if (missing.length && !isBehind) return `#${pull.number} waits for ${missing[0].key}, which is free`;
  }
  for (const slot of own) {
    const pull = holderOf(slot);
    if (api.ownerOf(slot.key) && !(pull && slot.isAskedBy(pull))) return `${slot.key} is stuck with a stale lock`;
    // Services that are no packages go to one owner together, and a forced unlock of one does not change that.
    if (!hasPackages && own.some((other) => holderOf(other) !== pull)) continue;
    const target = pull
      ? isRunningOn(world, upstreamOf(world, slot), pull.head, pull) && pull.head
      : targetOf(world, slot);
    if (target && !isAtRest(world, slot, target, pull)) return `${slot.key} does not run ${pull?.branch ?? 'main'}`;
  }
  return undefined;
}

export function drift(world) {
  return world.scope.environments.map((environment) => checkEnvironment(world, environment)).find(Boolean);
}

export function untrueComment({ api, pulls, slots, hasStopped }) {
  for (const { number, body } of api.comments) {
    const pull = pulls[number - 1];
    for (const [, environment, state, details] of body.matchAll(/^\| `(\w)` \| \*\*(.*?)\*\* \| (.*)/gm)) {
      const own = slots.filter(({ name }) => name.environment === environment);
      // A run can be stopped between unlocking and saying so, and no sweep knows of that pull request afterwards.
      if (hasStopped && !own[0].isAskedBy(pull)) continue;
      const owners = [environment, 'global', ...own.map(({ key }) => key)].map((key) => api.ownerOf(key));
      const other = pulls[/^Pull request #(\d)/.exec(details)?.[1] - 1];
      const isTrue = {
        'Locked by this pull request': owners.includes(idOf(pull)),
        other: (!other || owners.includes(idOf(other))) && own[0].isAskedBy(pull),
        Frozen: owners.includes('freeze') && own[0].isAskedBy(pull),
        Unlocked: !owners.includes(idOf(pull)),
        Next: false,
        Refused: !own[0].isAskedBy(pull) || own[0].declined.has(pull.head),
        'Not needed': !owners.includes(idOf(pull)),
      };
      const last = own[0].deployments.at(-1);
      const isDeployed = last?.pull === pull && last.commit === pull.head && last.result === 'success';
      const isWrongResult =
        state === 'Locked by this pull request' && own.length === 1 && details.includes('is deployed') !== isDeployed;
      if (isTrue[/^(Locked by [#a]|Queued behind)/.test(state) ? 'other' : state] === false || isWrongResult)
        return `The comment on #${number} says ${state}: ${details}`;
    }
  }
  return undefined;
}
