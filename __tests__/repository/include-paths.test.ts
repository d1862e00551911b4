import { beforeAll, describe, expect, test } from '@jest/globals';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fails, succeeds } from '../support/action.js';
import { push } from '../support/events.js';
import { Hub } from '../support/github/server.js';
import { refusal, zerv } from '../support/process.js';
import { Repo } from '../support/repo.js';
import { watchGit } from '../support/watch.js';

const flags = (paths) => paths.flatMap((path) => ['--include-path', path]);
const info = async (cwd, paths, ...more) =>
  JSON.parse(await zerv(['flow', '--output-format', 'json', ...flags(paths), ...more], { cwd }));
const distance = async (...args) => (await info(...args)).distance;

/** After the tag: src/index.ts twice, src/lib/a.ts on a merged branch, docs, and a move of old/ to new/. */
function history() {
  const repo = Repo.start(undefined, { 'src/index.ts': '', 'src/lib/a.ts': '', 'old/a': 'a', 'gone/a': '' });
  repo.git('rm', '-rq', 'gone');
  repo.commit().commit().tag('v1.0.0').commit('index', 'src/index.ts');
  repo.branch('side').commit('lib', 'src/lib/a.ts').on('main').commit('docs', 'src/README.md').merge('side');
  repo.git('mv', 'old', 'new');
  repo.commit('move', 'docs/a.md').commit('index', 'src/index.ts');
  repo.git('config', 'uploadpack.allowFilter', 'true');
  return repo;
}

let repo;
beforeAll(() => void (repo = history()));

test.each([
  [['src/**/*.ts'], 3],
  [['src/*.ts'], 2],
  [['**.md'], 2],
  // The merge differs from both of its parents in src.
  [['src'], 5],
  [['/src/lib/'], 1],
  [['src/**', '!**.md'], 3],
  [['src/**', '!src/lib', '!**.ts', 'src/lib/*.ts', '!**.md'], 1],
  [['!src'], 1],
  [['old', 'new'], 1],
  [['gone'], 0],
  [[':(exclude)*.md', ':/src'], 3],
  [[':(glob)src/*.ts'], 2],
])('%j counts %i commits', async (paths, expected) => {
  expect(await distance(repo.path, paths)).toBe(expected);
});

describe.each([
  [['--depth=1']],
  [['--depth=3']],
  [['--filter=tree:0']],
  [['--depth=1', '--filter=tree:0']],
  [['--bare']],
  [['--bare', '--depth=1', '--filter=tree:0']],
  [['--sparse', '--filter=blob:none']],
])('in a clone made with %j', (options) => {
  let cwd;
  beforeAll(() => void (cwd = repo.clone(...options).path));

  test('patterns, and a path that is only in old commits, count as in the full one', async () => {
    const before = new Repo(cwd).git('count-objects', '-v');
    expect(await info(cwd, ['src/**/*.ts', 'gone'], '--fetch')).toMatchObject({ distance: 3, dirty: false });
    expect(new Repo(cwd).git('count-objects', '-v')).toBe(before);
  });

  test('a misspelt path is refused', async () => {
    expect(await refusal(['flow', '--fetch', ...flags(['src', 'scr'])], { cwd })).toContain("'scr' matches no file");
  });
});

test('a treeless clone gets the folders in one fetch, and may have commits of its own', async () => {
  const clone = repo.clone('--filter=tree:0').commit('local', 'src/index.ts');
  const git = watchGit();
  expect(await zerv(['flow', ...flags(['src/**/*.ts'])], { cwd: clone.path, env: git.env })).toContain('.post.4+');
  expect(git.calls().filter((call) => call.startsWith('fetch')).length).toBeLessThanOrEqual(2);
});

test("the action reads them on a runner's shallow checkout", async () => {
  const [hub, event] = [await Hub.start(repo), push('main', repo.head)];
  const job = { hub, event, cwd: (await hub.checkout(event)).path };
  expect((await succeeds({ 'include-paths': 'src/**/*.ts\ngone/**' }, job)).outputs.distance).toBe('3');
  expect((await fails({ 'include-paths': '*.ts' }, job)).error).toContain('* stops at a slash');
  expect((await fails({ 'include-paths': 'gone', fetch: 'false' }, job)).error).toContain('fetch: true');
});

test('a path is from the working directory if git has it there, and else from the root', async () => {
  const clone = repo.clone().write({ 'src/docs/untracked': '' });
  const cwd = join(clone.path, 'src');
  expect(await distance(cwd, ['lib'])).toBe(1);
  expect(await distance(cwd, ['lib**'])).toBe(1);
  expect(await distance(cwd, ['./*.ts'])).toBe(2);
  expect(await distance(cwd, ['**.md'])).toBe(2);
  expect(await info(cwd, ['docs'])).toMatchObject({ distance: 1, dirty: false });
  expect(await distance(cwd, [join(clone.path, 'src/lib')])).toBe(1);
  expect(await refusal(['flow', ...flags(['../..'])], { cwd })).toContain('outside the repository');
});

test("a path that begins like the root's own, as app/src does in /app, is not cut short", async () => {
  const own = Repo.start('v1.0.0', { 'src/a': '' });
  const path = `${own.path.slice(1)}/src`;
  own.write({ 'zerv.toml': `include_paths = ["${path}"]` }).commit('inner', `${path}/a`);
  expect(await distance(own.path, [])).toBe(1);
  expect(await distance(own.path, [path])).toBe(1);
});

test('what is on disk and not in git is refused', async () => {
  const own = Repo.start(undefined, { '.gitignore': 'dist', 'libs/api/src/a': '' });
  symlinkSync('libs/api', join(own.path, 'link'));
  own.commit().tag('v1.0.0').write({ 'dist/a': '', 'fresh/a': '' });
  const message = (...paths) => refusal(['flow', ...flags(paths)], { cwd: own.path });
  for (const path of ['dist', 'fresh', 'link/src', 'LIBS']) expect(await message(path)).toContain('matches no file');
  expect(await message('link')).toContain("Use 'libs/api'");
  expect(await message('libs', '!libs/api')).toContain('matches no file');
  own.git('add', 'fresh');
  expect(await info(own.path, ['fresh'])).toMatchObject({ distance: 0, dirty: true });
});

test('only changed files that match make the tree dirty, also in a new folder', async () => {
  const clone = repo.clone().write({ 'src/fresh/notes.md': '', 'docs/a.md': 'changed' });
  expect((await info(clone.path, ['src/**/*.ts'])).dirty).toBe(false);
  clone.write({ 'src/fresh/b.ts': '' });
  expect((await info(clone.path, ['src/**/*.ts'])).dirty).toBe(true);
});

test('names with spaces, line breaks, accents or one letter are read as they are', async () => {
  const own = Repo.start('v1.0.0');
  for (const file of ['a', 'é b/x', 'é b/new\nline', 'M', ':x/y', 'f'.repeat(40)]) own.commit('change', file);
  expect(await distance(own.path, ['é b/*'])).toBe(2);
  expect(await distance(own.path, ['*'])).toBe(3);
  expect(await distance(own.path, ['/:x'])).toBe(1);
});
