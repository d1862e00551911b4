import { expect, test } from '@jest/globals';
import { fails } from '../support/action.js';
import { event } from '../support/events.js';
import { Team } from '../support/team.js';

const LEG = { command: 'lock', environment: 'p', 'if-blocked': 'skip' };

/** Runs `plan`, and gives the options for a deploy job of the same run. */
async function planned(team, happening, inputs) {
  const { hub, env } = team.begin(happening);
  const options = { hub, event: happening, env };
  await team.plan(options, inputs);
  return options;
}

test.each([
  ['label-prefix', { 'label-prefix': 'env:' }, 'env:p', 'Give both the same label-prefix.'],
  ['lock-prefix', { 'lock-prefix': 'app-' }, 'deploy-p', 'Give both the same lock-prefix.'],
  ['service', { services: 'api, web' }, 'deploy-p', 'Give lock the input service'],
])('with hand-over, a deploy job that lacks its %s fails and writes nothing', async (_, inputs, label, fix) => {
  const team = await Team.start(inputs);
  const options = await planned(team, team.open(1, label));
  const { length } = team.hub.writes;
  expect((await fails(LEG, options)).error).toContain(fix);
  expect([team.hub.writes.length, team.hub.dispatches]).toEqual([length, []]);
});

test('a deploy job that lacks its rollback fails', async () => {
  const team = await Team.start();
  const [good] = [team.pushMain(), team.pushMain()];
  const options = await planned(team, event('workflow_dispatch', 'refs/tags/v1', good.sha), { rollback: 'p' });
  expect((await fails(LEG, options)).error).toContain('Give both the same rollback.');
});

test.each([
  [{ 'lock-prefix': 'app-' }, '', 'Give both the same lock-prefix.'],
  [{ services: 'api, web' }, '', 'Give lock the input service'],
  [{}, 'api', 'Give plan the input services'],
])('without hand-over, a deploy job that differs from %j deploys with a warning', async (inputs, service, fix) => {
  const team = await Team.start({ 'hand-over': 'false', version: '1.0.0', ...inputs });
  const { acquired, warnings } = await team.deployJob(await planned(team, team.pushMain()), {
    environment: 'p',
    service,
  });
  expect([acquired, warnings]).toEqual([true, [expect.stringContaining(fix)]]);
});
