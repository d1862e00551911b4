import { expect, test } from '@jest/globals';
import { cpSync, readFileSync } from 'node:fs';
import { BUNDLE } from '../support/process.js';
import { tagsOf } from '../support/releases.js';
import { Repo } from '../support/repo.js';
import { readWorkflow } from '../support/workflow/documents.js';
import { Project } from '../support/workflow/project.js';

/** This project's own workflows, in a repository that has its bundle and settings. */

function copyOfProject() {
  const names = ['zerv.toml', 'package.json', '.ci/smoke'];
  const repo = Repo.start(undefined, Object.fromEntries(names.map((name) => [name, readFileSync(name, 'utf8')])));
  cpSync(BUNDLE, repo.path, { recursive: true });
  return repo.commit("Add the version engine, the action's version command and the CLI");
}

test('release.yml starts at v1.0.0, and then moves v1 to each commit with a plain title', async () => {
  const { jobs, ...workflow } = readWorkflow('.github/workflows/release.yml');
  const repo = copyOfProject();
  const project = await Project.start(repo, { ...workflow, jobs: { release: { ...jobs.release, needs: [] } } });
  const { hub } = project;
  await project.notesOf(project.pushMain());
  expect(hub.latest).toBe('v1.0.0');
  repo.commit('Mend a fault');
  await project.notesOf(project.pushMain());
  expect([hub.latest, tagsOf(hub).v1]).toEqual(['v1.0.1', repo.head]);
  hub.push(repo.commit('Add a feature'));
  await project.notesOf(project.byHand('refs/heads/main', { bump: 'minor' }));
  expect([hub.latest, tagsOf(hub).v1]).toEqual(['v1.1.0', repo.head]);
});

test("the steps of ci.yml's job for Windows and macOS pass on this system", async () => {
  const { jobs, ...workflow } = readWorkflow('.github/workflows/ci.yml');
  const repo = copyOfProject().branch('feature/1').commit('Mend a fault');
  const project = await Project.start(repo, { ...workflow, jobs: { smoke: { ...jobs.smoke, strategy: undefined } } });
  const { smoke } = await project.run(project.open(1));
  expect(smoke).toMatchObject({ result: 'success', log: expect.stringContaining('The smoke test passed.') });
});
