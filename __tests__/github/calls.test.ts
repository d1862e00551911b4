import { expect, test } from '@jest/globals';
import * as v from 'valibot';
import { readChecks } from '../../src/github/checks.js';
import { Client } from '../../src/github/client.js';
import { addComment, deleteComment, editComment, findComments } from '../../src/github/comments.js';
import { Commits } from '../../src/github/commits.js';
import { connectTo, octokitTransport } from '../../src/github/connect.js';
import { fileAt } from '../../src/github/contents.js';
import { createDeployment, setDeploymentStatus } from '../../src/github/deployments.js';
import { Files } from '../../src/github/files.js';
import { commitNamed, isWithin } from '../../src/github/history.js';
import { isPermitted } from '../../src/github/probes.js';
import { Proposals } from '../../src/github/proposals.js';
import { defaultBranch, openPulls, readPull } from '../../src/github/pulls.js';
import { Refs } from '../../src/github/refs.js';
import { Releases } from '../../src/github/releases.js';
import { isApproved } from '../../src/github/reviews.js';
import { dispatch, isPushRunning, readJobs, readRun, readRunReviews } from '../../src/github/runs.js';
import * as setup from '../../src/github/setup.js';
import { Tags } from '../../src/github/tags.js';
import { ROUTES } from '../support/github/api.js';
import { cutReply, Hub } from '../support/github/server.js';
import { Repo } from '../support/repo.js';

/**
 * Makes every call that the product has, so that each is checked against GitHub's schemas. The test server refuses a
 * call that it has no route for, and this fails for a route that it does not reach.
 */

const repo = Repo.start();
const [first, second] = [repo.head, repo.commit('second').head];

async function callAboutGit(client, hub) {
  const event = { payload: {} };
  expect(await defaultBranch(client, event)).toBe('main');
  const ways = async () => [await isWithin(client, first, second), await isWithin(client, second, first)];
  expect(await ways()).toEqual([true, false]);
  hub.inject(/compare/, () => ({ status: 422, data: { message: 'This diff is taking too long to generate.' } }), 2);
  expect(await ways()).toEqual([true, false]);
  expect([await commitNamed(client, first.slice(0, 9)), await commitNamed(client, 'abcdef1')]).toEqual([
    first,
    undefined,
  ]);
  expect(await fileAt(client, first, 'none')).toBeUndefined();
  const commit = await new Files(client).commit({ files: { a: 'text' }, message: 'add', parents: [] }, 'a file');
  expect(await new Files(client).read(commit, 'a', 'a file')).toBe('text');
  const tags = new Tags(client);
  expect(await tags.create('v1.0.0', first)).toEqual({ created: true, commit: first });
  expect(await tags.read('v1.0.0')).toMatchObject({ commit: first });
  expect(await tags.move('v1', undefined, first)).toBe('moved');
  expect(await tags.move('v1', { sha: first, commit: first }, second)).toBe('moved');
  expect([...(await tags.list('v1')).keys()]).toEqual(['v1', 'v1.0.0']);
  await tags.create('v2', first);
  const isForV2 = (line, { body }) => line === 'POST graphql' && JSON.stringify(body).includes('refs/tags/v2');
  hub.faults.unshift({ picks: isForV2, fault: () => ({ status: 502, data: {} }), times: Infinity });
  expect(await tags.move('v2', await tags.read('v2'), second)).toBe('forced');
}

async function callAboutPulls(client, hub) {
  hub.openPull(1, { labels: ['deploy-n'], sha: second });
  hub.reviews.set(1, [{ user: { login: 'colleague' }, state: 'APPROVED', commit_id: second }]);
  hub.collaborators.set('colleague', 'write');
  const pull = await readPull(client, 1);
  expect(await openPulls(client, 'feature/1')).toEqual([pull]);
  expect(await isApproved(client, pull)).toBe(true);
  await addComment(client, 1, 'mark', 'mark one');
  const [comment] = await findComments(client, 1, 'mark');
  await editComment(client, comment, 'mark two');
  expect(hub.comments).toMatchObject([{ body: 'mark two' }]);
  await deleteComment(client, comment);
}

