import { describe, expect, test } from '@jest/globals';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { succeeds } from '../support/action.js';
import { push } from '../support/events.js';
import { Hub } from '../support/github/server.js';
import { holderOf, inRun } from '../support/locks.js';
import { CLI, output, scratch, zerv as onLinux } from '../support/process.js';
import { tagsOf } from '../support/releases.js';
import { Repo } from '../support/repo.js';
import { node, onWindows, refusal, zerv } from './support/wine.js';

const { raw } = String;
const manifest = (name, version = '0.0.0') => `{\r\n  "name": "${name}",\r\n  "version": "${version}"\r\n}\r\n`;
const LOCK = JSON.stringify({
  version: '0.0.0',
  lockfileVersion: 3,
  packages: { '': { name: 'app', version: '0.0.0' } },
});

/** Three commits after v1.2.3: one each in src/, src/docs/ and the root. */
function project(files = {}) {
  const repo = Repo.start('v1.2.3', { 'package.json': manifest('app'), ...files });
  return repo.commit('feat: a', 'src/a').commit('docs: b', 'src/docs/b').commit('chore: c', 'c');
}

const info = async (cwd, ...args) => JSON.parse(await zerv(['flow', '--output-format', 'json', ...args], { cwd }));
const distance = async (cwd, paths) => (await info(cwd, ...paths.map((path) => `--include-path=${path}`))).distance;

/** A clone of one commit. This git has no HTTP, so its remote is a folder. */
function shallowClone(repo) {
  const clone = repo.clone('--depth=1', '--no-tags');
  clone.git('remote', 'set-url', 'origin', `file://${onWindows(repo.path).replaceAll('\\', '/')}`);
  return clone;
}

const jobOf = async (repo) => ({ node, cwd: repo.path, hub: await Hub.start(repo), event: push('main', repo.head) });

test("the programs are Windows' own", async () => {
  const script = "`${process.platform} ${child_process.execSync('git rev-parse --show-toplevel')}`";
  expect(await output(node, ['-p', script], { cwd: Repo.start().path })).toMatch(/^win32 D:\/case-/i);
});

describe('the CLI', () => {
  test.each([['flow'], ['version'], ['next'], ['from', 'git']])('%s prints what it does on Linux', async (...args) => {
    const { path: cwd } = project();
    expect(await zerv(args, { cwd })).toBe(await onLinux(args, { cwd }));
  });

  test('works in a folder with spaces and accents, and never runs a git.exe of the checkout', async () => {
    const cwd = join(scratch(), 'mon café');
    Repo.start('v1.0.0', { 'git.exe': 'This must never be run.' }).git('clone', '-q', '.', cwd);
    expect(await zerv(['flow'], { cwd })).toBe('1.0.0');
  });

  test('fetches the history of a shallow clone, and removes its temporary folder', async () => {
    const [repo, TEMP] = [project(), scratch()];
    const version = await zerv(['flow', '--fetch'], { cwd: shallowClone(repo).path, env: { TEMP } });
    expect(version).toBe(await onLinux(['flow'], { cwd: repo.path }));
    expect(readdirSync(TEMP)).toEqual([]);
  });

  test('names TEMP when it cannot make a temporary folder', async () => {
    const env = { TEMP: join(scratch({ file: '' }), 'file') };
    expect(await refusal(['flow', '--fetch'], { cwd: shallowClone(project()).path, env })).toContain('Point TEMP at');
  });

  test('stamps around a batch file, and restores the files', async () => {
    const repo = project({ 'show.cmd': '@type package.json\r\n' });
    const shown = await zerv(['stamp', '--version', '2.0.0', '--', raw`.\show.cmd`], { cwd: repo.path });
    expect(shown).toBe(manifest('app', '2.0.0').trim());
    expect(repo.git('status', '--porcelain')).toBe('');
  });
});

describe('the action', () => {
  test('gives the version of a shallow clone', async () => {
    const repo = project();
    const { outputs } = await succeeds({}, { node, cwd: shallowClone(repo).path, event: push('main', repo.head) });
    expect(outputs.semver).toBe(await onLinux(['flow'], { cwd: repo.path }));
  });

  test('creates a release', async () => {
    const repo = project();
    const job = await jobOf(repo);
    await succeeds({ command: 'release' }, job);
    expect(tagsOf(job.hub)['v1.3.0']).toBe(repo.head);
  });

  test('takes a lock, and releases it in the post step', async () => {
    const hub = await Hub.start(Repo.start());
    const { post } = await succeeds({ command: 'lock', environment: 'staging' }, { ...inRun(hub, 7), node });
    expect(holderOf(hub, 'staging')).toBe('run/7/1/deploy');
    await post();
    expect(hub.lockFile('staging')).toBeUndefined();
  });

  test.each(['/dev/null', 'NUL'])('reads no zerv.toml with config-file: %s', async (name) => {
    const { path: cwd } = Repo.start('v1.0.0', { 'zerv.toml': 'not TOML' });
    expect((await succeeds({ 'config-file': name }, { node, cwd })).outputs.semver).toBe('1.0.0');
  });
});

