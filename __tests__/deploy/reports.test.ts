import { expect, test } from '@jest/globals';
import { serverError } from '../support/github/server.js';
import { Team } from '../support/team.js';

/** What people are told in summaries, logs and comments. */

const STAGED = '[environments.s]\n[environments.p]\nafter = "s"\n';
const TELLING = '[deploy]\ncomment_on_failure = true\n';

test('a failed production is called failed by its job, by a summary and by the scheduled run', async () => {
  const team = await Team.declaring('[environments.p]\n');
  const { deployJobs } = await team.run(team.pushMain(), { result: 'failure' });
  expect(deployJobs[0].post.log).toContain("The deployment to 'p' failed.");
  expect(deployJobs[0].post.log).not.toContain('Released');
  const { summary, warnings } = await team.schedule();
  expect(summary).toMatch(/`p` \| Failed \| \w{7} failed there/);
  expect(warnings).toEqual([expect.stringMatching(/'p' needs attention.*failed there.*'rollback p'/)]);
  expect(team.hub.commitComments).toEqual([]);
});

test('a pull request is told of a freeze behind its gate, of who waits for it, and that it is behind', async () => {
  const team = await Team.declaring(STAGED);
  const old = team.open(1, 'deploy-s');
  const [tip] = await team.ship();
  expect((await team.run(old)).warnings).toEqual([expect.stringContaining(`is behind: it lacks ${tip.slice(0, 7)}`)]);
  expect(team.commentOn(1)).toMatch(/`p` waits for this environment[^]*is behind/);

  await team.run(team.open(2, 'deploy-p'));
  await team.command(`freeze p ${'<a long reason> '.repeat(4000)}`);
  expect(team.commentOn(2)).toMatch(/\*\*Frozen\*\*.*a long reason.*to succeed on `s`.*1st in the queue/);
  expect(team.hub.comments.at(-1).body.length).toBeLessThan(4000);
  await team.run(team.close(1));
  await team.run(team.label(2, 'deploy-s'));
  expect(team.commentOn(2)).not.toContain('is behind');
});

test('a failure is commented once on the pull request that merged it, and mentions who merged', async () => {
  const team = await Team.declaring(`[environments.p]\nservices = ["api", "web"]\n${TELLING}`);
  await team.run(team.open(1), { result: 'failure' });
  const merged = team.pushMain();
  await team.run(team.close(1, { merged: true, merge_commit_sha: merged.sha }));
  for (const env of [{}, { GITHUB_RUN_ATTEMPT: '2' }])
    await team.run(merged, { result: 'failure', env, version: '1.0.0' });
  const [, comment, ...more] = team.hub.comments;
  expect(more).toEqual([]);
  expect(comment.number).toBe(1);
  expect(comment.body).toMatch(
    /\n@merger The deployment of `api` at `1.0.0`.* to `p` \[failed\]\(.*\/actions\/runs\/3\)/,
  );
  expect(comment.body).toMatch(/Re-run failed jobs.*`rollback p`/);
});

test('without a pull request the comment is on the commit, and one that fails is only a warning', async () => {
  const team = await Team.declaring(`[environments.p]\n${TELLING}`);
  await team.run(team.pushMain(), { result: 'cancelled' });
  const pushed = team.pushMain();
  await team.run(pushed, { result: 'failure' });
  expect(team.hub.commitComments).toMatchObject([{ commit_id: pushed.sha }]);
  team.hub.inject(/\/pulls/, () => ({ ...serverError(), status: 403 }), Infinity);
  const { deployJobs } = await team.run(team.pushMain(), { result: 'failure' });
  expect(deployJobs[0].warnings).toEqual([expect.stringContaining('Nobody was told')]);
});

test('more than 256 deployments follow in another run, or are warned of without a queue', async () => {
  const services = Array.from({ length: 260 }, (_, at) => `s${at}`).join();
  const team = await Team.start({ services });
  const run = team.begin(team.pushMain());
  const { deployments, warnings } = await team.plan(run);
  expect(deployments).toHaveLength(256);
  expect(warnings).toEqual([expect.stringContaining('at most 256 jobs')]);
  await team.deployJob(run, deployments[0]);
  expect(team.hub.dispatches).toHaveLength(1);
  const rest = await team.plan(team.begin(team.onMain(), { GITHUB_ACTOR: 'github-actions[bot]' }));
  expect(rest.deployments.map(({ service }) => service)).toEqual(['s256', 's257', 's258', 's259']);

  const plain = await team.plan(team.begin(team.pushMain()), { environments: 'q', 'hand-over': 'false' });
  expect(plain.deployments).toHaveLength(260);
  expect(plain.warnings).toEqual([expect.stringContaining('at most 256 jobs')]);
});

test('builds lists each commit and version once, and none that has succeeded anywhere', async () => {
  const team = await Team.declaring(`${STAGED}[environments.d]\n`);
  const first = team.pushMain();
  const { builds } = await team.run(first, { version: '1.0.0' });
  expect(builds).toEqual([{ sha: first.sha, version: '1.0.0', pep440: '1.0.0', 'docker-tag': '1.0.0' }]);
  const promotion = await team.run(team.onMain(), { version: '1.0.0' });
  expect(promotion).toMatchObject({ deployments: [{ environment: 'p' }], builds: [] });
  await team.run(team.pushMain(), { version: '1.1.0', result: 'failure' });
  expect((await team.run(team.onMain(), { version: '1.1.0' })).builds).toMatchObject([{ version: '1.1.0' }]);
  expect(await team.command('rollback s')).toMatchObject({ deployments: [{ version: '1.0.0' }], builds: [] });

  const version = '1.1.1-alpha.1';
  await team.command('unfreeze s');
  expect((await team.run(team.open(1, 'deploy-d'), { version })).builds).toHaveLength(1);
  await team.run(team.label(1, 'deploy-d', 'unlabeled'));
  expect(await team.run(team.label(1, 'deploy-s'), { version })).toMatchObject({ deployments: [{}], builds: [] });
});
