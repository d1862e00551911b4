import { expect, test } from '@jest/globals';
import { join } from 'node:path';
import { runAction, succeeds } from '../support/action.js';
import { push } from '../support/events.js';
import { Hub } from '../support/github/server.js';
import { refusal, runCli, zerv } from '../support/process.js';
import { jobFor } from '../support/releases.js';
import { crate, DISCOVER, needing, npmWorkspace, project, started } from './support.js';

const FILES = npmWorkspace({
  'packages/core': 'core',
  'packages/api': { name: 'api', dependencies: { core: '^0.0.0' } },
  'packages/web': needing('web', 'core'),
  'packages/site': { name: 'site', private: true, version: undefined },
});
const TAGS = ['core/v1.0.0', 'api/v2.0.0', 'web/v3.0.0', 'site/v4.0.0'];
const stamp = (repo, ...args) => zerv(['stamp', ...args], { cwd: repo.path });
const manifest = (repo, name) => JSON.parse(repo.read(`packages/${name}/package.json`));
const versions = (repo) => ['core', 'api', 'web'].map((name) => manifest(repo, name).version).join(' ');

test('each package gets its own version, and requirements follow', async () => {
  const repo = started(FILES, TAGS).commit('fix: a', 'packages/web/a');
  const first = await stamp(repo, '--package', 'all');
  expect(first).toMatch(/^core 1\.0\.0\napi 2\.0\.0\nsite 4\.0\.0\nweb 3\.0\.1-alpha\.\d+\.post\.1\+main\.1\.g\w+$/);
  expect(versions(repo)).toBe(`1.0.0 2.0.0 ${first.split(' ').at(-1)}`);
  expect(manifest(repo, 'api').dependencies).toEqual({ core: '^1.0.0' });
  expect(manifest(repo, 'site')).toEqual({ name: 'site', private: true });
  expect(await stamp(repo, '--package', 'all')).toBe(first);
});

test.each([
  ['core', '1.0.0 0.0.0 0.0.0', '^1.0.0'],
  ['web', '0.0.0 0.0.0 3.0.0', '^0.0.0'],
  ['api', '1.0.0 2.0.0 0.0.0', '^1.0.0'],
])('%s alone takes along only a dependency whose version it names', async (name, expected, requirement) => {
  const repo = started(FILES, TAGS);
  const version = await zerv(['stamp', '--package', name], { cwd: join(repo.path, 'packages/site') });
  expect([version, versions(repo)]).toEqual([manifest(repo, name).version, expected]);
  expect(manifest(repo, 'api').dependencies.core).toBe(requirement);
});

test("a sibling's stamp is no dirt, and a real edit is", async () => {
  const repo = started(FILES, TAGS);
  await stamp(repo, '--package', 'core');
  expect(await stamp(repo, '--package', 'api')).toBe('2.0.0');
  expect(await stamp(repo.write({ 'packages/core/new': '' }), '--package', 'web')).toMatch(/^3\.0\.1-.*\.dev\./);
});

test('a released package requires only a version that was released', async () => {
  const repo = started(FILES, TAGS).commit('docs: a', 'packages/core/a').tag('web/v3.1.0');
  expect(await stamp(repo, '--package', 'all', '--dry-run')).toMatch(/^core 1\.0\.1-alpha/);
  await stamp(repo.tag('api/v2.1.0'), '--package', 'all');
  expect([versions(repo), manifest(repo, 'api').dependencies.core]).toEqual(['1.0.0 2.1.0 3.1.0', '^1.0.0']);
});

test('a command sees the versions, and the files are restored after it', async () => {
  const repo = started(FILES, TAGS);
  expect(await stamp(repo, '--package', 'all', '--', 'cat', 'packages/api/package.json')).toContain('"2.0.0"');
  expect(repo.git('status', '--porcelain')).toBe('');
});

test('a named file gets the version of its package, and one package can be given a version', async () => {
  const repo = started({ ...FILES, VERSION: '0.0.0\n', 'packages/web/VERSION': '0.0.0\n' }, TAGS);
  await stamp(repo, '--package', 'all', 'packages/web/VERSION');
  await stamp(repo.commit(), '--package', 'api', 'VERSION');
  await stamp(repo, '--package', 'core', '--version', '7.0.0');
  expect([repo.read('packages/web/VERSION'), repo.read('VERSION')]).toEqual(['3.0.0\n', '2.0.0\n']);
  expect(versions(repo)).toBe('7.0.0 0.0.0 0.0.0');
});

test('of the folders that a declared package includes, only its own is stamped', async () => {
  const toml = `[packages.api]\ninclude_paths = ["packages/core", "packages/api"]\n[packages.core]\ninclude_paths = ["packages/core"]`;
  const repo = started({ ...FILES, 'zerv.toml': toml }, TAGS);
  await stamp(repo, '--package', 'all');
  expect(versions(repo)).toBe('1.0.0 2.0.0 0.0.0');
});

