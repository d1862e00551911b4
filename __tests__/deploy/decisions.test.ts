import { expect, test } from '@jest/globals';
import { pullRefusal, verdictOn } from '../../src/deploy/model/claims.js';
import { dispatchesFor } from '../../src/deploy/model/decide/dispatch.js';
import { buildsFor } from '../../src/deploy/model/decide/deployments.js';
import { verifiedOnBranch, verifiedVersion } from '../../src/deploy/model/gates.js';
import { draftOf } from '../../src/deploy/model/facts.js';
import { expireHolds, holdEndOf } from '../../src/deploy/model/holds.js';
import { hasEnded } from '../../src/deploy/model/progress.js';
import { isRetagged } from '../../src/deploy/model/history.js';
import { parseCommand } from '../../src/deploy/model/decide/command-scope.js';
import { environmentOf } from '../../src/deploy/model/environment.js';
import { recordResult, markRolledBack } from '../../src/deploy/model/updates.js';
import { waitOf } from '../../src/deploy/model/queue.js';
import { refusalOf } from '../../src/deploy/model/refusals.js';
import { desiredState } from '../../src/deploy/model/desired-state.js';
import { nameOf } from '../../src/deploy/names.js';

/** The decisions on facts alone. The default branch is a, b, c in that order, and x is the head of pull request #1. */

const P = nameOf('', 'p');
const NOW = 1_000_000_000;
const ran = (sha, source = 'default') => ({ sha, source, run: '1', at: '1970-01-01T00:00:00Z' });
const went = (sha, result) => ({ lastFailure: { ...ran(sha), result }, failed: result === 'failure' ? [sha] : [] });
const pending = (sha, run) => ({ pendingDeployments: [{ sha, source: 'default', run, attempt: 1 }] });
const start = (sha, run) => ({ sha, source: 'default', run, attempt: 1, service: '', ref: 'start' });
const ON_B = { running: ran('b'), newest: 'b' };
const PULL = { kind: 'pull', number: 1, label: 'deploy-p' };
const FREEZE = { kind: 'name', name: 'freeze' };
const RUNS = {
  live: { status: 'in_progress' },
  over: { status: 'completed' },
  displaced: { status: 'in_progress', jobs: [{ name: 'deploy', conclusion: 'cancelled', steps: [] }] },
  barred: { status: 'completed', jobs: [{ name: 'deploy (p, c)', conclusion: 'failure', steps: [] }] },
  elsewhere: { status: 'in_progress', jobs: [{ name: 'deploy (s, c)', conclusion: 'failure', steps: [] }] },
  rejected: { status: 'completed', reviews: [{ state: 'rejected', environments: [{ name: 'P' }] }] },
};

/** `service`, `pipeline` and `starts` are those of p, `staging` is the service of s, and `rules` are those of p in zerv.toml. */
function factsOf({
  service = {},
  pipeline = {},
  starts = [],
  staging = {},
  rules,
  owner,
  pull = {},
  isPushed = false,
}) {
  const usual = { services: [''], byPackage: false, label: 'deploy-p', require: [], workflow: 'deploy.yml' };
  const pipelines = [{ ...usual, hasQueue: true, planned: ['c'], queue: [], dispatches: [], ...pipeline }];
  const states = {
    p: { name: P, starts, state: { serviceStates: [{ service: '', ...service }], pipelines } },
    s: { name: nameOf('', 's'), starts: [], state: { serviceStates: [{ service: '', ...staging }], pipelines: [] } },
  };
  const own = { isOpen: true, labels: ['deploy-p'], base: 'main', head: 'x', ...pull };
  return {
    caller: { run: '9', attempt: 1, event: { name: 'schedule', branch: 'main', payload: {} } },
    ...{ now: () => NOW, labelOf: () => undefined, defaultBranch: () => 'main', headOf: () => 'c' },
    branches: () => new Map([['main', 'c']]),
    lockBranches: () => new Map(owner ? [['p', [{ name: P.branch, sha: 'lock' }]]] : []),
    lock: (name, { sha }) => ({ name, sha, file: { owner, since: '1970-01-01T00:00:00Z' } }),
    folders: () => Object.keys(states),
    stateIn: () => undefined,
    stored: ({ environment }) => states[environment],
    rulesAt: () => rules && { environments: [{ name: 'p', deploy: 'commits', require: [], after: [], ...rules }] },
    isWithin: (commit, newer) => commit === newer || ('abc'.includes(commit) && newer !== 'x' && commit < newer),
    pull: (number) => ({ number, branch: `feature/${number}`, ...own }),
    isApproved: () => false,
    run: (id) => RUNS[id],
    jobs: (id) => RUNS[id].jobs ?? [],
    runReviews: (id) => RUNS[id].reviews ?? [],
    isPushRunning: () => isPushed,
  };
}

