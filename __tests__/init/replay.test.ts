import { expect, test } from '@jest/globals';
import { inFullSuite, init, project } from './support.js';

const LERNA = {
  'lerna.json': { version: '1.0.0', command: { version: { conventionalCommits: true, message: 'ship it: %s' } } },
  'packages/a/package.json': { name: 'a', version: '1.0.0' },
};

test('each difference is named with its commit and a setting that gives the number', async () => {
  const repo = project({}, 'v1.0.0').commit('fix: a').tag('v1.0.1').commit('docs: b').tag('v1.0.2');
  const docs = repo.head.slice(0, 7);
  const { stdout, stderr } = await init(repo.commit('fix: c').tag('v1.5.0'));
  expect(stdout).toMatch(
    /1 of 3 .*v1.5.0 +1.5.0 +1.0.3 +differs\n +v1.0.2 +1.0.2 +none +differs\n +v1.0.1 +1.0.1 +1.0.1 +same/s,
  );
  expect(stderr).toContain(
    `v1.0.2 would not have been released. See commit ${docs} 'docs: b'. Likely setting: { type = "docs", breaking = false, release = "patch" } in rules.`,
  );
  expect(stderr).toMatch(/v1.5.0 would have been 1.0.3\. See commit \w+ 'fix: c'\. No setting gives that number/);
});

inFullSuite.each([
  ['feat: a', 'v0.4.1', 'feat_below_1 = "patch"'],
  ['feat!: a', 'v1.0.0', '{ breaking = true, release = "major" } in rules'],
  ['Things (#4)\n\n* feat: a', 'v0.5.0', 'read_bodies = true'],
  ['Tidy up', 'v0.4.1', '{ type = "", breaking = false, release = "patch" } in rules'],
])('%j released as %s suggests %s', async (message, tag, setting) => {
  expect((await init(project({}, 'v0.4.0').commit(message).tag(tag))).stderr).toContain(`Likely setting: ${setting}.`);
});

inFullSuite('a major release is not put down to whichever type it happens to hold', async () => {
  const repo = project({}, 'v1.0.0').commit('feat: a').commit('style: b').tag('v2.0.0');
  expect((await init(repo)).stderr).toContain('No setting gives that number');
});

inFullSuite('a setting that would change a reproduced release is not suggested', async () => {
  const repo = project({}, 'v0.4.0').commit('feat: a').tag('v0.5.0').commit('feat: b').tag('v0.5.1');
  expect((await init(repo)).stderr).toContain('No setting gives that number');
});

inFullSuite.each([
  'chore(release): publish',
  'Publish',
  ':bookmark: Bump the version to 1.0.1',
  'v1.0.1',
  'chore: release main (#7)',
  'ship it: v1.0.1',
])('the release commit %j is not what asks for the release', async (title) => {
  const repo = project(LERNA, 'v1.0.0').commit(title, 'packages/a/a').tag('v1.0.1');
  repo.commit('Tidy up', 'packages/a/a').commit(title, 'packages/a/a').tag('v1.0.2');
  expect((await init(repo)).stdout).toMatch(/v1.0.2 .* same\n +v1.0.1 +1.0.1 +none +differs/);
});

inFullSuite('nor is the merge of a release pull request', async () => {
  const repo = project(LERNA, 'v1.0.0').branch('release-plz-1').commit('chore: release v1.0.1', 'packages/a/a');
  expect((await init(repo.on('main').merge('release-plz-1').tag('v1.0.1'))).stdout).toMatch(/v1.0.1 +1.0.1 +none/);
});

inFullSuite("the newest ten are replayed, with a channel's pre-releases and without floating tags", async () => {
  const repo = project({ '.releaserc': '{}' }, 'v1.0.0');
  for (let patch = 1; patch < 10; patch++) repo.commit('fix: a').tag(`v1.0.${patch}`);
  repo.commit('feat: a').tag('v1.1.0-beta.1').commit('fix: b').tag('v1.1.0-beta.2').tag('v1.1.0').tag('v1.1').tag('v1');
  const { stdout, config } = await init(repo);
  expect(stdout).toMatch(/10 of 10 past.*v1.1.0-beta.2 .*v1.0.3 /s);
  expect(config.release.floating_tags).toBeUndefined();
});
