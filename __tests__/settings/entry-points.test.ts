import { expect, test } from '@jest/globals';
import { configKey, inputName, SETTINGS } from '../../src/settings/table.js';
import { fails, succeeds } from '../support/action.js';
import { push } from '../support/events.js';
import { Hub } from '../support/github/server.js';
import { refusal, zerv } from '../support/process.js';
import { jobFor, release, tagsOf } from '../support/releases.js';
import { Repo } from '../support/repo.js';

test('no input is declared twice, nor a flag for one command, nor a key for one table', () => {
  const names = SETTINGS.flatMap((setting) => [
    ...(setting.action ? [`input ${inputName(setting)}`] : []),
    ...(setting.cli ?? []).map((command) => `${command} --${setting.name}`),
    ...(setting.config ?? []).map((table) => `[${table}] ${configKey(setting)}`),
  ]);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

test('release settings can live in zerv.toml, and an input wins over the file', async () => {
  const settings = '[release]\nrelease_branches = ["stable"]\nfloating_tags = false\ngithub_release = false\n';
  const repo = Repo.start('v1.0.0', { 'zerv.toml': settings }).branch('stable').commit('fix: a');
  const hub = await Hub.start(repo);
  await release(hub, repo);
  expect([Object.keys(tagsOf(hub)), hub.releases]).toEqual([['v1.0.0', 'v1.0.1'], []]);
  await release(hub, repo, { 'floating-tags': 'true' });
  expect(Object.keys(tagsOf(hub))).toEqual(['v1', 'v1.0', 'v1.0.0', 'v1.0.1']);
});

test('lists in inputs may be YAML with quotes and comments', async () => {
  const repo = Repo.start('v1.0.0').commit('fix: a');
  const hub = await Hub.start(repo);
  const { outputs } = await release(hub, repo, { 'release-branches': "- 'main' # the trunk\n- '*.x'" });
  expect(outputs.tag).toBe('v1.0.1');
  const tagged = await succeeds({ command: 'tag', tags: '- "stable"' }, await jobFor(hub, push('main', repo.head)));
  expect(tagged.outputs['created-tags']).toBe('["stable"]');
});

test('two names where one belongs lock nothing', async () => {
  const hub = await Hub.start();
  const { error } = await fails({ command: 'lock', environment: 'qa, prod' }, { hub, event: push() });
  expect([error, hub.requests]).toEqual([expect.stringContaining("takes one name, not 'qa, prod'"), []]);
});

test('--config-file may come before the command, and the null device turns the file off', async () => {
  const { path: cwd } = Repo.start('v1.2.3', { 'zerv.toml': 'output_prefix = "a"', 'b.toml': 'output_prefix = "b"' });
  expect(await zerv(['--config-file', 'b.toml', 'flow'], { cwd })).toBe('b1.2.3');
  expect(await zerv(['--config-file=b.toml', 'version', '--config-file', '/dev/null'], { cwd })).toBe('1.2.3');
  expect(await refusal(['--config-file'], { cwd })).toContain('needs a path');
});

test('branch patterns without a comma between them are refused', async () => {
  const repo = Repo.start('v1.0.0', { 'other.toml': '[release]\nrelease_branches = ["main *.x"]' }).commit('fix: a');
  const job = await jobFor(await Hub.start(repo), push('main', repo.head));
  for (const inputs of [{ 'release-branches': 'main *.x' }, { 'config-file': 'other.toml' }])
    expect((await fails({ command: 'release', ...inputs }, job)).error).toMatch(/'main \*\.x'.*Put commas/);
});