const AFTER = { after: ['s'] };
const RELEASES = { deploy: 'releases' };

test.each([
  ['in sync', 'c', { service: { running: ran('c') } }],
  ['due', 'c', { service: ON_B }],
  ['pending', 'c', { service: pending('c', 'live') }],
  ['pending', 'c', { service: pending('c', 'elsewhere') }],
  ['due', 'c', { service: pending('c', 'over') }],
  ['due', 'c', { service: pending('c', 'displaced') }],
  ['barred', 'c', { service: pending('c', 'barred') }],
  ['rejected', 'c', { service: pending('c', 'rejected') }],
  ['deploying', 'c', { starts: [start('c', 'live')] }],
  ['interrupted', 'c', { service: { running: ran('c') }, starts: [start('c', 'over')] }],
  ['failed', 'c', { service: went('c', 'failure') }],
  ['due', 'c', { service: { failed: ['c'], running: ran('x', 1) } }],
  ['cancelled', 'c', { service: went('c', 'cancelled') }],
  ['rolled back', 'c', { service: { running: ran('a', 'rollback'), rolledBackAt: 'c' } }],
  ['due', 'c', { service: { running: ran('a', 'rollback'), rolledBackAt: 'b' } }],
  ['frozen', undefined, { owner: FREEZE }],
  ['due', 'a', { owner: FREEZE, service: { command: { ...ran('a', 'rollback'), lock: 'lock' } } }],
  ['frozen', undefined, { owner: FREEZE, service: { command: { ...ran('a', 'rollback'), lock: 'an earlier one' } } }],
  ['due', 'x', { owner: PULL }],
  ['due', 'c', { owner: PULL, pull: { isDraft: true }, pipeline: { require: ['ready'] } }],
  ['waiting', undefined, { rules: AFTER }],
  ['due', 'b', { rules: AFTER, staging: { verified: ['a', 'b'], verifiedPulls: ['c'] } }],
  ['due', 'b', { rules: AFTER, staging: { running: ran('b') } }],
  ['due', 'b', { rules: AFTER, staging: { verified: ['b', 'dropped'] } }],
  ['in sync', 'b', { rules: AFTER, service: ON_B, staging: { verified: ['a'] } }],
  ['waiting', undefined, { rules: AFTER, service: went('c', 'cancelled'), staging: { verified: ['a'] } }],
  ['waiting', undefined, { rules: AFTER, owner: PULL }],
  ['waiting', undefined, { rules: { deploy: 'manual' }, service: ON_B }],
  ['in sync', 'b', { rules: RELEASES, service: { ...ON_B, releases: [{ within: 'c', sha: 'b' }] } }],
  [
    'rolled back',
    'b',
    { rules: RELEASES, service: { newest: 'b', rolledBackAt: 'b', releases: [{ within: 'c', sha: 'b' }] } },
  ],
])('the state is %s, with the target %s (%#)', (kind, sha, given) => {
  const facts = factsOf(given);
  const { state, target } = desiredState(environmentOf(facts, P), P);
  expect({ state, sha: target?.sha }).toEqual({ state: kind, sha });
});

