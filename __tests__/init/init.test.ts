import { describe, expect, test } from '@jest/globals';
import { refusal, run, runCli, scratch, CLI, testWith } from '../support/process.js';
import { Repo } from '../support/repo.js';
import { ACTION, cli, crate, inFullSuite, init, project, refusedInit, WORKFLOW } from './support.js';

const TESTED = { 'package.json': { name: 'a', version: '1.0.0', scripts: { test: 'node --test' } } };
const job = (rest = '') => `{ runs-on: x, steps: [run: y]${rest && `, ${rest}`} }`;

test('a project with a test script gets a workflow that tests, releases and promotes', async () => {
  const repo = project(TESTED, 'v1.0.0').commit('feat: a');
  const { config, workflow, stdout } = await init(repo, '--environments', 'staging,production');
  expect(config).toEqual({
    required_checks: ['ci'],
    deploy: { comment_on_failure: true },
    environments: { staging: {}, production: { after: 'staging', require: ['approved'] } },
  });
  expect(Object.keys(workflow.jobs)).toEqual(['ci', 'flow', 'build', 'deploy']);
  expect(stdout).toContain('Next release: v1.1.0');
  expect(stdout).toContain("Create the labels 'deploy-staging', 'deploy-production'");
});

inFullSuite('a repository without commits is set up for its branch, and only releases', async () => {
  const repo = new Repo(scratch());
  repo.git('init', '-qb', 'stable');
  const { config, workflow } = await init(repo);
  expect(config).toEqual({});
  expect(workflow.on.push.branches).toEqual(['stable']);
  expect(Object.keys(workflow.jobs)).toEqual(['flow']);
});

inFullSuite('a dry run prints both files, takes the owner from origin, and shows no credentials', async () => {
  const repo = project({ 'docs/a.md': '' }, 'v1.0.0');
  repo.git('remote', 'add', 'origin', 'https://me:secret@github.com/acme/app.git');
  const { stdout, stderr } = await runCli(['init', '--dry-run', '-C', 'docs'], { cwd: repo.path });
  expect(stdout).toMatch(/==> zerv\.toml.*uses: acme\/zerv-action\/\.github\/workflows\/flow\.yml@v1.*Would write/s);
  expect(stderr).toContain('after the owner of origin');
  expect(stdout + stderr).not.toContain('secret');
  expect(repo.git('status', '--porcelain')).toBe('');
});

(process.env.ZERV_TEST_ALL ? testWith('python3') : test.skip)('a terminal shows progress', async () => {
  const repo = project({}, 'v1.0.0').commit('fix: a').tag('v1.0.1');
  const inTerminal = ['-c', 'import pty, sys; pty.spawn(sys.argv[1:])', process.execPath, CLI, 'init', ...ACTION];
  const { stdout } = await run('python3', inTerminal, { cwd: repo.path, input: null });
  expect(stdout).toContain('\x1b[KReplaying release 1 of 1...');
  expect(stdout).toContain('\r\x1b[KWrote zerv.toml');
});

