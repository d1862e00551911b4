import { expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { onePackage, Team } from '../prepare/support.js';

/** 652b659 opened this release pull request. The same steps make the same commits here. */
const STORED = JSON.parse(readFileSync('__tests__/released/652b659/release-pull-request.json', 'utf8'));

test("652b659's release pull request is known by its branch and trailer, and its merge releases", async () => {
  const { branch, title, body, message, files } = STORED;
  const team = await Team.start(onePackage().commit('feat: a'));
  const { repo, hub } = team;
  repo.branch(branch).write(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, `${text}\n`])));
  repo.git('add', '-A');
  repo.git('commit', '-qm', message);
  hub.push(repo);
  Object.assign(hub.openPull(1, { branch, sha: repo.head }), { title, body, html_url: `${hub.url}/acme/app/pull/1` });
  const merged = hub.mergePull(1, 'squash');
  await team.run();
  expect(team.tags['v1.1.0']).toBe(merged);
  expect(team.pulls).toEqual(['merged chore(release): 1.1.0']);
});
