import { expect, test } from '@jest/globals';
import { readdirSync, readFileSync } from 'node:fs';
import { serverError } from '../support/github/server.js';
import { blocksOf } from '../support/workflow/documents.js';
import { CI_WORKFLOW } from '../support/workflow/project.js';
import {
  edited,
  FILE,
  olderCommit,
  PERMISSIONS,
  readingTroubles,
  runDoctor,
  startHub,
  troubles,
  WORKFLOW,
} from './support.js';

/** The checks that read: workflows, labels and Environments. */

const only = (check, pattern) => (pattern ? { [check]: expect.stringMatching(pattern) } : {});
const PULLS = / {2}pull_request.*\n/.exec(WORKFLOW)[0];
const GRANTS = /permissions.*\n/.exec(WORKFLOW)[0];
const NO_HAND_OVER = ['hand-over: true', 'hand-over: false'];
const allowing = (map) => ['hand-over: true', `hand-over: true\n      allowed-branches: '${map}'`];
const withInput = (input) => ['  workflow_dispatch:', `  workflow_dispatch: { inputs: { why: ${input} } }`];

test.each([
  [[', closed', ''], /^failed: 'deploy.yml' does not run when a pull request is closed\. .*unlabeled, closed\]/],
  [[PULLS, '  pull_request:\n'], /^failed: .* is labeled, unlabeled, closed\./],
  [['[main]', '[master]'], /^failed: .*a push to 'main'/],
  [['branches: [main]', "branches-ignore: 'ma*'"], /^failed: .*a push to 'main'/],
  [['branches: [main]', 'tags: [v*]'], /^failed: .*a push to 'main'/],
  [['  workflow_dispatch:\n', ''], /^failed: .*no workflow_dispatch/],
  [withInput('{ required: true }'), /^failed: .*requires the input 'why'/],
  [['  workflow_dispatch:', '  workflow_call:'], /^unchecked: .*called by another/],
  [['[main]', "['v[0-9]+']"], /^unchecked: .*a push to 'main'/],
  [['push: { branches: [main] }', 'workflow_run: { workflows: ci }'], /^unchecked: .*a push to 'main'/],
  [withInput('{ required: true, default: none }')],
  [['branches: [main]', 'tags: [v*]', '  workflow_dispatch:\n', '', ...NO_HAND_OVER]],
  [['{ branches: [main] }', '', 'pull_request:', 'pull_request_target:']],
])('triggers: %j', async (edits, said = undefined) => {
  expect(await readingTroubles(edited(...edits))).toEqual(only('Triggers', said));
});