describe('the CI workflow', () => {
  inFullSuite('is called with its secrets and permissions, and its jobs are required', async () => {
    const ci = `on: [push, pull_request]\npermissions: { packages: read }\nenv: { A: '\${{ secrets.COVERAGE }}' }\njobs:
  test: ${job('strategy: { matrix: { n: [1] } }')}
  build: ${job('strategy: { matrix: { n: [1] } }')}
  ci: ${job('name: Lint, permissions: { packages: write }')}
  nightly: ${job("if: github.event_name == 'schedule'")}`;
    const { config, workflow, stdout } = await init(project({ ...TESTED, '.github/workflows/ci.yml': ci }));
    expect(config.required_checks).toEqual(['test*', 'build (*)', 'Lint', 'ci / *']);
    expect(workflow.jobs.ci).toMatchObject({
      uses: './.github/workflows/ci.yml',
      permissions: { contents: 'read', packages: 'write' },
      secrets: { COVERAGE: '${{ secrets.COVERAGE }}' },
    });
    expect(stdout).toMatch(/add the trigger workflow_call; declare the secrets COVERAGE .*take 'main' out/);
  });

  test.each([
    ['{ branches: [main] }', 'remove the trigger push'],
    ['{ branches: [main, stable] }', "take 'main' out of the trigger push"],
    ['{ branches-ignore: [main] }', undefined],
    ["{ tags: ['v*'] }", undefined],
  ])('with push: %s, the advice is: %s', async (push, advice) => {
    const ci = `on: { push: ${push}, pull_request: {} }\njobs:\n  test: ${job()}`;
    const { stdout } = await init(project({ '.github/workflows/ci.yml': ci }));
    expect(/; ([^;]*trigger push)/.exec(stdout)?.[1]).toBe(advice);
  });

  test.each([
    [job(), ['approved', 'checks']],
    [job("if: github.event_name == 'push'"), ['approved']],
  ])('with the job %s, the last environment requires %j of a pull request', async (test, require) => {
    const repo = project({ '.github/workflows/ci.yml': `on: pull_request\njobs:\n  test: ${test}` });
    const { config } = await init(repo, '--environments', 'dev,staging,production');
    expect(config.environments).toEqual({
      dev: {},
      staging: { after: 'dev' },
      production: { after: 'staging', require },
    });
  });

  inFullSuite("does not require the old tool's job, and our skipped job takes no check's name", async () => {
    const ci = `on: [pull_request, push]\njobs:\n  ci: ${job()}\n  release: { steps: [run: npx semantic-release] }\n  notify: ${job('needs: release')}`;
    const { config, workflow, stdout } = await init(project({ '.github/workflows/main.yml': ci }, 'v1.0.0'));
    expect(config.required_checks).toEqual(['ci', 'ci-on-push / *']);
    expect(Object.keys(workflow.jobs)).toEqual(['ci-on-push', 'flow']);
    expect(stdout).toContain("Remove the old release and deploy jobs from '.github/workflows/main.yml'");
  });
});

describe('without another tool', () => {
  const workspace = {
    'Cargo.toml': '[workspace]\nmembers = ["cup", "xtask"]\n',
    'cup/Cargo.toml': crate('cup', '1.0.0'),
    'xtask/Cargo.toml': crate('xtask', '0.1.0', 'publish = false\n'),
  };

  test('tags for each package lead to discovery, and an unpublished crate gets no first release', async () => {
    const repo = project(workspace, 'cup-v1.0.0').commit('feat: a', 'xtask/a').commit('fix: b', 'cup/b');
    expect(await refusal(['next'], { cwd: repo.path })).toContain('discover_packages = true');
    const { config, workflow, stdout } = await init(repo);
    expect(config).toEqual({ discover_packages: true, packages: { xtask: { release: false } } });
    expect(workflow.jobs.flow.with.packages).toBe('all');
    expect(stdout).toContain('Next release: cup-v1.0.1\n');
  });

  inFullSuite('a private root gets no first release', async () => {
    const root = { name: 'all', private: true, workspaces: ['.', 'cup'] };
    const repo = project({ 'package.json': root, 'cup/package.json': { name: 'cup', version: '1.0.0' } }, 'cup@1.0.0');
    expect((await init(repo.commit('feat: a'))).stdout).toContain('Next release: none');
  });

  inFullSuite('a workspace that has gone over to one version is released as a whole', async () => {
    expect((await init(project(workspace, 'cup-v1.0.0').commit('feat: a').tag('v1.1.0'))).config).toEqual({});
  });

  inFullSuite('the one prefix of the tags is kept', async () => {
    const repo = project({}, 'release-3.2.0').commit('fix: a');
    expect((await init(repo)).config).toEqual({ tag_prefix: 'release-' });
    expect(await cli(repo, 'next')).toBe('3.2.1');
  });
});

inFullSuite("the version files of the last release's commit are kept up, but not the old tool's manifest", async () => {
  const filesAt = (version) => ({
    '.release-please-manifest.json': `{ ".": "${version}" }\n`,
    'openapi.yaml': `openapi: 3.1.0\ninfo:\n  version: ${version}\n`,
    'docs/NEWS.md': `# News\n\n## ${version}\n`,
  });
  const repo = project({ ...filesAt('1.0.0'), 'release-please-config.json': { packages: { '.': {} } } }, 'v1.0.0');
  repo.commit('feat: a').write(filesAt('1.1.0')).commit('chore: release 1.1.0').tag('v1.1.0').commit('fix: b');
  expect((await init(repo)).stdout).toContain("Delete 'release-please-config.json', '.release-please-manifest.json'");
  await cli(repo, 'prepare');
  expect(repo.git('diff', '--name-only').split('\n')).toEqual(['docs/NEWS.md', 'openapi.yaml']);
  expect(repo.read('openapi.yaml')).toBe(filesAt('1.1.1')['openapi.yaml']);
});

