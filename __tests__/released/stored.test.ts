import { expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { fails, succeeds } from '../support/action.js';
import { Hub } from '../support/github/server.js';
import { inPull, inRun } from '../support/locks.js';
import { zerv } from '../support/process.js';
import { Repo } from '../support/repo.js';

/** What users stored with a release opens whole. The locks and the RON in 56500fa/ were written by that commit. */

const stored = (name) => readFileSync(`__tests__/released/56500fa/${name}`, 'utf8');

test('its locks keep others out, and their owners can give them back', async () => {
  const hub = await Hub.start();
  hub.openPull(1, { labels: ['deploy-n', 'deploy-s'] });
  hub.openPull(2, { labels: ['deploy-p'] });
  inRun(hub, 7);
  for (const [key, file] of Object.entries(JSON.parse(stored('locks.json')))) hub.plantLock(key, file);

  const { outputs } = await succeeds({ command: 'status' }, inRun(hub, 9));
  const locks = JSON.parse(outputs.locks).map(({ environment, service, holder, stale }) =>
    [environment, service, holder, stale].filter(Boolean).join(' '),
  );
  expect(locks.sort()).toEqual(['d run/7/1/deploy', 'n refs/pull/1/merge', 'p freeze', 's api refs/pull/1/merge']);
  expect((await fails({ command: 'lock', environment: 'p' }, inPull(hub, 2))).error).toContain('year end');

  await succeeds({ command: 'unlock', environment: 'p', owner: 'freeze' }, inRun(hub, 9));
  await succeeds({ command: 'unlock', environment: 's', service: 'api' }, inPull(hub, 1));
  expect(['p', 's-api', 'n'].map((key) => Boolean(hub.lockFile(key)))).toEqual([false, false, true]);
});

test('its zerv.toml gives the same versions', async () => {
  const repo = Repo.start('api/v1.4.2', { 'zerv.toml': stored('zerv.toml') });
  const { path: cwd } = repo.commit('fix: a', 'api/a').commit('feat: b', 'api/docs/b').commit('feat: c', 'web/c');
  expect(await zerv(['flow'], { cwd })).toBe('v1.4.3b144.post1');
  expect(await zerv(['flow', '--bumped-branch', 'develop'], { cwd })).toBe('v1.4.3b2.post1');
  expect(await zerv(['version'], { cwd })).toBe('v1.4');
  expect(await zerv(['next'], { cwd })).toBe('1.4.3');
});

test('its RON gives the same version, and loses nothing on the way through', async () => {
  const input = stored('piped.ron');
  expect(await zerv(['version'], { input })).toBe('1.4.3-alpha.7.post.2+feature.7.2.g4e9af24');
  expect(await zerv(['version', '--template', '{{ custom.build.id }}'], { input })).toBe('b7');
  expect(await zerv(['version', '--output-format', 'zerv'], { input })).toBe(input.trim());
});
