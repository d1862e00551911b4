import { beforeEach, expect } from '@jest/globals';
import { Hub } from '../support/github/server.js';
import { testWith } from '../support/process.js';
import { Repo } from '../support/repo.js';

/** The test server's check against GitHub's schemas, which every other test relies on. */

const test = testWith('github-schemas');
const UPDATE = 'mutation($input: UpdateRefsInput!) { updateRefs(input: $input) { clientMutationId } }';
const repo = Repo.start();

let hub;
beforeEach(async () => {
  hub = await Hub.start(repo);
  hub.openPull(1);
});

async function problemsOf(method, path, body) {
  const url = path === 'graphql' ? hub.env.GITHUB_GRAPHQL_URL : `${hub.env.GITHUB_API_URL}/repos/acme/app/${path}`;
  await fetch(url, { method, headers: { authorization: `token ${hub.token}` }, body: JSON.stringify(body) });
  return (await hub.takeProblems()).join('\n');
}

const update = (fields) => ({
  query: UPDATE,
  variables: {
    input: { repositoryId: 'R_app', refUpdates: [{ name: 'refs/heads/a', afterOid: repo.head, ...fields }] },
  },
});

test('requests and replies that are right pass', async () => {
  expect(await problemsOf('GET', 'pulls/1')).toBe('');
  expect(await problemsOf('GET', 'pulls?state=open&per_page=100')).toBe('');
  expect(await problemsOf('GET', 'git/ref/heads/not/there')).toBe('');
  expect(await problemsOf('POST', 'git/refs', { ref: 'refs/heads/b', sha: repo.head })).toBe('');
  expect(await problemsOf('POST', 'graphql', update())).toBe('');
});

test.each([
  ['GET', 'pull/1', undefined, 'no such operation'],
  ['GET', 'pulls/one', undefined, 'pull_number must be integer'],
  ['GET', 'pulls?state=merged', undefined, 'state must be equal to one of'],
  ['GET', 'pulls?label=a', undefined, 'no parameter label'],
  ['POST', 'git/refs', { ref: 'refs/heads/b' }, "required property 'sha'"],
  ['POST', 'issues/1/comments', { body: 'a', pinned: true }, 'additional properties pinned'],
  ['POST', 'releases', { tag_name: 'v1', make_latest: true }, 'body/make_latest must be string'],
  ['POST', 'graphql', { ...update(), query: UPDATE.replace('clientMutationId', 'id') }, 'Cannot query field "id"'],
  ['POST', 'graphql', update({ oldOid: repo.head }), '"oldOid" is not defined'],
])('the request %s %s %j is caught', async (method, path, body, problem) => {
  expect(await problemsOf(method, path, body)).toContain(problem);
});

test.each([
  [{ state: 'merged' }, 'reply/state must be equal to one of'],
  [{ labels: ['deploy-n'] }, 'reply/labels/0 must be object'],
  [{ draft: null }, 'reply/draft must be boolean'],
  [{ is_open: true }, 'additional properties is_open'],
])('a pull request with %j is caught', async (fields, problem) => {
  Object.assign(hub.pulls.get(1), fields);
  expect(await problemsOf('GET', 'pulls/1')).toContain(problem);
});

test.each([
  ['GET', 'pulls/1', undefined, { status: 201, data: {} }, 'never answers 201'],
  ['POST', 'graphql', update(), { status: 200, data: { data: { updateRefs: {} } } }, 'not what the query asks for'],
  [
    'POST',
    'graphql',
    update(),
    { status: 200, data: { data: { updateRefs: { clientMutationId: [] } } } },
    'String cannot',
  ],
])('a wrong reply to %s %s is caught', async (method, path, body, reply, problem) => {
  hub.handle = () => reply;
  expect(await problemsOf(method, path, body)).toContain(problem);
});
