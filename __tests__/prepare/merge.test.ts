import { expect, test } from '@jest/globals';
import { join } from 'node:path';
import { BUNDLE, writeFiles } from '../support/process.js';
import { inFullSuite, sample } from '../support/releases.js';
import { git, Repo } from '../support/repo.js';
import { BRANCH, manifest, onePackage, Team, threePackages } from './support.js';

/** What merging a release pull request does. */

const library = await import(join(BUNDLE, 'dist/index.mjs'));

async function proposed(repo, inputs) {
  const team = await Team.start(repo, inputs);
  await team.run();
  return team;
}

test.each(['merge', 'squash', 'rebase'])(
  'a %s releases that commit, and no rule counts it as a change',
  async (method) => {
    const team = await proposed(onePackage('rules = [{ release = "patch" }]').commit('docs: a'));
    const merged = team.hub.mergePull(1, method);
    team.hub.setRef(`refs/heads/${BRANCH}`, undefined);
    const { outputs, warnings } = await team.run({}, await team.job());
    expect(outputs).toMatchObject({ tag: 'v1.0.1', created: 'true', semver: '1.0.1', 'release-pull-request': '' });
    expect([team.tags['v1.0.1'], team.tags.v1, team.hub.latest, warnings]).toEqual([merged, merged, 'v1.0.1', []]);
    expect(outputs.notes).toMatch(/^## Documentation\n\n- a .*\n\nAll changes/);
    expect(team.pulls).toEqual(['merged chore(release): 1.0.1']);
  },
);

test('merged after a commit that asks for more, it tags nothing, and a new one fixes it', async () => {
  const team = await Team.proposing('fix: a');
  team.commit('feat: b').hub.mergePull(1, 'squash', 'Release it');
  const stale = await team.run();
  expect([stale.outputs.tag, stale.warnings]).toEqual(['', [expect.stringMatching(/for 'v1.0.1'.*ask for 'v1.1.0'/)]]);
  expect(team.file('CHANGELOG.md').match(/^## \S+?\]|^- \w/gm)).toEqual(['## [1.1.0]', '- b', '- a']);

  // One that asks for no more does not hold the release up.
  const merged = team.commit('fix: c').hub.mergePull(2);
  expect((await team.run()).warnings).toEqual([expect.stringContaining("'CHANGELOG.md' does not list")]);
  expect([team.tags['v1.1.0'], team.tags['v1.0.1'], team.hub.releases[0].body]).toEqual([
    merged,
    undefined,
    expect.stringContaining('- c'),
  ]);
});

test.each([
  [
    'a version',
    (repo) => repo.write({ 'package.json': manifest('app', '1.0.5') }).commit('Edit'),
    /missing from 'package.json'/,
  ],
  ['the entry', (repo) => repo.write({ 'CHANGELOG.md': '# Log' }).commit('Edit'), /missing from 'CHANGELOG.md'/],
  ['what is due', (repo) => repo.commit('feat!: more'), /ask for 'v2.0.0'/],
])('if a person has changed %s on it, nothing is tagged', async (_, deed, why) => {
  const team = await Team.proposing('fix: a');
  team.change(deed, BRANCH).hub.mergePull(1, 'rebase');
  await team.run();
  expect([Object.keys(team.tags), team.pulls.length]).toEqual([['v1.0.0'], 2]);
  expect(team.hub.comments).toMatchObject([{ number: 1, body: expect.stringMatching(why) }]);
});

test("a later run tags the merged commit, and its outputs and assets stay its own commit's", async () => {
  const team = await Team.proposing('feat: a');
  const merged = team.hub.mergePull(1, 'squash');
  const withAsset = async (sha) => {
    const job = await team.job(sha);
    writeFiles(job.cwd, { 'app.zip': sha });
    return team.run({ assets: 'app.zip' }, job);
  };
  team.change((repo) => repo.write({ 'package.json': manifest('app', '1.1.0', { main: 'b' }) }).commit('fix: b'));
  const later = await withAsset(team.tip);
  expect(later.outputs).toMatchObject({
    tag: '',
    created: 'false',
    'earlier-tags': '["v1.1.0"]',
    'base-tag': 'v1.1.0',
  });
  expect([team.tags['v1.1.0'], team.tags.v1, team.pulls[1]]).toEqual([merged, undefined, 'open chore(release): 1.1.1']);
  expect(team.hub.releases).toMatchObject([{ draft: true, assets: [] }]);

  expect((await withAsset(merged)).outputs).toMatchObject({ tag: 'v1.1.0', created: 'false' });
  expect([team.tags.v1, team.pulls[1]]).toEqual([merged, 'open chore(release): 1.1.1']);
  expect(team.hub.releases).toMatchObject([{ draft: false, assets: [{ name: 'app.zip' }] }]);
});

test('a later run adds the Release that a killed one did not, and only once', async () => {
  const team = await Team.proposing('feat: a');
  team.hub.setRef('refs/tags/v1.1.0', team.hub.mergePull(1));
  await team.commit('docs: b').run();
  expect(team.hub.latest).toBe('v1.1.0');
  expect(await team.run()).toMatchObject({ writes: [], warnings: [], outputs: { 'earlier-tags': '[]' } });
});

test('a later run does not tag a merge that was reverted', async () => {
  const team = await Team.proposing('feat: a');
  team.hub.mergePull(1, 'squash');
  const { warnings } = await team.change((repo) => repo.git('revert', '--no-edit', 'HEAD')).run();
  expect([Object.keys(team.tags), warnings]).toEqual([['v1.0.0'], [expect.stringContaining('the version is gone')]]);
});

test('a merge that GitHub still lists as open is waited for', async () => {
  const team = await Team.proposing('feat: a');
  const open = structuredClone(team.hub.pull(1));
  team.hub.mergePull(1, 'rebase');
  team.hub.inject(/^GET pulls\?/, () => ({ status: 200, data: [open] }));
  expect((await team.run({ draft: true })).outputs.tag).toBe('v1.1.0');
  expect(team.hub.releases).toMatchObject([{ draft: true }]);
});

test('a merge that shows only in the middle of a run fails it, and opens nothing', async () => {
  const team = await Team.proposing('feat: a');
  const open = structuredClone(team.hub.pull(1));
  team.hub.mergePull(1, 'squash', 'Release it');
  team.hub.inject(/^GET pulls\?/, () => ({ status: 200, data: [open] }));
  expect([(await team.attempt()).errors, team.pulls.length]).toEqual([
    [expect.stringContaining('Run the job again')],
    1,
  ]);
});

test('a bump holds through later pushes and the merge, with no file to carry it', async () => {
  const repo = Repo.start('v1.0.0', { 'zerv.toml': '[release]\npull_request = true\nchangelog = false' });
  const team = await Team.start(repo.commit('docs: a'));
  await team.run({ bump: 'major' });
  await team.commit('fix: b').run();
  team.hub.mergePull(1, 'squash');
  expect((await team.run()).outputs.tag).toBe('v2.0.0');
});

test('a calendar number holds though the merge comes in another month', async () => {
  const team = await proposed(onePackage('calver = "YYYY.MM.MICRO"').commit('fix: a'));
  team.hub.mergePull(1);
  expect((await team.run()).outputs.tag).toBe('v2023.11.0');
});

test.each([
  ['next', 'channels = { next = "beta" }', 'feat: a', '1.1.0-beta.1'],
  ['1.0.x', 'release_branches = ["main", "*.x"]', 'fix: a', '1.0.1'],
])('the branch %s has a pull request of its own', async (branch, config, message, version) => {
  const team = await proposed(onePackage(config).branch(branch).commit(message));
  expect(team.hub.pulls.get(1)).toMatchObject({ head: { ref: `zerv-release/${branch}` }, base: { ref: branch } });
  team.hub.mergePull(1);
  expect((await team.run()).outputs.tag).toBe(`v${version}`);
  expect(team.file('package.json', branch)).toBe(manifest('app', version).trim());
});

test('packages share one pull request, and are tagged all or none', async () => {
  const team = await proposed(threePackages().commit('feat: a', 'p/oak/a'), { packages: 'all' });
  expect(team.pulls).toEqual(['open chore(release): oak@1.1.0, elm@2.0.1']);
  team.commit('fix: b', 'p/ash/b').hub.mergePull(1);
  expect((await team.run()).outputs['released-packages']).toBe('[]');

  const merged = team.hub.mergePull(2, 'rebase');
  expect(JSON.parse((await team.run()).outputs['released-packages']).sort()).toEqual(['ash', 'elm', 'oak']);
  expect(team.tags).toMatchObject({ 'oak@1.1.0': merged, 'elm@2.0.1': merged, 'ash@3.0.1': merged });
  expect(team.file('p/elm/package.json', merged)).toBe(
    manifest('elm', '2.0.1', { dependencies: { oak: '1.1.0' } }).trim(),
  );
  expect(team.file('p/elm/CHANGELOG.md', merged).match(/^## \S+?\]|`oak` [\d.]+/gm)).toEqual([
    '## [2.0.1]',
    '`oak` 1.1.0',
  ]);
});

test.each(
  sample(
    [
      ['squash', undefined],
      ['merge', undefined],
      ['merge', 'feat!: ship it (#1)'],
      ['squash', 'feat: ship it\n\nBREAKING CHANGE: all\nRelease-As: 3.0.0'],
    ],
    2,
  ),
)('a retitled one, in a %s with the message %j, changes neither the number nor the notes', async (method, message) => {
  const team = await Team.proposing('fix: a');
  team.hub.omitsMergeCommitSha = true;
  team.change((repo) => repo.write({ 'zerv.toml': `${repo.read('zerv.toml')}read_bodies = true` }).commit('ci: b'));
  team.hub.pulls.get(1).title = 'feat!: ship it';
  team.hub.mergePull(1, method, message);
  const { outputs, warnings } = await team.run();
  expect(warnings).toEqual([]);
  expect(outputs).toMatchObject({ tag: 'v1.0.1', notes: expect.not.stringContaining('ship it') });
});

inFullSuite('a retitled one that could not be tagged does not count in the next, nor for zerv next', async () => {
  const team = await Team.proposing('fix: a');
  team.commit('feat: b').hub.pulls.get(1).title = 'feat!: ship it';
  team.hub.mergePull(1, 'squash');
  await team.run();
  expect((await library.next({ directory: team.repo.path })).version).toBe('1.1.0');

  team.hub.pulls.get(2).title = 'feat!: ship it now';
  team.commit('fix: c\n\nRelease-As: 1.2.0').hub.mergePull(2, 'squash', 'feat!: ship it now (#2)');
  await team.run();
  expect((await team.run()).writes).toEqual([]);
  expect(team.hub.pulls.get(3)).toMatchObject({
    title: 'chore(release): 1.2.0',
    body: expect.not.stringContaining('ship'),
  });
});

test('ten packages are released in at most 40 requests, with checks and without merge_commit_sha', async () => {
  const names = Array.from({ length: 10 }, (_, index) => `p${index}`);
  const files = names.map((name) => [
    `p/${name}/package.json`,
    manifest(name, '1.0.0', name > 'p0' && { dependencies: { p0: '^1.0.0' } }),
  ]);
  const repo = Repo.start(undefined, {
    'zerv.toml': 'discover_packages = true\nrequired_checks = ["test"]\n[release]\npull_request = true',
    'package.json': '{"private":true,"workspaces":["p/*"]}',
    ...Object.fromEntries(files),
  });
  const tags = names.flatMap((name) =>
    ['1', '1.0', '1.0.0'].map((version) => `create refs/tags/${name}@${version} HEAD\n`),
  );
  git(repo.path, ['update-ref', '--stdin'], { input: tags.join('') });
  const team = await proposed(repo.commit('feat: a', 'p/p0/a'), { packages: 'all' });
  const merge = team.hub.mergePull(1, 'squash');
  team.hub.grant({ checks: 'read', statuses: 'read' }).addCheck(merge, 'test');
  team.hub.omitsMergeCommitSha = true;
  expect((await team.run()).requests).toHaveLength(37);
  expect(team.hub.releases).toHaveLength(10);
  expect(Object.values(team.tags).filter((commit) => commit === merge)).toHaveLength(30);
});
