import { expect, test } from '@jest/globals';
import { runCli } from '../support/process.js';
import { git } from '../support/repo.js';
import { Story } from './story.js';

const notesOf = async (story) => (await story.next({ notes: true })).notes.replace(/\b[0-9a-f]{7}\b/g, 'id');
const notesFor = (message) => notesOf(Story.start('v1.0.0').commit(message));

test('notes are grouped by kind and scope, and list reverts but not what they cancel', async () => {
  const story = Story.start().commit('fix: old').tag('v1.0.0');
  for (const title of ['feat(ui): a', 'feat(api): b (#4)', 'feat(ui): c', 'feat: d', 'perf: e', 'docs: f', 'fix: g']) {
    story.commit(title);
  }
  expect(await notesOf(story.revert('fix: g').revert('fix: old'))).toBe(
    [
      '## Features\n\n- d (id)\n- `api`: b (#4, id)\n- `ui`\n  - a (id)\n  - c (id)',
      '## Performance\n\n- e (id)',
      '## Reverts\n\n- Revert "fix: old" (id)',
    ].join('\n\n'),
  );
});

test('a footer is kept whole, with its paragraphs, lists and code, and without the trailers', async () => {
  const footer =
    'Use `a<b>` and\nmax_size.\n\nBefore:\n\n```js\nget(`@x`);\n```\n\n* one\n    * inner\n* two\n\nSigned-off-by: T <t@t>';
  expect(await notesFor(`feat: a\n\nBREAKING CHANGE: ${footer}\n**BREAKING CHANGE: More.**\nCloses #3`)).toBe(
    [
      '## Breaking changes\n\n- a (id)',
      '  Use `a<b>` and max_size.',
      '  Before:',
      '  ```js\n  get(`@x`);\n  ```',
      '  - one',
      '    - inner',
      '  - two',
      '  More.',
    ].join('\n\n'),
  );
});

test.each([
  '@octocat and @acme/team',
  '<img src=x onerror=y> <!-- c',
  '[a](https://x.example) ![b](c)',
  '`unclosed <b> @all',
  '\\`<b>\\` ``<i>` @all',
  '**a** __b__ ~~c~~ $d$',
  '# a\n===\n> b\n| c |\n<details>',
])('%j is neither markup nor a mention', async (text) => {
  const [line] = text.split('\n');
  const notes = await notesFor(`fix(${line.replace(/[()]/g, '')}): ${line}\n\nBREAKING CHANGE: ${text}`);
  const outsideCode = notes
    .replace('## Breaking changes', '')
    .replace(/(`+).*?[^`]\1(?!`)|<\/?code>|<https:[^>]*>|\\#/g, '');
  expect(outsideCode).not.toMatch(/[<>@[\]*~$|`\\]|\b_|^\s*[#=]/m);
});

test("links come from the remote's address, without its credentials, and a merge lends its pull request", async () => {
  const story = Story.start('v1.0.0').branch('topic').commit('fix: a');
  const fix = story.head;
  story.on('main').merge('topic', 'Merge pull request #7 from acme/topic');
  git(story.checkOut(), ['config', 'remote.origin.url', 'https://user:secret@git.example/acme/app.git']);
  const url = 'https://git.example/acme/app';
  expect((await story.next({ notes: true })).notes).toBe(
    `## Fixes\n\n- a ([#7](${url}/pull/7), [${fix.slice(0, 7)}](${url}/commit/${fix}))\n\nAll changes: <${url}/compare/v1.0.0...v1.0.1>`,
  );
});

test("notes stay within GitHub's limit, and say how much is left out", async () => {
  const story = Story.start('v1.0.0');
  for (let count = 0; count < 200; count++) story.commit(`fix: ${count} ${'word '.repeat(190)}`);
  const { notes } = await story.next({ notes: true });
  expect(notes.length).toBeLessThan(125_000);
  expect(notes).toMatch(/- and \d+ more$/);
});

test('--explain lists what decided, what was left out and what could not be read', async () => {
  const story = Story.start('v1.0.0');
  for (const title of ['fix: a', 'feat: b', 'Add c', 'feature: d', 'docs: e', 'feat!: f [skip release]']) {
    story.commit(title);
  }
  const { stdout, stderr } = await runCli(['next', '--explain'], { cwd: story.checkOut() });
  expect(stdout).toBe('1.1.0\n');
  expect(
    stderr
      .replace(/\b[0-9a-f]{7} /g, '')
      .split(/\n/)
      .map((line) => line.replace(/ +/g, ' ')),
  ).toEqual([
    'Release: v1.1.0',
    'Why: a minor release',
    'Since: v1.0.0',
    'Decided by: feat: b (minor)',
    'Also in it: fix: a (patch)',
    'Left out: feat!: f [skip release] (marked [skip release])',
    'Not read: feature: d (an unknown type, and no rule matches it)',
    ' Add c (no Conventional Commit, and no rule matches it)',
    '',
  ]);
});
