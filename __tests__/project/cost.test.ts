import { expect, test } from '@jest/globals';
import { succeeds } from '../support/action.js';
import { zerv } from '../support/process.js';
import { git, Repo } from '../support/repo.js';
import { watchGit, watchModules } from '../support/watch.js';

/** What keeps a run fast, in counts. Times are the benchmark's business. */

const ENTRY_POINTS = {
  action: (cwd, env) => succeeds({}, { cwd, env }),
  CLI: (cwd, env) => zerv(['flow'], { cwd, env }),
};

test.each(Object.keys(ENTRY_POINTS))('the %s starts as few git processes for 2,000 tags as for one', async (front) => {
  const large = Repo.start().commits(3000);
  const commits = large.git('rev-list', '--reverse', '--skip=900', '-2000', 'HEAD').split('\n');
  const input = commits.map((commit, index) => `create refs/tags/v1.${index}.0 ${commit}\n`).join('');
  git(large.path, ['update-ref', '--stdin'], { input });
  const counts = [];
  for (const { path } of [Repo.start('v1.0.0').commit(), large]) {
    const watch = watchGit();
    await ENTRY_POINTS[front](path, watch.env);
    counts.push(watch.calls().length);
  }
  expect(counts[0]).toBeLessThanOrEqual(3);
  expect(counts[1]).toBe(counts[0]);
});

test('on a release in a fresh clone, the CLI starts only git status and the walk', async () => {
  const watch = watchGit();
  await zerv(['flow'], { cwd: Repo.start('v1.0.0').clone().path, env: watch.env });
  expect(watch.calls()).toHaveLength(2);
});

const HEAVY = /UndiciError|Octokit|wbindgen|class Scanner|YAMLParseError|TomlError/;

test.each(Object.keys(ENTRY_POINTS))(
  "the %s's version path loads no HTTP client, template engine or parser",
  async (front) => {
    const watch = watchModules();
    await ENTRY_POINTS[front](Repo.start('v1.0.0').commit().path, watch.env);
    expect(watch.code()).toContain('rev-list');
    expect(HEAVY.exec(watch.code())?.[0]).toBeUndefined();
    expect(watch.builtIns().filter((name) => /^(https?|tls|crypto)$|undici/.test(name))).toEqual([]);
  },
);

test("the CLI's version path loads none of the action's code", async () => {
  const watch = watchModules();
  await zerv(['flow'], { cwd: Repo.start('v1.0.0').commit().path, env: watch.env });
  expect(watch.code()).toContain('rev-list');
  expect(watch.code().includes('GITHUB_STEP_SUMMARY')).toBe(false);
});

test('and the same watch does see a parser that is loaded', async () => {
  const watch = watchModules();
  await zerv(['flow'], { cwd: Repo.start('v1.0.0', { 'zerv.toml': 'tag_prefix = "v"' }).path, env: watch.env });
  expect(HEAVY.test(watch.code())).toBe(true);
});