describe('backslashes', () => {
  test.each([
    raw`out\app.zip`,
    'WORKSPACE/out/app.zip',
    raw`WORKSPACE\out\*.zip`,
    raw`out/*, !out\app.pdb`,
    raw`.\out\**, !**\*.PDB`,
    raw`out\*, !WORKSPACE/out/app.pdb`,
  ])('assets: %s publishes only the archive', async (assets) => {
    const repo = project().write({ 'out/app.zip': 'zip', 'out/app.pdb': 'symbols' });
    const job = await jobOf(repo);
    await succeeds({ command: 'release', assets: assets.replace('WORKSPACE', () => onWindows(repo.path)) }, job);
    expect(job.hub.releases.flatMap((release) => release.assets).map(({ name }) => name)).toEqual(['app.zip']);
  });

  test.each([raw`apps\*\package.json`, 'WORKSPACE/apps/*/package.json'])('files: %s is stamped', async (pattern) => {
    const repo = project({ 'apps/web/package.json': manifest('web') });
    const files = pattern.replace('WORKSPACE', () => onWindows(repo.path));
    await succeeds({ command: 'stamp', version: '2.0.0', files }, { node, cwd: repo.path });
    expect(repo.read('apps/web/package.json')).toBe(manifest('web', '2.0.0'));
  });

  test('extra_files and changelog are prepared', async () => {
    const config = raw`release = { extra_files = ['apps\*\package.json'], changelog = 'docs\CHANGES.md' }`;
    const repo = project({ 'zerv.toml': config, 'apps/web/package.json': manifest('web') });
    await zerv(['prepare'], { cwd: repo.path });
    expect(repo.read('apps/web/package.json')).toBe(manifest('web', '1.3.0'));
    expect(repo.read('docs/CHANGES.md')).toContain('1.3.0');
  });

  test("a package's changelog and its entry with a jsonpath are prepared", async () => {
    const config = raw`[packages.web]
      include_paths = ['apps\web']
      changelog = 'docs\web.md'
      extra_files = [{ path = 'api\spec.json', jsonpath = '$.info.version' }]`;
    const files = { 'apps/web/package.json': manifest('web'), 'api/spec.json': '{"info": {"version": "0.0.0"}}' };
    const repo = Repo.start('web@1.0.0', { 'zerv.toml': config, ...files }).commit('feat: a', 'apps/web/a');
    await zerv(['prepare', '--package', 'web'], { cwd: repo.path });
    expect(repo.read('api/spec.json')).toBe('{"info": {"version": "1.1.0"}}');
    expect(repo.read('docs/web.md')).toContain('1.1.0');
  });

  test("a package's paths give the versions that they give on Linux", async () => {
    const config = raw`packages.web = { include_paths = ['apps\web', '!apps\web\*.md'], shared_paths = ['src\docs'] }`;
    const repo = project({ 'zerv.toml': config, 'apps/web/package.json': manifest('web') });
    const { path: cwd } = repo.commit('fix: a', 'apps/web/a').commit('docs: b', 'apps/web/b.md');
    const args = ['flow', '--package', 'web', '--output-template', '{{ distance }}'];
    expect(await zerv(args, { cwd })).toBe('3');
    expect(await onLinux(args, { cwd })).toBe('3');
  });

  test('an escape stays one', async () => {
    const repo = project().commit('page', 'app/[id]/page').commit('other', 'app/i/page');
    expect(await distance(repo.path, [raw`app/\[id\]/*`])).toBe(1);
  });
});

describe('include paths', () => {
  test('may be absolute, with the drive letter in either case', async () => {
    const { path: cwd } = project();
    const root = onWindows(cwd);
    expect(await distance(cwd, [raw`${root.replace('D:', 'd:')}\src`, `!${root.toUpperCase()}/src/docs`])).toBe(1);
  });

  test('may be 700', async () => {
    const names = Array.from({ length: 700 }, (_, index) => `services/a-component-with-a-long-name-${index}`);
    const repo = Repo.start('v1.0.0', Object.fromEntries(names.map((name) => [name, ''])));
    const { path: cwd } = repo.commit('listed', names[699]).commit('other', 'services/other');
    expect((await succeeds({ 'include-paths': names.join('\n') }, { node, cwd })).outputs.distance).toBe('1');
  });
});

describe('stamp', () => {
  test('updates the lock file of a manifest that is named in another case', async () => {
    const repo = project({ 'package-lock.json': LOCK });
    await zerv(['stamp', '--version', '2.0.0', 'Package.json'], { cwd: repo.path });
    expect(repo.read('package-lock.json')).toBe(LOCK.replaceAll('0.0.0', '2.0.0'));
  });

  test('removes the folders that it made for a command', async () => {
    const repo = Repo.start('v1.0.0', {
      'pyproject.toml': `[tool.poetry]\nname = "app"\nversion = "0.0.0"\n[tool.poetry-dynamic-versioning]\nenable = true
        files."made/here/version.py".initial-content = "made for the command"`,
    });
    // Node 24 does not run under Wine 8, so this gives mkdirSync the \\?\ path that it returns there.
    const asNode24 = `const fs = require('fs'), { mkdirSync } = fs;
      fs.mkdirSync = (...args) => { const made = mkdirSync(...args); return made && require('path').toNamespacedPath(made); };`;
    const preload = join(scratch({ 'preload.cjs': asNode24 }), 'preload.cjs');
    const command = ['stamp', '--', 'cmd', '/c', 'type', raw`made\here\version.py`];
    expect(await output(node, ['--require', preload, CLI, ...command], { cwd: repo.path })).toBe(
      'made for the command',
    );
    expect(readdirSync(repo.path)).not.toContain('made');
  });
});
