import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { output } from '../support/process.js';
import { inFullSuite } from '../support/releases.js';
import { Repo } from '../support/repo.js';
import { blocksOf, workflowIn } from '../support/workflow/documents.js';
import { CI_WORKFLOW, DEPLOY_SCRIPT, withRunner } from '../support/workflow/project.js';
import { playPullRequestStory, teamWith } from './story.js';
import { BRANCH, onePackage, Team } from './support.js';

test("the release-please team's workflow publishes each merged release, and nothing else", () =>
  playPullRequestStory(withRunner()));

test('through flow.yml, an environment that deploys releases gets the merged one, also from a later run', async () => {
  const repo = onePackage('[environments.p]\ndeploy = "releases"')
    .write(DEPLOY_SCRIPT)
    .commit('chore: a')
    .tag('v1.0.1');
  const { team, pushed } = await teamWith(repo.commit('feat: b'), workflowIn('README.md'));
  expect([await pushed(), team.pulls]).toEqual([['p 1.0.1'], ['open chore(release): 1.1.0']]);
  team.hub.mergePull(1, 'squash');
  expect(await pushed()).toEqual(['p 1.1.0']);

  team.commit('fix: c');
  expect(await pushed()).toEqual([]);
  team.hub.mergePull(2);
  // The script fails on this commit, so the job must check out the merge.
  team.commit('fix: d', 'broken');
  expect([await pushed(), team.pulls[2]]).toEqual([['p 1.1.1'], 'open chore(release): 1.1.2']);
});

inFullSuite("the guide's workflow publishes a tested release once, also from behind a merge queue", async () => {
  const repo = onePackage().write({
    ...CI_WORKFLOW,
    'publish.sh': '#!/bin/sh\necho "$1 $(git rev-parse HEAD)" >> "$NOTES"\n',
  });
  repo.write({ 'zerv.toml': blocksOf('docs/releases.md', 'toml').slice(0, 2).join('\n') }).commit('feat: a');
  const workflow = workflowIn('docs/releases.md');
  workflow.jobs.release.permissions['pull-requests'] = 'write';
  const { team, pushed } = await teamWith(repo, workflow);
  expect(await pushed()).toEqual([]);
  const merge = team.hub.mergePull(1, 'squash');
  team.hub.addCheck(merge, 'test');
  team.commit('fix: b');
  expect(await pushed()).toEqual([`1.1.0 ${merge}`]);
});

inFullSuite("the guide's regenerated file is committed once, follows each rewrite, and is released", async () => {
  const [, { run }] = parse(blocksOf('docs/releases.md', 'yaml').find((text) => text.includes('generate.sh')));
  const team = await Team.start(
    onePackage().write({ 'generate.sh': '#!/bin/sh\ncp package.json copy.json\n' }).commit('fix: a'),
  );
  const regenerate = async () => {
    await team.run();
    const { path: cwd } = new Repo(team.hub.store.path).clone('-b', BRANCH);
    const unset = 'unset GIT_AUTHOR_NAME GIT_AUTHOR_EMAIL GIT_COMMITTER_NAME GIT_COMMITTER_EMAIL';
    await output('bash', ['-ec', `${unset}\n${run}`], { cwd });
  };
  await regenerate();
  team.commit('feat: b');
  await regenerate();
  await regenerate();
  expect(team.hub.commitsOf(1)).toHaveLength(2);
  const merge = team.hub.mergePull(1, 'rebase');
  expect(await team.run()).toMatchObject({ outputs: { tag: 'v1.1.0' }, warnings: [] });
  expect(team.file('copy.json', merge)).toContain('1.1.0');
});
