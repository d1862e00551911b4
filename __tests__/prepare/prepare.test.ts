import { expect, test } from '@jest/globals';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUNDLE, refusal, zerv } from '../support/process.js';
import { Repo } from '../support/repo.js';
import { manifest, onePackage, threePackages } from './support.js';

const library = await import(join(BUNDLE, 'dist/index.mjs'));
const prepare = (repo, options = {}) => library.prepare({ directory: repo.path, ...options });
const headings = (repo, name = 'CHANGELOG.md') => repo.read(name).match(/(?<=^## )\S+/gm);

test('it prints what next prints, twice is once, and an entry that was not released is replaced', async () => {
  const repo = onePackage().commit('fix: a', 'docs/a');
  expect(await prepare(repo, { dryRun: true })).toMatchObject({ files: ['package.json', 'CHANGELOG.md'] });
  expect(repo.git('status', '--short')).toBe('');
  expect(await zerv(['prepare'], { cwd: join(repo.path, 'docs') })).toBe('1.0.1');
  expect([repo.read('package.json'), headings(repo)]).toEqual([manifest('app', '1.0.1'), ['1.0.1']]);
  expect(await prepare(repo)).toMatchObject({ version: '1.0.1', files: [] });

  await prepare(repo.commit('feat: b'));
  expect(headings(repo)).toEqual(['1.1.0']);
  expect(await prepare(repo.commit('chore: release').tag('v1.1.0'))).toMatchObject({ version: '1.1.0', files: [] });
  expect(await prepare(repo.commit('docs: c'))).toMatchObject({ version: undefined, files: [] });
  await prepare(repo.commit('fix: d'));
  expect(headings(repo)).toEqual(['1.1.1', '1.1.0']);
});

test.each([
  ['UTF-8 with a BOM', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Latin-1', (text) => Buffer.from(text, 'latin1')],
])('a changelog in %s stays so, under its own name, and no manifest is needed', async (_, saved) => {
  const older = '# [1.0.0] (2023-01-02)\r\n\r\n* café\r\n';
  const repo = Repo.start('v1.0.0', { 'Changelog.md': saved(older) }).commit('fix: a');
  await prepare(repo);
  const entry = `## 1.0.1 - 2023-11-15\r\n\r\n### Fixes\r\n\r\n- a (${repo.head.slice(0, 7)})\r\n\r\n`;
  expect(readFileSync(join(repo.path, 'Changelog.md'))).toEqual(saved(entry + older));
});

test('changelog and extra_files name the files', async () => {
  const repo = onePackage('changelog = "docs/NEWS.md"\nextra_files = ["RELEASE"]').write({ RELEASE: '1.0.0\n' });
  expect((await prepare(repo.commit('fix: a'))).files.sort()).toEqual(['RELEASE', 'docs/NEWS.md', 'package.json']);
  repo.write({ 'zerv.toml': '[release]\nchangelog = false' });
  expect((await prepare(repo, { bump: 'major' })).files).toEqual(['package.json']);
});

test("an extra file with release-please's comments changes only where they say", async () => {
  const text = (version) =>
    `Needs 3.9.0\r\n<!-- x-release-please-start-version -->\r\napp==${version}\r\n<!-- x-release-please-end -->\r\n2.0.0\nv${version} # x-release-please-version`;
  const repo = onePackage('extra_files = ["*.txt"]')
    .write({ 'a.txt': text('1.0.0-rc.1') })
    .commit('fix: a');
  await prepare(repo);
  expect(repo.read('a.txt')).toBe(text('1.0.1'));
});

test("a tag prefix stands for the project in its include paths, and leaves the root's version alone", async () => {
  const files = { 'package.json': manifest('root', '7.0.0'), 'api/package.json': manifest('api', '1.0.0') };
  const repo = Repo.start('api/v1.0.0', { ...files, 'zerv.toml': 'tag_prefix = "api/"\ninclude_paths = ["api/**"]' });
  expect((await prepare(repo.commit('fix: a', 'api/a'))).files).toEqual(['api/package.json', 'api/CHANGELOG.md']);
});

test("a first release below the manifest's version is warned of", async () => {
  const repo = Repo.start(undefined, { 'package.json': manifest('app', '3.2.0') }).commit('feat: a');
  expect((await prepare(repo)).warnings).toEqual([expect.stringContaining('goes back from 3.2.0 to 0.1.0')]);
});

test('a mistake is named, and nothing is written', async () => {
  const repo = onePackage()
    .write({ 'CHANGELOG.md': Buffer.from('é', 'latin1') })
    .commit('fix: €');
  expect(await refusal(['prepare'], { cwd: repo.path })).toContain('Save it as UTF-8');
  for (const [config, message] of [
    ['changelog = "../LOG.md"', 'outside the project'],
    ['changelog = "false"', 'false without quotes'],
    ['changelog = "package.json"', 'cannot be the changelog'],
    ['changelog = false\nextra_files = ["gone"]', "'gone' in extra_files"],
    ['sections = { docs = "" }', 'is no heading'],
    ['sections = { "a,b" = "A" }', 'is no commit type'],
    ['[release.sections]\nfirst_version = "1.0.0"', 'put settings above this table'],
  ]) {
    await expect(prepare(repo.write({ 'zerv.toml': `[release]\n${config}` }))).rejects.toThrow(message);
  }
  expect(repo.git('status', '--short')).toBe('M zerv.toml');
});

test('each package that is due gets its version and a changelog of its own', async () => {
  const repo = threePackages().tag('v1.0.0').commit('feat: a', 'p/oak/a');
  await expect(prepare({ path: join(repo.path, 'p/oak') })).rejects.toThrow("--package 'oak'");
  expect(await prepare(repo, { package: 'oak', dryRun: true })).toMatchObject({
    version: '1.1.0',
    packages: { oak: '1.1.0' },
  });
  expect(await zerv(['prepare', '--package', 'all'], { cwd: repo.path })).toBe('oak 1.1.0\nelm 2.0.1');
  expect(repo.read('p/elm/package.json')).toBe(manifest('elm', '2.0.1', { dependencies: { oak: '1.1.0' } }));
  expect(repo.read('p/elm/CHANGELOG.md')).toMatch(/### Dependencies\n\n- `oak` 1\.1\.0: a /);
  expect(['p/oak', 'p/ash', '.'].map((folder) => existsSync(join(repo.path, folder, 'CHANGELOG.md')))).toEqual([
    true,
    false,
    false,
  ]);
  expect((await prepare(repo, { packages: ['all'] })).files).toEqual([]);
});

test("a dependency's new version is in the notes when one commit changes both", async () => {
  const repo = threePackages().write({ 'p/elm/a': '' }).commit('feat: a', 'p/oak/a');
  const { notes } = await library.next({ directory: repo.path, package: 'elm', notes: true });
  expect(notes).toMatch(/^## Features\n\n- a \(\w+\)\n\n## Dependencies\n\n- `oak` 1\.1\.0$/);
});
