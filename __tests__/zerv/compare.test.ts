import { expect } from '@jest/globals';
import * as library from '../../src/index.js';
import { testWith } from '../support/process.js';
import { seeded, seeds } from '../support/random.js';
import { randomOptions, randomOutput, randomRepository, randomVersion } from './cases.js';
import { realZerv } from './real.js';

const SEEDS = seeds(10);
const CALLS_PER_SEED = 3;

function ourZerv(command, options, ...args) {
  return library[command](...args, options).then(
    ({ output }) => output.trim(),
    (error) => (error instanceof library.ZervError ? undefined : Promise.reject(error)),
  );
}

const STARTED = Math.floor(Date.now() / 1000);
const TIME = /(?<=dev\.?|(?:dev|bumped_timestamp): Some\()\d+/g;

/** Where zerv reads the clock, we read it at another moment or take the commit's time, so those times are not compared. */
async function expectAlike(context, ours, real) {
  const [actual, expected] = [await ours, await real];
  const readsClock = expected?.match(TIME)?.some((time) => time >= STARTED);
  const printed = (text) => (readsClock ? text?.replace(TIME, '<time>') : text);
  expect({ context, printed: printed(actual) }).toEqual({ context, printed: printed(expected) });
}

testWith('zerv').each(SEEDS)('seed %i: a history gives what the real zerv gives', async (seed) => {
  const random = seeded(seed);
  const repository = randomRepository(random);
  const plain = { directory: repository.directory };
  await expectAlike(plain, ourZerv('flow', plain), (await realZerv('flow', plain)) ?? 'no refusal');
  for (let call = 0; call < CALLS_PER_SEED; call++) {
    const command = random.pick(['flow', 'version']);
    const options = { ...randomOptions(random, command, repository), ...randomOutput(random) };
    await expectAlike({ command, options }, ourZerv(command, options), realZerv(command, options));
  }
});

testWith('zerv').each(SEEDS)(
  'seed %i: overrides give what the real zerv gives, and RON pipes both ways',
  async (seed) => {
    const random = seeded(seed);
    for (let call = 0; call < CALLS_PER_SEED; call++) {
      const command = random.pick(['flow', 'version']);
      const options = { ...randomOptions(random, command), outputFormat: 'zerv' };
      const [ourRon, realRon] = [await ourZerv(command, options), await realZerv(command, options)];
      await expectAlike({ command, options }, ourRon, realRon);
      if (realRon === undefined) continue;
      const reader = { ...random.pick([{}, { bumpMinor: true }, { schema: 'standard' }]), ...randomOutput(random) };
      const context = { command, options, reader };
      const expected = await realZerv('version', { ...reader, stdin: realRon });
      expect(expected).toBeDefined();
      await expectAlike(context, ourZerv('version', { ...reader, stdin: realRon }), expected);
      await expectAlike(context, realZerv('version', { ...reader, stdin: ourRon }), expected);
    }
  },
);

testWith('zerv').each(SEEDS)('seed %i: a version is rendered as by the real zerv', async (seed) => {
  const random = seeded(seed);
  const start = randomVersion(random);
  // A second post is a word that no field holds, and the RON of such versions differs on purpose.
  const post = start.includes('post') ? '' : '.post.2';
  const text = start + random.pick(['', '.dev.5', '+build.7', `${post}.dev.1+Linux`]);
  const options = randomOutput(random);
  await expectAlike({ text, options }, ourZerv('render', options, text), realZerv('render', options, text));
});
