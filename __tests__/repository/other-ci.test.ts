import { beforeAll, expect, test } from '@jest/globals';
import { zerv } from '../support/process.js';
import { Repo } from '../support/repo.js';

/** The variables are those that each CI's documentation gives. */

const GITLAB = { GITLAB_CI: 'true' };
const AZURE = { TF_BUILD: 'True' };
const JENKINS = { JENKINS_URL: 'https://ci.example.com/' };
const CIRCLE = { CIRCLECI: 'true' };

const info = async ({ path: cwd }, env, ...flags) =>
  JSON.parse(await zerv(['flow', '--output-format', 'json', ...flags], { cwd, env }));

let detached;
beforeAll(() => void (detached = Repo.start('v1.0.0').commit().on('--detach')));

test.each([
  ['feature/7', { ...GITLAB, CI_COMMIT_BRANCH: 'feature/7', CI_COMMIT_REF_NAME: 'feature/7' }],
  ['feature/7', { ...GITLAB, CI_MERGE_REQUEST_SOURCE_BRANCH_NAME: 'feature/7', CI_COMMIT_BRANCH: '' }],
  [undefined, { ...GITLAB, CI_COMMIT_TAG: 'nightly', CI_COMMIT_REF_NAME: 'nightly' }],
  [undefined, { ...GITLAB, CI_COMMIT_BRANCH: 'develop', CI_COMMIT_SHA: 'f'.repeat(40) }],
  ['feature/7', { ...AZURE, BUILD_SOURCEBRANCH: 'refs/heads/feature/7', BUILD_SOURCEBRANCHNAME: '7' }],
  ['a/b', { ...AZURE, BUILD_SOURCEBRANCH: 'refs/pull/1/merge', SYSTEM_PULLREQUEST_SOURCEBRANCH: 'refs/heads/a/b' }],
  ['a/b', { ...AZURE, BUILD_SOURCEBRANCH: 'refs/pull/1/merge', SYSTEM_PULLREQUEST_SOURCEBRANCH: 'a/b' }],
  [undefined, { ...AZURE, BUILD_SOURCEBRANCH: 'refs/tags/nightly' }],
  ['feature/7', { ...JENKINS, BRANCH_NAME: 'feature/7' }],
  ['feature/7', { ...JENKINS, BRANCH_NAME: 'PR-3', CHANGE_ID: '3', CHANGE_BRANCH: 'feature/7' }],
  ['feature/7', { ...JENKINS, GIT_BRANCH: 'origin/feature/7' }],
  ['feature/7', { BUILD_TAG: 'jenkins-app-1', GIT_BRANCH: 'refs/remotes/origin/feature/7' }],
  [undefined, { ...JENKINS, BRANCH_NAME: 'nightly', TAG_NAME: 'nightly' }],
  ['feature/7', { ...CIRCLE, CIRCLE_BRANCH: 'feature/7', CIRCLE_TAG: '' }],
  [undefined, { ...CIRCLE, CIRCLE_TAG: 'nightly' }],
  [undefined, { BRANCH_NAME: 'develop', CI_COMMIT_BRANCH: 'develop' }],
])('a detached checkout is on the branch %s with %j', async (branch, env) => {
  expect((await info(detached, env)).branch ?? undefined).toBe(branch);
});

test('a branch that is checked out or given overrides the variables', async () => {
  const env = { ...GITLAB, CI_COMMIT_BRANCH: 'develop' };
  expect((await info(Repo.start('v1.0.0'), env)).branch).toBe('main');
  expect((await info(detached, env, '--bumped-branch', 'x')).branch).toBe('x');
});

test("a test merge gets the version of the merge request's own commit", async () => {
  const repo = Repo.start('v1.0.0').branch('feature/7').commit();
  const [source, expected] = [repo.head, await info(repo, {})];
  const merge = repo.on('main').commit('other', 'other').on('--detach').merge('feature/7').head;
  for (const env of [
    {
      ...GITLAB,
      CI_COMMIT_SHA: merge,
      CI_MERGE_REQUEST_SOURCE_BRANCH_NAME: 'feature/7',
      CI_MERGE_REQUEST_SOURCE_BRANCH_SHA: source,
    },
    {
      ...AZURE,
      BUILD_SOURCEVERSION: merge,
      SYSTEM_PULLREQUEST_SOURCEBRANCH: 'feature/7',
      SYSTEM_PULLREQUEST_SOURCECOMMITID: source,
    },
    { ...JENKINS, GIT_COMMIT: source, CHANGE_ID: '3', CHANGE_BRANCH: 'feature/7' },
  ]) {
    expect(await info(repo, env)).toEqual(expected);
  }
});

test('the tag that started the build wins over another on its commit', async () => {
  const repo = Repo.start('v1.0.0').tag('v1.0.0-rc.1').on('--detach');
  expect((await info(repo, { ...CIRCLE, CIRCLE_TAG: 'v1.0.0-rc.1' })).semver).toBe('1.0.0-rc.1');
});
