import { describe, expect, test } from '@jest/globals';
import { chownSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fails, METADATA, succeeds } from '../support/action.js';
import { event, pullRequest, pullRequestTarget, push, tagPush } from '../support/events.js';
import { Hub } from '../support/github/server.js';
import { NODE_24, scratch, testWith, zerv } from '../support/process.js';
import { Repo } from '../support/repo.js';

const short = (sha) => `g${sha.slice(0, 7)}`;

async function versionOn(hub, happening, inputs = {}, checkedOut = happening) {
  const { path } = await hub.checkout(checkedOut);
  return (await succeeds(inputs, { cwd: path, hub, event: happening })).outputs;
}

describe('outputs', () => {
  async function givesEveryOutput(node) {
    const repo = Repo.start('v1.4.2').branch('feature/7/login').commit().commit();
    const { outputs } = await succeeds({}, { cwd: repo.path, node, event: push('feature/7/login', repo.head) });
    const local = `feature.7.login.2.${short(repo.head)}`;
    const versions = {
      semver: `1.4.3-alpha.7.post.2+${local}`,
      pep440: `1.4.3a7.post2+${local}`,
      docker_tag: `1.4.3-alpha.7.post.2-${local}`,
      v_semver: `v1.4.3-alpha.7.post.2+${local}`,
      v_major: 'v1',
      v_major_minor: 'v1.4',
    };
    expect(outputs).toEqual({
      ...Object.fromEntries(Object.entries(versions).map(([key, value]) => [key.replaceAll('_', '-'), value])),
      ...{ 'pep440-public': '1.4.3a7.post2', 'docker-tags': versions.docker_tag, major: '1', minor: '4', patch: '3' },
      ...{ 'is-release': 'false', 'is-tagged': 'false', dirty: 'false', 'base-tag': 'v1.4.2', distance: '2' },
      ...{ branch: 'feature/7/login', sha: repo.head, versions: JSON.stringify(versions) },
    });
    const declared = Object.entries(METADATA.outputs).filter(([, { description }]) => /^version/.test(description));
    // `packages` is set only when the input of that name is.
    expect([...Object.keys(outputs), 'packages'].sort()).toEqual(declared.map(([name]) => name).sort());
  }
  test('on this Node', () => givesEveryOutput(process.execPath));
  testWith('node24')('on Node 24', () => givesEveryOutput(NODE_24));

  test.each([
    ['v2.1.0', '2.1.0\n2.1\n2\nlatest'],
    ['v1.5.0', '1.5.0\n1.5\n1'],
    ['v1.4.1', '1.4.1\n1.4'],
    ['v1.4.0', '1.4.0'],
    ['v3.0.0-rc.1', '3.0.0-rc.1'],
  ])('docker-tags of %s float only where it leads', async (tag, expected) => {
    const repo = Repo.start('v1.4.0');
    for (const name of ['v1.4.1', 'v1.5.0', 'v2.1.0', 'v3.0.0-rc.1']) repo.commit().tag(name);
    const outputs = await versionOn(await Hub.start(repo), tagPush(tag, repo.git('rev-parse', `${tag}^{}`)));
    expect(outputs).toMatchObject({ 'docker-tags': expected, 'is-release': String(!tag.includes('rc')) });
  });

  test('a value cannot end its own output and set another', async () => {
    const value = 'a\nEND\nsemver<<END\n9.9.9';
    const { outputs } = await succeeds(
      { templates: JSON.stringify({ odd: value }) },
      { cwd: Repo.start('v1.2.3').path },
    );
    expect(outputs).toMatchObject({ odd: value, semver: '1.2.3' });
  });

  test('without the file for outputs, they go to the log', async () => {
    const { log } = await succeeds({}, { cwd: Repo.start('v1.2.3').path, env: { GITHUB_OUTPUT: '' } });
    expect(log).toContain('::set-output name=semver::1.2.3');
  });

  test('templates become outputs and keys of versions', async () => {
    const templates = 'image: "app:{{ semver_obj.docker }}"\nline: "{{ major }}.x"';
    const { outputs } = await succeeds({ templates }, { cwd: Repo.start('v1.2.3').path });
    expect(outputs).toMatchObject({ image: 'app:1.2.3', line: '1.x' });
    expect(JSON.parse(outputs.versions)).toMatchObject({ image: 'app:1.2.3', line: '1.x', semver: '1.2.3' });
  });
});

