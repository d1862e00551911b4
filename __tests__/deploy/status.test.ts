import { expect, test } from '@jest/globals';
import { refusal, scratch, zerv } from '../support/process.js';
import { Team } from '../support/team.js';

test('status and zerv status say what runs where, and one sweep recovers from lost events', async () => {
  const team = await Team.start({ environments: 'n, p' });
  const { hub, repo } = team;
  const first = team.pushMain();
  await team.run(first, { version: '1.0.0' });
  for (const number of [1, 2]) await team.run(team.open(number), { version: `1.0.1-alpha.${number}` });
  const tip = team.pushMain();
  const environments = JSON.parse((await team.step({ command: 'status' })).outputs.environments);
  expect(environments).toEqual([
    {
      ...{ environment: 'n', service: '', version: '1.0.0', sha: first.sha, source: 'default-branch' },
      ...{ result: 'success', holder: '', waiting: [] },
      drift: `It should run ${tip.sha.slice(0, 7)} of the default branch.`,
      ...{ state: 'due', advice: expect.stringContaining(`press "Run workflow" on the branch 'main'`) },
    },
    {
      ...{ environment: 'p', service: '', version: '1.0.1-alpha.1', sha: team.headOf(1), source: 'refs/pull/1/merge' },
      ...{ result: 'success', holder: 'refs/pull/1/merge', waiting: [2], drift: '', state: 'in sync', advice: '' },
    },
  ]);

  repo.git('remote', 'add', 'origin', 'git@example.com:acme/app.git');
  const laptop = { cwd: repo.path, env: { GITHUB_API_URL: hub.env.GITHUB_API_URL, GH_TOKEN: hub.token } };
  hub.requests = [];
  expect(JSON.parse(await zerv(['status', '--json'], laptop)).environments).toEqual(environments);
  expect((await zerv(['status', '--environment', 'P'], laptop)).split('\n').map((line) => line.split(/ {2,}/))).toEqual(
    [
      ['Environment', 'Version', 'Commit', 'From', 'Last deployment', 'Holder', 'Waiting', 'Drift'],
      ['P', '1.0.1-alpha.1', team.headOf(1).slice(0, 7), '#1', 'success', '#1', '#2'],
      [''],
      [expect.stringMatching(/^Held: 'P' is held by pull request #1/)],
    ],
  );
  expect(hub.requests.filter((line) => !line.startsWith('GET'))).toEqual([]);

  team.close(1);
  expect((await team.step({ command: 'status', sweep: 'true' })).outputs.released).toBe('["p"]');
  expect((await team.settle()).sort()).toEqual(['feature/2', 'main']);
  expect(team.running).toEqual({ n: tip.sha, p: team.headOf(2) });
  expect([team.commentOn(1), team.commentOn(2)]).toEqual([
    expect.stringContaining('Unlocked'),
    expect.stringContaining('Locked by this pull request'),
  ]);
  const after = await team.step({ command: 'status', sweep: 'true' });
  expect([JSON.parse(after.outputs.environments).map(({ drift }) => drift), after.outputs.woken]).toEqual([
    ['', ''],
    '[]',
  ]);
});

test('zerv status names what it lacks', async () => {
  const { hub } = await Team.start();
  const options = (env) => ({ cwd: scratch(), env: { GITHUB_API_URL: hub.env.GITHUB_API_URL, ...env } });
  expect(await refusal(['status'], options())).toContain('give --repository owner/name');
  expect(await refusal(['status', '--repository', '../x'], options())).toContain("'../x' is not a repository's name");
  expect(await refusal(['status', '--repository', 'acme/app'], options())).toContain('set GH_TOKEN');
  const known = options({ GITHUB_TOKEN: hub.token });
  expect(await refusal(['status', '--repository', 'acme/ap'], known)).toContain("'acme/ap' (HTTP 404). Check the name");
  expect(await zerv(['status', '--repository', 'acme/app'], known)).toBe('No environment has a deployment or a lock.');
});
