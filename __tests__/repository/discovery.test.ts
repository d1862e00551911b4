import { describe, expect, test } from '@jest/globals';
import { mkdirSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { refusal, runCli, scratch, writeFiles, zerv } from '../support/process.js';
import { Repo } from '../support/repo.js';

/** The repository that is read is the one that git would read. */

const flow = (cwd, env) => zerv(['flow'], { cwd, env });

test('a ceiling hides the repositories above it, and not the one that it is in', async () => {
  const { path } = Repo.start('v9.0.0', { 'build/pkg/a': '' });
  const cwd = join(path, 'build/pkg');
  for (const ceiling of [path, join(path, 'build'), `/nowhere:${path}/`]) {
    for (const args of [['flow'], ['from', 'any']]) {
      expect(await refusal(args, { cwd, env: { GIT_CEILING_DIRECTORIES: ceiling } })).toContain('GIT_CEILING');
    }
  }
  expect(await flow(cwd, { GIT_CEILING_DIRECTORIES: dirname(path) })).toBe('9.0.0');
  expect(await flow(path, { GIT_CEILING_DIRECTORIES: path })).toBe('9.0.0');
});

describe('GIT_DIR', () => {
  test("and GIT_WORK_TREE name a deploy hook's repository, with its zerv.toml", async () => {
    const bare = Repo.start('v1.0.0', { 'zerv.toml': 'output_prefix = "x"', 'sub/a': '' }).clone('--bare');
    const www = scratch();
    bare.git(`--work-tree=${www}`, 'checkout', '-qf');
    const env = { GIT_DIR: bare.path, GIT_WORK_TREE: www };
    expect([await flow(www, env), await flow(join(www, 'sub'), env)]).toEqual(['x1.0.0', 'x1.0.0']);
    expect(await zerv(['from', 'any'], { cwd: www, env })).toBe('1.0.0');
    writeFiles(www, { 'sub/a': 'changed' });
    expect(await flow(www, env)).toContain('.dev.');
  });

  test('overrides the repository of the working directory, but not one that is named', async () => {
    const [here, other] = [Repo.start('v1.0.0'), Repo.start('v2.0.0').clone('--bare')];
    const options = { cwd: here.path, env: { GIT_DIR: other.path } };
    expect(await zerv(['flow'], options)).toBe('2.0.0');
    expect(await zerv(['from', 'git'], options)).toBe('2.0.0');
    expect(await zerv(['flow', '-C', here.path], options)).toBe('1.0.0');
    expect(await refusal(['flow'], { cwd: here.path, env: { GIT_DIR: scratch() } })).toContain('check GIT_DIR');
  });

  test('that a hook has left set does not make a subfolder the top', async () => {
    const { path } = Repo.start('v1.0.0', { 'sub/a': '' });
    for (const GIT_DIR of ['.git', join(path, '.git')])
      expect(await flow(join(path, 'sub'), { GIT_DIR })).toBe('1.0.0');
  });
});

test('a .git file may lead to a bare repository, which may have linked work trees', async () => {
  const cwd = scratch({ '.git': 'gitdir: ./.bare\n' });
  const bare = Repo.start('v1.0.0').clone('--bare');
  renameSync(bare.path, join(cwd, '.bare'));
  new Repo(cwd).git('worktree', 'add', '-q', 'main');
  expect([await flow(cwd), await flow(join(cwd, 'main'))]).toEqual(['1.0.0', '1.0.0']);
  writeFiles(cwd, { 'main/new': '' });
  expect(await flow(join(cwd, 'main'))).toContain('.dev.');
});

test('a .git folder that is no repository is skipped, and a .git file that leads nowhere is an error', async () => {
  const { path } = Repo.start('v1.0.0', { 'a/file': '', 'b/file': '', 'c/HEAD': '' });
  mkdirSync(join(path, 'a/.git'));
  expect([await flow(join(path, 'a')), await flow(join(path, 'c'))]).toEqual(['1.0.0', '1.0.0']);
  writeFiles(path, { 'b/.git': 'gitdir: ../missing\n' });
  expect(await refusal(['flow'], { cwd: join(path, 'b') })).toContain('not a git repository');
});

test('core.worktree and core.bare are honoured', async () => {
  const repo = Repo.start('v1.0.0').write({ untracked: '' });
  const tree = scratch();
  repo.git(`--work-tree=${tree}`, 'checkout', '-qf');
  repo.git('config', 'core.worktree', tree);
  expect(await flow(repo.path)).toBe('1.0.0');
  repo.git('config', '--unset', 'core.worktree');
  repo.git('config', 'core.bare', 'true');
  expect(await flow(repo.path)).toBe('1.0.0');
});

test('a damaged version tag is named in a warning, and other stray files are not', async () => {
  const repo = Repo.start('v1.0.0').commit();
  repo.write({ '.git/refs/tags/desktop.ini': 'junk', '.git/refs/tags/v2.0.0': '' });
  const { stdout, stderr } = await runCli(['flow'], { cwd: repo.path });
  expect([stdout.slice(0, 6), stderr]).toEqual([
    '1.0.1-',
    expect.stringMatching(/^[^\n]*'v2.0.0' is damaged[^\n]*\n$/),
  ]);
});

test('diff.ignoreSubmodules and ignore = all do not hide a submodule that has moved', async () => {
  const repo = Repo.start();
  repo.git('-c', 'protocol.file.allow=always', 'submodule', '-q', 'add', Repo.start().path, 'sub');
  repo.commit().tag('v1.0.0');
  repo.git('config', 'diff.ignoreSubmodules', 'all');
  repo.git('config', 'submodule.sub.ignore', 'all');
  expect(await flow(repo.path)).toBe('1.0.0');
  new Repo(join(repo.path, 'sub')).commit();
  expect(await flow(repo.path)).toContain('.dev.');
  expect(await zerv(['flow', '--include-path', 'sub'], { cwd: repo.path })).toContain('.dev.');
});

describe("an archive's file", () => {
  const TEXT = '{"hash-full": "abc1234", "hash-short": "abc1234", "describe": "v1.0.0"}';
  const versions = async (cwd) => [await flow(cwd), await zerv(['from', 'any'], { cwd })];

  test.each(['.', 'imported'])('is ignored in a repository that has it committed in %s', async (folder) => {
    const { path } = Repo.start('v5.0.0', { [`${folder}/.git_archival.json`]: TEXT });
    expect(await versions(join(path, folder))).toEqual(['5.0.0', '5.0.0']);
  });

  test("counts in a repository's build folder, and in a repository without commits", async () => {
    const { path } = Repo.start('v5.0.0').write({ 'build/.git_archival.json': TEXT });
    expect(await versions(join(path, 'build'))).toEqual(['1.0.0', '1.0.0']);
    new Repo(join(path, 'build')).git('init', '-q');
    expect(await versions(join(path, 'build'))).toEqual(['1.0.0', '1.0.0']);
  });
});
