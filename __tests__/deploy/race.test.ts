import { expect, test } from '@jest/globals';
import { runAction } from '../support/action.js';
import { Hub } from '../support/github/server.js';
import { holderOf, inPull, zervLock } from '../support/locks.js';

const RACERS = 20;

/** Holds every racer at its first write of the ref until all have come that far, so that all have read the same. */
function startingGate(hub) {
  const waiting = [];
  const gate = async (request, serve) => {
    await new Promise((open) => waiting.push(open) === RACERS && waiting.forEach((each) => each()));
    return serve();
  };
  hub.inject(/POST (git\/refs|graphql)/, gate, RACERS);
}

test.each(['free', 'stale'])(`of ${RACERS} processes that race for a %s lock, exactly one wins`, async (state) => {
  const hub = await Hub.start();
  const numbers = Array.from({ length: RACERS }, (_, index) => index + 1);
  for (const number of numbers) hub.openPull(number, { labels: ['deploy-n'] });
  if (state === 'stale') {
    hub.openPull(99);
    hub.plantLock('n', zervLock('refs/pull/99/merge'));
  }
  startingGate(hub);
  const results = await Promise.all(
    numbers.map((number) => runAction({ command: 'lock', environment: 'n' }, inPull(hub, number))),
  );
  const winners = numbers.filter((_, index) => results[index].outputs.acquired === 'true');
  expect(winners.map((number) => `refs/pull/${number}/merge`)).toEqual([holderOf(hub, 'n')]);
  expect(results.map(({ code }) => code).sort()).toEqual([0, ...Array(RACERS - 1).fill(1)]);
  expect(new Set(results.map(({ outputs }) => outputs.holder))).toEqual(new Set([holderOf(hub, 'n')]));
});