async function callAboutProposals(client, hub) {
  const commits = new Commits(client);
  const file = { path: 'a/b', mode: '100755', bytes: Buffer.from('é', 'latin1') };
  const sha = await commits.write('add', await commits.writeTree((await commits.read(second)).tree, [file]), second);
  hub.setRef('refs/heads/topic', sha);
  const proposals = new Proposals(client, 'topic', 'main');
  await proposals.open({ title: 'One', body: '' });
  const [proposal] = await proposals.list();
  await proposals.edit(proposal, { title: 'Two', body: 'Text' });
  const mergedAs = hub.mergePull(proposal.number, 'squash');
  expect(await proposals.list()).toMatchObject([{ title: 'Two', isOpen: false, mergedAs }]);
  hub.omitsMergeCommitSha = true;
  expect(await proposals.list()).toMatchObject([{ mergedAs }]);
  expect(await commits.ofPull(proposal.number)).toMatchObject([{ sha, message: 'add', isByGitHub: true }]);
}

async function callAboutCommits(client, hub) {
  hub.addCheck(second, 'test', 'queued');
  hub.addStatus(second, 'scan');
  expect(await readChecks(client, second)).toEqual([
    { kind: 'run', id: 1, name: 'test', state: 'pending' },
    { kind: 'status', id: 1, name: 'scan', state: 'passed' },
  ]);
  const call = { path: `commits/${second}/comments`, reply: v.any() };
  await client.write({ ...call, method: 'POST', body: { body: 'Text' }, retry: 'repeat' });
  expect((await client.list(call))[0]).toMatchObject({ body: 'Text' });
  expect(await client.list({ ...call, path: `commits/${second}/pulls` })).toMatchObject([{ number: 1 }]);
}

async function callAboutRuns(client, hub) {
  hub.runs.set('7', { status: 'in_progress', run_attempt: 2, jobs: [{ conclusion: 'cancelled' }] });
  const approvals = [{ state: 'rejected', environments: [{ name: 'p' }] }];
  Object.assign(hub.runs.get('7'), { approvals, event: 'push', head_sha: first });
  expect(await readRun(client, '7')).toMatchObject({ status: 'in_progress', run_attempt: 2 });
  expect(await readJobs(client, '7')).toMatchObject([{ conclusion: 'cancelled' }]);
  expect(await readRunReviews(client, '7')).toEqual(approvals);
  const isRunning = (sha) => isPushRunning(client, 'deploy.yml', sha);
  expect([await isRunning(first), await isRunning(second)]).toEqual([true, false]);
  // Making one is never repeated, so a reply that is cut off leaves its id unknown.
  await createDeployment(client, { sha: first, environment: 'p', service: 'api' }).catch(() => undefined);
  await setDeploymentStatus(client, 1, { state: 'success', log_url: hub.url, auto_inactive: false });
  expect(hub.deployments).toMatchObject([{ ref: first, task: 'deploy:api' }]);
  expect(hub.deployments[0].statuses[0]).toMatchObject({ state: 'success' });
  for (const status of [200, 204]) {
    hub.dispatchStatus = status;
    await dispatch(client, 'deploy.yml', 'main');
    expect(hub.dispatches.splice(0)[0]).toMatchObject({ ref: 'refs/heads/main' });
  }
}

async function callAboutReleases(client, hub) {
  const releases = new Releases(client);
  const draft = (tag) => releases.create({ tag, notes: 'Notes', rank: 'latest', isDraft: true });
  const release = await draft('v1.0.0');
  expect(await draft('v1.0.0')).toMatchObject({ id: release.id });
  const readBack = async () => (await releases.listAssets(release))[0];
  const asset = await releases.upload(release, 'a b.zip', new Blob(['bytes']), readBack);
  expect(await releases.listAssets(release)).toEqual([asset]);
  await releases.removeAsset(asset);
  expect(await releases.find('v1.0.0')).toMatchObject({ draft: true, assets: [] });
  await releases.markLatest(await releases.publish(release, 'older'));
  expect(await releases.findLatest()).toMatchObject({ id: release.id, draft: false });
  expect(hub.releases).toHaveLength(1);
}

