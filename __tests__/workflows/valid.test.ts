import { expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { parse, stringify } from 'yaml';
import { METADATA } from '../support/action.js';
import { blocksOf, filesIn, PAGES } from '../support/pages.js';
import { problemsIn } from '../support/workflow/validator.js';

const read = (path) => readFileSync(path, 'utf8');
const WORKFLOWS = filesIn('.github/workflows', 'examples')
  .filter((path) => path.endsWith('.yml'))
  .map((path) => [path, read(path)]);

const jobsWith = (steps) => ({ jobs: { job: { 'runs-on': 'ubuntu-latest', steps } } });

/** Steps that continue an earlier block may read the outputs of its step `release`. */
const RELEASE = { id: 'release', uses: 'org/zerv-action@v1', with: { command: 'release' } };

/** Makes a whole workflow of a list of steps, of the action's inputs, or of a part such as `on` or `flow`. */
function wholeWorkflow(yaml) {
  if (Array.isArray(yaml)) return jobsWith(yaml.some(({ id }) => id === 'release') ? yaml : [RELEASE, ...yaml]);
  if (Object.keys(yaml).every((key) => key in METADATA.inputs)) return jobsWith([{ ...RELEASE, with: yaml }]);
  return yaml.flow ? { jobs: yaml } : { ...jobsWith([{ run: 'true' }]), ...yaml };
}

const SNIPPETS = PAGES.flatMap((path) =>
  blocksOf(path, 'yaml').map((text, index) => [
    `${path} ${index + 1}`,
    stringify({ on: ['push', 'pull_request'], ...wholeWorkflow(parse(text)) }),
  ]),
);

test("GitHub's validator accepts action.yml", async () => {
  expect(await problemsIn(read('action.yml'), 'action.yml')).toEqual([]);
});

test.each([...WORKFLOWS, ...SNIPPETS])("GitHub's validator accepts %s", async (_, text) => {
  expect(await problemsIn(text)).toEqual([]);
});

test.each([
  ['order: ${{', 'odrer: ${{'],
  ['command: lock', 'comand: lock'],
  ['outputs.builds', 'outputs.bulids'],
])('and would notice %s written as %s', async (right, wrong) => {
  expect(await problemsIn(read('examples/docker-service.yml').replace(right, wrong))).not.toEqual([]);
});

test.each([...WORKFLOWS, ...SNIPPETS])('%s has no expression inside run:', (_, text) => {
  const scripts = Object.values(parse(text).jobs).flatMap(({ steps = [] }) => steps.map(({ run = '' }) => run));
  expect(scripts.join('\n')).not.toContain('${{');
});
