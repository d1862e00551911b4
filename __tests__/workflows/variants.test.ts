import { expect, test } from '@jest/globals';
import { resolve } from 'node:path';
import { parse } from 'yaml';
import { renderWorkflow } from '../../src/init/workflow.js';
import { FILE, readingTroubles } from '../doctor/support.js';
import { run, testWith, toolPath } from '../support/process.js';
import { Repo } from '../support/repo.js';
import { CI_WORKFLOW } from '../support/workflow/project.js';
import { problemsIn } from '../support/workflow/validator.js';

/** The workflows that `zerv init` can write. Each option is tried with and without environments, and with all others. */

const OPTIONS = [
  { ci: { script: 'npm test -- --grep "a: b"', setup: 'pnpm' } },
  { ci: { workflow: 'ci.yml', permissions: { 'id-token': 'write' } }, ciJob: 'ci-on-push' },
  { defaultBranch: 'true', branches: ['1.x', 'release/**', "it's"] },
  { packages: true, publish: true },
  { pullRequest: true },
  { preReleaseLabel: 'pre-release' },
  { deployLabel: "ship: it's #1", labelPrefix: "to: '" },
];
const VARIANTS = [{}, ...OPTIONS, Object.assign({}, ...OPTIONS, { defaultBranch: 'main' })].flatMap((options) =>
  [[], ['n']].map((environments) => ({
    action: 'org/zerv-action@v1',
    defaultBranch: 'main',
    environments,
    ...options,
  })),
);

test.each(VARIANTS)("GitHub's validator and the doctor accept %j", async (options) => {
  const { ci, ciJob = 'ci', environments, labelPrefix = 'deploy-', pullRequest } = options;
  const text = renderWorkflow(options);
  expect(await problemsIn(text)).toEqual([]);
  expect(parse(text).on.push.branches).toEqual([options.defaultBranch, ...(options.branches ?? [])]);
  if (options.defaultBranch !== 'main') return;

  const settings = [
    ci && `required_checks = ["${ci.script ? ciJob : 'test'}"]`,
    pullRequest && '[release]\npull_request = true',
    ...environments.map((name) => `[environments.${name}]\n[deploy]\nlabel_prefix = "${labelPrefix}"`),
  ];
  const files = { ...(ci?.workflow && CI_WORKFLOW), [FILE]: text, 'zerv.toml': settings.filter(Boolean).join('\n') };
  const found = await readingTroubles(files, { labels: [`${labelPrefix}n`] });
  expect(Object.values(found).filter((finding) => finding.startsWith('failed'))).toEqual([]);
  expect(found).not.toHaveProperty(['Permissions of the jobs']);
});

test("the secrets that the team's workflow declares are passed to it, and no others", () => {
  const { jobs } = parse(renderWorkflow({ ...VARIANTS[0], ci: { workflow: 'test.yml', secrets: ['KEY'] } }));
  expect(jobs.ci.secrets).toEqual({ KEY: '${{ secrets.KEY }}' });
});

testWith('actionlint', 'workflow-linters')('actionlint and zizmor accept them all', async () => {
  const files = VARIANTS.map((options, index) => [`.github/workflows/${index}.yml`, renderWorkflow(options)]);
  const options = { cwd: Repo.start(undefined, { ...CI_WORKFLOW, ...Object.fromEntries(files) }).path };
  const paths = files.map(([path]) => path);
  const quiet = ['--offline', '--strict-collection', '--min-severity', 'low', '--quiet', '--no-progress'];
  const config = ['--config', resolve('.ci/zizmor-examples.yml')];
  const actionlint = await run(
    toolPath('actionlint', 'bin', 'actionlint'),
    ['-shellcheck=', '-pyflakes=', ...paths],
    options,
  );
  expect(actionlint).toMatchObject({ code: 0, stdout: '' });
  const zizmor = await run(toolPath('workflow-linters', 'bin', 'zizmor'), [...quiet, ...config, ...paths], options);
  expect(zizmor).toMatchObject({ code: 0, stdout: expect.stringContaining('No findings') });
});