test.each([
  [undefined, { sha: 'b' }, {}],
  ['superseded', { sha: 'a' }, { service: ON_B }],
  ['superseded', { sha: 'a' }, { starts: [start('b', 'over')] }],
  ['superseded', { sha: 'dropped' }, {}],
  ['superseded', { sha: 'c' }, { service: { rolledBackAt: 'c' } }],
  [undefined, { sha: 'a', source: 'rollback' }, { service: ON_B, pipeline: { require: ['approved'] } }],
  ['refused', { sha: 'x', source: 'rollback' }, { pipeline: { require: ['approved'] } }],
  [undefined, { sha: 'x', source: 'other' }, {}],
  ['refused', { sha: 'x', source: 'other' }, { rules: {} }],
  ['pending', { sha: 'c' }, { rules: AFTER, staging: { verified: ['b'] } }],
  ['refused', { sha: 'c' }, { rules: RELEASES }],
  ['refused', { sha: 'c' }, { rules: { deploy: 'manual' } }],
  [
    undefined,
    { sha: 'c', command: 'order' },
    { rules: { deploy: 'manual' }, service: { command: { sha: 'c', run: '9' } } },
  ],
  ['superseded', { sha: 'c', command: 'order' }, { service: { command: { sha: 'c', run: '10' } } }],
  ['superseded', { sha: 'a', command: 'pin' }, { service: { command: { sha: 'a', lock: 'lock' } } }],
  [undefined, { sha: 'x', source: 1 }, {}],
  ['superseded', { sha: 'w', source: 1 }, {}],
  ['refused', { sha: 'x', source: 1 }, { rules: { require: ['approved'] } }],
  ['pending', { sha: 'x', source: 1 }, { rules: AFTER }],
  [undefined, { sha: 'x', source: 1 }, { rules: AFTER, staging: { verifiedPulls: ['x'] } }],
])('the refusal is %s for %j (%#)', (kind, intent, given) => {
  const facts = factsOf(given);
  expect(refusalOf(environmentOf(facts, P), P, { source: 'default', ...intent })?.kind).toBe(kind);
});

test('the rules of the deployment state and of the inputs both hold, and zerv.toml replaces both', () => {
  const refusalUnder = (given, inputs) => {
    const facts = factsOf(given);
    return pullRefusal(environmentOf(facts, P, inputs), facts.pull(1), [P])?.message(String);
  };
  const pipeline = { allowedBranches: ['release/*'] };
  expect(refusalUnder({ pipeline }, { allowedBranches: ['**'] })).toContain('only for release/*');
  expect(refusalUnder({}, { require: ['approved'] })).toContain('approved');
  expect(refusalUnder({ pipeline, rules: {} }, { require: ['approved'] })).toBeUndefined();
});

const queue = [1, 2].map((pull) => ({ pull, services: [''] }));
const dispatch = (source, sha, fields) => ({ dispatches: [{ source, sha, times: 1, ...fields }] });

