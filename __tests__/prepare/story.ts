import { expect } from '@jest/globals';
import { push } from '../support/events.js';
import { readWorkflow } from '../support/workflow/documents.js';
import { Project } from '../support/workflow/project.js';
import { onePackage, Team } from './support.js';

/** A team with a workflow. `pushed()` runs it for the tip of main, and gives what its programs have noted. */
export async function teamWith(repo, workflow, options) {
  const project = await Project.start(repo, workflow, options);
  const team = Object.assign(new Team(), { repo, base: 'main', hub: project.hub });
  return { team, pushed: () => project.notesOf(push('main', team.tip)) };
}

/** A team that releases by pull request, and publishes to npm. */
export async function playPullRequestStory(play) {
  const programs = {
    npm: '#!/bin/sh\n[ "$1" = ci ] || echo "$1 $(grep -o "[0-9][0-9.]*" package.json)" >> "$NOTES"\n',
  };
  const { team, pushed } = await teamWith(
    onePackage().commit('fix: a'),
    readWorkflow('__tests__/prepare/pull-request.yml'),
    {
      play,
      programs,
    },
  );
  expect(await pushed()).toEqual([]);
  team.commit('feat: b');
  expect([await pushed(), team.pulls]).toEqual([[], ['open chore(release): 1.1.0']]);

  const merged = team.hub.mergePull(1, 'squash');
  expect([await pushed(), team.tags['v1.1.0'], team.hub.latest]).toEqual([['publish 1.1.0'], merged, 'v1.1.0']);
  team.commit('fix: c');
  expect([await pushed(), team.pulls]).toEqual([[], ['merged chore(release): 1.1.0', 'open chore(release): 1.1.1']]);
}