const declared = (tables) => ({
  'zerv.toml': Object.entries(tables)
    .map(([name, paths]) => `[packages.${name}]\ninclude_paths = ${JSON.stringify(paths)}\n`)
    .join(''),
  'package.json': '{"version": "0.0.0"}',
  'svc/api/pyproject.toml': project('api'),
  'svc/api/src/api/__init__.py': '__version__ = "0.0.0"\n',
  'a/__init__.py': '__version__ = "0.0.0"\n',
  'b/__init__.py': '__version__ = "0.0.0"\n',
});

test.each([
  [
    { api: ['svc/api/src/**', 'svc/api/pyproject.toml', 'package.json'] },
    'svc/api/pyproject.toml\nsvc/api/src/api/__init__.py',
  ],
  [{ api: ['a', 'package.json'], b: ['b', 'package.json'] }, 'a/__init__.py'],
])('a manifest that is listed is stamped, unless it is shared: %j', async (tables, files) => {
  const repo = started(declared(tables), ['api/v2.0.0']);
  expect([await stamp(repo, '--package', 'api'), repo.git('diff', '--name-only')]).toEqual(['2.0.0', files]);
});

test('a manifest that the package lies under but does not list is named', async () => {
  const { path: cwd } = started(declared({ api: ['svc/api/src'] }), ['api/v2.0.0']);
  const { stderr } = await runCli(['stamp', '--package', 'api'], { cwd });
  expect(stderr).toContain("'svc/api/pyproject.toml' is not stamped");
});

test("the repository's version does not go into a package unnoticed", async () => {
  const repo = started(FILES, [...TAGS, 'v9.0.0']);
  const cwd = repo.path;
  expect(await refusal(['stamp', '-C', 'packages/api'], { cwd })).toMatch(/in the package 'api'.*Add --package 'api'/);
  const { errors } = await runAction({ command: 'stamp', 'working-directory': 'packages/api' }, { cwd });
  expect([errors, versions(repo)]).toEqual([[expect.stringContaining("packages: 'api'")], '0.0.0 0.0.0 0.0.0']);
  expect(await stamp(repo, '-C', 'packages/api', '--tag-prefix', 'api/')).toBe('2.0.0');
  expect(await stamp(repo, '-C', 'packages/api', '--version', '5.0.0')).toBe('5.0.0');
  const { stderr } = await runCli(['stamp', 'packages/web/package.json'], { cwd });
  expect(stderr).toContain("gets the repository's version, although the package 'web' has its own");
});

test('Cargo and uv members get theirs too', async () => {
  const files = {
    ...DISCOVER,
    'Cargo.toml':
      '[workspace]\nmembers = ["a", "b"]\n[workspace.dependencies]\na = { path = "a", version = "0.0.0" }\n',
    'a/Cargo.toml': crate('a'),
    'b/Cargo.toml': crate('b', '[dependencies]\na.workspace = true\n'),
    'pyproject.toml': '[tool.uv.workspace]\nmembers = ["c", "d"]\n',
    'c/pyproject.toml': project('c'),
    'd/pyproject.toml': project('d', 'dependencies = ["c==0.0.0"]\n'),
  };
  const repo = started(files, ['a-v1.0.0', 'b-v2.0.0', 'c-v3.0.0-rc.1', 'd-v4.0.0']);
  await stamp(repo, '--package', 'b,d');
  expect(repo.git('diff', '-U0').match(/^\+\w.*/gm)).toEqual([
    '+a = { path = "a", version = "1.0.0" }',
    '+version = "1.0.0"',
    '+version = "2.0.0"',
    '+version = "3.0.0rc1"',
    '+version = "4.0.0"',
    '+dependencies = ["c==3.0.0rc1"]',
  ]);
});

test.each([
  [['--package', 'site'], /has a version to replace/],
  [['--package', 'all', '--version', '1.0.0'], /4 packages the same one/],
  [['--package', 'all', 'package-lock.json'], /No file matches/],
])('%j is refused', async (args, message) => {
  expect(await refusal(['stamp', ...args], { cwd: started(FILES, TAGS).path })).toMatch(message);
});

test('--explain gives the reasons of each', async () => {
  const { stderr } = await runCli(['stamp', '--package', 'api,web', '--explain'], { cwd: started(FILES, TAGS).path });
  expect(stderr).toMatch(/Package: +api[^]*api\/v2\.0\.0[^]*Package: +web[^]*web\/v3\.0\.0/);
});

test('the action stamps a one-commit checkout', async () => {
  const repo = started(FILES, TAGS).commit();
  const job = await jobFor(await Hub.start(repo), push('main', repo.head));
  const { outputs, summary } = await succeeds({ command: 'stamp', packages: 'api, web' }, job);
  expect(JSON.parse(outputs.packages)).toMatchObject({ api: { semver: '2.0.0' }, web: { semver: '3.0.0' } });
  expect(JSON.parse(outputs['stamped-files']).sort()).toEqual(
    ['api', 'core', 'web'].map((name) => `packages/${name}/package.json`),
  );
  expect(summary).toContain('| `web` | `3.0.0` |');
});
