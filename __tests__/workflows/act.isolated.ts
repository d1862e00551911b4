import { test } from '@jest/globals';
import { runUnderAct } from '../support/workflow/act.js';
import { playStory } from './story.js';

/** act.test.ts runs this file, in a network namespace of its own. */

test("zerv-flow's story, hand-overs, a rollback and a failure", () => playStory(runUnderAct), 1_100_000);
