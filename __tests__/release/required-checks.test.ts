import { describe, expect, test } from '@jest/globals';
import { onePackage, Team } from '../prepare/support.js';
import { fails, succeeds } from '../support/action.js';
import { event, pullRequest } from '../support/events.js';
import { inFullSuite, jobFor } from '../support/releases.js';
import { Repo } from '../support/repo.js';

const CONFIG = 'required_checks = ["test*"]\n';

async function teamOf(repo, inputs) {
  const team = await Team.start(repo, inputs);
  team.hub.grant({ checks: 'read', statuses: 'read' });
  return team;
}

const withFeature = () => teamOf(Repo.start('v1.0.0', { 'zerv.toml': CONFIG }).commit('feat: a'));

test('a commit is tagged only once its checks have passed, and no later run reads them again', async () => {
  const team = await withFeature();
  const untagged = { writes: [], outputs: { tag: '', created: 'false', 'is-release': 'false' } };
  const missing = await team.run();
  expect(missing).toMatchObject({
    ...untagged,
    notices: [expect.stringMatching(/'v1.1.0'.*no check matches 'test\*'/)],
  });
  expect(missing.summary).toContain('no check matches');

  const check = team.hub.addCheck(team.tip, 'ci / test', 'in_progress');
  const notices = [expect.stringContaining("'ci / test' is pending")];
  expect(await team.run({ 'dry-run': true })).toMatchObject({ ...untagged, notices, warnings: [] });
  team.hub.setCheck(check, 'failure');
  expect(await team.run()).toMatchObject({ ...untagged, warnings: [expect.stringContaining("'ci / test' failed")] });

  team.hub.addCheck(team.tip, 'ci / test');
  expect((await team.run()).outputs).toMatchObject({ tag: 'v1.1.0', created: 'true' });
  team.hub.addCheck(team.tip, 'ci / test', 'failure');
  expect(await team.runOn('schedule')).toMatchObject({
    outputs: { tag: 'v1.1.0' },
    requests: ['GET releases/tags/v1.1.0'],
  });
  expect((await team.commit('docs: b').run()).requests).toEqual([]);
});

test('a bump by hand obeys the checks, and warns that it must be repeated', async () => {
  const team = await withFeature();
  const { writes, warnings } = await team.runOn('workflow_dispatch', {}, { bump: 'major' });
  expect(writes).toEqual([]);
  expect(warnings).toEqual([expect.stringMatching(/'v2.0.0'.*bump: major again/)]);
});

inFullSuite('no package is tagged without the checks, which are read once for all', async () => {
  const tables = '[packages.a]\ninclude_paths = ["a"]\n[packages.b]\ninclude_paths = ["b"]\n';
  const repo = Repo.start(undefined, { 'zerv.toml': CONFIG + tables }).commit('feat: a', 'a/a');
  const team = await teamOf(repo.commit('feat: b', 'b/b'), { packages: 'all' });
  const { outputs, requests } = await team.run();
  expect(outputs['released-packages']).toBe('[]');
  expect(requests).toHaveLength(2);
  team.hub.addStatus(team.tip, 'tests');
  expect((await team.run()).outputs['released-packages']).toBe('["a","b"]');
});

test('a token that cannot read the checks fails the step, and tags nothing', async () => {
  const team = await withFeature();
  const token = team.hub.tokenWith({ contents: 'write' });
  expect((await fails({ command: 'release', token }, await team.job())).error).toContain('`checks: read`');
  expect(team.hub.writes).toEqual([]);
});

inFullSuite(
  "workflow_run, check_suite and status release the branch's head, and never the commit in their payload",
  async () => {
    const team = await withFeature();
    const sha = team.tip;
    team.commit('fix: b').hub.addCheck(sha, 'test');
    const run = { head_sha: sha, head_branch: 'main', conclusion: 'success', pull_requests: [{ number: 1 }] };
    const payloads = { workflow_run: { workflow_run: run }, check_suite: { check_suite: run }, status: { sha } };
    for (const [name, payload] of Object.entries(payloads))
      expect((await team.runOn(name, { payload })).writes).toEqual([]);
    team.hub.addCheck(team.tip, 'test');
    await team.runOn('workflow_run', { payload: payloads.workflow_run });
    expect(team.tags['v1.1.0']).toBe(team.tip);
  },
);

test("a review tags no candidate, and the label's own run needs no checks", async () => {
  const { hub, repo } = await withFeature();
  const labelled = pullRequest(hub.propose(repo.branch('release/1').commit('fix: b'), 1, ['pre-release']));
  const job = await jobFor(hub, labelled);
  const review = event('pull_request_review', labelled.ref, labelled.sha, labelled.payload);
  expect((await succeeds({ command: 'release' }, { ...job, event: review })).outputs.tag).toBe('');
  expect(hub.requests).toEqual([]);
  expect((await succeeds({ command: 'release' }, job)).outputs.created).toBe('true');
});

describe('the merge of a release pull request', () => {
  async function merged() {
    const repo = onePackage();
    const team = await teamOf(repo.write({ 'zerv.toml': CONFIG + repo.read('zerv.toml') }).commit('feat: a'));
    await team.run();
    return { team, merge: team.hub.mergePull(1, 'squash') };
  }

  test("waits for its own checks, whatever a later commit's say", async () => {
    const { team, merge } = await merged();
    const waiting = {
      writes: [],
      notices: [expect.stringContaining(`${merge.slice(0, 7)} is not tagged as 'v1.1.0'`)],
    };
    expect(await team.run()).toMatchObject(waiting);
    expect(await team.commit('fix: b').run()).toMatchObject(waiting);
    const check = team.hub.addCheck(merge, 'test', 'queued');
    team.hub.addCheck(team.tip, 'test');
    expect(await team.run()).toMatchObject(waiting);

    team.hub.setCheck(check, 'success');
    team.hub.addCheck(team.tip, 'test', 'failure');
    await team.run();
    expect(team.tags['v1.1.0']).toBe(merge);
    expect(team.pulls[1]).toBe('open chore(release): 1.1.1');
  });

  inFullSuite.each([
    ['failure', "'test' failed"],
    ['skipped', 'no check matches'],
  ])('with a check that ended as %s is replaced by a new pull request', async (result, why) => {
    const { team, merge } = await merged();
    team.hub.addCheck(merge, 'test', result);
    team.commit('fix: b').hub.addCheck(team.tip, 'test');
    expect((await team.run()).warnings[0]).toContain(why);
    expect(Object.keys(team.tags)).toEqual(['v1.0.0']);
    team.hub.addCheck(team.hub.mergePull(2), 'test');
    expect((await team.run()).outputs.tag).toBe('v1.1.0');
  });
});
