import { expect, test } from '@jest/globals';
import { branchFor, textOf } from '../../src/prepare/wording.js';

test("the body stays within GitHub's limit, and still names every release", () => {
  const change = {
    id: 'a'.repeat(40),
    type: 'fix',
    subject: 'word '.repeat(100),
    scopes: [],
    dependencies: [],
    footers: [],
    closes: [],
  };
  const due = Array.from({ length: 600 }, (_, index) => {
    const tag = `@acme/package-${index}@1.0.1`;
    const notes = { tag, changes: [change], repositoryUrl: 'https://git.example/acme/app' };
    return { name: `package-${index}`, release: { tag: { name: tag } }, notes };
  });
  const { title, body } = textOf(due);
  expect([title, body.match(/`@acme\/package-\d+@1\.0\.1`/g).length]).toEqual(['chore(release): 600 packages', 600]);
  expect(body.length).toBeLessThan(65_536);
});

test('steps that release different tags get different branches', () => {
  const scopes = [{}, { tagPrefix: 'api/' }, { tagPrefix: 'api-' }, { packages: ['all'] }, { packages: ['@a/b', '*'] }];
  const names = scopes.map((scope) => branchFor('1.x', scope));
  expect(new Set(names).size).toBe(scopes.length);
  for (const name of names) expect(name).toMatch(/^zerv-release\/1\.x(--[\w-]+)?$/);
  expect(branchFor('1.x', { packages: ['*', '@a/b'] })).toBe(names.at(-1));
});

const bodyFor = (subjects, warnings = [], footers = []) => {
  const change = { id: 'a'.repeat(40), type: 'fix', scopes: [], dependencies: [], footers, closes: [] };
  const notes = { tag: 'v1.0.1', changes: subjects.map((subject) => ({ ...change, subject })) };
  return textOf([{ name: '', release: { tag: { name: 'v1.0.1' }, version: '1.0.1' }, notes }], warnings).body;
};

test.each([
  ['a crash, fixes #12', 'a crash, fixes issue #12'],
  ['Closes: #1 and RESOLVED acme/my_lib#2', 'Closes: issue #1 and RESOLVED issue acme/my_lib#2'],
  ['fix GH-3, close:#4', 'fix issue GH-3, close:issue #4'],
  ['fixed https://git.example/acme/app/issues/5', 'fixed issue <https://git.example/acme/app/issues/5>'],
  ['read `closes #6` and `[skip ci]`', 'read `closes issue #6` and `(skip ci)`'],
  ['a [CI skip] [no ci] [skip actions] [actions skip]', 'a (CI skip) (no ci) (skip actions) (actions skip)'],
  ['prefixes #7, see #8, fix [it]', 'prefixes #7, see #8, fix \\[it\\]'],
])('in the body, the subject %j reads %j', (subject, expected) => {
  expect(bodyFor([subject])).toContain(`- ${expected} (aaaaaaa)`);
});

test('footers and warnings close no issue and skip no run either', () => {
  const body = bodyFor(['a'], ['About "closes #1".'], ['Gone.\nFixes\n#2\n\n```\n[skip ci]\n```']);
  expect(body).toMatch(/closes issue #1[^]*Fixes issue #2[^]*\(skip ci\)/);
});

test('every warning is shown whole, and very many leave room for the notes', () => {
  const warnings = Array.from({ length: 500 }, (_, index) => `${'fix #1 '.repeat(80)}Add key ${index}.`);
  expect(bodyFor(['a'], warnings.slice(0, 20)).match(/Add key \d+\./g)).toHaveLength(20);
  const body = bodyFor(
    Array.from({ length: 500 }, (_, index) => `${'fix #1 '.repeat(80)}${index}`),
    warnings,
  );
  const [, counted] = /log has (\d+) more warnings[^]*### Fixes\n\n- fix/.exec(body);
  expect(body.match(/Add key/g).length + Number(counted)).toBe(500);
  expect(body.length).toBeLessThan(65_536);
});
