import { expect, test } from '@jest/globals';
import { run } from '../support/process.js';

const SEEDS = 2000;
/** A busy machine must not fail it. */
const PATIENCE_MS = 1_200_000;

async function simulate(...flags) {
  const args = ['scripts/simulate.js', '--seeds', String(SEEDS), ...flags];
  const { stdout, stderr } = await run(process.execPath, args, { cwd: process.cwd() });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

test(
  `in ${SEEDS} stories no lock has two holders, nothing goes backwards, and every environment ends up right`,
  async () => {
    const { violations, counts } = await simulate();
    expect(violations).toEqual([]);
    const { mostRuns, ...happenings } = counts;
    for (const count of Object.values(happenings)) expect(count).toBeGreaterThan(SEEDS / 10);
    expect([counts.seeds, mostRuns > 1]).toEqual([SEEDS, true]);
  },
  PATIENCE_MS,
);

test.each([
  ['record-check', /went backwards/],
  ['waking', /does not run|waits for/],
  ['compare-and-swap', /Two holders|live lock/],
])(
  'without %s, the same simulation fails',
  async (part, violation) => {
    expect((await simulate('--without', part)).violations).toContainEqual(expect.stringMatching(violation));
  },
  PATIENCE_MS,
);
