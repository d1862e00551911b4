import { beforeAll, describe, expect, test } from '@jest/globals';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fails, succeeds } from '../support/action.js';
import { push } from '../support/events.js';
import { Hub } from '../support/github/server.js';
import { refusal, scratch, zerv } from '../support/process.js';
import { seeded } from '../support/random.js';
import { git, Repo } from '../support/repo.js';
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
  [['src/**/*.{js,ts}'], 3],
  [['src', '!**.{md,txt}'], 3],
  [['src', '!**.{txt, md}'], 3],
  [['{old,new}'], 1],
  [['src/lib', '!nowhere'], 1],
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
  const watch = watchGit();
  expect(await zerv(['flow', ...flags(['src/**/*.ts'])], { cwd: clone.path, env: watch.env })).toContain('.post.4+');
  expect(watch.calls().filter((call) => call.startsWith('fetch')).length).toBeLessThanOrEqual(2);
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

test("the user's settings for git log change nothing, and one process reads the history", async () => {
  const clone = repo.clone();
  const settings = 'log.follow log.showSignature diff.relative diff.renames color.ui=always log.diffMerges=off';
  for (const setting of `${settings} i18n.logOutputEncoding=UTF-16 log.showRoot=false format.pretty=raw`.split(' ')) {
    clone.git('config', ...`${setting}=true`.split('=', 2));
  }
  const watch = watchGit();
  expect(await zerv(['flow', ...flags(['src'])], { cwd: clone.path, env: watch.env })).toContain('.post.5+');
  expect(watch.calls().filter((call) => /^(log|rev-list|diff-tree)/.test(call))).toHaveLength(1);
});

test.each([0, 1, 2, 3, 4, 5])('random history %i counts the commits that differ from every parent', async (seed) => {
  const random = seeded(seed);
  const FILES = ['in/a.ts', 'in/deep/b.ts', 'in/c.md', 'out'];
  const commits = [];
  for (let index = 0; index < 300; index++) {
    const others = Array.from({ length: random.pick([0, 0, 1, 2]) }, () => random.below(index));
    const parents = index ? [...new Set([index - 1, ...others])] : [];
    const inherited = (place) => commits[random.pick(parents)]?.contents[place] ?? 0;
    commits.push({ parents, contents: FILES.map((_, place) => (random.chance(0.2) ? index : inherited(place))) });
  }
  const stream = commits.flatMap(({ parents, contents }, index) => [
    `commit refs/heads/main\nmark :${index + 1}\ncommitter T <t@example.com> ${1e9 + random.below(1e4)} +0000\ndata 0`,
    ...parents.map((parent, place) => `${place ? 'merge' : 'from'} :${parent + 1}`),
    ...FILES.map((file, place) => `M 644 inline ${file}\ndata <<END\n${contents[place]}\nEND`),
  ]);
  const own = new Repo(scratch());
  own.git('init', '-q', '--bare', '-b', 'main');
  git(own.path, ['fast-import', '--quiet'], { input: `${stream.join('\n')}\nreset refs/tags/v1.0.0\nfrom :20\n` });

  const differs = (a, b) => [0, 1].some((place) => a.contents[place] !== b.contents[place]);
  const counted = commits.slice(20).filter((commit) => commit.parents.every((at) => differs(commit, commits[at])));
  for (const { path } of [own, own.clone('--depth=2')]) {
    expect(await distance(path, ['in/**/*.ts'], '--fetch')).toBe(counted.length);
  }
});

test.each([
  [['{src,dosc}/**'], "matches no file for 'dosc'"],
  [['src/*.{js,py}'], "'src/*.{js,py}' matches no file that git has"],
  [['src', '!**.{md}'], 'Braces need'],
  [['src', '!**.{md,txt'], 'Braces need'],
  [['{a,b}'.repeat(40)], 'more than 256 patterns'],
  [['src,docs'], 'repeat --include-path'],
  [['["src"]'], 'repeat --include-path'],
  [['!src,!docs'], 'repeat --include-path'],
])('%j is refused with its cause', async (paths, cause) => {
  expect(await refusal(['flow', ...flags(paths)], { cwd: repo.path })).toContain(cause);
});

test('braces are taken from the working directory, and names with braces or commas still match', async () => {
  expect(await distance(join(repo.path, 'src'), ['{lib,README.md}'])).toBe(3);
  const odd = Repo.start('v1.0.0').commit('a', '{a,b}/x').commit('b', 'c,d/x').commit('c', 'e');
  expect(await distance(odd.path, ['{a,b}', 'c,d'])).toBe(2);
  expect(await distance(join(odd.path, '{a,b}'), ['.'])).toBe(1);
  expect(await refusal(['stamp', '--file', 'e,f'], { cwd: odd.path })).toContain('repeat --file');
});

test('backslashes separate folders, in a flag and in zerv.toml', async () => {
  expect(await distance(repo.path, [String.raw`src\**`, String.raw`!src\*.md`])).toBe(3);
  expect(await distance(join(repo.path, 'src'), [String.raw`lib\*`, String.raw`..\docs`])).toBe(2);
  const config = join(scratch({ 'zerv.toml': String.raw`include_paths = ['src\**', '!src\*.md']` }), 'zerv.toml');
  expect(await distance(repo.path, [], '--config-file', config)).toBe(3);
});

test('an absolute path may lead through a link to the repository or into it', async () => {
  const links = scratch();
  symlinkSync(repo.path, join(links, 'root'));
  symlinkSync(join(repo.path, 'src'), join(links, 'source'));
  expect(await distance(join(links, 'root'), [`${links}/root/src/**`, `!${links}/source/*.md`])).toBe(3);
});

test("many paths stay within Windows' limit on a command line, and count only their own files", async () => {
  const names = Array.from({ length: 700 }, (_, index) => `services/a-component-with-a-long-name-${index}`);
  const many = Repo.start('v1.0.0', Object.fromEntries(names.map((name) => [`apps/${name}`, ''])));
  many.commit('listed', `apps/${names[699]}`).commit('other', 'apps/services/other').write({ 'apps/services/new': '' });
  const { env, calls } = watchGit();
  const args = ['flow', '--output-format', 'json', ...flags(names)];
  const result = JSON.parse(await zerv(args, { cwd: join(many.path, 'apps'), env }));
  expect(result).toMatchObject({ distance: 1, dirty: false });
  expect(Math.max(...calls().map(({ length }) => length))).toBeLessThan(32_000);
  expect(calls().length).toBeLessThan(10);
});
