import { expect, test } from '@jest/globals';
import { refusal, zerv } from '../support/process.js';
import { Repo } from '../support/repo.js';

const next = (repo, ...args) => zerv(['next', ...args], { cwd: repo.path });

test.each([
  ['v1.2.3', 'fix: a', '1.2.4'],
  ['v1.2.3', 'perf(db): a', '1.2.4'],
  ['v1.2.3', 'Feat: a', '1.3.0'],
  ['v1.2.3', 'refactor!: a', '2.0.0'],
  ['v1.2.3', 'fix: a\r\n\r\nBREAKING-CHANGE: b\r\n', '2.0.0'],
  ['v1.2.3', 'fix: a\n\nThis is no BREAKING CHANGE: b', '1.2.4'],
  ['v1.2.3', 'constructor: a', ''],
  ['v1.2.3', 'feature without a type', ''],
  ['v0.2.3', 'feat!: a', '0.3.0'],
  ['v2.0.0-rc.1', 'fix: a', '2.0.0'],
])('after %s, %j gives %j', async (tag, message, expected) => {
  expect(await next(Repo.start(tag).commit(message))).toBe(expected);
});

test('a revert cancels what it reverts, until it is reverted itself', async () => {
  const repo = Repo.start('v1.0.0').commit('fix: a').commit('feat: b');
  repo.git('revert', '--no-edit', 'HEAD');
  expect(await next(repo)).toBe('1.0.1');
  repo.git('revert', '--no-edit', 'HEAD');
  expect(await next(repo)).toBe('1.1.0');
});

test('reverting a merge cancels all that it brought, and a squashed revert is known by its title', async () => {
  const repo = Repo.start('v1.0.0').branch('side').commit('feat!: a').commit('fix: b').on('main').merge('side');
  repo.git('revert', '--no-edit', '-m', '1', 'HEAD');
  expect(await next(repo.commit('feat: c (#7)').commit('Revert "feat: c (#7)" (#8)'))).toBe('');
});

test("with --fetch, the remote's tags decide", async () => {
  const clone = Repo.start('v1.0.0').commit('fix: a').commit('fix: b').clone().tag('v9.0.0', 'HEAD~');
  expect([await next(clone), await next(clone, '--fetch')]).toEqual(['9.0.1', '1.0.1']);
});

test('--bump releases regardless, and a wrong one is refused', async () => {
  const repo = Repo.start('v0.4.0').commit('docs: a');
  expect(await next(repo, '--bump', 'major')).toBe('1.0.0');
  expect(await refusal(['next', '--bump', 'mayor'], { cwd: repo.path })).toContain("Did you mean 'major'");
});