test.each([
  ['what is due', 'run', { service: ON_B }, ['main']],
  ['a tip whose own run has not come', 'run', { service: ON_B, pipeline: { planned: [] } }, []],
  ['a tip whose push is running', 'freed', { service: ON_B, pipeline: { planned: [] }, isPushed: true }, []],
  ['a tip whose push started no run', 'freed', { service: ON_B, pipeline: { planned: [] } }, ['main']],
  ['a deployment that was just cancelled', 'run', { service: went('c', 'cancelled') }, []],
  ['the same, at the next scheduled run', 'schedule', { service: went('c', 'cancelled') }, ['main']],
  ['a commit that failed', 'schedule', { service: went('c', 'failure') }, []],
  ['a commit that was rejected', 'schedule', { service: pending('c', 'rejected') }, []],
  ['one that was dispatched a moment ago', 'freed', { pipeline: dispatch('default', 'c', { at: NOW - 1000 }) }, []],
  ['the same, at a scheduled run', 'schedule', { pipeline: dispatch('default', 'c', { at: NOW - 1000 }) }, ['main']],
  ['one that was dispatched three times', 'schedule', { pipeline: dispatch('default', 'c', { times: 3 }) }, []],
  [
    'our own record of a dispatch, under a lock that came since',
    'run',
    { owner: FREEZE, pipeline: { queue, ...dispatch(1, 'x', { at: NOW }) } },
    ['feature/1'],
  ],
  ['a retired environment', 'schedule', { pipeline: { isRetired: true } }, []],
  ['a queue', 'freed', { pipeline: { queue } }, ['feature/1']],
  ['a queue whose first is stuck', 'freed', { pipeline: { queue, ...dispatch(1, 'x', { times: 3 }) } }, ['feature/2']],
  [
    'a queue that has not passed',
    'freed',
    { pipeline: { queue }, rules: AFTER, staging: { verified: ['c'] } },
    ['main'],
  ],
  ['a queue under a freeze', 'schedule', { pipeline: { queue }, owner: FREEZE }, []],
  [
    'a hold that has ended',
    'schedule',
    { owner: PULL, rules: { holdFor: 1 }, pipeline: { queue: queue.slice(1) } },
    'unlock',
  ],
  [
    'a hold that has not',
    'schedule',
    { owner: PULL, rules: { holdFor: NOW + 1 }, service: { running: ran('x', 1) } },
    [],
  ],
])('for %s, the cause %s dispatches the right branches', (_, cause, given, branches) => {
  const { answer, effect } = dispatchesFor(draftOf(factsOf(given)), [[P, cause]], {
    now: NOW,
    started: [],
    refusals: [],
  });
  expect(effect ? effect.kind === 'release' && 'unlock' : answer.calls.map(({ target }) => target.branch)).toEqual(
    branches,
  );
});

test.each([
  ['is deploying', { starts: [{ ...start('x', 'live'), source: 1 }] }, 0],
  ['is about to deploy', { service: { pendingDeployments: [{ sha: 'x', source: 1, run: 'live', attempt: 1 }] } }, 0],
  ['is idle', {}, 1],
])('a holder whose hold has ended and that %s is evicted only if nothing runs', (_, given, evictions) => {
  const draft = draftOf(factsOf({ owner: PULL, rules: { holdFor: 1 }, ...given }));
  expect(expireHolds(environmentOf(draft, P), [P])).toHaveLength(evictions);
});

test.each([
  [{ status: 'completed', run_attempt: 1 }, false],
  [{ status: 'in_progress', run_attempt: 2 }, false],
  [{ status: 'completed', run_attempt: 2 }, true],
  [{ status: 'in_progress', run_attempt: 3 }, true],
])('when GitHub shows %j, the end of attempt 2 is %s', (shown, answer) => {
  expect(hasEnded({ ...factsOf({}), run: () => shown }, { run: '1', attempt: 2 })).toBe(answer);
});

test.each([false, true])('only a merged pull request loses its lock without the contested mark (%s)', (isMerged) => {
  const facts = factsOf({ owner: PULL, pull: { isOpen: false, isMerged } });
  expect(verdictOn(facts, facts.lock(P, { sha: 'lock' }))).toMatchObject({ isGone: true, isFinal: isMerged });
});

test('others pass a waiter that needs a frozen package', () => {
  const waiters = [{ pull: 1, services: ['api', 'web'] }];
  const facts = factsOf({ owner: FREEZE, pipeline: { services: ['api', 'web'], byPackage: true, queue: waiters } });
  const waitWith = (frozen) => {
    const lockBranches = () => new Map(frozen.map((key) => [key, [{ name: key, sha: 'lock' }]]));
    const env = environmentOf({ ...facts, lockBranches }, nameOf('', 'p', 'web'));
    return waitOf(env, env.names(['web']), 2);
  };
  expect(waitWith([])).toEqual({ kind: 'queued', ahead: 1 });
  expect(waitWith(['p-api'])).toBeUndefined();
});

