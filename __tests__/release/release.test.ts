import { describe, expect, test } from '@jest/globals';
import { fails, succeeds } from '../support/action.js';
import { pullRequest, push, tagPush } from '../support/events.js';
import { Hub } from '../support/github/server.js';
import { jobFor, release, stateOf, tagsOf } from '../support/releases.js';
import { Repo } from '../support/repo.js';

const RELEASE = { command: 'release' };

test("another tool's configuration gets a warning, until there is a zerv.toml", async () => {
  const repo = Repo.start('v1.0.0', { '.releaserc.json': '{}' }).commit('fix: a');
  const hub = await Hub.start(repo);
  const first = await release(hub, repo);
  expect(first.outputs.tag).toBe('v1.0.1');
  expect(first.warnings).toEqual([expect.stringMatching(/'\.releaserc\.json' \(semantic-release\).*Run zerv init/)]);
  expect((await release(hub, repo.write({ 'zerv.toml': '' }).commit('fix: b'))).warnings).toEqual([]);
});

test('a merge gets an annotated tag, floating tags, and a Release with notes', async () => {
  const repo = Repo.start('v1.3.0').commit('fix(db): stop leaking').commit('docs: words').commit('feat: <b> for @all');
  const hub = await Hub.start(repo);
  const { outputs } = await release(hub, repo);
  expect(outputs).toMatchObject({
    ...{ created: 'true', tag: 'v1.4.0', 'release-url': `${hub.url}/acme/app/releases/tag/v1.4.0` },
    ...{ semver: '1.4.0', 'is-release': 'true', distance: '0', 'docker-tags': '1.4.0\n1.4\n1\nlatest' },
  });
  expect(tagsOf(hub)).toMatchObject({ 'v1.4.0': repo.head, 'v1.4': repo.head, v1: repo.head });
  expect(hub.refs().get('refs/tags/v1.4.0').type).toBe('tag');
  expect(hub.latest).toBe('v1.4.0');
  const [{ body }] = hub.releases;
  expect(body).toMatch(/## Features[^]*## Fixes\n\n- `db`: stop leaking \(\[\w{7}\][^]*compare\/v1.3.0...v1.4.0/);
  expect(body).not.toMatch(/<b>|[^`]@all|words/);

  const before = [stateOf(hub), hub.writes.length];
  expect((await release(hub, repo)).outputs).toMatchObject({ created: 'false', tag: 'v1.4.0', semver: '1.4.0' });
  expect([stateOf(hub), hub.writes.length]).toEqual(before);

  await release(hub, repo.commit('fix: again'));
  expect(tagsOf(hub)).toMatchObject({ 'v1.4.1': repo.head, 'v1.4': repo.head, v1: repo.head });
});

test.each([
  [undefined, 'feat!: start', {}, ['v0', 'v0.1', 'v0.1.0']],
  ['1.0.0', 'fix: a', {}, ['1', '1.0', '1.0.0', '1.0.1']],
  ['V1.0.0', 'feat!: a', { 'floating-tags': 'false' }, ['V1.0.0', 'V2.0.0']],
  ['v1.0.0', 'docs: a', { bump: 'minor' }, ['v1', 'v1.0.0', 'v1.1', 'v1.1.0']],
  ['v1.0.0', 'docs: a', {}, ['v1.0.0']],
  ['v1.0.0', 'feat: a', { 'dry-run': 'true' }, ['v1.0.0']],
  ['v1.0.0', 'feat: a', { 'release-branches': 'stable' }, ['v1.0.0']],
])('after %s, %j with %j leaves the tags %j', async (tag, message, inputs, expected) => {
  const repo = Repo.start(tag).commit(message);
  const hub = await Hub.start(repo);
  await release(hub, repo, inputs);
  expect(Object.keys(tagsOf(hub))).toEqual(expected);
  expect(hub.releases).toHaveLength(expected.length > 1 ? 1 : 0);
});

test('a dry run names the tag, and github-release: false makes none', async () => {
  const repo = Repo.start('v1.0.0').commit('feat: a');
  const hub = await Hub.start(repo);
  const wanted = { tag: 'v1.1.0', semver: '1.1.0', 'release-url': '' };
  expect((await release(hub, repo, { 'dry-run': 'true' })).outputs).toMatchObject({ ...wanted, created: 'false' });
  expect((await release(hub, repo, { 'github-release': 'false' })).outputs).toMatchObject({
    ...wanted,
    created: 'true',
  });
  expect(hub.releases).toEqual([]);
});

test('each package of a monorepo releases on its own', async () => {
  const repo = Repo.start('api/v1.0.0').tag('web-2.0.0').commit('feat: a', 'api/a').commit('fix: b', 'web/a');
  const hub = await Hub.start(repo.commit('docs: c', 'cli/a'));
  const tagOf = async (prefix, path) =>
    (await release(hub, repo, { 'tag-prefix': prefix, 'include-paths': path })).outputs.tag;
  expect([await tagOf('api/', 'api'), await tagOf('web-', 'web'), await tagOf('cli/', 'cli')]).toEqual([
    ...['api/v1.1.0', 'web-2.0.1', ''],
  ]);
  expect(tagsOf(hub)).toMatchObject({ 'api/v1': repo.head, 'web-2.0': repo.head });
  expect(hub.releases.map(({ body }) => /## (\w+)/.exec(body)[1])).toEqual(['Features', 'Fixes']);
});

test('a backport moves its own line, and takes neither v1 nor latest', async () => {
  const repo = Repo.start('v1.0.0').commit('feat: a');
  const hub = await Hub.start(repo);
  await release(hub, repo);
  const newest = repo.head;
  const inputs = { 'release-branches': 'main, *.x' };
  const { outputs } = await release(hub, repo.branch('1.0.x', 'v1.0.0').commit('fix: b'), inputs);
  expect(outputs).toMatchObject({ tag: 'v1.0.1', 'docker-tags': '1.0.1\n1.0' });
  expect([tagsOf(hub), hub.latest]).toMatchObject([{ v1: newest, 'v1.0': repo.head }, 'v1.1.0']);

  repo.commit('feat: c');
  const { error } = await fails({ ...RELEASE, ...inputs }, await jobFor(hub.push(repo), push('1.0.x', repo.head)));
  expect(error).toContain("'1.0.x' releases only 1.0.x");
});

test('a number that rewritten history took is an error that names the tag', async () => {
  const repo = Repo.start('v1.0.0').commit('fix: a').tag('v1.0.1');
  repo.git('commit', '-q', '--amend', '-m', 'fix: a, reworded');
  const hub = await Hub.start(repo);
  expect((await fails(RELEASE, await jobFor(hub, push('main', repo.head)))).error).toMatch(/'v1.0.1'.*rewritten/);
  expect(hub.writes).toEqual([]);
});

test('a late run for a commit that a newer release contains writes nothing', async () => {
  const repo = Repo.start('v1.0.0').commit('fix: a');
  const late = push('main', repo.head);
  const hub = await Hub.start(repo);
  await release(hub, repo.commit('fix: b'));
  const before = stateOf(hub);
  const { outputs } = await succeeds({ ...RELEASE, bump: 'major' }, await jobFor(hub, late));
  expect([outputs, stateOf(hub)]).toMatchObject([{ created: 'false', tag: '', 'is-release': 'false' }, before]);
});

test.each([
  ['v2.0.0', { tags: { v2: expect.any(String), 'v2.0': expect.any(String) }, latest: 'v2.0.0' }, false],
  ['v2.0.0-rc.1', { latest: undefined }, true],
])('a hand-pushed %s gets what it lacks', async (tag, expected, isPreRelease) => {
  const repo = Repo.start('v1.0.0').commit('chore: a').tag(tag);
  const hub = await Hub.start(repo);
  const { outputs } = await succeeds(RELEASE, await jobFor(hub, tagPush(tag, repo.head)));
  expect(outputs).toMatchObject({ created: 'false', tag });
  expect(stateOf(hub)).toMatchObject({ ...expected, releases: [[tag, isPreRelease, expect.any(String)]] });
  expect(hub.writes).toHaveLength(isPreRelease ? 0 : 2);
});

test('a short tag that is a release in its own right never moves', async () => {
  const repo = Repo.start('v1.4');
  const first = repo.head;
  const hub = await Hub.start(repo);
  const { warnings } = await release(hub, repo.commit('fix: a'));
  expect(tagsOf(hub)).toEqual({ 'v1.4': first, 'v1.4.1': repo.head, v1: repo.head });
  expect(warnings).toEqual([expect.stringContaining("'v1.4' stays where it is")]);
});

test('a broken template, a read-only token and a ruleset leave nothing half written', async () => {
  const repo = Repo.start('v1.0.0').commit('fix: a');
  const hub = await Hub.start(repo);
  const job = await jobFor(hub, push('main', repo.head));
  expect((await fails({ ...RELEASE, templates: 'a: "{{ nope }}"' }, job)).error).toContain("'nope' is undefined");
  const token = hub.tokenWith({ contents: 'read' });
  expect((await fails({ ...RELEASE, token }, job)).error).toMatch(/`contents: write`.*App token/);
  hub.ruleset = /^refs\/tags\//;
  expect((await fails(RELEASE, job)).error).toContain('ruleset');
  expect([hub.writes, hub.releases]).toEqual([[], []]);
});

describe('release candidates', () => {
  const onPull = async (hub, pull) => (await succeeds(RELEASE, await jobFor(hub, pullRequest(pull)))).outputs;

  test('under a calver of four numbers they count up, and lead to the next release', async () => {
    const calver = { 'zerv.toml': '[release]\ncalver = "YYYY.0M.0D.MICRO"' };
    const repo = Repo.start('v2023.11.15.0', calver).branch('release/1').commit('feat: a');
    const hub = await Hub.start();
    expect((await onPull(hub, hub.propose(repo, 1, ['pre-release']))).tag).toBe('v2023.11.15.0.1rc1.post1');
    const later = hub.propose(repo.commit('fix: b'), 1, ['pre-release']);
    expect((await onPull(hub, later)).tag).toBe('v2023.11.15.0.1rc1.post2');
    repo.on('main').git('merge', '-q', '--ff-only', 'release/1');
    expect((await release(hub, repo)).outputs.tag).toBe('v2023.11.15.1');
  });

  test("the label tags the pull request's head, and its commit can be promoted", async () => {
    const repo = Repo.start('v1.0.0').branch('release/1').commit('feat: a');
    const hub = await Hub.start();
    expect((await onPull(hub, hub.propose(repo, 1))).tag).toBe('');
    const pull = hub.label(1, 'Pre-Release');
    expect(await onPull(hub, pull)).toMatchObject({ tag: 'v1.0.1-rc.1.post.1', semver: '1.0.1-rc.1.post.1' });
    expect(await onPull(hub, pull)).toMatchObject({ tag: 'v1.0.1-rc.1.post.1', created: 'false' });
    const next = hub.propose(repo.commit('fix: b'), 1, ['pre-release']);
    expect(await onPull(hub, next)).toMatchObject({ tag: 'v1.0.1-rc.1.post.2', created: 'true' });
    expect(Object.keys(tagsOf(hub))).toEqual(['v1.0.0', 'v1.0.1-rc.1.post.1', 'v1.0.1-rc.1.post.2']);
    expect([hub.latest, ...hub.releases.map(({ prerelease }) => prerelease)]).toEqual([undefined, true, true]);

    repo.on('main').git('merge', '-q', '--ff-only', 'release/1');
    expect((await release(hub, repo)).outputs).toMatchObject({ tag: 'v1.1.0', semver: '1.1.0' });
    expect(tagsOf(hub)).toMatchObject({ 'v1.0.1-rc.1.post.2': repo.head, 'v1.1.0': repo.head });
    expect(hub.releases.at(-1).body).toMatch(/Features[^]*Fixes/);
  });

  test.each([
    ['another branch', 'feature/1', () => undefined],
    ['a label that is gone by now', 'release/1', (hub) => hub.label(1)],
    ['a fork', 'release/1', (hub) => (hub.pulls.get(1).head.repo.full_name = 'other/app')],
  ])('%s gets no tag', async (_, branch, meanwhile) => {
    const hub = await Hub.start();
    const event = pullRequest(hub.propose(Repo.start('v1.0.0').branch(branch).commit('feat: a'), 1, ['pre-release']));
    meanwhile(hub);
    expect((await succeeds(RELEASE, await jobFor(hub, event))).outputs.created).toBe('false');
    expect(hub.writes).toEqual([]);
  });
});

describe('the tag command', () => {
  test('creates tags once, moves a floating one by force, and never a version', async () => {
    const repo = Repo.start();
    const hub = await Hub.start(repo);
    const tag = (tags, force) => [
      { command: 'tag', tags, force: Boolean(force) },
      { hub, cwd: repo.path },
    ];
    const created = async (...args) => JSON.parse((await succeeds(...tag(...args))).outputs['created-tags']);
    expect(await created('["v1.0.0", "v1"]')).toEqual(['v1.0.0', 'v1']);
    expect(await created('v1.0.0, v1')).toEqual([]);
    const first = repo.head;
    hub.push(repo.commit());
    expect((await fails(...tag('v1.1.0, v1'))).error).toMatch(/'v1' already exists.*force: true/);
    expect((await fails(...tag('v1.0.0', 'force'))).error).toContain('never moves');
    expect((await fails(...tag('ok, no good'))).error).toContain("'no good' is no tag name");
    expect(await created('v1.1.0\nv1', 'force')).toEqual(['v1.1.0', 'v1']);
    expect(tagsOf(hub)).toEqual({ 'v1.0.0': first, 'v1.1.0': repo.head, v1: repo.head });
  });

  test("on a pull request, tags its head and not GitHub's trial merge", async () => {
    const repo = Repo.start().branch('feature/1').commit();
    const hub = await Hub.start();
    await succeeds({ command: 'tag', tags: 'preview' }, await jobFor(hub, pullRequest(hub.propose(repo, 1))));
    expect(tagsOf(hub)).toEqual({ preview: repo.head });
  });
});
