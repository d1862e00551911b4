import { expect, test } from '@jest/globals';
import { Team } from '../prepare/support.js';
import { pullRequest } from '../support/events.js';
import { inFullSuite, jobFor } from '../support/releases.js';
import { Repo } from '../support/repo.js';
import { Project } from '../support/workflow/project.js';

/** The output `publish` lists a release in one run, and in that run's re-runs. */

const run = (id, attempt = 1, more = {}) => ({
  env: { GITHUB_RUN_ID: String(id), GITHUB_RUN_ATTEMPT: String(attempt), ...more },
});
const tagsIn = ({ outputs }) => JSON.parse(outputs.publish).map(({ tag }) => tag);
const withFeature = () => Team.start(Repo.start('v1.0.0').commit('feat: a'));

test("a push publishes its release, and so do its re-run and a person's dispatch, but no automatic run", async () => {
  const team = await withFeature();
  expect((await team.run({ 'dry-run': true })).outputs.publish).toBe('[]');
  const { outputs, requests } = await team.runOn('push', run(1));
  expect(requests).toHaveLength(5);
  expect(JSON.parse(outputs.publish)).toEqual([
    { tag: 'v1.1.0', sha: team.tip, version: '1.1.0', 'dist-tag': 'latest' },
  ]);
  expect(team.hub.store.git('tag', '-l', '--format=%(contents)', 'v1.1.0')).toBe('v1.1.0');
  expect(tagsIn(await team.runOn('push', run(1, 2)))).toEqual(['v1.1.0']);
  expect(tagsIn(await team.runOn('workflow_dispatch', run(2)))).toEqual(['v1.1.0']);

  const idle = await team.runOn('schedule', run(3));
  expect(idle.outputs).toMatchObject({ publish: '[]', tag: 'v1.1.0' });
  expect(idle.requests).toHaveLength(1);
  expect(tagsIn(await team.runOn('workflow_dispatch', run(4, 2, { GITHUB_ACTOR: 'github-actions[bot]' })))).toEqual([]);
  const token = team.hub.tokenWith({ contents: 'write' }, 'github_pat');
  expect(tagsIn(await team.runOn('workflow_dispatch', run(5), { token }))).toEqual([]);
});

test("a scheduled run publishes what it tags, also in its re-run, and the push's own late run does not", async () => {
  const team = await withFeature();
  expect(tagsIn(await team.runOn('schedule', run(2)))).toEqual(['v1.1.0']);
  expect(tagsIn(await team.runOn('schedule', run(2, 2)))).toEqual(['v1.1.0']);
  expect(tagsIn(await team.runOn('workflow_run', run(3, 2)))).toEqual([]);
  expect(tagsIn(await team.runOn('push', run(1)))).toEqual([]);
});

inFullSuite('a candidate is published by the run that tags it, and not for each further label', async () => {
  const { hub, repo } = await withFeature();
  const job = await jobFor(
    hub,
    pullRequest(hub.propose(repo.branch('release/1').commit('fix: b'), 1, ['pre-release'])),
  );
  const team = Object.assign(new Team(), { hub });
  const { outputs } = await team.run({}, { ...job, ...run(1) });
  expect(JSON.parse(outputs.publish)).toMatchObject([{ sha: repo.head, 'dist-tag': 'rc' }]);
  expect(tagsIn(await team.run({}, { ...job, ...run(2) }))).toEqual([]);
});

test("behind a merge queue, the last commit's run publishes the release pull request's commit", async () => {
  const team = await Team.proposing('feat: a');
  const sha = team.hub.mergePull(1, 'squash');
  const { outputs } = await team.commit('fix: b').runOn('push', run(1));
  expect(JSON.parse(outputs.publish)).toEqual([{ tag: 'v1.1.0', sha, version: '1.1.0', 'dist-tag': 'latest' }]);
  expect(team.pulls[1]).toBe('open chore(release): 1.1.1');
  expect(await team.runOn('push', run(1, 2))).toMatchObject({ writes: [], outputs: { publish: outputs.publish } });
  expect(tagsIn(await team.runOn('push', run(2, 2)))).toEqual([]);
});

test('flow.yml gives an empty list where it only works out the version', async () => {
  const flow = {
    uses: 'org/zerv-action/.github/workflows/flow.yml@v1',
    with: { release: false },
    permissions: { contents: 'write' },
  };
  const project = await Project.start(Repo.start('v1.0.0').commit('feat: a'), { jobs: { flow } });
  expect((await project.run(project.pushMain())).flow).toMatchObject({ result: 'success', outputs: { publish: '[]' } });
});
