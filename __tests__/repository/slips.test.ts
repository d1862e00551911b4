import { expect, test } from '@jest/globals';
import { Story } from '../release/story.js';

/** Settings that are written almost right. */

test.each(['v*', 'api /', 'v[0-9]', '^v', '/api', 'a..', 'api/.'])(
  'no tag can have the prefix %j',
  async (tagPrefix) => {
    await expect(Story.start('v1.0.0').flow({ tagPrefix })).rejects.toThrow('No tag can start with');
    await expect(Story.start('v1.0.0').next({ tagPrefix })).rejects.toThrow('No tag can start with');
  },
);

test.each(['@acme/web@', 'api.', 'api/v', 'a=='])('a tag can have the prefix %j', async (tagPrefix) => {
  expect((await Story.start(`${tagPrefix}1.2.0`).flow({ tagPrefix })).semver).toBe('1.2.0');
});

test.each(['[flow]\nanticipate = "false"', 'discover_packages = "True"'])(
  '%j is told to drop the quotes',
  async (text) => {
    await expect(Story.start('v1.0.0', text).flow()).rejects.toThrow(/Drop the quotes, and write (true|false)\./);
  },
);

test('a number in quotes is read as the number', async () => {
  const story = Story.start('v1.0.0', '[flow]\nhash_branch_len = "2"').commit('a');
  expect((await story.flow()).semver).toMatch(/^1\.0\.1-alpha\.14\.post/);
});
