import { expect, test } from '@jest/globals';
import { zerv } from '../support/process.js';
import { Repo } from '../support/repo.js';
import { json } from './support.js';

/** An earlier stamp does not make the tree dirty, and every other change does. */

const manifest = (name, dependencies) => json({ name, version: '0.0.0', dependencies });
const FILES = {
  'package.json': json({ workspaces: ['p/*'] }),
  'p/a/package.json': manifest('a'),
  'p/b/package.json': manifest('b', { a: '^0.0.0', other: '^0.0.0' }),
  'p/c/package.json': manifest('c', { b: '0.0.0' }),
  'package-lock.json': json({
    packages: { 'p/a': { version: '0.0.0' }, 'p/b': { version: '0.0.0' }, 'node_modules/other': { version: '0.0.1' } },
  }),
  'chart/Chart.yaml': 'version: 0.0.0\nappVersion: 7.0.0\n',
  'py/pyproject.toml': '[project]\nname = "py"\nversion = "0.0.0"\n',
  'py/py/__init__.py': '__version__ = "0.0.0"\n__version_tuple__ = (0, 0, 0)\n',
  'net/A.csproj':
    '<Project><PropertyGroup><VersionPrefix>0.0.0</VersionPrefix><VersionSuffix/></PropertyGroup></Project>',
  'one/package.json': manifest('one'),
  'one/package-lock.json': json({ version: '0.0.0' }),
  VERSION: '0.0.0\n',
  '.nvmrc': '20.1.0\n',
};

const project = () => Repo.start('v1.0.0', FILES).branch('feature/7').commit();
const stamp = (repo, args) => zerv(['stamp', ...args.split(' ')], { cwd: repo.path });

test.each([
  [['p/a/package.json', 'p/c/package.json', 'p/b/package.json', 'p/a/package.json']],
  [['-C p/a', '-C p/b', '-C p/c', '-C p/a']],
  [['VERSION', '-C py', '-C chart --app-version', '-C net', 'one/package-lock.json', 'one/package-lock.json']],
])('the stamps %j give one version', async (calls) => {
  const repo = project();
  const expected = await zerv(['flow'], { cwd: repo.path });
  for (const args of calls) expect([args, await stamp(repo, args)]).toEqual([args, expected]);
});

test('so they do where git changes the line ends', async () => {
  const repo = project().clone('--config=core.autocrlf=true');
  expect(repo.read('VERSION')).toBe('0.0.0\r\n');
  expect(await stamp(repo, 'p/a/package.json VERSION')).toBe(await stamp(repo, 'p/b/package.json'));
});

test('an earlier stamp leaves nothing behind that a later commit could pick up', async () => {
  const repo = project();
  await stamp(repo, 'p/a/package.json --version 9.0.0');
  repo.git('commit', '-q', '--allow-empty', '-m', 'more');
  repo.tag('v1.1.0');
  expect(await stamp(repo, 'p/a/package.json')).toBe('1.1.0');
  expect(JSON.parse(repo.read('p/b/package.json')).dependencies).toEqual({ a: '^1.1.0', other: '^0.0.0' });
});

test.each([
  ['p/b/package.json', '"other": "^0.0.0"', '"other": "^1.0.0"'],
  ['p/c/package.json', '"b": "0.0.0"', '"b": "1.0.0"'],
  ['package-lock.json', '0.0.1', '0.0.2'],
  ['chart/Chart.yaml', '7.0.0', '8.0.0'],
  ['.nvmrc', '20.1.0', '22.0.0'],
  ['py/py/__init__.py', '"0.0.0"', '"0.0.1"; import os'],
])('a change to %s from %s to %s is dirt', async (name, old, fresh) => {
  const repo = project();
  const args = 'p/a/package.json chart/Chart.yaml';
  expect(await stamp(repo, args)).not.toContain('.dev.');
  repo.write({ [name]: repo.read(name).replace(old, fresh) });
  expect(await stamp(repo, args)).toContain('.dev.');
});
