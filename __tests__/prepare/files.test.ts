import { expect, test } from '@jest/globals';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { library } from '../packages/support.js';
import { Repo } from '../support/repo.js';
import { manifest, onePackage, Team, threePackages } from './support.js';

const prepare = (repo, options = {}) => library.prepare({ directory: repo.path, ...options });
const ALL = { packages: ['all'] };
const configured = (repo, text) => repo.write({ 'zerv.toml': `discover_packages = true\n${text}` });

test("a gem's constant, its lock file, a module that setup.py reads and VERSION follow the release", async () => {
  const files = (version) => ({
    'lib/lamp/version.rb': `module Lamp\n  VERSION = "${version}"\nend\n`,
    'Gemfile.lock': `PATH\n  remote: .\n  specs:\n    lamp (${version})\n    lamp (${version}-java)\n\nGEM\n  specs:\n    oil (2.3.0)\n`,
    'lamp/about.py': `VERSION = "${version}"\n`,
    VERSION: `${version}\n`,
  });
  const others = {
    'lamp.gemspec': 'require_relative "lib/lamp/version"',
    'setup.py': 'exec(open("lamp/about.py").read())',
    'version.txt': '7.0.0\n',
    'cmd/version.go': 'const Version = "2.3.0"\n',
  };
  const repo = Repo.start('v2.3.0', { ...files('2.3.0'), ...others }).commit('feat: a');
  const { warnings } = await prepare(repo);
  for (const [name, text] of Object.entries({ ...files('2.4.0'), ...others })) expect(repo.read(name)).toBe(text);
  expect(warnings).toEqual([expect.stringContaining('extra_files = ["cmd/version.go", "version.txt"]')]);
  expect((await prepare(repo)).files).toEqual([]);
});

test('the advice for the files that the last release updated works as it is given', async () => {
  const files = (version) => ({
    'package.json': '{"private":true,"workspaces":["p/*"]}',
    'p/a/package.json': manifest('a', version),
    'Chart.yaml': `version: ${version}\nappVersion: "${version}"\n`,
    'api.yaml': `info:\n  version: ${version}\nother:\n  needs: 1.1.0\n`,
    'twins.yaml': `a:\n  version: ${version}\nb:\n  version: 1.1.0\n`,
    'app.conf': `image = app:${version}\n`,
    RELEASE: `${version}\n`,
    'NEWS.md': `## ${version}\n`,
    'poetry.lock': `version = "${version}"\n`,
  });
  const repo = Repo.start('v1.0.0', files('1.0.0')).write(files('1.1.0')).commit('chore: release').tag('v1.1.0');
  const { warnings } = await prepare(repo.commit('fix: a'), { dryRun: true });
  expect(warnings).toEqual([
    expect.stringContaining('set changelog = "NEWS.md" in [release]'),
    expect.stringContaining("'p/a/package.json', 'Chart.yaml', 'RELEASE' and 1 more does not become 1.1.1"),
    expect.stringMatching(/x-release-please-version.*extra_files = \["app.conf", "twins.yaml"\]$/),
  ]);
  const setting = /extra_files = .*/.exec(warnings[1])[0];
  repo.write({ 'zerv.toml': `[release]\nchangelog = "NEWS.md"\n${setting}` });
  expect((await prepare(repo)).warnings).toEqual([warnings[2]]);
  for (const name of ['p/a/package.json', 'Chart.yaml', 'RELEASE', 'api.yaml'])
    expect(repo.read(name)).toBe(files('1.1.1')[name]);
});

