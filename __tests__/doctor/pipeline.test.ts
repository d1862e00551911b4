import { expect, test } from '@jest/globals';
import { renderWorkflow } from '../../src/init/workflow.js';
import { CI_WORKFLOW } from '../support/workflow/project.js';
import { FILE, olderCommit, PERMISSIONS, runDoctor, startHub, troubles } from './support.js';

/** The doctor on the pipeline that `zerv init` writes: its tests, its labels, and whether it is enabled. */

const [[CI, TESTS]] = Object.entries(CI_WORKFLOW);
const OPTIONS = { action: 'org/zerv-action@v1', defaultBranch: 'main', ci: { workflow: 'ci.yml' } };
const PIPELINE = renderWorkflow({ ...OPTIONS, environments: ['n', 'p'] });
const ENVIRONMENTS = '[environments.n]\n[environments.p]\n';
const requiring = (...patterns) => ({ 'zerv.toml': `required_checks = ${JSON.stringify(patterns)}\n${ENVIRONMENTS}` });
const without = (text) => ({ [FILE]: PIPELINE.replaceAll(text, '') });
const READS_CHECKS = { checks: 'read', statuses: 'read' };

async function examined(files, prepare = (hub) => hub.addCheck(olderCommit(3), 'ci / test'), granted = READS_CHECKS) {
  const hub = await startHub({}, { [FILE]: PIPELINE, [CI]: TESTS, ...requiring('test'), ...files });
  prepare(hub);
  return runDoctor(hub, { token: hub.tokenWith({ ...PERMISSIONS, ...granted }) });
}
const found = async (...args) => troubles(await examined(...args));

test('every check passes', async () => {
  expect(await found({})).toEqual({});
});

test.each([
  [requiring('test', 'lint'), 'Required checks', /^failed: 'lint' matches no check .* They have 'ci \/ test'\./],
  [
    {
      '.github/workflows/a.yml':
        'permissions: {}\njobs: { a: { steps: [{ uses: org/zerv@v1, with: { command: status } }] } }',
    },
    'Permissions of the jobs',
    /^failed: The job 'a' of 'a.yml' needs checks: read/,
  ],
  [requiring(), 'Required checks', /^failed: The job 'flow' of 'deploy.yml' goes on when 'ci' fails/],
  [{ [CI]: TESTS.replace(', workflow_call: {}', '') }, 'Workflows', /^failed: .* calls 'ci.yml', which must exist/],
  [{ [CI]: `${TESTS}  ci: { needs: test }\n` }, 'Workflows', /^failed: .*skipped on pull requests.*'ci' of 'ci.yml'/],
  [
    without('      statuses: read\n'),
    'Permissions of the jobs',
    /^failed: The job 'flow' .* statuses: read.*'deploy' of/,
  ],
  [
    { 'zerv.toml': `${requiring('test')['zerv.toml']}[deploy]\nlabel_prefix = "to-"\n` },
    'Triggers',
    /^failed: 'deploy.yml' does not start the job 'flow' for the label 'to-n'/,
  ],
])('%j fails %s', async (files, check, said) => {
  const prepare = (hub) => (hub.labels.push('to-n', 'to-p'), hub.addCheck(olderCommit(3), 'ci / test'));
  expect(await found(files, prepare)).toEqual({ [check]: expect.stringMatching(said) });
});

test.each([
  ['a failed run counts', (hub) => hub.addCheck(olderCommit(9), 'test', 'failure'), undefined],
  ['a commit status counts', (hub) => hub.addStatus(olderCommit(1), 'test'), undefined],
  ['a skipped run does not', (hub) => hub.addCheck(olderCommit(1), 'ci / test', 'skipped'), 'failed'],
  ['a job that is yet to run is no failure', () => undefined, 'unchecked'],
])('required checks: %s', async (_, prepare, result) => {
  expect((await found({}, prepare))['Required checks']?.split(':')[0]).toBe(result);
});

test.each([
  ['that ran long ago', requiring('lint'), (hub) => hub.addCheck(olderCommit(10), 'lint')],
  ['that runs only on pull requests', { [FILE]: PIPELINE.replace(/ {2}ci:[^]*?\n\n/, '') }, () => undefined],
  [
    'whose name lacks the values of its matrix',
    { [CI]: `${TESTS}    strategy: { matrix: { a: [1] } }\n` },
    () => undefined,
  ],
])('a required check %s fails', async (_, files, prepare) => {
  expect((await found(files, prepare))['Required checks']).toMatch(/^failed: '\w+' matches no check/);
});

test('a token that cannot read checks fails, and leaves their names unchecked', async () => {
  expect(await found({}, undefined, {})).toEqual({
    'Required checks': expect.stringMatching(/^unchecked: /),
    'Token has checks: read': expect.stringMatching(/^failed: It is needed for required_checks/),
    'Token has statuses: read': expect.stringMatching(/^failed: /),
  });
});

test.each([
  ['deploy.yml', 'disabled_inactivity', "failed: 'deploy.yml' is disabled after 60 days without activity"],
  ['deploy.yml', 'disabled_manually', "failed: 'deploy.yml' is disabled. Run: gh workflow enable 'deploy.yml'"],
  ['ci.yml', 'disabled_manually', undefined],
])('%s is %s', async (file, state, said) => {
  const row = (await found({}, (hub) => (hub.workflowStates[file] = state)))['Workflows are enabled'];
  expect(row?.slice(0, said.length)).toBe(said);
});

test('it says which conditions of a pull request start no run', async () => {
  const rules = { 'zerv.toml': `${requiring('test')['zerv.toml']}require = ["approved", "ready"]\n` };
  const triggers = async (files) => (await examined({ ...rules, ...files })).find(({ check }) => check === 'Triggers');
  expect(await triggers({})).toMatchObject({ result: 'passed', detail: '' });
  expect((await triggers(without(/ {2}pull_request_review:\n.*\n|ready_for_review, /g))).detail).toMatch(
    /pull_request_review.*ready_for_review/,
  );
});
