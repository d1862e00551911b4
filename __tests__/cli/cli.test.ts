import { describe, expect, test } from '@jest/globals';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, NODE_24, output, refusal, runCli, scratch, testWith, zerv } from '../support/process.js';
import { Repo } from '../support/repo.js';

const GIVEN = ['--source', 'none', '--tag-version', '1.2.3-rc.4'];

test.each([
  [['version', ...GIVEN, '--bump-minor'], '1.3.0'],
  [['version', ...GIVEN, '--bump-core', '~1=2', '--output-prefix', 'v'], 'v1.2.5'],
  [['version', ...GIVEN, '--core', '-1=9', '--output-format', 'pep440'], '1.2.9rc4'],
  [['version', ...GIVEN, '--schema', 'calver-base', '--bumped-timestamp', '1700000000'], '2023.11.14-3'],
  [
    ['flow', ...GIVEN, '--distance', '2', '--bumped-branch', 'beta/7', '--output-format', 'docker'],
    '1.2.3-beta.7.post.2-beta.7.2',
  ],
  [['render', '1.2.3rc4', '-f', 'pep440', '--template', 'v{{ semver }}'], 'v1.2.3-rc.4'],
  [['check', '1.0a1'], 'Version: 1.0a1\n✓ Valid PEP440 format'],
])('zerv %j prints %j', async (args, expected) => {
  expect(await zerv(args)).toBe(expected);
});

test.each([
  [['flwo'], /'flwo'. Did you mean 'flow'/],
  [['flow', '--output-fromat', 'json'], /'--output-fromat'.*--output-format/],
  [['flow'], /is not in a git repository/],
  [['flow', '-C', 'nope'], /'nope' does not exist/],
  [['version', ...GIVEN, '--major', 'x'], /--major must be a whole number/],
  [['version', ...GIVEN, '--bump-core', '7'], /out of range. Use 0 to 2/],
  [['version', ...GIVEN, '--clean', '--dirty'], /--clean conflicts with --dirty/],
  [
    ['version', ...GIVEN, '--schema-ron', '(\n core: [var(Mayor)], extra_core: [], build: [])'],
    /line 2, column 9.*'Major'/,
  ],
  [['check', 'one'], /Invalid version: 'one'/],
])('zerv %j is refused', async (args, message) => {
  expect(await refusal(args)).toMatch(message);
});

test.each(['flow', 'version', 'render', 'check', 'next', 'status', 'stamp', 'from'])(
  '%s --help has examples',
  async (name) => {
    expect(await zerv([name, '--help'])).toContain(`Examples:\n  zerv ${name}`);
  },
);

testWith('node24')('the CLI runs on Node 24', async () => {
  expect(await output(NODE_24, [CLI, 'flow', '--template', '{{ pep440 }}'], { cwd: Repo.start('v1.0.0').path })).toBe(
    '1.0.0',
  );
});

test('--explain goes to standard error, beside JSON on standard output', async () => {
  const repo = Repo.start('v1.0.0').commit().write({ 'notes.txt': '' });
  const { stdout, stderr } = await runCli(['flow', '--explain', '--output-format', 'json'], { cwd: repo.path });
  expect(JSON.parse(stdout)).toMatchObject({ base_tag: 'v1.0.0', distance: 1, dirty: true, sha: repo.head });
  expect(stderr).toMatch(/Base tag: +v1.0.0\nDistance: +1 commit\nRule: +\*: alpha.*\nDirty: +notes.txt/);
});

test.each(['app-', '@scope/cli@', 'log4j/', 'go'])(
  'tags that start with %s get a hint at tag-prefix',
  async (prefix) => {
    const cwd = Repo.start(`${prefix}1.2.0`).path;
    const { stderr } = await runCli(['flow', '--explain'], { cwd });
    expect(stderr).toContain(`set tag-prefix to '${prefix}'.`);
    expect(stderr).toContain(`${prefix}1.2.0 has a prefix`);
    expect(await zerv(['flow', '--tag-prefix', prefix], { cwd })).toBe('1.2.0');
  },
);

