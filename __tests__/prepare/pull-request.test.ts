import { expect, test } from '@jest/globals';
import { writeFiles } from '../support/process.js';
import { git } from '../support/repo.js';
import { BRANCH, manifest, onePackage, Team, threePackages } from './support.js';

/** The open pull request. merge.test.ts has what merging it does. */

test('one pull request follows the branch, is rewritten only for new content, and closes when nothing is due', async () => {
  const team = await Team.start(onePackage().commit('fix: a hinge\n\nCloses #7'));
  const job = await team.job();
  writeFiles(job.cwd, { 'package.json': manifest('built', '9.9.9'), 'CHANGELOG.md': 'Built.', 'pom.xml': '<' });
  const first = await team.run({}, job);
  expect(first.outputs).toMatchObject({
    tag: '',
    created: 'false',
    'next-version': '1.0.1',
    'release-pull-request': '1',
  });
  expect(team.hub.store.git('diff', '--name-only', 'main', BRANCH)).toBe('CHANGELOG.md\npackage.json');
  expect(team.file('package.json')).toBe(manifest('app', '1.0.1').trim());
  expect(team.file('CHANGELOG.md')).toMatch(/^# Changelog\n\n## \[1\.0\.1\]\S+ - 2023-11-15\n\n### Fixes\n\n- a hinge/);
  expect(team.hub.pulls.get(1).body).toMatch(/### Fixes\n\n- a hinge .*, closing \[#7\]/);

  team.repo.time += 7 * 86_400;
  expect((await team.commit('docs: a week later').run()).writes).toEqual([]);
  await team.commit('feat: a door').run();
  expect(team.pulls).toEqual(['open chore(release): 1.1.0']);
  expect(team.file('CHANGELOG.md').match(/^## .*/gm)).toEqual([expect.stringMatching(/1\.1\.0.* - 2023-11-22$/)]);

  await team.change((repo) => repo.git('revert', '--no-edit', 'HEAD', 'HEAD~2')).run();
  expect([team.pulls, Object.keys(team.tags)]).toEqual([['closed chore(release): 1.1.0'], ['v1.0.0']]);
});

test("a person's commit stays, with a word on the pull request, until they close it", async () => {
  const team = await Team.proposing('fix: a');
  const amend = (repo) => repo.write({ 'CHANGELOG.md': 'Mine.' }).git('commit', '-qa', '--amend', '--no-edit');
  const { warnings } = await team.change(amend, BRANCH).commit('fix: b').run();
  expect([team.file('CHANGELOG.md'), warnings]).toEqual(['Mine.', [expect.stringContaining('a person has committed')]]);
  expect(team.hub.comments).toMatchObject([{ number: 1, body: expect.stringContaining('out of date') }]);

  team.hub.pull(1);
  team.hub.close(1);
  await team.run();
  expect([team.pulls[1], team.file('CHANGELOG.md')]).toEqual([
    'open chore(release): 1.0.1',
    expect.stringContaining('- b'),
  ]);
});

test("GitHub's button that updates the branch is no person's commit", async () => {
  const team = await Team.proposing('fix: a');
  const { store } = team.hub;
  team.commit('feat: b');
  const merge = { tree: store.git('merge-tree', '--write-tree', BRANCH, 'main'), parents: [BRANCH, 'main'] };
  store.setRef(`refs/heads/${BRANCH}`, store.writeCommit({ ...merge, message: `Merge branch 'main' into ${BRANCH}` }));
  expect([(await team.run()).warnings, team.pulls]).toEqual([[], ['open chore(release): 1.1.0']]);
  expect(team.hub.comments).toMatchObject([{ body: expect.stringContaining('After "Update branch" it was at') }]);
});

test("somebody's own branch of that name is refused, and merging it releases nothing", async () => {
  const repo = onePackage().commit('feat: a').branch(BRANCH);
  repo.write({ 'package.json': manifest('app', '1.1.0'), 'CHANGELOG.md': '## 1.1.0' }).commit('chore(release): 1.1.0');
  const theirs = repo.head;
  const team = await Team.start(repo.on('main'));
  expect(await team.attempt()).toMatchObject({ code: 1, errors: [expect.stringContaining("somebody's own commits")] });
  expect(team.hub.store.git('rev-parse', BRANCH)).toBe(theirs);

  Object.assign(team.hub.openPull(1, { branch: BRANCH, sha: theirs }), { title: 'Mine', html_url: team.hub.url });
  team.hub.mergePull(1);
  expect((await team.run()).warnings[0]).toContain('no commit that a run has made');
  expect([Object.keys(team.tags), team.pulls[1]]).toEqual([['v1.0.0'], 'open chore(release): 1.1.0']);
});

test("a fork's copy of our branch is neither changed nor released", async () => {
  const team = await Team.proposing('feat: a');
  const { hub } = team;
  const copy = { ...hub.pulls.get(1), head: { ...hub.pulls.get(1).head, repo: { full_name: 'acme/fork' } } };
  hub.close(1);
  hub.pulls.set(2, { ...copy, number: 2 }).set(3, { ...copy, number: 3 });
  hub.mergePull(2, 'squash');
  const { writes, outputs } = await team.run();
  expect([outputs.tag, outputs['release-pull-request'], writes.at(-1)]).toEqual(['', '4', 'POST pulls']);
});

test('a refusal names the setting, and a dry run writes nothing', async () => {
  const team = await Team.start(onePackage().commit('fix: a'));
  expect(await team.run({ 'dry-run': true })).toMatchObject({ writes: [], outputs: { 'next-version': '1.0.1' } });
  team.hub.letsActionsOpenPulls = false;
  expect((await team.attempt()).errors).toEqual([
    expect.stringContaining('Allow GitHub Actions to create and approve'),
  ]);
});

test('a run that is behind opens the pull request, but never takes it back from a newer run', async () => {
  const team = await Team.start(onePackage().commit('fix: a'));
  const older = await team.job();
  team.commit('feat: b [skip ci]');
  await team.run({}, older);
  expect(team.pulls).toEqual(['open chore(release): 1.0.1']);

  // The newer run overtakes this one just before it moves the branch.
  const slow = await team.job();
  team.hub.inject(/^POST graphql/, async (request, serve) => {
    await team.commit('feat!: c').run();
    return serve();
  });
  await team.run({}, slow);
  expect([team.pulls, team.file('package.json')]).toEqual([
    ['open chore(release): 2.0.0'],
    manifest('app', '2.0.0').trim(),
  ]);
});

test("a run that writes its text over a newer run's puts that back", async () => {
  const team = await Team.proposing('fix: a');
  team.hub.inject(/^PATCH pulls/, async (request, serve) => {
    await team.commit('feat!: c').run();
    return serve();
  });
  await team.commit('feat: b').run({}, await team.job());
  expect([team.pulls, team.hub.pulls.get(1).body]).toEqual([
    ['open chore(release): 2.0.0'],
    expect.stringContaining('- c ('),
  ]);
});

test.each([
  ['POST git/refs', false],
  ['POST pulls', false],
  ['POST graphql', true],
])('killed after %s, a second run ends as an undisturbed one', async (write, isOpen) => {
  const team = (await (isOpen ? Team.proposing('fix: a') : Team.start(onePackage()))).commit('feat: b');
  let child;
  team.hub.inject(
    (line) => line === write,
    (request, serve) => void (serve(), child.kill('SIGKILL')),
  );
  expect((await team.attempt({ onStart: (started) => (child = started) })).signal).toBe('SIGKILL');
  const pushed = team.hub.store.git('rev-parse', BRANCH);
  await team.run();
  expect([team.pulls, team.hub.store.git('rev-parse', BRANCH)]).toEqual([['open chore(release): 1.1.0'], pushed]);
  expect(team.hub.pulls.get(1).body).toContain('- b (');
});

test('two runs at once open one pull request', async () => {
  const team = await Team.start(onePackage().commit('fix: a'));
  const job = await team.job();
  const runs = await Promise.all([team.run({}, job), team.run({}, job)]);
  expect([team.pulls.length, ...runs.map(({ outputs }) => outputs['release-pull-request'])]).toEqual([1, '1', '1']);
});

test('a pull request that lowers a version in a manifest opens with a warning', async () => {
  const repo = threePackages().write({ 'p/ash/package.json': manifest('ash', '4.0.0') });
  const team = await Team.start(repo.commit('fix: a', 'p/ash/a').commit('fix: b', 'p/oak/b'), { packages: 'all' });
  const caution = 'goes back from 4.0.0 to 3.0.1, since the last release is ash@3.0.0';
  expect((await team.run()).warnings).toEqual([expect.stringContaining(caution)]);
  expect(team.hub.pulls.get(1).body).toMatch(/^> \[!WARNING]\n> .*from 4.0.0 to 3.0.1.*Release-As: 4.0.0/);
  await team.commit('fix: c\n\nRelease-As: 4.0.0', 'p/ash/c').run();
  expect(team.hub.pulls.get(1)).toMatchObject({
    title: expect.stringContaining('ash@4.0.0'),
    body: expect.not.stringContaining('WARNING'),
  });
});

test("the plan's warnings are in the body, and in the comment on a pull request that is not rewritten", async () => {
  const repo = onePackage().write({ 'go.mod': 'module git.example/app\n' });
  const team = await Team.start(repo.commit('feat!: a'));
  await team.run();
  expect(team.hub.pulls.get(1).body).toMatch(/^> \[!WARNING]\n> Go could never use the tag 'v2.0.0'/);
  await team
    .change((clone) => clone.commit('Edit'), BRANCH)
    .commit('fix: b\n\nRelease-As: 3.0.0')
    .run();
  expect(team.hub.comments[0].body).toContain("Go could never use the tag 'v3.0.0'");
});

test.each([
  ['github-actions[bot]', 'github-actions[bot]', 'open chore(release): 1.1.0'],
  ['github-actions[bot]', 'A Person', 'open chore(release): 1.0.1'],
  ['A Person', 'github-actions[bot]', 'open chore(release): 1.0.1'],
])(
  'with a commit written by %s and committed by %s, a feature leaves it as %j',
  async (author, committer, expected) => {
    const team = await Team.proposing('fix: a');
    const env = { GIT_AUTHOR_NAME: author, GIT_COMMITTER_NAME: committer };
    team.change((repo) => git(repo.path, ['commit', '--allow-empty', '-m', 'Regenerate'], { env }), BRANCH);
    const { warnings } = await team.commit('feat: b').run();
    expect(team.pulls).toEqual([expected]);
    expect(team.hub.comments).toHaveLength(warnings.length);
  },
);

test('a changed bump is recorded even where it changes no file, and replaces the one before', async () => {
  // Not `proposing`, whose links lead to another server, so that any run rewrites it.
  const team = await Team.start(onePackage().commit('feat: a'));
  await team.run();
  await team.run({ bump: 'minor' });
  await team.change((repo) => repo.git('revert', '--no-edit', 'HEAD')).run();
  expect(team.pulls).toEqual(['open chore(release): 1.1.0']);
  await team.run({ bump: 'major' });
  expect(team.pulls).toEqual(['open chore(release): 2.0.0']);
});

test('bump never takes the number below what the commits ask for', async () => {
  const team = await Team.proposing('feat: a');
  expect((await team.run({ bump: 'patch' })).outputs['next-version']).toBe('1.1.0');
  team.hub.mergePull(1, 'squash');
  expect((await team.run({ bump: 'patch' })).outputs.tag).toBe('v1.1.0');
});
