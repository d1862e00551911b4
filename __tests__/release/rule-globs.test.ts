import { expect, test } from '@jest/globals';
import { Story } from './story.js';

/** Globs in release rules that cannot mean what was meant. */

const nextWith = (key, glob) =>
  Story.start('v1.4.2', `[release]\nrules = [{ ${key} = '${glob}', release = "major" }]`)
    .commit('docs(api): add API note')
    .next();

test.each([
  ['chore,docs', 'type = "{chore,docs}"'],
  ['{chore, docs}', 'type = "{chore,docs}"'],
  ['[chore, docs]', 'type = "{chore,docs}"'],
  ['chore docs', 'type = "{chore,docs}"'],
  ['docs:', 'type = "docs"'],
  ['{docs}', 'type = "docs"'],
  ['feat!', 'type = "feat", breaking = true'],
  ['docs(api)', 'type = "docs", scope = "api"'],
  ['bug-fix', 'subject'],
])('the type %j is refused with the fix', async (glob, fix) => {
  await expect(nextWith('type', glob)).rejects.toThrow(fix);
});

test.each([
  ...[
    '{chore,docs}',
    '{a,{b,docs}}',
    '(chore|docs)',
    '@(a|docs)',
    'do(g|c)s',
    '!(chore)',
    '!fix',
    'd?c*',
    '[Dd]ocs',
  ].map((glob) => ['type', glob]),
  ['scope', '[a-z]*'],
  ['subject', '[Aa]dd *'],
  ['subject', '[^xyz]*'],
])('%s %j matches without a warning', async (key, glob) => {
  expect(await nextWith(key, glob)).toMatchObject({ version: '2.0.0', warnings: [] });
});

test('a word in brackets matches as it does in semantic-release, and the warning gives a glob that works', async () => {
  const escaped = String.raw`*\[MAJOR\]*`;
  const warnings = [expect.stringContaining(`write '${escaped}'`)];
  expect(await nextWith('subject', '*[MAJOR]*')).toMatchObject({ version: '2.0.0', warnings });
  const { version, warnings: none } = await nextWith('subject', escaped);
  expect([version, none]).toEqual([undefined, []]);
});

test('a space in the braces of a scope is warned of', async () => {
  expect((await nextWith('scope', '{ui, api}')).warnings).toEqual([expect.stringContaining('Remove the space')]);
});
