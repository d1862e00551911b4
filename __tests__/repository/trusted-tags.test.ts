import { beforeAll, describe, expect, test } from '@jest/globals';
import { succeeds } from '../support/action.js';
import { push, tagPush } from '../support/events.js';
import { Hub } from '../support/github/server.js';
import { refusal, runCli, scratch, zerv } from '../support/process.js';
import { Repo } from '../support/repo.js';

/** Which tags are believed when the clone and its remote differ. */

const ALONE = '1.9.1';
const BACKPORT = '1.9.1\n1.9\n1';

let repo;
beforeAll(() => {
  repo = Repo.start('v1.9.0').branch('1.x').commit().tag('v1.9.1').on('main').commit('main', 'b').tag('v2.0.0');
});

/** As actions/checkout does with a `fetch-depth` beyond the history: the clone is not shallow, and gets no tags. */
function deepCheckout(source, refspec, clone = undefined) {
  const workspace = clone ?? new Repo(scratch());
  if (!clone) workspace.git('init', '-q');
  if (!clone) workspace.git('remote', 'add', 'origin', `file://${source.path}`);
  workspace.git('fetch', '-q', '--no-tags', '--depth=50', 'origin', refspec);
  workspace.git('checkout', '-q', '--detach', refspec.split(':')[1]);
  return workspace;
}

/** A full clone from before v2.0.0 was tagged. */
function stale() {
  const clone = repo.clone().on('v1.9.1');
  clone.git('tag', '-d', 'v2.0.0');
  return clone;
}

const dockerTags = async ({ path: cwd }, flags = [], env = {}) =>
  JSON.parse(await zerv(['flow', '--output-format', 'json', ...flags], { cwd, env })).docker_tags.join('\n');

describe.each(['flow', 'dunamai'])('the action with the scheme %s', (scheme) => {
  const run = ({ path: cwd }, inputs = {}, event = {}) => succeeds({ scheme, ...inputs }, { cwd, event });

  test('asks the remote before it gives a floating tag', async () => {
    const pushed = deepCheckout(repo, '+refs/tags/v1.9.1:refs/tags/v1.9.1');
    expect(pushed.git('rev-parse', '--is-shallow-repository')).toBe('false');
    expect((await run(pushed, {}, tagPush('v1.9.1', pushed.head))).outputs['docker-tags']).toBe(BACKPORT);
    for (const clone of [stale(), repo.clone('--single-branch', '-b', '1.x'), repo.clone('--depth=1', '-b', '1.x')]) {
      expect((await run(clone)).outputs['docker-tags']).toBe(BACKPORT);
    }
  });

  test('withholds them, and says so, when it may not or cannot ask', async () => {
    const clone = stale();
    const forbidden = await run(clone, { fetch: 'false' });
    clone.git('remote', 'set-url', 'origin', `file://${scratch()}/missing`);
    for (const { outputs, warnings } of [forbidden, await run(clone)]) {
      expect(outputs).toMatchObject({ 'docker-tags': ALONE, 'is-release': 'true' });
      expect(warnings).toEqual([expect.stringContaining('latest are withheld')]);
    }
  });

  test('gives latest although the workspace has kept a higher tag that was deleted', async () => {
    const { outputs } = await run(repo.clone().tag('v9.0.0', 'v1.9.1^{}'));
    expect(outputs['docker-tags']).toBe('2.0.0\n2.0\n2\nlatest');
  });

  test('gives no floating tag in an archive', async () => {
    const path = scratch({ '.git_archival.json': '{"hash-full": "abc1234", "describe": "v1.9.1"}' });
    expect((await run({ path })).outputs['docker-tags']).toBe(ALONE);
  });
});

describe('the CLI', () => {
  test.each([
    [['--depth=1', '-b', 'v1.9.1']],
    [['--single-branch', '-b', '1.x']],
    [['--bare', '--depth=1', '-b', '1.x']],
  ])('gives floating tags in a clone made with %j only after --fetch', async (flags) => {
    const clone = repo.clone(...flags);
    expect([await dockerTags(clone), await dockerTags(clone, ['--fetch'])]).toEqual([ALONE, BACKPORT]);
  });

  test('trusts a full clone', async () => {
    expect(await dockerTags(repo.clone('-b', '1.x'))).toBe(BACKPORT);
  });

  test('does not trust a workspace into which a CI has fetched one commit', async () => {
    const clone = stale();
    deepCheckout(repo, `+${clone.head}:refs/remotes/origin/1.x`, clone);
    expect(await dockerTags(clone, [], { GITLAB_CI: 'true' })).toBe(ALONE);
  });

  test('refuses a shallow clone without tags, and warns of a full one, when it has only an older tag', async () => {
    const source = Repo.start().commit().tag('v1.0.0').commit().tag('v1.1.0').commit();
    const [shallow, full] = [source.clone('--no-tags', '--depth=3'), source.clone('--no-tags')];
    for (const clone of [shallow, full]) clone.git('fetch', '-q', 'origin', 'tag', 'v1.0.0');
    expect(await refusal(['flow'], { cwd: shallow.path })).toContain('shallow');
    expect((await runCli(['flow'], { cwd: full.path })).stderr).toContain('may lack a nearer tag');
    expect(await zerv(['flow', '--fetch'], { cwd: full.path })).toMatch(/^1\.1\.1-/);
  });
});

describe('a reused workspace', () => {
  test('learns of the tags that were made since its last run', async () => {
    const source = Repo.start('v1.0.0');
    const clone = source.clone();
    deepCheckout(source, `+${source.commit().tag('v1.1.0').commit().head}:refs/remotes/origin/main`, clone);
    const { outputs, warnings } = await succeeds({}, { cwd: clone.path, event: push('main', source.head) });
    expect([outputs['base-tag'], warnings]).toEqual(['v1.1.0', []]);
    const { stderr } = await runCli(['flow'], { cwd: clone.path, env: { GITLAB_CI: 'true' } });
    expect(stderr).toContain("may lack one nearer than 'v1.0.0'");
  });

  test.each([[[]], [['--depth=2']]])('made with %j: next --fetch drops a deleted tag', async (flags) => {
    const source = Repo.start('v1.0.0').commit().tag('v9.0.0').commit('fix: a');
    const cwd = source.clone(...flags).path;
    source.git('tag', '-d', 'v9.0.0');
    expect(await zerv(['next', '--fetch'], { cwd })).toBe('1.0.1');
    expect((await runCli(['flow', '--fetch'], { cwd })).stderr).toContain(
      "'v9.0.0' is in this clone but not on the remote",
    );
  });

  test('follows a tag that has moved', async () => {
    const source = Repo.start('v1.0.0').commit().commit();
    const cwd = source.clone().path;
    source.git('tag', '-fam', 'moved', 'v1.0.0', 'HEAD~');
    expect(await zerv(['flow', '--fetch'], { cwd })).toContain('.post.1+');
  });

  test('releases from the tags that the remote has, without a warning', async () => {
    const source = Repo.start('v1.0.0').commit().commit('fix: a');
    const [hub, event] = [await Hub.start(source), push('main', source.head)];
    const clone = source.clone().tag('v9.0.0', 'HEAD~');
    clone.git('remote', 'set-url', 'origin', `${hub.url}/acme/app`);
    const { outputs, warnings } = await succeeds({ command: 'release' }, { cwd: clone.path, hub, event });
    expect(outputs).toMatchObject({ tag: 'v1.0.1', 'docker-tags': '1.0.1\n1.0\n1\nlatest' });
    expect(warnings).toEqual([]);
  });
});