test('a package that has only gained a tag is not requested again after a rejection', () => {
  const offered = { sha: 'c', source: 'default', run: 'rejected', version: '1.0.0' };
  const service = { running: { ...ran('b'), version: '1.0.0-alpha.1+b' }, pendingDeployments: [offered] };
  const checkout = { versions: () => new Map([['', { version: '1.0.0' }]]), differing: () => new Set() };
  const facts = { ...factsOf({ service, pipeline: { byPackage: true } }), checkout };
  expect(desiredState(environmentOf(facts, P), P).state).toBe('rejected');
});

test('a condition that this release does not know is unmet', () => {
  const facts = factsOf({ pipeline: { require: ['signed'] } });
  expect(pullRefusal(environmentOf(facts, P), facts.pull(1), [P])?.message(String)).toContain('newer release');
});

test('whoever has cancelled a run spares its commit, also in a service that had not begun', () => {
  const progress = { now: NOW, started: [], refusals: [], spared: { sha: 'c', source: 'default' } };
  expect(dispatchesFor(draftOf(factsOf({ service: ON_B })), [[P, 'freed']], progress).answer.calls).toEqual([]);
});

test('a commit is verified from its success until it fails or is rolled back', () => {
  const service = { service: '' };
  const end = (sha, result, source) => (recordResult(service, { ...ran(sha, source), result }), service.verified);
  expect(end('a', 'success')).toEqual(['a']);
  expect(end('b', 'success')).toEqual(['a', 'b']);
  expect(end('x', 'success', 1)).toEqual(['a', 'b']);
  expect(end('b', 'cancelled')).toEqual(['a', 'b']);
  expect(end('b', 'failure')).toEqual(['a']);
  expect(end('c', 'success')).toEqual(['a', 'c']);
  markRolledBack(service, 'a', 'c');
  expect(service.verified).toEqual(['a']);
});

/** The state of a service after these deployments, each of which is a commit, a result and more fields. */
function recorded(service, ...deployments) {
  for (const [sha, result, { presumed, ...fields } = {}] of deployments)
    recordResult(service, { ...ran(sha), result, ...fields }, presumed);
  return service;
}

test("a pull request's head that fails on a second try is no longer verified", () => {
  expect(recorded({}, ['x', 'success', { source: 1 }]).verifiedPulls).toEqual(['x']);
  expect(recorded({}, ['x', 'success', { source: 1 }], ['x', 'failure', { source: 1 }]).verifiedPulls).toBeUndefined();
});

test('a commit that never reported back counts as deployed, also once a pull request has followed it', () => {
  expect(recorded({ newest: 'a' }, ['x', 'success', { source: 1, presumed: 'b' }]).newest).toBe('b');
});

test('a rollback to the tip lets it past the gates only once it has succeeded', () => {
  const service = { newest: 'a' };
  markRolledBack(service, 'c', 'c');
  expect(recorded(service, ['c', 'failure', { source: 'rollback', isTip: true }]).newest).toBe('a');
  expect(recorded(service, ['c', 'success', { source: 'rollback', isTip: true }]).newest).toBe('c');
});

test('the newest release stays verified, however many builds follow it', () => {
  const builds = Array.from({ length: 12 }, (_, at) => [`b${at}`, 'success', { version: `1.0.1-alpha.1+${at}` }]);
  const { verified } = recorded({}, ['release', 'success', { version: '1.0.0' }], ...builds);
  expect(verified).toEqual(['release', ...builds.slice(2).map(([sha]) => sha)]);
});

test('a redeploy that was cancelled is still due, and one that failed is not', () => {
  expect(recorded({ redeployAfter: '1' }, ['c', 'cancelled']).redeployAfter).toBe('1');
  expect(recorded({ redeployAfter: '1' }, ['c', 'failure']).redeployAfter).toBeUndefined();
});

