// npm run screenshots. It plays the README's workflow with the bundle, under Jest because the test server needs that.
import { expect, test } from '@jest/globals';
import { blocksOf } from '../../__tests__/support/pages.js';
import { Repo } from '../../__tests__/support/repo.js';
import { workflowIn } from '../../__tests__/support/workflow/documents.js';
import { DEPLOY_SCRIPT, Project } from '../../__tests__/support/workflow/project.js';
import { render } from './render.js';

test("renders a pull request's comment and a merge's job summary", async () => {
  const repo = Repo.start('v1.4.2', { ...DEPLOY_SCRIPT, 'zerv.toml': blocksOf('README.md', 'toml')[0] });
  const project = await Project.start(repo, workflowIn('README.md'));
  await project.notesOf(project.pushMain());
  await project.settle();

  repo.commit('feat: export reports as CSV');
  const { flow } = await project.run(project.pushMain());
  expect(project.taken()).toEqual(['staging 1.5.0']);
  expect(await project.settle()).toEqual({ main: ['production 1.5.0'] });
  const summary = flow.summary.replaceAll(project.hub.env.GITHUB_SERVER_URL, 'https://github.com');
  render('docs/images/summary.png', '<b>flow</b> summary', summary);

  repo.branch('feature/41').commit('feat: search orders');
  await project.notesOf(project.open(41, 'deploy-staging'));
  repo.branch('feature/42', 'main').commit('fix: round totals');
  await project.notesOf(project.open(42, 'deploy-staging', 'deploy-production'));
  render('docs/images/comment.png', '<b>github-actions</b> commented', project.commentOn(42));
});