inFullSuite('a sibling that was released with the same number gives a package none of its files', async () => {
  const filesAt = (version) => ({
    'Cargo.toml': crate(
      'cup',
      version,
      `[dependencies]\nlid = { path = "lid", version = "=${version}" }\n[workspace]\n`,
    ),
    'lid/Cargo.toml': crate('lid', version),
    'lid.json': `{ "version": "${version}" }\n`,
  });
  const repo = project(filesAt('1.0.0'))
    .write(filesAt('1.1.0'))
    .commit('chore: release')
    .tag('v1.1.0')
    .tag('lid-v1.1.0');
  expect((await init(repo)).config).toEqual({ discover_packages: true });
});

describe('nothing is written', () => {
  test('over an existing file', async () => {
    const repo = project({ [WORKFLOW]: '# mine\n' });
    expect(await refusal(['init', ...ACTION], { cwd: repo.path })).toContain(`'${WORKFLOW}' exists already`);
    expect(repo.git('status', '--porcelain')).toBe('');
  });

  const please = (config) => ({ 'release-please-config.json': config });
  inFullSuite.each([
    [{ '.zerv.toml': '' }, "'.zerv.toml' exists already"],
    [{ '.github': '' }, "'.github' exists already"],
    [please('{"packages": {".": {}},}'), "'release-please-config.json' is not valid JSON"],
    [please([]), 'must be a map'],
    [please({}), 'lists no packages'],
    [please({ packages: { gone: {} } }), "the package 'gone', but there is no such folder"],
    [
      please({ packages: { '.': { draft: 'yes' } } }),
      `'packages["."].draft' in 'release-please-config.json' must be true or false`,
    ],
    [please({ packages: { '.': { 'extra-files': ['../outside.txt'] } } }), 'leads out of the repository'],
    [
      { ...please({ packages: { '.': {} } }), '.releaserc': '{}' },
      "more than one place: 'release-please-config.json', '.releaserc'",
    ],
    [{ '.releaserc.yml': 'branches: [main' }, "'.releaserc.yml' is neither YAML nor JSON"],
    [{ '.releaserc': { tagFormat: '${version}-app' } }, 'cannot be carried over'],
    [{ '.releaserc': { releaseRules: [{ type: 'docs', release: 'tiny' }] } }, "'.releaserc'.*'tiny'"],
    [{ 'lerna.json': { version: 1 } }, "'version' in 'lerna.json' must be text"],
    [{ 'release-plz.toml': '[[package]]\nname = "cop"', 'Cargo.toml': crate('cup', '1.0.0') }, "Did you mean 'cup'"],
  ])('for %j', async (files, message) => {
    expect(await refusedInit(project(files))).toMatch(new RegExp(message.replace(/[[\]]/g, '\\$&')));
  });

  inFullSuite.each([
    [[], 'no remote origin'],
    [['--action', 'org/zerv-action'], 'owner/name@ref'],
    [['--action', 'org/a@v1\nx: y'], 'owner/name@ref'],
    [[...ACTION, '--environments', 'a,global'], "'global' is the name of the lock"],
    [[...ACTION, '--environments', 'a,A'], 'would share one lock'],
  ])('for the arguments %j', async (args, message) => {
    expect(await refusedInit(project({}), args)).toContain(message);
  });

  inFullSuite('in a shallow clone', async () => {
    expect(await refusedInit(project({}, 'v1.0.0').commit().clone('--depth=1'))).toContain('git fetch --unshallow');
  });
});

describe('other commands point to init', () => {
  inFullSuite.each(['next', 'prepare'])('%s does, until there is a zerv.toml', async (command) => {
    const repo = project({ 'package.json': { version: '1.0.0', release: { branches: ['main'] } } }, 'v1.0.0');
    expect((await runCli([command], { cwd: repo.path })).stderr).toMatch(
      /'package.json' \(semantic-release\).*zerv init/,
    );
    expect((await runCli([command], { cwd: repo.write({ 'zerv.toml': '' }).path })).stderr).not.toContain('zerv init');
  });

  test.each([
    ['release', "The action's command release"],
    ['rollback', 'order="rollback production"'],
  ])('zerv %s says where that is done', async (command, advice) => {
    expect(await refusal([command, 'production'])).toContain(advice);
  });
});
