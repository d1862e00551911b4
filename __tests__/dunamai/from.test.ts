import { describe, expect, test } from '@jest/globals';
import { join } from 'node:path';
import { fails, succeeds } from '../support/action.js';
import { push } from '../support/events.js';
import { Hub } from '../support/github/server.js';
import { output, refusal, runCli, scratch, testWith, zerv } from '../support/process.js';
import { Repo } from '../support/repo.js';

const COUNTED = ['--format', '{base}+{distance}.{dirty}'];

describe('git', () => {
  const repo = Repo.start('v0.9.0').commit().tag('v1.0.0rc2+linux').tag('api-3.0').commits(3);
  test.each([
    [[], '1.0.0rc2.post3.dev0+<id>'],
    [['--style', 'semver', '--bump', '--tagged-metadata'], '1.0.0-rc.3.pre.3+linux.<id>'],
    [['--style', 'pvp', '--no-metadata'], '1.0.0-rc-2-post-3'],
    [['--pattern', String.raw`(?x) ^api-(?P<base>\d+\.\d+) \Z`, '--commit-prefix', 'g'], '3.0.post3.dev0+g<id>'],
    [['--format', '{major}.{timestamp}.{branch}'], '1.20231115001620.main'],
  ])('%j gives %s', async (args, expected) => {
    expect(await zerv(['from', 'git', ...args], { cwd: repo.path })).toBe(
      expected.replace('<id>', repo.head.slice(0, 7)),
    );
  });

  test('the action gives the usual outputs from a one-commit checkout', async () => {
    const hub = await Hub.start(repo);
    const job = { hub, cwd: (await hub.checkout(push('main', repo.head))).path };
    const { outputs } = await succeeds({ scheme: 'dunamai', 'dunamai-args': '--no-metadata' }, job);
    expect(outputs).toMatchObject({ pep440: '1.0.0rc2.post3.dev0', semver: '1.0.0-rc.2.post.3', distance: '3' });
    expect((await fails({ scheme: 'dunamai', schema: 'calver' }, job)).error).toContain('use dunamai-args');
    expect((await fails({ scheme: 'dunamai', anticipate: 'true' }, job)).error).toContain('anticipate has no meaning');
    expect((await succeeds({ scheme: 'dunamai', anticipate: 'false' }, job)).outputs.distance).toBe('3');
    expect(await refusal(['from', 'git'], job)).toContain('shallow');
  });

  test('an archive serves both schemes', async () => {
    const fields = {
      'hash-full': '%H',
      'hash-short': '%h',
      timestamp: '%cI',
      refs: '%D',
      describe: '%(describe:tags=true,match=v[0-9]*)',
    };
    const json = JSON.stringify(
      Object.fromEntries(Object.entries(fields).map(([key, code]) => [key, `$Format:${code}$`])),
    );
    const source = Repo.start('v1.0.0', {
      '.git_archival.json': json,
      '.gitattributes': '.git_archival.json export-subst',
    });
    const cwd = scratch();
    await output('sh', ['-c', 'git archive HEAD | tar -xC "$0"', cwd], { cwd: source.commits(2).path });
    for (const args of [['flow'], ['from', 'any']]) {
      expect(await zerv(args, { cwd })).toBe(await zerv(args, { cwd: source.path }));
    }
  });
});

/** Each script tags v1.2.0 and then makes two commits, in the folder `work`. */
const OTHERS = [
  ['mercurial', 'hg', 'hg init work; cd work; c() { echo $1 >>f; hg commit -Am $1; }; c a; hg tag v1.2.0'],
  ['darcs', 'darcs', 'darcs init work; cd work; c() { echo $1 >>f; darcs record -alm $1; }; c a; darcs tag v1.2.0'],
  ['bazaar', 'bzr', 'bzr init work; cd work; c() { echo $1 >>f; bzr add; bzr commit -m $1; }; c a; bzr tag v1.2.0'],
  [
    'fossil',
    'fossil',
    `fossil init r; mkdir work; cd work; fossil open ../r
     c() { echo $1 >>f; fossil addremove; fossil commit -m $1; }; c a; fossil tag add v1.2.0 current`,
  ],
  [
    'subversion',
    'svn',
    `svnadmin create r; url=file://$PWD/r; svn mkdir -m a $url/trunk $url/tags; svn checkout $url/trunk work; cd work
     c() { echo $1 >>f; svn add --force .; svn commit -m $1; svn update; }; c a; svn copy -m a ^/trunk ^/tags/v1.2.0`,
  ],
];

describe.each(OTHERS)('%s', (vcs, program, script) => {
  testWith(program)('gives the tag, the distance and the dirty state', async () => {
    const folder = scratch();
    const who = 'Test <test@example.com>';
    const env = { HGUSER: who, BRZ_EMAIL: who, DARCS_EMAIL: who, HOME: folder };
    await output('sh', ['-ec', `${script}; c b; c c`], { cwd: folder, env });
    const copy = new Repo(join(folder, 'work'));
    expect(await zerv(['from', 'any', ...COUNTED], { cwd: copy.path, env })).toBe('1.2.0+2.clean');
    expect(await zerv(['from', vcs, ...COUNTED], { cwd: copy.write({ f: 'changed' }).path, env })).toBe(
      '1.2.0+2.dirty',
    );
  });

  test('says so when it is not installed', async () => {
    expect(await refusal(['from', vcs], { env: { PATH: scratch() } })).toContain(`${program} was not found on PATH`);
  });
});

test("Mercurial's archive needs no Mercurial", async () => {
  const cwd = scratch({ '.hg_archival.txt': 'node: abc123\r\nlatesttag: v1.2.0\r\nlatesttagdistance: 3\r\n' });
  expect(await zerv(['from', 'any'], { cwd, env: { PATH: cwd } })).toBe('1.2.0.post2.dev0+abc123');
});

test.each([
  ['latesttag: nightly\nlatesttagdistance: 3', '0.3.0.post2.dev0+abc123'],
  ['latesttag: nightly\nlatesttagdistance: 1', '0.3.0'],
  ['tag: nightly', '0.3.0.post1.dev0+abc123'],
])("Mercurial's archive with %j takes an older tag, and warns", async (fields, version) => {
  const line = (digit, name) => `${digit.repeat(40)} ${name}\n`;
  const cwd = scratch({
    '.hg_archival.txt': `node: abc123\n${fields}\n`,
    '.hgtags': line('1', 'v0.3.0') + line('2', 'v0.4.0') + line('0', 'v0.4.0') + line('3', 'nightly'),
  });
  expect(await runCli(['from', 'any'], { cwd })).toMatchObject({
    stdout: `${version}\n`,
    stderr: expect.stringContaining("distance from 'nightly', not from 'v0.3.0'"),
  });
});

test.each([
  [['from', 'any'], /nor under any other version control/],
  [['from', 'git', '--pattern', '^v(\\d+)'], /has no group/],
  [['check', '1.0.0-rc.1', '--style', 'pep440'], /does not conform to the PEP 440 style/],
])('%j is refused', async (args, message) => {
  expect(await refusal(args)).toMatch(message);
});