test("a package's own changelog and extra files start at the root, and packages share a changelog", async () => {
  const versions = (oak, ash) => JSON.stringify({ oak, ash });
  const table = (name) => `[packages.${name}]\nextra_files = [{ path = "all.json", jsonpath = "$.${name}" }]\n`;
  const repo = configured(threePackages(), `[packages."*"]\nchangelog = "LOG.md"\n${table('oak')}${table('ash')}`);
  repo.write({ 'all.json': versions('1.0.0', '3.0.0') }).commit('feat: a', 'p/oak/a');
  expect((await prepare(repo, ALL)).warnings).toEqual([]);
  expect(repo.read('all.json')).toBe(versions('1.1.0', '3.0.0'));
  expect(repo.read('LOG.md').match(/^## \S+ \S+/gm)).toEqual(['## elm 2.0.1', '## oak 1.1.0']);
  expect((await prepare(repo, ALL)).files).toEqual([]);

  for (const [config, message] of [
    ['[packages."*"]\nextra_files = ["all.json"]', "'all.json' is in extra_files of both"],
    ['[packages.oak]\nextra_files = ["gone"]', "'gone' in extra_files of [packages.oak]"],
    ['[release]\nextra_files = ["../../all.json"]', "'all.json' is in no package's folder"],
  ]) {
    await expect(prepare(configured(repo, config), ALL)).rejects.toThrow(message);
  }
});

test("a sibling's released entry stays, although its commit is this package's too", async () => {
  const repo = configured(threePackages(), '[release]\nchangelog = "../../LOG.md"');
  repo.write({ 'p/ash/a': '' }).commit('fix: both', 'p/oak/a');
  const theirs = `## 3.0.1 - 2023-11-15\n\n### Fixes\n\n- both (${repo.head.slice(0, 7)})\n`;
  await prepare(repo.write({ 'LOG.md': theirs }).tag('ash@3.0.1'), { package: 'oak' });
  expect(repo.read('LOG.md')).toBe(`${theirs.replace('3.0.1', 'oak 1.0.1')}\n${theirs}`);
});

test('MDX gets no expression and no tag from a commit, and other markup and .git are refused', async () => {
  const repo = Repo.start('v1.0.0', { 'zerv.toml': 'release.changelog = "log.mdx"', CHANGES: 'Log\n^^^^\n' });
  await prepare(repo.commit('feat: take {a} and `{b}` from https://x.test/c'));
  expect(repo.read('log.mdx')).toContain('take \\{a\\} and `{b}` from [https://x.test/c](https://x.test/c) (');
  symlinkSync('.git', join(repo.path, 'link'), 'junction');
  for (const [config, message] of [
    ['changelog = "log.adoc"', 'reStructuredText or AsciiDoc'],
    ['changelog = "CHANGES"', 'reStructuredText or AsciiDoc'],
    ['changelog = "link/hooks/pre-commit"', 'is in .git, or links into it'],
    ['extra_files = [".git/config"]', 'is in .git, or links into it'],
  ]) {
    await expect(prepare(repo.write({ 'zerv.toml': `[release]\n${config}` }))).rejects.toThrow(message);
  }
});

test('a file above the project is updated, and a snapshot is never offered as a release', async () => {
  const repo = Repo.start('api/v1.0.0', {
    'zerv.toml': 'tag_prefix = "api/"\ninclude_paths = ["api"]\nrelease.extra_files = ["../VERSION", "../README.md"]',
    'api/package.json': manifest('api', '1.1.0-SNAPSHOT'),
    'README.md': '# api\n',
    VERSION: '1.0.0',
  });
  expect((await prepare(repo.commit('fix: a', 'api/a'))).warnings).toEqual([
    expect.stringContaining("'README.md' is in extra_files, but has no version"),
    expect.stringMatching(/Release-As: 1\.1\.0\.$/),
  ]);
  expect(repo.read('VERSION')).toBe('1.0.1');
});

test('a marked version in a manifest keeps its v', async () => {
  const chart = (version) => `version: v${version} # x-release-please-version\n`;
  const repo = Repo.start('v1.0.0', { 'Chart.yaml': chart('1.0.0'), 'zerv.toml': 'release.extra_files = ["*.yaml"]' });
  await prepare(repo.commit('fix: a'));
  expect(repo.read('Chart.yaml')).toBe(chart('1.0.1'));
});

test("a Go module that still requires its sibling's old version is named", async () => {
  const repo = Repo.start('core/v1.0.0', {
    'go.work': 'use (\n./core\n./cli\n)\n',
    'core/go.mod': 'module example.com/r/core\n',
    'cli/go.mod': 'module example.com/r/cli\nrequire example.com/r/core v1.0.0\n',
  });
  const { warnings } = await prepare(configured(repo, '').tag('cli/v1.0.0').commit('fix: a', 'core/a'), ALL);
  expect(warnings).toEqual([expect.stringMatching(/^'cli\/go.mod' still requires .* Require v1\.0\.1/)]);
});

test("in a shallow checkout, the pull request names a file that holds a pre-release's version", async () => {
  const repo = onePackage().write({ 'app.conf': 'image = app:1.1.0-rc.1' }).commit('feat: a').tag('v1.1.0-rc.1');
  const team = await Team.start(repo.commit('fix: b'));
  await team.run({}, await team.job());
  expect(team.hub.pulls.get(1).body).toContain("'app.conf' does not become 1.1.0");
});
