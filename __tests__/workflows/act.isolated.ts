import { test } from '@jest/globals';
import { playPullRequestStory } from '../prepare/story.js';
import { inFullSuite } from '../support/releases.js';
import { runUnderAct } from '../support/workflow/act.js';
import { realRegistry } from '../support/workflow/registry.js';
import { playIncident, playStory } from './story.js';
import { playWeek } from './week.js';

/** act.test.ts runs this file, in a network namespace of its own. */

/** act takes seconds for each run, so plain `npm test` plays only the short story, which the week replaces. */
const quickTest = process.env.ZERV_TEST_ALL ? test.skip : test;

inFullSuite("zerv-flow's story, the queue, a rollback and a failure", () => playStory(runUnderAct), 1_100_000);

inFullSuite('a release pull request is opened, kept, merged and followed by the next', () =>
  playPullRequestStory(runUnderAct),
);

quickTest("the README's workflow: staging, production and an incident", () => playIncident(runUnderAct), 1_100_000);

inFullSuite(
  "a team's week, with real images",
  async () => {
    const registry = await realRegistry();
    const play = (vars) => (hub, event, workflow, env) => runUnderAct(hub, event, workflow, env, vars);
    await playWeek(play, registry).finally(registry.stop);
  },
  1_100_000,
);
