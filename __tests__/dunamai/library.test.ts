import { expect, test } from '@jest/globals';
import { dunamai, from, ZervError } from '../../src/index.js';
import { output, scratch, testWith, toolPath } from '../support/process.js';
import { seeded } from '../support/random.js';
import { Repo } from '../support/repo.js';

test('one reading is serialised in several styles, and names its VCS and concerns', async () => {
  const repo = Repo.start().commits(2).tag('v1.3.1').commits(3);
  const reading = await from('any', { path: repo.path });
  expect(reading).toMatchObject({ vcs: 'git', concerns: [] });
  const styles = [{}, { style: 'semver', bump: true }, { style: 'pvp' }, { format: '{base}+{distance:03d}' }];
  expect(styles.map((options) => dunamai.serialize(reading, { ...options, metadata: false }))).toEqual([
    ...['1.3.1.post3.dev0', '1.3.2-pre.3', '1.3.1-post-3', '1.3.1+003'],
  ]);
  const shallow = await from('git', { path: repo.clone('--depth=4').path });
  expect(shallow).toMatchObject({ output: reading.output, concerns: ['shallow-repository'] });
  const archive = scratch({ '.hg_archival.txt': 'node: abc\nlatesttag: v1.0\nlatesttagdistance: 1\n' });
  expect(await from('any', { path: archive })).toMatchObject({ vcs: 'mercurial', concerns: [] });
});

test.each([
  ['v2!1.2rc3+d4.gabc.dirty.linux', { epoch: 2n, stage: 'rc', revision: 3n, distance: 4, taggedMetadata: 'linux' }],
  ['1.2.post3.dev0+4e9af24', { distance: 3, commit: '4e9af24' }],
  ['1.2.post3.dev0+1234567', { distance: 3, commit: '1234567' }],
])('%s is parsed, and no digit of a commit hash is taken for a distance', (text, parts) => {
  expect(dunamai.parse(text)).toMatchObject({ base: '1.2', ...parts });
});

test('versions are sorted, bumped and read by a pattern of your own', () => {
  const sorted = ['1.0rc2', '1.0rc10', '1.0', '1.0.post2.dev0+abc', '1.1', '1!0.1'];
  expect(sorted.toReversed().sort(dunamai.compare)).toEqual(sorted);
  expect(dunamai.serialize(dunamai.bump('1.2.3', { index: 1, increment: 2 }))).toBe('1.4.0');
  expect(dunamai.serialize(dunamai.bump('1.2.3', { smart: true }))).toBe('1.2.3');
  expect(dunamai.parse('api-3', { pattern: String.raw`^api-(?P<base>\d+)` }).base).toBe('3');
  expect(dunamai.serializePep440('1.2', { stage: 'beta', dev: 1 })).toBe('1.2b0.dev1');
});

test('parts can be written by hand', () => {
  const candidate = { base: '1.2.3', stage: 'rc', revision: 1 };
  expect(dunamai.serialize(dunamai.bump(candidate), { style: 'semver' })).toBe('1.2.3-rc.2');
  expect(dunamai.compare(candidate, '1.2.3rc1')).toBe(0);
});

test.each([
  [() => dunamai.serialize(null), /must be text in quotes, not/],
  [() => dunamai.serialize({ stage: 'rc' }), /The base is missing/],
  [() => dunamai.serialize({ base: '1', distance: -1 }), /The distance must be a whole number/],
  [() => dunamai.serializeSemver('1.2.3', 'rc'), /must be a list, not 'rc'/],
  [() => dunamai.bumpBase(1.2), /The base must be text/],
  [() => dunamai.parse('1.2', { pattern: /^(?<base>.*)/ }), /The pattern must be text/],
  [() => dunamai.parse('banana'), /'banana' is not a version/],
  [() => dunamai.parse('web-3', { pattern: String.raw`^api-(?P<base>\d+)` }), /'web-3' is not a version/],
  [() => dunamai.compare('1.0', undefined), /The version is missing/],
  [() => dunamai.bump('1.2', { index: 2 }), /has no part 2/],
  [() => dunamai.bump('1.2', { increment: -3 }), /cannot be bumped by '-3'/],
  [() => dunamai.serialize('1.2', { style: 'semver' }), /does not conform/],
])('bad input is refused: %s', (call, message) => {
  expect(call).toThrow(ZervError);
  expect(call).toThrow(message);
});

const REAL = `
import json, sys
from dunamai import Style, Version

def text(version, options):
    try:
        return version.serialize(**{**options, "style": Style(options["style"])})
    except ValueError:
        return None

def answer(case):
    a, b = Version.parse(case["a"]), Version.parse(case["b"])
    fields = [a.base, a.stage, a.revision, a.epoch, a.distance, a.commit, a.dirty, a.tagged_metadata]
    options = {**case["options"], "tagged_metadata": case["taggedMetadata"]}
    return [fields, text(a, options), text(a.bump(**case["bump"]), options), (b < a) - (a < b)]

print(json.dumps([answer(case) for case in json.load(sys.stdin)]))`;

function ourAnswer({ a, b, options, taggedMetadata, bump }) {
  const text = (version) => {
    try {
      return dunamai.serialize(version, { ...options, taggedMetadata });
    } catch (error) {
      if (error instanceof ZervError) return undefined;
      throw error;
    }
  };
  const parts = dunamai.parse(a);
  const fields = 'base stage revision epoch distance commit dirty taggedMetadata'.split(' ').map((key) => parts[key]);
  const answer = [fields, text(parts), text(dunamai.bump(parts, bump)), Math.sign(dunamai.compare(a, b))];
  return JSON.parse(JSON.stringify(answer, (_, value) => (typeof value === 'bigint' ? Number(value) : value)));
}

testWith('dunamai')('random versions are parsed, serialised, bumped and compared as by the real dunamai', async () => {
  const { pick, chance } = seeded(1);
  const version = () =>
    pick(['', 'v', '', '1!']) +
    pick(['1.2.3', '1.2.3', '1.2.3', '1.2.10', '1.2', '0.9.0.1']) +
    pick(['', '', 'a1', 'rc', '-rc.10', 'rc2', '-beta.2', '.post2', '.dev4', '.post3.dev0', '-nightly.1', '-Pre']) +
    pick(['', '', '+abc1234', '+d3.gabc1234', '+7.fe01.dirty', '+clean', '+dirty.abc.linux', '+X86']);
  const cases = Array.from({ length: 3000 }, () => ({
    ...{ a: version(), b: version(), taggedMetadata: chance(0.5) },
    options: {
      ...{ style: pick(['pep440', 'semver', 'pvp']), metadata: pick([undefined, true, false]) },
      ...{ dirty: chance(0.5), bump: chance(0.3) },
    },
    bump: { index: pick([-1, -2, 0, 1]), increment: pick([1, 1, 3]), smart: chance(0.5) },
  }));
  const python = toolPath('dunamai', 'bin', 'python');
  const answers = JSON.parse(await output(python, ['-c', REAL], { input: JSON.stringify(cases) }));
  for (const [index, each] of cases.entries()) expect([each, ourAnswer(each)]).toEqual([each, answers[index]]);
});
