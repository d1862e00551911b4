import { expect, test } from '@jest/globals';
import { Simulation, Violation } from '../support/simulation.js';

const SEEDS = Number(process.env.SIMULATION_SEEDS ?? 1500);
const TURNS = 250;

/** The first seeds that break a promise, and how much happened in all that were played. */
async function simulate(prepare = () => undefined) {
  const totals = { grants: 0, takeOvers: 0, faults: 0, crashes: 0 };
  const violations = [];
  for (let seed = 1; seed <= SEEDS && violations.length < 3; seed++) {
    const simulation = new Simulation(seed);
    prepare(simulation.api);
    await simulation.play(TURNS).catch((error) => {
      if (!(error instanceof Violation)) throw error;
      violations.push(`Seed ${seed}: ${error.message}`);
    });
    for (const name of Object.keys(totals)) totals[name] += simulation.counts[name];
  }
  return { violations, totals };
}

test(`in ${SEEDS} interleavings there are never two holders, no live lock is removed, and none is stuck`, async () => {
  const { violations, totals } = await simulate();
  expect(violations).toEqual([]);
  for (const count of Object.values(totals)) expect(count).toBeGreaterThan(SEEDS / 2);
});

test('without compare-and-swap, the same simulation fails', async () => {
  const { violations } = await simulate((api) => (api.isAt = () => true));
  expect(violations).toEqual(Array(3).fill(expect.stringMatching(/Two holders|removed while it was live/)));
});
