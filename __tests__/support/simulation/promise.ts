import { idOf } from './referee.js';
import { changedSince, releaseIn } from './repository.js';

/**
 * What the rules promise of each deployment, and what must hold once events have stopped and runs have ended. Each
 * check gives the way in which it does not.
 */

/** A package follows its namesake, and other services go together. */
function upstreamOf({ services, hasPackages }, { name, rules }) {
  return services.filter(
    (service) => service.name.environment === rules.after && (!hasPackages || service.name.service === name.service),
  );
}

function isSameFor({ hasPackages }, { name }, a, b) {
  return hasPackages ? a.contents[name.service] === b.contents[name.service] : a === b;
}

/** Only a pin, a rollback and a commit that has been there before go without passing checks. */
export function uncheckedCommit(world, { service, kind, pull, commit, asked }, isCurrent) {
  const isNeeded = pull
    ? service.rules.needsChecks && isCurrent
    : world.hasChecks && kind !== 'pin' && kind !== 'rollback';
  if (!isNeeded || commit.check === 'success' || commit.passedUntil > asked.at) return undefined;
  return !pull && hasHad(world, service, commit) ? undefined : `${service.key} got ${commit.sha}, which is unchecked`;
}

function hasHad(world, service, commit) {
  return service.deployments.some((earlier) => !earlier.run.pull && isSameFor(world, service, earlier.commit, commit));
}

/** The merged pull request whose code this commit would take off an environment with `after` or `"releases"`. */
function undoneMerge({ tip }, { deployments, rules, branch }, commit) {
  const { pull, result } = deployments.findLast(({ kind }) => kind !== 'abandoned') ?? {};
  const isGated = branch === 'main' && (rules.after || rules.deploy === 'releases');
  const isUndone = tip.history.includes(pull?.merge) && !commit.history.includes(pull.merge);
  return isGated && isUndone && result !== 'failure' ? pull : undefined;
}

/** `isUnchanged`: its pull request is as it was when `lock` began. `isPlanned`: `plan` had these rules too. */
export function brokenRule(world, { run, service, kind, pull, commit, version, isCommanded }, isUnchanged, isPlanned) {
  const { rules, key, name } = service;
  if (isCommanded || kind === 'rollback') return undefined;
  if (rules.deploy === 'manual') return `The manual ${key} moved without a command`;
  if (pull && isUnchanged && !service.isAskedBy(pull)) return `#${pull.number} got ${key} against its rules`;
  const [undone, last] = [!pull && undoneMerge(world, service, commit), service.deployments.at(-1)];
  if (undone && isPlanned && last.result === 'success' && Math.max(undone.changedMoment, last.reportedAt) < run.asked)
    return `${key} got ${commit.sha}, which lacks the merge of #${undone.number} that ran there`;
  // What has been there, by a command or under earlier rules, may come back after a pull request.
  if (!pull && (service.commanded || world.hasEdits) && hasHad(world, service, commit)) return undefined;
  const release = releaseIn(commit, world.hasPackages && name.service);
  if (!pull && rules.deploy === 'releases' && !(release && isSameFor(world, service, release, commit)))
    return `${key} got ${commit.sha}, which is no release`;
  // After a force-push or a late tag, a package may come with a commit in which it is the same.
  const isExact = isPlanned && !(world.hasPackages && (world.hasForcePushed || world.hasLateTag));
  const isRun = (earlier) =>
    earlier.result === 'success' &&
    (isExact ? earlier.commit === commit : isSameFor(world, service, earlier.commit, commit));
  // Services that zerv.toml does not list are those of the last plan.
  const isUnlisted = !isPlanned && !world.hasPackages && world.config.services[rules.after]?.length === 0;
  const former = [...world.everyService.values()].filter(
    (each) => each.name.environment === rules.after && each.deployments.some(isRun),
  );
  const upstream = isUnlisted && former.length ? former : upstreamOf(world, service);
  const lacking = upstream.find(({ deployments }) => !deployments.some(isRun));
  if (lacking) return `${key} got ${commit.sha}, which has not passed ${lacking.key}`;
  // A release that was tagged when upstream had moved on is the one version that upstream cannot run.
  const mayBeNew = !isExact || (!pull && rules.deploy === 'releases' && world.hasLateTag);
  const hasRun = upstream.some(({ deployments }) =>
    deployments.some((each) => isRun(each) && each.version === version),
  );
  return upstream.length && !hasRun && !mayBeNew
    ? `${key} got the version ${version}, which never ran upstream`
    : undefined;
}

