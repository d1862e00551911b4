import { expect, test } from '@jest/globals';
import { fails } from '../support/action.js';
import { Team } from '../support/team.js';

const FREEZE = { command: 'lock', environment: 'p', owner: 'release' };
const THAW = { ...FREEZE, command: 'unlock' };

test('those who meet the lock of a pull request are each told what applies to them', async () => {
  const team = await Team.start();
  await team.plan(team.begin(team.open(1)));
  const second = team.begin(team.open(2));
  expect((await team.plan(second)).warnings).toEqual([expect.stringMatching(/close it\. This deploys by itself/)]);
  expect((await team.plan(second, { 'hand-over': 'false' })).warnings.join()).toContain('Run this again');
  expect((await fails(FREEZE, { hub: team.hub })).error).toContain('give force: true');

  team.label(1, 'deploy-p', 'unlabeled');
  const [{ reason }] = JSON.parse((await team.step({ command: 'status' })).outputs.locks);
  expect([reason.includes('sweep: true'), reason.includes('remove the label')]).toEqual([true, false]);
});

test('a global freeze is named once, and ending one freeze names the other', async () => {
  const team = await Team.start({ environments: 'n, p' });
  const warningsOf = async (inputs) => (await team.step(inputs)).warnings;
  await team.step({ ...FREEZE, environment: 'global' });
  const lift = expect.stringContaining("unlock with environment: global and owner: 'release'");
  expect((await team.plan(team.begin(team.pushMain()))).warnings).toEqual([lift]);
  expect(await warningsOf(THAW)).toEqual([lift]);
  await team.step({ ...FREEZE, force: 'true' });
  expect(await warningsOf({ ...THAW, environment: 'global' })).toEqual([expect.stringContaining("Still frozen: 'p'")]);
  expect(await warningsOf(THAW)).toEqual([]);
});

test('a map without the space after its colon is shown with it', async () => {
  const { hub } = await Team.start();
  const { error } = await fails({ command: 'plan', environments: 'p', 'allowed-branches': 'p:release/**' }, { hub });
  expect(error).toContain("Put a space after the colon: 'p: release/**'.");
});