async function callAboutSetup(client, hub) {
  Object.assign(hub, {
    labels: ['a'],
    environments: { p: ['main', 'tag:v*'] },
    protectedBranches: { main: 'classic' },
  });
  hub.rulesets = [{ name: 'All', covers: /./, rules: ['deletion'], bypass: 'never' }];
  expect([await setup.listWorkflowFiles(client, first), await setup.listLabels(client)]).toEqual([[], ['a']]);
  expect(await setup.listWorkflowStates(client)).toEqual([]);
  expect(await setup.listRecentCommits(client, second, 1)).toEqual([second]);
  expect(await setup.rulesFor(client, 'a/b')).toEqual([{ type: 'deletion', ruleset_id: 1 }]);
  expect(await setup.readRuleset(client, 1)).toEqual({ name: 'All', isBypassed: false });
  expect(await setup.listEnvironments(client)).toMatchObject([{ name: 'p' }]);
  expect(await setup.branchPatternsOf(client, 'p')).toEqual(['main']);
  expect(await setup.listProtectedBranches(client)).toMatchObject([{ name: 'main' }]);
  expect(await setup.letsActionsOpenPulls(client)).toBeUndefined();
  const may = (scope, level) => isPermitted(client, { scope, level, absentBranch: 'absent' });
  expect([await may('actions', 'read'), await may('pull-requests', 'write')]).toEqual([true, true]);
  await may('deployments', 'write');
  hub.setRef('refs/zerv/scratch', first);
  await new Refs(client).remove('zerv/scratch');
  expect(hub.refs().has('refs/zerv/scratch')).toBe(false);
}

test.each([
  ['whole', 0],
  ['cut off the first time', Infinity],
])('every call works when its reply is %s', async (_, times) => {
  const hub = await Hub.start(repo);
  hub.grant({ actions: 'write', deployments: 'write', checks: 'read', statuses: 'read' });
  const seen = new Set();
  const versions = new Set();
  hub.inject((line, { apiVersion }) => !versions.add(apiVersion));
  hub.inject((line, { body }) => seen.size < seen.add(line + JSON.stringify(body)).size, cutReply, times);
  const client = new Client({
    transport: octokitTransport(hub.token),
    clock: { now: () => 0, sleep: async () => undefined, random: () => 0.5 },
    ...{ apiUrl: hub.env.GITHUB_API_URL, graphqlUrl: hub.env.GITHUB_GRAPHQL_URL },
    ...{ repository: 'acme/app', deadline: 30_000, log: { info: () => undefined } },
  });
  for (const call of [
    callAboutGit,
    callAboutPulls,
    callAboutCommits,
    callAboutProposals,
    callAboutRuns,
    callAboutReleases,
    callAboutSetup,
  ])
    await call(client, hub);

  const lines = hub.requests.map((line) => line.replace('uploads/repos/acme/app/', '').split('?')[0]);
  expect(ROUTES.filter(({ pattern }) => !lines.some((line) => pattern.test(line)))).toEqual([]);
  expect(lines).toContain('POST graphql');
  expect([...versions]).toEqual(['2022-11-28']);
});

test.each([400, 410])('once the API version is refused with %i, calls go on without one', async (status) => {
  const hub = await Hub.start(repo);
  const refusal = () => ({ status, data: { message: 'API version 2022-11-28 is not supported.' } });
  hub.inject((line, { apiVersion }) => apiVersion, refusal, Infinity);
  const client = connectTo({ token: hub.token, apiUrl: hub.env.GITHUB_API_URL, repository: 'acme/app' }, 5, {});
  expect(await new Tags(client).create('v1.0.0', first)).toMatchObject({ created: true });
  expect(hub.requests).toEqual(['POST git/tags', 'POST git/tags', 'POST git/refs']);
});
