import { expect, test } from '@jest/globals';
import { PermissionError } from '../../src/github/errors.js';
import { pushByHand } from '../../src/github/push-by-hand.js';
import { output } from '../support/process.js';
import { inFullSuite } from '../support/releases.js';
import { Repo } from '../support/repo.js';
import { Team, threePackages } from './support.js';

/** GitHub refuses a ref because of workflow files, and a person runs the command in the error. */

const changeWorkflow = (team, message = 'ci: change') => team.commit(message, '.github/workflows/ci.yml');

async function followAdvice(error, path) {
  const clone = new Repo(path).clone();
  await output('bash', ['-ec', /: (git fetch .*)$/.exec(error)[1]], { cwd: clone.path });
}

async function refusedOnce(team) {
  team.hub.guardsWorkflows = true;
  const { code, errors } = await team.attempt();
  expect({ code, errors }).toEqual({ code: 1, errors: [expect.stringContaining("the commit's workflow files")] });
  await followAdvice(errors[0], team.hub.store.path);
}

inFullSuite(
  'one command creates all the tags of a merged pull request, and the next run finishes their releases',
  async () => {
    const team = await Team.start(threePackages().commit('feat: a', 'p/oak/a'), { packages: 'all' });
    await team.run();
    const merge = team.hub.mergePull(1, 'squash');
    team.hub.setRef('refs/heads/zerv-release/main--all', undefined);
    await refusedOnce(changeWorkflow(team));
    expect(team.tags).toMatchObject({ 'oak@1.1.0': merge, 'elm@2.0.1': merge });
    expect(team.hub.refs().get('refs/tags/oak@1.1.0').type).toBe('tag');

    // The floating tags are refused too.
    await refusedOnce(team);
    expect(team.hub.releases.map(({ tag_name }) => tag_name)).toEqual(['oak@1.1.0', 'elm@2.0.1']);
    expect(team.tags).toMatchObject({ 'oak@1': merge, 'elm@2.0': merge });
    const { outputs, writes } = await team.runOn('push', { env: { GITHUB_RUN_ATTEMPT: '2' } });
    expect(JSON.parse(outputs.publish)).toMatchObject([{ package: 'oak', sha: merge }, { package: 'elm' }]);
    expect(writes).toEqual([]);
  },
);

test("one command moves the pull request's branch, and the next run updates its text", async () => {
  const team = await Team.proposing('fix: a');
  await refusedOnce(changeWorkflow(team, 'feat: b'));
  expect((await team.run()).writes).toEqual(['PATCH pulls/1']);
  expect(team.pulls).toEqual(['open chore(release): 1.1.0']);
});

test("a tag's name stays text in the command", async () => {
  const repo = Repo.start();
  const name = "@a/$(b);'c'`d`/v1.0.0";
  const refs = [{ ref: `tags/${name}`, sha: repo.head, message: [name] }];
  await followAdvice(pushByHand(new PermissionError('Refused.', '', 403), refs), repo.path);
  expect(repo.git('tag', '-l', '--format=%(refname:strip=2) %(subject)')).toBe(`${name} ${name}`);
});