/** Whether the last deployments there were of this commit, and succeeded. */
function isRunningOn(world, services, commit, pull) {
  return services.every((service) => {
    const last = service.deployments.at(-1);
    const isClean =
      last?.result === 'success' &&
      last.reportedAt &&
      last.pull === pull &&
      last.kind !== 'pin' &&
      last.kind !== 'rollback';
    // A rollback takes a commit off the verified ones, even if its own job never comes.
    return isClean && last.commit === commit && !service.isRolledBack(world);
  });
}

/** The commit that was last deployed upstream, if it succeeded in every service there and is of this branch. */
function lastVerified(world, service) {
  const upstream = upstreamOf(world, service);
  const commit = upstream[0]?.deployments.at(-1)?.commit;
  const isOfBranch = upstream[0]?.branch === service.branch && world.tips[service.branch].history.includes(commit);
  return isOfBranch && !hasMoved(world, service) && isRunningOn(world, upstream, commit) ? commit : undefined;
}

/** Whether a person may have taken it to another commit than its rules would. */
function hasMoved(world, service) {
  return service.commandedAt || world.workflow.runs.some(({ rollback }) => rollback.length);
}

/** What it must run when nobody holds it. Undefined where its rules and commands leave that open. */
function targetOf(world, service) {
  const { rules, branch, name } = service;
  const upstream = upstreamOf(world, service);
  const tip = world.tips[branch];
  let target = isRunningOn(world, upstream, tip) ? tip : lastVerified(world, service);
  if (target && rules.deploy === 'releases') {
    target = hasMoved(world, service) ? undefined : releaseIn(target, world.hasPackages && name.service);
    const hasSucceeded = ({ deployments }) => {
      const own = deployments.filter(({ commit }) => commit === target);
      return own.length && own.every(({ result, reportedAt }) => result === 'success' && reportedAt);
    };
    if (!upstream.every(hasSucceeded)) return undefined;
  }
  if (target && undoneMerge(world, service, target)) return undefined;
  return rules.deploy !== 'manual' && (!world.hasChecks || target?.check === 'success') ? target : undefined;
}

function requestedBy({ api, services, hasPackages, tip }, pull, environment) {
  const isChanged = ({ name }) => !hasPackages || changedSince(pull.head, tip).includes(name.service);
  const all = services.filter(
    (service) => service.name.environment === environment && service.isAskedBy(pull) && isChanged(service),
  );
  // It goes on without a frozen service, but not without a frozen package.
  const others = all.filter(({ key }) => api.ownerOf(key) !== 'freeze');
  return hasPackages && others.length < all.length ? [] : others;
}

/** Whether the service runs the commit, or has a reason not to that only a person can remove. */
function isAtRest(world, service, commit, pull) {
  const { deployments } = service;
  const last = deployments.findLast(({ kind }) => kind !== 'abandoned');
  if (last?.result === 'success' && isSameFor(world, service, last.commit, commit)) return true;
  if ([...service.declined].some((each) => isSameFor(world, service, each, commit)) || pull?.lacks) return true;
  const hasFailed = deployments.some((each) => each.commit === commit && each.result === 'failure');
  // A commit that failed is not tried again, unless someone else's code would stay in its place.
  if (hasFailed && (last?.pull === pull || deployments.at(-1).commit === commit)) return true;
  return !pull && service.isRolledBack(world);
}

/** The locks that the default branch once had, and no longer has. */
function formerKeys({ everyService, services }) {
  const keys = [...everyService.values()].flatMap(({ key, name }) => [key, name.environment]);
  return keys.filter(
    (key) =>
      !services.some((service) => service.key === key) &&
      (key.includes('-') || everyService.has(key) || !services.some(({ name }) => name.environment === key)),
  );
}

