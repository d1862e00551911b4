import { expect, test } from '@jest/globals';
import { run } from '../support/process.js';

/** A story costs far less than the histories of other tests, so there are more for each seed that .ci/run asks for. */
const SEEDS = process.env.ZERV_TEST_SEEDS ? 4000 : 400;
/** A busy machine must not fail it. */
const PATIENCE_MS = 1_200_000;

async function simulate(seeds, ...flags) {
  const args = ['scripts/simulate.js', '--seeds', String(seeds), ...flags];
  const { stdout, stderr } = await run(process.execPath, args, { cwd: process.cwd() });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

test(
  `in ${SEEDS} stories no lock has two holders, no rule is broken, and every environment ends up right`,
  async () => {
    const { violations, counts } = await simulate(SEEDS);
    expect(violations).toEqual([]);
    const { mostRuns, ...happenings } = counts;
    for (const count of Object.values(happenings)) expect(count).toBeGreaterThan(SEEDS / 15);
    expect([counts.seeds, mostRuns > 1]).toEqual([SEEDS, true]);
  },
  PATIENCE_MS,
);

test('a plan that locks an environment while zerv.toml removes it releases that lock again', async () => {
  expect((await simulate(1, '--from', '4978')).violations).toEqual([]);
});

// Each run ends at its first violation, and starts a little before a seed that has one.
test.each([
  ['record-check', 1, /went backwards/],
  ['dispatching', 1, /does not run|waits for/],
  ['compare-and-swap', 1, /Two holders|live lock|during a freeze/],
  ['second-look', 1, /./],
  ['conditions', 1, /against its rules/],
  ['after', 1, /has not passed/],
  ['checks', 1, /is unchecked/],
  ['pins', 150, /did not hold/],
  ['rejections', 1, /asked for again/],
])(
  'without %s, the same simulation fails',
  async (part, from, violation) => {
    const { violations } = await simulate(4000, '--without', part, '--from', String(from));
    expect(violations).toEqual([expect.stringMatching(violation)]);
  },
  PATIENCE_MS,
);