describe('events, from a one-commit checkout', () => {
  test.each(['push', 'schedule', 'workflow_dispatch'])('%s gives what a full clone gives', async (name) => {
    const repo = Repo.start('v1.0.0').commit().commit();
    const outputs = await versionOn(await Hub.start(repo), event(name, 'refs/heads/main', repo.head));
    expect(outputs.semver).toBe(await zerv(['flow'], { cwd: repo.path }));
    expect(outputs).toMatchObject({ distance: '2', branch: 'main' });
  });

  test.each(['push', 'release'])('on a %s of a tag, that tag wins over a higher one on its commit', async (name) => {
    const repo = Repo.start('v1.0.0').commit().tag('v2.0.0-rc1').tag('v2.0.0');
    const outputs = await versionOn(await Hub.start(repo), event(name, 'refs/tags/v2.0.0-rc1', repo.head));
    expect(outputs).toMatchObject({ semver: '2.0.0-rc1', pep440: '2.0.0rc1', 'is-release': 'false', branch: '' });
  });

  test('a pushed floating tag gives the release that it stands for', async () => {
    const repo = Repo.start('v1.4.2').tag('v1');
    expect((await versionOn(await Hub.start(repo), tagPush('v1', repo.head))).semver).toBe('1.4.2');
  });

  async function openPull() {
    const repo = Repo.start('v1.0.0').branch('feature/5').commit().commit();
    const base = repo.on('main').commit().tag('v1.1.0').head;
    const hub = await Hub.start();
    const pull = hub.propose(repo.on('feature/5'), 5);
    return { repo, hub, pull, base, expected: `1.0.1-alpha.5.post.2+feature.5.2.${short(repo.head)}` };
  }

  test('a pull request is versioned at its head, under its branch name', async () => {
    const { repo, hub, pull, expected } = await openPull();
    const wanted = { semver: expected, sha: repo.head, branch: 'feature/5' };
    expect(await versionOn(hub, pullRequest(pull))).toMatchObject(wanted);
    expect(await versionOn(hub, pullRequest(pull), {}, { sha: repo.head })).toMatchObject(wanted);
  });

  test('pull_request_target versions what is checked out', async () => {
    const { hub, pull, base, expected } = await openPull();
    const target = pullRequestTarget(pull, base);
    expect(await versionOn(hub, target)).toMatchObject({ semver: '1.1.0', sha: base, branch: 'main' });
    expect((await versionOn(hub, target, {}, { sha: pull.head.sha })).semver).toBe(expected);
    expect((await versionOn(hub, target, {}, { ref: 'refs/pull/5/merge' })).semver).toBe(expected);
  });

  test('a merged pull request is versioned at the merge, on its base branch', async () => {
    const { repo, hub } = await openPull();
    hub.push(repo.on('main').merge('feature/5'));
    const closed = pullRequest(hub.close(5, { merged: true, merge_commit_sha: repo.head }), 'closed');
    expect(await versionOn(hub, closed)).toMatchObject({ sha: repo.head, branch: 'main', 'base-tag': 'v1.1.0' });
  });

  test('a job that checks out another branch gets the version of that branch', async () => {
    const { hub, base, expected } = await openPull();
    expect((await versionOn(hub, push('main', base), {}, push('feature/5'))).semver).toBe(expected);
  });

  test('merge_group versions the queued commit', async () => {
    const branch = 'gh-readonly-queue/main/pr-5-abc';
    const repo = Repo.start('v1.0.0').branch(branch).commit();
    const outputs = await versionOn(await Hub.start(repo), event('merge_group', `refs/heads/${branch}`, repo.head));
    expect(outputs).toMatchObject({ semver: await zerv(['flow'], { cwd: repo.path }), branch, distance: '1' });
  });
});