function checkEnvironment(world, environment) {
  const { api, pulls, services, hasPackages, referee } = world;
  const all = services.filter(({ name }) => name.environment === environment);
  const frozen = all.filter(({ key }) => [environment, key].some((each) => api.ownerOf(each) === 'freeze'));
  const loose = frozen.find(
    (service) =>
      service.pin?.at > referee.unfrozenAt && !isAtRest(world, service, api.store.objects.get(service.pin.sha)),
  );
  if (loose) return `${loose.key} does not run its pin`;
  const own = all.filter((service) => !frozen.includes(service));
  // The freeze of a name that is gone holds for a new one, and that of a service for the whole environment.
  const isHeldBack = formerKeys(world).some((key) => api.ownerOf(key) === 'freeze') && all.some(({ isNew }) => isNew);
  if (!own.length || isHeldBack || api.ownerOf('global') === 'freeze') return undefined;
  const isPending = (pull) => own[0].rules.needsChecks && pull.head.check !== 'success';
  const isExcused = (pull) =>
    pull.lacks ||
    isPending(pull) ||
    own.some(
      (service) =>
        service.mayBeForcedOut.has(pull) || service.mayBeEvicted.has(pull) || service.declined.has(pull.head),
    ) ||
    !requested(pull).every((service) => isRunningOn(world, upstreamOf(world, service), pull.head, pull));
  const holderOf = (service) => pulls.find((pull) => idOf(pull) === api.ownerOf(service.key));
  const requested = (pull) => requestedBy(world, pull, environment);
  // An environment's lock and those of its services block each other, also under names that zerv.toml no longer has.
  const levels = formerKeys(world).filter(
    (key) => key === environment || (key.startsWith(`${environment}-`) && !own[0].name.service),
  );
  const isBlocked = (pull) =>
    [...requested(pull).map(({ key }) => key), ...levels].some(
      (key) => (api.ownerOf(key) ?? idOf(pull)) !== idOf(pull),
    );

  for (const pull of pulls) {
    if (hasPackages && pull.hasLostBase) continue;
    if (isBlocked(pull) || isExcused(pull)) continue;
    const missing = requested(pull).filter((service) => !holderOf(service));
    const isBehind = pulls.some(
      (other) => isBlocked(other) && missing.some((service) => requested(other).includes(service)),
    );
    if (missing.length && !isBehind) return `#${pull.number} waits for ${missing[0].key}, which is free`;
  }
  for (const service of own) {
    const pull = holderOf(service);
    if (api.ownerOf(service.key) && !(pull && service.isAskedBy(pull)))
      return `${service.key} is stuck with a stale lock`;
    // Services that are no packages go to one owner together, and a forced unlock of one does not change that.
    const isHeldElsewhere = formerKeys(world).some((key) => key.split('-')[0] === environment && api.ownerOf(key));
    if (!hasPackages && (own.some((other) => holderOf(other) !== pull) || (isHeldElsewhere && !pull))) continue;
    const target = pull
      ? isRunningOn(world, upstreamOf(world, service), pull.head, pull) &&
        !isPending(pull) &&
        requested(pull).length &&
        pull.head
      : targetOf(world, service);
    if (target && !isAtRest(world, service, target, pull))
      return `${service.key} does not run ${pull?.branch ?? 'main'}`;
  }
  return undefined;
}

export function drift(world) {
  const isStale = (key) =>
    !world.scope.environments.includes(key.split('-')[0]) && (world.api.ownerOf(key) ?? 'freeze') !== 'freeze';
  const stale = formerKeys(world).find(isStale);
  if (stale) return `${stale} is no longer declared, and is still locked`;
  return world.scope.environments.map((environment) => checkEnvironment(world, environment)).find(Boolean);
}

export function untrueComment(world) {
  const { api, pulls, services, hasStopped } = world;
  for (const { number, body } of api.comments) {
    const pull = pulls[number - 1];
    for (const [, environment, state, details] of body.matchAll(/^\| `(\w)` \| \*\*(.*?)\*\* \| (.*)/gm)) {
      const own = services.filter(({ name }) => name.environment === environment);
      const former = formerKeys(world);
      if (!own.length && state === 'Locked by this pull request' && !hasStopped)
        return `The comment on #${number} says ${state}`;
      if (!own.length) continue;
      // A run can be stopped between unlocking and saying so, and no scheduled run knows of that pull request afterwards.
      if (hasStopped && !own[0].isAskedBy(pull)) continue;
      const owners = [
        environment,
        'global',
        ...own.map(({ key }) => key),
        ...former.filter((key) => state === 'Frozen' || key.split('-')[0] === environment),
      ].map((key) => api.ownerOf(key));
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