describe('pipes', () => {
  test.each([[['flow', '--help']], [['render', '1.0.0']]])('%j ends quietly when its reader has gone', async (args) => {
    expect(await runCli(args, { onStart: (child) => child.stdout.destroy() })).toMatchObject({ code: 0, stderr: '' });
  });

  test('carry a version from flow to version, also as UTF-16', async () => {
    const cwd = Repo.start('v1.0.0').commit().path;
    const ron = await zerv(['flow', '--output-format', 'zerv'], { cwd });
    for (const input of [ron, Buffer.from(`\uFEFF${ron.replaceAll('\n', '\r\n')}`, 'utf16le')]) {
      expect(await zerv(['version'], { input })).toBe(await zerv(['flow'], { cwd }));
    }
  });

  test('an open and silent standard input does not hang a run', async () => {
    const options = { cwd: Repo.start('v1.0.0').path, input: null };
    expect(await runCli(['flow'], options)).toMatchObject({ code: 0, stdout: '1.0.0\n' });
    expect(await runCli(['flow', '--source', 'git'], options)).toMatchObject({ stdout: '1.0.0\n', stderr: '' });
  });
});

describe('repositories', () => {
  test('a linked work tree, a subfolder, a bare clone and SHA-256 all give the tag', async () => {
    const repo = Repo.start('v1.0.0', { 'sub/a': '' });
    const linked = join(scratch(), 'linked');
    repo.git('worktree', 'add', '-q', linked);
    const wide = new Repo(scratch());
    wide.git('init', '-q', '--object-format=sha256');
    for (const cwd of [linked, join(repo.path, 'sub'), repo.clone('--bare').path, wide.commit().tag('v1.0.0').path]) {
      expect(await zerv(['flow'], { cwd })).toBe('1.0.0');
    }
    expect(await zerv(['flow', '--fetch'], { cwd: wide.commit().clone('--depth=1').path })).toContain('.post.1+');
  });

  test.each(['loose', 'packed'])('%s tags: a nested one counts, and one on a file does not', async (storage) => {
    const repo = Repo.start('inner').tag('v1.0.0', 'inner').tag('v9.0.0', 'HEAD:file-1700000000');
    if (storage === 'packed') repo.git('pack-refs', '--all');
    const { docker_tags: tags } = JSON.parse(await zerv(['flow', '--output-format', 'json'], { cwd: repo.path }));
    expect(tags).toEqual(['1.0.0', '1.0', '1', 'latest']);
  });

  test('a tag that was moved or deleted after packing is read as it is now', async () => {
    const repo = Repo.start('v1.0.0').tag('v1.1.0').commit().tag('v2.0.0');
    repo.git('pack-refs', '--all');
    repo.git('tag', '-d', 'v2.0.0');
    repo.git('tag', '-f', 'v1.0.0');
    expect(await zerv(['flow'], { cwd: repo.path })).toBe('1.0.0');
  });

  test("a git hook's variables do not point it at another repository", async () => {
    const env = { GIT_DIR: join(Repo.start('v9.0.0').path, '.git') };
    expect(await zerv(['flow', '-C', Repo.start('v1.0.0').path], { env })).toBe('1.0.0');
  });

  test('a damaged repository is an error, not a version', async () => {
    const repo = Repo.start('v1.0.0').commit();
    const lost = repo.head;
    repo.commit();
    rmSync(join(repo.path, '.git/objects', lost.slice(0, 2), lost.slice(2)));
    expect(await refusal(['flow'], { cwd: repo.path })).toContain('git fsck');
  });
});

describe('limits', () => {
  const nested = (open, close) => open.repeat(5000) + close.repeat(5000);
  const template = (text) => ['render', '1.0.0', '--template', text];
  test.each(
    [
      ['deep RON', ['flow', ...GIVEN, '--schema-ron', nested('[', ']')]],
      ['deep YAML', ['flow', ...GIVEN, '--branch-rules', `- ${nested('[', ']')}`]],
      ['deep YAML in blocks', ['flow', ...GIVEN, '--branch-rules', `${'- '.repeat(5000)}a`]],
      ['deep JSON', ['flow', ...GIVEN, '--custom', nested('[', ']')]],
      ['a long version', ['render', `1.0.0-${'a'.repeat(2000)}`]],
      ['a deep template', template(`{{ ${nested('(', ')')} }}`)],
      ['a long template', template(`{{ 1 }}${'x'.repeat(70_000)}`)],
      [
        'a long loop',
        template('{% for a in range(end=99999) %}{% for b in range(end=99999) %}{% endfor %}{% endfor %}'),
      ],
      [
        'a text that doubles',
        template('{% set s = "x" %}{% for a in range(end=99) %}{% set_global s = s ~ s %}{% endfor %}'),
      ],
      ['a pattern that backtracks', template(`{{ "${'a'.repeat(60)}!" is matching("^(a+)+$") }}`)],
      ['a large pipe', ['version'], `(${' '.repeat(300_000)}`],
    ].map(([name, args, input = '']) => [name, args, input]),
  )('%s is refused by its limit', async (_, args, input) => {
    expect(await refusal(args, { input })).toContain('limit');
  });
});
