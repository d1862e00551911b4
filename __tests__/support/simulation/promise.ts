import { idOf } from './referee.js';
import { changedSince } from './repository.js';

/** What must hold once events have stopped and runs have ended. Each check gives the way in which it does not. */

function wishesOf({ slots, hasPackages, tip }, pull, environment) {
  const isChanged = ({ name }) => !hasPackages || changedSince(pull.head, tip).includes(name.service);
  return slots.filter((slot) => slot.name.environment === environment && slot.isAskedBy(pull) && isChanged(slot));
}

/** Whether the slot runs the commit, or has a reason not to that only a person can remove. */
function isAtRest(world, slot, commit, pull) {
  const { deployments, name } = slot;
  const last = deployments.findLast(({ kind }) => kind !== 'abandoned');
  const isSame = (other) =>
    world.hasPackages ? other.contents[name.service] === commit.contents[name.service] : other === commit;
  if (last?.result === 'success' && isSame(last.commit)) return true;
  const hasFailed = deployments.some((each) => each.commit === commit && each.result === 'failure');
  // A commit that failed is not tried again, unless someone else's code would stay in its place.
  if (hasFailed && (last?.pull === pull || deployments.at(-1).commit === commit)) return true;
  return !pull && slot.isRolledBack(world);
}

function checkEnvironment(world, environment) {
  const { api, pulls, slots, tip, hasPackages } = world;
  if ([environment, 'global'].some((key) => api.ownerOf(key) === 'freeze')) return undefined;
  const own = slots.filter(({ name }) => name.environment === environment);
  const holderOf = (slot) => pulls.find((pull) => idOf(pull) === api.ownerOf(slot.key));
  const wishes = (pull) => wishesOf(world, pull, environment);
  const isBlocked = (pull) => wishes(pull).some((slot) => (holderOf(slot) ?? pull) !== pull);

  for (const pull of pulls) {
    if (hasPackages && pull.hasLostBase) continue;
    if (isBlocked(pull) || own.some((slot) => slot.mayBeForcedOut.has(pull))) continue;
    const missing = wishes(pull).filter((slot) => !holderOf(slot));
    const isBehind = pulls.some((other) => isBlocked(other) && missing.some((slot) => wishes(other).includes(slot)));
    if (missing.length && !isBehind) return `#${pull.number} waits for ${missing[0].key}, which is free`;
  }
  for (const slot of own) {
    const pull = holderOf(slot);
    if (api.ownerOf(slot.key) && !(pull && slot.isAskedBy(pull))) return `${slot.key} is stuck with a stale lock`;
    // Services that are no packages go to one owner together, and a forced unlock of one does not change that.
    if (!hasPackages && own.some((other) => holderOf(other) !== pull)) continue;
    if (!isAtRest(world, slot, pull?.head ?? tip, pull)) return `${slot.key} does not run ${pull?.branch ?? 'main'}`;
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
        Yours: owners.includes(idOf(pull)),
        Theirs: (!other || owners.includes(idOf(other))) && own[0].isAskedBy(pull),
        Frozen: owners.includes('freeze') && own[0].isAskedBy(pull),
        Unlocked: !owners.includes(idOf(pull)),
        Next: false,
        'Not needed': !owners.includes(idOf(pull)),
      };
      const last = own[0].deployments.at(-1);
      const isDeployed = last?.pull === pull && last.commit === pull.head && last.result === 'success';
      const isWrongResult = state === 'Yours' && own.length === 1 && details.includes('is deployed') !== isDeployed;
      if (isTrue[state] === false || isWrongResult) return `The comment on #${number} says ${state}: ${details}`;
    }
  }
  return undefined;
}