test.each([
  ['[{ uses: actions/checkout@v6 }, LOCK }}]', /^failed: The job 'go' of 'more.yml' checks out the run's commit/],
  ['[LOCK, if-blocked: skip }}, { run: deploy }]', /^failed: .*goes on when lock is blocked/],
  ['[{ uses: actions/checkout@v6 }, LOCK, environment: n }}]'],
  ['[{ uses: actions/checkout@v6, with: { ref: x } }, LOCK, if-blocked: skip }}, { if: steps.a.outputs.acquired }]'],
])('jobs that deploy: %s', async (steps, said = undefined) => {
  const all = steps.replace('LOCK', '{ uses: org/zerv-action@v1, with: { command: lock');
  const more = { '.github/workflows/more.yml': `on: push\n${GRANTS}jobs:\n  go: { steps: ${all} }` };
  expect(await readingTroubles({ ...edited(), ...more })).toEqual(only('Jobs that deploy', said));
});

test('one workflow may take the pull requests, and another the pushes', async () => {
  const pushes = { '.github/workflows/main.yml': edited(PULLS, '')[FILE] };
  expect(await readingTroubles({ ...edited('  push: { branches: [main] }\n', ''), ...pushes })).toEqual({});
});

test('another workflow may release the locks', async () => {
  const unlock = `on: { pull_request: { types: closed } }\n${GRANTS}jobs:
  unlock: { steps: [{ uses: org/zerv-action@v1, with: { command: unlock, environment: n } }] }`;
  expect(await readingTroubles({ ...edited(', closed', ''), '.github/workflows/unlock.yaml': unlock })).toEqual({});
});

test.each([
  [['actions: write', 'actions: read'], /^failed: The job 'flow' of 'deploy.yml' needs actions: write.*'deploy' of/],
  [
    ['needs: flow', 'permissions: { id-token: write }'],
    /^failed: The job 'deploy' .* contents: write.*pull-requests: read/,
  ],
  [['pull-requests: write', 'pull-requests: read'], /^failed: The job 'flow' .*the comment[^']*$/],
  [[GRANTS, 'permissions: read-all\n'], /^failed: .*contents: write/],
  [[GRANTS, ''], /^unchecked: .*the repository's default/],
  [
    ['command: lock', "command: lock, token: '${{ secrets.KEY }}'"],
    /^unchecked: The job 'deploy' .*a token of its own/,
  ],
  [
    [
      'pull-requests: write',
      'pull-requests: read',
      'hand-over: true',
      'comment: false',
      'actions: write',
      'actions: read',
    ],
  ],
  [[GRANTS, 'permissions: write-all\n', 'command: lock', "command: lock, token: '${{ github.token }}'"]],
])('permissions of the jobs: %j', async (edits, said = undefined) => {
  expect(await readingTroubles(edited(...edits))).toEqual(only('Permissions of the jobs', said));
});

test('without hand-over and the comment, the token is asked only to read', async () => {
  const hub = await startHub({}, edited('hand-over: true', 'comment: false'));
  const tokenWith = (level) => hub.tokenWith({ ...PERMISSIONS, 'pull-requests': level, actions: level });
  expect(troubles(await runDoctor(hub, { token: tokenWith('read') }))).toEqual({});
  expect(troubles(await runDoctor(hub, { token: tokenWith('none') }))).toEqual({
    ...only('Token has pull-requests: read', /^failed/),
    ...only('Token has actions: read', /^failed/),
    ...only('Labels', /^unchecked: .*pull-requests: read/),
    ...only('Workflows are enabled', /^unchecked: .*actions: read/),
    ...only('Branch rules of Environments', /^unchecked: .*actions: read/),
  });
});

test.each([
  [[], ['deploy-n'], /^failed: There is no label 'deploy-p'. Run: gh label create 'deploy-p'$/],
  [
    [],
    [],
    /^failed: There is no label 'deploy-n' or 'deploy-p'. Run: gh label create 'deploy-n' && gh label create 'deploy-p'$/,
  ],
  [['n, p', 'n\n      label-prefix: ship to-'], ['deploy-n'], /^failed: .*'ship to-n'/],
  [[], [...Array(150).keys()].map(String).concat('deploy-n', 'deploy-p')],
  [allowing('p: []'), ['deploy-n']],
  [[PULLS, ''], []],
])('labels: %j', async (edits, labels, said = undefined) => {
  expect(await readingTroubles(edited(...edits), { labels })).toEqual(only('Labels', said));
});

const PULL = 'refs/pull/*/merge';
const NAMED = 'environment: ${{ matrix.environment }}\n';

test.each([
  [
    [],
    { P: ['main'] },
    /^failed: The Environment 'P' refuses the runs of a labelled.*dispatched.*Add 'refs\/pull\/\*\/merge', '\*\*\/\*'/,
  ],
  [[], { p: ['main', PULL] }, /^failed: The Environment 'p' refuses dispatched runs/],
  [[], { p: ['tag:main', 'feature/*', PULL] }, /^failed: .*refuses runs on 'main'\. Add 'main' to/],
  [[], { p: ['**'] }, /^failed: .*refuses the runs of a labelled pull request\./],
  [allowing('p: release/**'), { p: ['main', PULL, 'fix/*'] }, /^failed: .*Add 'release\/\*\*\/\*'/],
  [
    [NAMED, 'environment: { name: "app-${{matrix.environment}}" }\n'],
    { 'app-n': [] },
    /^failed: The Environment 'app-n'/,
  ],
  [[NAMED, 'environment: ${{ vars.NAME }}\n'], { p: [] }, /^unchecked: .*from an expression/],
  [['command: lock', 'command: version'], { p: [] }, /^unchecked: .*was not found/],
  [[], { n: null, p: ['**/*'], other: [] }],
  [[NAMED, 'name: deploy\n'], { p: [] }],
  [NO_HAND_OVER, { p: ['main', PULL] }],
  [[...NO_HAND_OVER, 'branches: [main]', 'tags: [v*]'], { p: ['tag:v*', PULL] }],
  [allowing('p: []'), { p: ['main'] }],
  [allowing('p: release/**'), { p: ['main', PULL, 'release/v*'] }],
  [[...allowing('p: []'), NAMED, 'environment: live\n', "'${{ matrix.environment }}'", 'p'], { live: ['main'] }],
])('Environments: %j with %j', async (edits, environments, said = undefined) => {
  expect(await readingTroubles(edited(...edits), { environments })).toEqual(only('Branch rules of Environments', said));
});

test.each([
  [{ main: 'classic' }, /^failed: .*labelled pull request/],
  [{ main: 'ruleset' }, /^unchecked: .*only rulesets/],
  [{}, undefined],
])('an Environment for protected branches, of which there are %j', async (protectedBranches, said) => {
  const state = { environments: { p: 'protected' }, protectedBranches };
  expect(await readingTroubles(undefined, state)).toEqual(only('Branch rules of Environments', said));
});

test.each([
  [['[main] }', '[main }'], /^failed: 'deploy.yml' is neither YAML nor JSON at line 2/],
  [['n, p', 'n, global'], /^failed: In the job 'flow' of 'deploy.yml': 'global' is the name/],
  [['n, p', '${{ vars.ALL }}'], /^unchecked: .*takes environments from an expression/],
  [['org/zerv-action/', 'org/terraform/', 'org/zerv-action@', 'org/terraform@'], /^unchecked: No workflow/],
])('workflows: %j', async (edits, said) => {
  const { Workflows, ...others } = await readingTroubles(edited(...edits));
  expect(Workflows).toMatch(said);
  expect(others['Permissions of the jobs']).toMatch(/^unchecked/);
  expect(Object.values(others).join()).not.toContain('failed:');
});

test("the doctor's inputs stand in for an expression, or for a workflow that it does not find", async () => {
  const options = { given: { environments: ['n', 'qa'] } };
  const missing = only('Labels', /^failed: There is no label 'deploy-qa'/);
  expect(await readingTroubles(edited('n, p', '${{ vars.ALL }}'), {}, options)).toEqual(missing);
  expect(await readingTroubles(undefined, {}, options)).toEqual({
    ...missing,
    ...only('Triggers', /^unchecked: .*'qa'/),
  });
});

test('a copy of the action under another name is found, in a file with a BOM and CRLF', async () => {
  const text = `\uFEFF${WORKFLOW.replaceAll('org/zerv-action', 'acme/ship').replaceAll('\n', '\r\n')}`;
  const files = { [FILE]: text, '.github/workflows/other.yml': '{', '.github/workflows/README.md': 'zerv: [' };
  expect(await readingTroubles(files, {}, { actionRepository: 'acme/ship' })).toEqual({});
});

test('workflows that cannot be fetched fail nothing', async () => {
  const hub = await startHub();
  hub.inject(/deploy\.yml\?/, serverError, Infinity);
  const found = troubles(await runDoctor(hub));
  expect(found.Workflows).toMatch(/^unchecked: .*HTTP 502/);
  expect(Object.values(found).join()).not.toContain('failed:');
});

const SHOWN = [
  ...readdirSync('examples').flatMap((name) =>
    name.endsWith('.yml') ? [[name, readFileSync(`examples/${name}`, 'utf8')]] : [],
  ),
  ...['README.md', 'docs/getting-started.md'].map((page) => [
    page,
    blocksOf(page, 'yaml').find((text) => /^name: zerv/m.test(text)),
  ]),
];

test.each(SHOWN)('nothing fails for %s', async (name, text) => {
  const isDeclared = text.includes('command: lock') && name !== 'with-inputs.yml';
  const rules = isDeclared || name === 'sweep.yml' ? blocksOf('README.md', 'toml')[0] : 'required_checks = ["test"]';
  const labels = ['deploy-staging', 'deploy-production'];
  const hub = await startHub({ labels }, { [FILE]: text, ...CI_WORKFLOW, 'zerv.toml': rules });
  hub.grant({ checks: 'read', statuses: 'read' }).addCheck(olderCommit(1), 'ci / test');
  const found = troubles(await runDoctor(hub, { readOnly: 'Not needed.' }));
  expect(found).not.toHaveProperty('Workflows');
  if (text.includes('  deploy:')) expect(found).not.toHaveProperty('Triggers');
  expect(Object.values(found).filter((finding) => finding.startsWith('failed'))).toEqual([]);
});
