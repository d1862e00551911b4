import { expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { parse, stringify } from 'yaml';
import { blocksOf, filesIn, PAGES } from '../support/pages.js';
import { problemsIn } from '../support/workflow/validator.js';

const read = (path) => readFileSync(path, 'utf8');
const WORKFLOWS = filesIn('.github/workflows', 'examples')
  .filter((path) => path.endsWith('.yml'))
  .map((path) => [path, read(path)]);

const jobsWith = (steps) => ({ jobs: { job: { 'runs-on': 'ubuntu-latest', steps } } });

/** The YAML in the docs. A list of steps, or a part such as `on` or `flow`, is first made into a whole workflow. */
const SNIPPETS = PAGES.flatMap((path) =>
  blocksOf(path, 'yaml').map((text, index) => {
    const yaml = parse(text);
    const part = yaml.flow ? { jobs: yaml } : yaml;
    const workflow = Array.isArray(yaml) ? jobsWith(yaml) : { ...jobsWith([{ run: 'true' }]), ...part };
    return [`${path} ${index + 1}`, stringify({ on: ['push', 'pull_request'], ...workflow })];
  }),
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
