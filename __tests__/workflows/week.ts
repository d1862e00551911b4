import { expect } from '@jest/globals';
import { writeFileSync } from 'node:fs';
import { event } from '../support/events.js';
import { holderOf } from '../support/locks.js';
import { tagsOf } from '../support/releases.js';
import { Repo } from '../support/repo.js';
import { blocksOf, readWorkflow } from '../support/workflow/documents.js';
import { CI_WORKFLOW, Project } from '../support/workflow/project.js';

/** A team with examples/docker-service.yml and the README's zerv.toml. What an environment runs is read from its image. */

export const MAIN = 'refs/heads/main';

/** An image whose file has the name of an environment in it fails there. */
const DEPLOY = `#!/bin/bash
set -e
app=$(run-image "$2")
echo "$1 runs \${2#*/acme/}: $app" >> "$NOTES"
[[ $app != *"breaks $1"* ]]
`;

export function startsOn({ on }, { name, ref, payload }) {
  const { types = [payload.action], branches } = on[name] ?? {};
  return (
    name in on && types.includes(payload.action) && (!branches || branches.includes(ref.replace('refs/heads/', '')))
  );
}

export async function dockerTeam(play, { host, programs }, { files = {}, tags = ['v1.0.0'], inputs = {} } = {}) {
  const workflow = readWorkflow('examples/docker-service.yml');
  Object.assign(workflow.jobs.flow.with, inputs);
  const repo = Repo.start(undefined, {
    ...{ ...CI_WORKFLOW, 'zerv.toml': blocksOf('README.md', 'toml')[0] },
    ...{ Dockerfile: 'FROM scratch\nCOPY app /app\n', 'deploy.sh': DEPLOY, app: 'first', ...files },
  });
  for (const tag of tags) repo.tag(tag);
  const project = await Project.start(repo, workflow, { play: play({ REGISTRY: host }), programs });

  /** What was pushed and deployed in the run, and the jobs that failed. */
  const one = async (happening) => {
    expect(startsOn(workflow, happening)).toBe(true);
    const failed = Object.entries(await project.run(happening)).filter(([, { result }]) => result === 'failure');
    // act reports the called job, and the tests' runner its caller.
    const names = failed.map(([name, { log }]) => (name === 'flow' ? log : name.replace(/^test$/, 'ci')));
    return [...project.taken(), ...new Set(names.map((name) => `${name} failed`))];
  };
  /** The same for the run and all that it dispatches. */
  const all = async (happening) => {
    const notes = [];
    for (let next = happening; next; next = project.nextDispatch()) notes.push(...(await one(next)));
    return notes;
  };
  const merge = (title, app, file = 'change') => {
    repo.on('main').write({ app }).commit(title, file);
    return project.pushMain();
  };
  const command = (order) => all(project.byHand(MAIN, { order }));
  const schedule = () => all(event('schedule', MAIN, project.pushMain().sha));
  return { project, repo, hub: project.hub, one, all, merge, command, schedule };
}

export const promoted = (version, app) => [
  `push app:${version}`,
  `staging runs app:${version}: ${app}`,
  `production runs app:${version}: ${app}`,
];

export async function playWeek(play, registry) {
  const { project, repo, hub, one, all, merge, command, schedule } = await dockerTeam(play, registry);
  expect(await all(project.pushMain())).toEqual(promoted('1.0.0', 'first'));

  // A red commit is not released, built or deployed, by its own run or by a later one.
  expect(await all(merge('feat: a', 'red', 'red'))).toEqual(['ci failed']);
  expect(await schedule()).toEqual([]);
  expect(tagsOf(hub)).not.toHaveProperty(['v1.1.0']);

  // Its fix meets a flaky test, and goes through when that is re-run.
  repo.git('rm', '-q', 'red');
  const fix = merge('fix: a', 'fixed');
  writeFileSync(`${project.env.NOTES}.flaky`, '');
  expect(await all(fix)).toEqual(['ci failed']);
  expect(await all(project.rerun(fix))).toEqual(promoted('1.1.0', 'fixed'));

  // Of two merges close together, the second fails on staging. The run that promotes the first is on the second.
  const [good, bad] = [merge('fix: b', 'good'), merge('fix: c', 'breaks staging')];
  expect(await one(good)).toEqual(promoted('1.1.1', 'good').slice(0, 2));
  expect(await one(project.nextDispatch())).toEqual(['production runs app:1.1.1: good']);
  expect(await all(bad)).toEqual([...promoted('1.1.2', 'breaks staging').slice(0, 2), 'deploy (staging) failed']);
  expect(await all(merge('fix: d', 'sound'))).toEqual(promoted('1.1.3', 'sound'));

  // A label comes right after the opening, whose event lacks it. Removing it brings main's image back, unbuilt.
  repo.branch('feature/7').write({ app: 'preview' }).commit('feat: e');
  const [opened, labelled] = [project.open(7), project.addLabel(7, 'deploy-staging')];
  const preview = `1.1.4-alpha.7.post.1-feature.7.1.g${repo.head.slice(0, 7)}`;
  expect(await all(opened)).toEqual([]);
  expect(await all(labelled)).toEqual(promoted(preview, 'preview').slice(0, 2));
  expect(await all(project.removeLabel(7, 'deploy-staging'))).toEqual(['staging runs app:1.1.3: sound']);
  expect(holderOf(hub, 'staging')).toBeUndefined();

  // Production fails in a run of the bot, so whoever merged is told.
  repo.branch('feature/8', 'main').write({ app: 'breaks production' }).commit('feat: f');
  project.open(8);
  expect(await all(project.merge(8))).toEqual([]);
  expect(await all(project.pushMain())).toEqual([
    ...promoted('1.2.0', 'breaks production'),
    'deploy (production) failed',
  ]);
  expect(project.commentOn(8)).toMatch(/@merger[^]*rollback production/);

  // The hurried fix is red. The rollback goes ahead, with the image that ran before.
  expect(await all(merge('fix: g', 'hurried', 'red'))).toEqual(['ci failed']);
  expect(await command('rollback production')).toEqual(['production runs app:1.1.3: sound']);
  expect(await schedule()).toEqual([]);
  expect(await project.status()).toMatchObject({
    staging: { version: '1.2.0', result: 'success' },
    production: { version: '1.1.3', state: 'frozen' },
  });
}