/** p after s and t, whose services are given. `branch` is the one that t follows. */
function afterBoth(s, t, branch) {
  const facts = factsOf({ staging: s, rules: { after: ['s', 't'] } });
  const other = { name: nameOf('', 't'), starts: [], state: { serviceStates: [{ service: '', ...t }], pipelines: [] } };
  const environments = [...facts.rulesAt().environments, { name: 't', branch, after: [] }];
  const stored = (name) => (name.environment === 't' ? other : facts.stored(name));
  return environmentOf({ ...facts, stored, rulesAt: () => ({ environments, requiredChecks: [] }) }, P);
}

test('if any environment in after follows another branch, only the tip counts', () => {
  const service = { verified: ['b'] };
  expect([...verifiedOnBranch(afterBoth(service, service), P, 'c')]).toEqual(['b']);
  expect([...verifiedOnBranch(afterBoth(service, service, 'develop'), P, 'c')]).toEqual([]);
});

test('a new tag is promoted only once every environment in after has run it', () => {
  const [build, tag] = ['1.0.0-alpha.1+c', '1.0.0'].map((version) => ({ running: { ...ran('c'), version } }));
  expect(verifiedVersion(afterBoth(build, tag), P, 'c')).toBe('1.0.0-alpha.1+c');
  expect(verifiedVersion(afterBoth(tag, build), P, 'c')).toBe('1.0.0-alpha.1+c');
  expect(verifiedVersion(afterBoth(tag, tag), P, 'c')).toBe('1.0.0');
});

test("a build's late job does not replace the same commit under its tag", () => {
  const env = environmentOf(factsOf({ service: { running: { ...ran('c'), version: '1.0.0' } } }), P);
  expect(refusalOf(env, P, { sha: 'c', source: 'default', version: '1.0.0-alpha.1+c' })?.kind).toBe('superseded');
  expect(refusalOf(env, P, { sha: 'c', source: 'default', version: '1.0.0' })).toBeUndefined();
});

test('a commit of another branch or tag needs the required checks too', () => {
  const rulesAt = () => ({ environments: [], requiredChecks: ['test'] });
  const env = environmentOf({ ...factsOf({}), rulesAt, checks: () => ({ state: 'failed' }) }, P);
  expect(refusalOf(env, P, { sha: 'x', source: 'other' })).toMatchObject({ kind: 'refused', checks: 'failed' });
});

test("each deployment of a holder puts off its hold's end", () => {
  const running = { ...ran('x', 1), at: new Date(5000).toISOString() };
  const env = environmentOf(factsOf({ owner: PULL, rules: { holdFor: 100 }, service: { running } }), P);
  expect(holdEndOf(env, [P], 1)).toBe(5100);
});

test('a commit that has run under another version is built again', () => {
  const facts = factsOf({ service: { running: { ...ran('c'), version: '1.0.0-alpha.1+c' } } });
  const buildsAs = (version) => buildsFor(facts, [{ name: P }], { deployments: [{ sha: 'c', version }] });
  expect(buildsAs('1.0.0-alpha.1+c')).toEqual([]);
  expect(buildsAs('1.0.0')).toMatchObject([{ sha: 'c', version: '1.0.0' }]);
});

test.each([
  ['1.0.1-rc.1.post.1.dev.17+release.1', '1.0.1-rc.1.post.1', true],
  ['1.0.1-rc.1', '1.0.1', true],
  ['1.0.1', '1.0.1-rc.1', false],
  ['1.0.1', '1.0.2-alpha.1+main.1', false],
  ['1.0.1-alpha.1+a', '1.0.1-alpha.1+b', false],
  [undefined, '1.0.1', false],
])('from %s to %s is a new tag: %s', (before, now, answer) => {
  expect(isRetagged(before, now)).toBe(answer);
});

test.each([
  ['  Deploy   p  ', { verb: 'deploy', environment: 'p' }],
  ['pin "eu west" v1.2.3', { verb: 'pin', environment: 'eu west', rest: 'v1.2.3' }],
  ['freeze p\nuntil\tMonday', { verb: 'freeze', environment: 'p', rest: 'until Monday' }],
])('the command %j is read', (text, command) => {
  expect(parseCommand(text)).toEqual(command);
});