describe('inputs', () => {
  const inputsGive = async (inputs, repo) => (await succeeds(inputs, { cwd: repo.path })).outputs;

  test.each([
    ['RON', '[(pattern: "main", pre_release_label: beta, pre_release_num: 4, post_mode: commit)]'],
    ['YAML', '- pattern: main\n  pre_release_label: beta\n  pre_release_num: 4\n  post_mode: commit'],
    ['JSON', '[{"pattern": "main", "pre_release_label": "beta", "pre_release_num": 4, "post_mode": "commit"}]'],
  ])('branch rules in %s', async (_, rules) => {
    const inputs = { 'branch-rules': rules, schema: 'standard-no-context' };
    expect((await inputsGive(inputs, Repo.start('v1.0.0').commit())).semver).toBe('1.0.1-beta.4.post.1');
  });

  test('branch, tag-version and schema-ron', async () => {
    const schema = '(core: [var(Major), var(Minor), var(Patch)], extra_core: [var(PreRelease)], build: [])';
    const inputs = { branch: 'release/3', 'tag-version': 'v7.0.0', 'schema-ron': schema };
    expect((await inputsGive(inputs, Repo.start('v1.0.0').commit())).semver).toBe('7.0.1-rc.3');
  });

  test('untracked files count only when asked, and a dirty tree is dated by SOURCE_DATE_EPOCH', async () => {
    const repo = Repo.start('v1.0.0').write({ 'build.log': '' });
    expect((await inputsGive({}, repo)).semver).toBe('1.0.0');
    const env = { SOURCE_DATE_EPOCH: '1234567890' };
    const { outputs, summary } = await succeeds({ 'ignore-untracked': 'false' }, { cwd: repo.path, env });
    expect(outputs.semver).toContain('.dev.1234567890+');
    expect(summary).toContain('| Dirty | `build.log` |');
  });

  test.each(['api, shared', 'api\nshared\n', '["api", "shared"]'])('a monorepo with the paths %j', async (paths) => {
    const repo = Repo.start('v9.0.0').commit('one', 'api/a').tag('api/v1.2.0');
    repo.commit('two', 'web/a').commit('three', 'api/a').commit('four', 'shared/a').tag('web/v3.0.0');
    const inputs = { 'tag-prefix': 'api/', 'include-paths': paths };
    const outputs = await versionOn(await Hub.start(repo), push('main', repo.head), inputs);
    expect(outputs).toMatchObject({ 'base-tag': 'api/v1.2.0', distance: '2', 'v-major-minor': 'v1.2' });
  });

  test('working-directory, and zerv.toml below the inputs', async () => {
    const repo = Repo.start('api/v1.0.0', { 'zerv.toml': 'tag_prefix = "api/"\nschema = "standard-base"\n' }).commit();
    const inside = { 'working-directory': repo.path.split('/').at(-1) };
    const cwd = join(repo.path, '..');
    expect((await succeeds(inside, { cwd })).outputs.semver).toBe('1.0.1');
    const inputs = { ...inside, schema: 'standard-base-prerelease', branch: 'develop' };
    expect((await succeeds(inputs, { cwd })).outputs.semver).toBe('1.0.1-beta.1');
  });

  test("a workflow's own INPUT_ variables are no misspelt inputs", async () => {
    const env = { INPUT_TAG: 'v2', INPUT_FILE: 'a.txt', INPUT_COLOUR: 'red' };
    expect((await succeeds({}, { cwd: Repo.start('v1.0.0').path, env })).outputs.semver).toBe('1.0.0');
  });

  test('no version tag is a warning, and with strict an error', async () => {
    const cwd = Repo.start().path;
    const { outputs, warnings } = await succeeds({}, { cwd });
    expect(outputs).toMatchObject({ 'base-tag': '', 'v-major-minor': 'v0.0', distance: '1' });
    expect(warnings).toEqual([expect.stringContaining('start from 0.0.0')]);
    expect((await fails({ strict: 'true' }, { cwd })).error).toContain("Tag a release, such as 'v0.1.0'");
  });

  test.each([
    [{ command: 'verison' }, /'verison'.*Did you mean 'version'/],
    [{ 'tag-prefx': 'api/' }, /'tag-prefx'.*Did you mean 'tag-prefix'/],
    [{ tokn: 'x' }, /'tokn'.*Did you mean 'token'/],
    [{ template: 'a: b' }, /'template'.*Did you mean 'templates'/],
    [{ schema: 'standart' }, /'standart'.*Did you mean 'standard'/],
    [{ fetch: 'yes' }, /fetch is 'yes'. Use true or false/],
    [{ 'tag-version': 'one' }, /'one'. Write it as SemVer/],
    [{ 'include-paths': 'nope' }, /'nope' matches no file/],
    [{ 'working-directory': 'nope' }, /nope' does not exist/],
    [{ 'branch-rules': '[(pattern: "x" pre_release_label: rc)]' }, /line 1, column 16: expected ','/],
    [{ 'branch-rules': '- pattern: "*"\n  pre_release_label: gamma' }, /'gamma'.*alpha, beta, rc/],
    [{ templates: 'bad: "{{ majr }}"' }, /'bad'.*line 1, column 4.*Did you mean 'major'/],
    [{ templates: 'semver: x' }, /'semver'.*another output has this name/],
    [{ templates: 'a: {{ major }}' }, /'a' in the input templates.*in quotes/],
  ])('%j is one error, and sets no output', async (inputs, message) => {
    const { error, outputs } = await fails(inputs, { cwd: Repo.start('v1.0.0').path });
    expect(error).toMatch(message);
    expect(outputs).toEqual({});
  });
});

describe('the workspace', () => {
  test('no repository, no commits and no git each say what to do', async () => {
    expect((await fails({})).error).toContain('put actions/checkout first');
    const empty = new Repo(scratch());
    empty.git('init', '-q');
    expect((await fails({}, { cwd: empty.path })).error).toContain('Make a commit first');
    const withoutGit = { cwd: Repo.start('v1.0.0').path, env: { PATH: scratch() } };
    expect((await fails({}, withoutGit)).error).toContain('Install git');
  });

  test('may belong to another user, and no git setting is written for it', async () => {
    const repo = Repo.start('v1.0.0').commit();
    const hub = await Hub.start(repo);
    const { path } = await hub.checkout(push('main', repo.head));
    const config = readFileSync(join(path, '.git/config'), 'utf8');
    const isRoot = process.getuid() === 0;
    if (isRoot)
      for (const name of ['', ...readdirSync(path, { recursive: true })]) chownSync(join(path, name), 1234, 1234);
    const env = { HOME: scratch(), GIT_TEST_ASSUME_DIFFERENT_OWNER: isRoot ? undefined : '1' };
    expect((await succeeds({}, { cwd: path, hub, env })).outputs.distance).toBe('1');
    expect(readdirSync(env.HOME)).toEqual([]);
    expect(readFileSync(join(path, '.git/config'), 'utf8')).toBe(config);
  });
});

describe('why this version?', () => {
  test('the summary names the base, the tags passed over, the rule and the distance', async () => {
    const repo = Repo.start('v1.0.0').branch('other').commit().tag('v5.0.0');
    repo.on('main').branch('develop').commit().tag('v1.1.0').commit().tag('v1').tag('20240101').tag('nightly');
    const { summary } = await succeeds({}, { cwd: repo.path });
    for (const text of [
      '| Base tag | `v1.1.0` |',
      '`v1` is a floating alias',
      '`20240101` is a bare number',
      '`nightly` is neither SemVer nor PEP 440',
      "`v5.0.0` is not in this commit's history",
      '| Rule | `develop`: beta 1',
      '| Distance | 1 commit |',
    ]) {
      expect(summary).toContain(text);
    }
    expect((await succeeds({ summary: 'false' }, { cwd: repo.path })).summary).toBe('');
  });

  test('text from users stays text', async () => {
    const branch = 'x/`a`|<img>$(touch${IFS}hit)@team';
    const repo = Repo.start('v1.0.0').branch(branch).commit().write({ 'a\n::error::b': '' });
    const { outputs, summary, log } = await succeeds({ 'ignore-untracked': 'false' }, { cwd: repo.path });
    expect(outputs.branch).toBe(branch);
    expect(summary).not.toMatch(/<img>|@team|\n::/);
    expect(log).not.toMatch(/^::/m);
    expect(readdirSync(repo.path)).not.toContain('hit');
    const { log: failure } = await fails({ schema: 'a\n::add-mask::b ##[error]c' }, { cwd: repo.path });
    expect(failure.trim().split('\n')).toEqual([expect.not.stringContaining('##[')]);
  });
});
