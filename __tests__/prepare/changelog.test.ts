import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { withEntry } from '../../src/prepare/changelog/entry.js';
import { rounds } from '../support/random.js';

const ENTRY = {
  ...{ file: 'CHANGELOG.md', name: '', isShared: false, version: '1.1.0', tag: 'v1.1.0', date: '2023-11-15' },
  changes: '### Features\n\n- a door (abc1234)',
  isPending: (version) => version === '1.0.1' || version === '1.1.0',
};
const WRITTEN = '## 1.1.0 - 2023-11-15\n\n### Features\n\n- a door (abc1234)\n';
const write = (text, more = {}) => withEntry(text, { ...ENTRY, ...more });
const URL = 'https://git.example/acme/app';

/** What stands above the new entry, and what below. */
const LAYOUTS = {
  'release-please': [
    '# Changelog\n\n',
    `## [1.0.0](${URL}/compare/v0.9.0...v1.0.0) (2023-01-02)\n\n\n### Features\n\n* a ([abc1234](${URL}/commit/abc1234))\n`,
  ],
  'release-please, through Prettier': [
    '# Changelog\n\n',
    `## 3.0.0 (2023-01-02)\n\n- a ([abc1234](${URL}/commit/abc))\n`,
  ],
  'release-please, with a patch on top': [
    '# Changelog\n\n',
    `### [0.9.1](${URL}) (2021-01-02)\n\n## 0.9.0 (2021-01-01)\n`,
  ],
  'semantic-release': ['', `# [1.0.0](${URL}/compare/v0.9.0...v1.0.0) (2023-01-02)\n\n\n### Features\n\n* a\n`],
  'semantic-release, for a package': [
    '',
    `# [@acme/oak-v1.0.0](${URL}) (2023-01-02)\n\n* a\n\n## 0.9.1 (2023-01-01)\n`,
  ],
  "semantic-release, with a package's first release": ['', '# oak-v1.0.0 (2023-01-02)\n\n### Features\n\n* a\n'],
  changesets: ['# @acme/oak\n\n', '## 1.0.0\n\n### Major Changes\n\n- abc1234: a\n'],
  'changesets, for a name with a number': ['# oauth-2.0\n\n', '## 1.0.0\n\n- a\n'],
  'Keep a Changelog': [
    '# Changelog\n\nBased on [Keep a Changelog](https://keepachangelog.com/en/1.0.0/).\n\n## [Unreleased]\n\n',
    `## [1.0.0] - 2023-01-02\n\n### Added\n\n- a\n\n[unreleased]: ${URL}/compare/v1.1.0...HEAD\n[1.0.0]: ${URL}\n`,
  ],
  'Keep a Changelog, before any release': ['# Changelog\n\n## [Unreleased]\n\n### Added\n\n', `[unreleased]: ${URL}\n`],
  'a linked Unreleased': [`# Log\n\n## [Unreleased](${URL}/compare/v1.1.0...HEAD)\n\n### Drop 3.8\n\n`, '## v1.0.0\n'],
  anchors: ['# Change Log\n\n', '<a name="1.0.0"></a>\n# 1.0.0 (2017-01-01)\n'],
  underlines: ['Changes of Oak 2.0\n==================\n\n', 'Version 1.0.0\n-------------\n\n- a\n'],
  'examples and comments': ['---\n# 0.1\n---\n# Log\n\n```md\n## 9.9.9\n```\n<!--\n## 8.8.8\n-->\n\n', '## 1.0.0\n'],
  dates: ['# Log\n\nAll of it.\n\n', '## 2023-01-02\n\n- a'],
  'plain text': ['', 'v1.0.0\n- a (abc1234)\n'],
  'a list of versions': ['# Changelog\n\n', ' - 1.0.0 (2018/09/11)\n   - a\n'],
  'a name and a version as the first heading': ['', '# door 1.0.0\n\n## Big changes\n\n* a\n'],
  'a title with a version': ['# Oak 2.0.0 changelog\n\n', '## 1.0.0\n'],
  'a title of the second level': ['## Changelog\n\n', '### Oak 1.0.0\n\n- a\n'],
  'dates above a mention': ['# Log\n\n', '## October 2023\n\n- a\n\n## 2023-09-01\n\n### Node 18.0\n'],
  'code names': ['# Log\n\n', '## Spring\n\n### Node 18.0\n\n- a\n'],
  'a code name above versions': ['# Log\n\n## About\n\nText.\n\n', '## Spring\n\n- a\n\n## 0.9.0\n'],
  'a table of contents': ['# Log\n\n## Contents\n\n- [1.0.0](#100)\n\n', '## 1.0.0\n'],
  'a guide to the new version': ['# Log\n\n', '## Upgrading to 1.1.0\n\n## 1.1.0 migration guide\n\n## 1.0.0\n'],
  'headings in a quote and a list': ['# Log\n\n> ## 1.1.0\n\n- Such as:\n  ## 1.1.0\n\n', '## 1.0.0\n'],
  'a line above the heading': ['# Log\n\n', '-----\n1.0.0\n-----\n'],
  'headings without a space': ['# Log\n\n', '##1.0.0\n- a\n\n## 0.9.0\n'],
  'plain text with titles': ['', '1.0.0 - The first\n- a\n'],
  'only a title': ['# Changelog\n\n', ''],
};

test.each(Object.entries(LAYOUTS))('takes over from %s, with any line ends, and twice as once', (_, [above, below]) => {
  for (const eol of ['\n', '\r\n', '\r']) {
    const saved = (text) => text.replaceAll('\n', eol);
    const once = write(saved(above + below));
    expect(once).toEqual({ text: saved(above + WRITTEN + (below && '\n') + below), hadEntry: false, remarks: [] });
    expect(write(once.text)).toEqual({ ...once, hadEntry: true });
  }
});

test.each(['', '# Changelog', '# Changelog\n'])('%j gets a title and a blank line', (text) => {
  expect(write(text).text).toBe(`# Changelog\n\n${WRITTEN}`);
});

test('a version by the calendar can be one number', () => {
  const entry = { version: '2023', isPending: () => true };
  expect(write(write('', entry).text, entry).hadEntry).toBe(true);
});

test('mixed line ends stay as they are', () => {
  expect(write('# Log\r\n\n## 1.0.0\n\r\n- a\r').text).toBe(`# Log\r\n\n${WRITTEN}\n## 1.0.0\n\r\n- a\r`);
});

test('a pending entry is replaced, except for the text before and after its lists', () => {
  const changes =
    '### Fixes\n\n- `x`\n  - b (bbb1234), closing #1\n  - c (ccc1234)\n\n### Dependencies\n\n- `oak` 1.2.0';
  const lists = `### Fixes\n\n- \`x\`: b ([bbb1234](${URL})), closing #1\n\n### Dependencies\n\n- \`oak\` 1.1.0`;
  const text = `# Log\n\n## [1.0.1](${URL}) - 2023-11-01\n\nHello.\n\n${lists}\n\n### Thanks\n\n## 1.0.0\n`;
  expect(write(text, { changes })).toEqual({
    text: `# Log\n\n## 1.1.0 - 2023-11-15\n\nHello.\n\n${changes}\n\n### Thanks\n\n## 1.0.0\n`,
    hadEntry: false,
    remarks: [],
  });
  expect(write(text, { changes, isPending: () => false }).text).toContain(text.slice('# Log\n\n'.length));
});

test('edited lists of a pending entry stay, and gain the new changes', () => {
  const changes = '### Features\n\n- a (aaa1234)\n- b (bbb1234)\n- c (ccc1234)\n\n### Fixes\n\n- d (ddd1234)';
  const edited = '### Features\n\n- A, in my words (aaa1234)\n- b (bbb1234)\n- by hand';
  const once = write(`## 1.0.1 - 2023-11-01\n\n${edited}\n\n## 1.0.0\n`, { changes });
  expect(once.text).toBe(
    `## 1.1.0 - 2023-11-15\n\n${edited}\n- c (ccc1234)\n\n### Fixes\n\n- d (ddd1234)\n\n## 1.0.0\n`,
  );
  expect(once.remarks).toEqual([expect.stringContaining('no edit is lost')]);
  expect(write(once.text, { changes })).toEqual({ ...once, hadEntry: true });
});

test('an untagged entry in our format stays unless it lists a change of this release', () => {
  const theirs = '## 1.0.1 - 2023-11-01\n\n### Features\n\n- the login bypass (abc1234)\n';
  expect(write(theirs)).toMatchObject({ text: `${WRITTEN}\n${theirs}`, remarks: [expect.stringContaining('no tag')] });
});

test("in a shared file each package has its own entry, and a changed one moves above its siblings'", () => {
  const [oak, elm] = ['@acme/oak', 'elm'].map((name) => ({ name, isShared: true, tag: `${name}@1.1.0` }));
  const both = write(write('', oak).text, elm).text;
  expect(both.match(/^## .*/gm)).toEqual(['## elm 1.1.0 - 2023-11-15', '## `@acme/oak` 1.1.0 - 2023-11-15']);
  expect(write(both, oak)).toEqual({ text: both, hadEntry: true, remarks: [] });
  const moved = write(both, { ...oak, version: '2.0.0' }).text;
  expect(moved.match(/^## \S+ \S+/gm)).toEqual(['## `@acme/oak` 2.0.0', '## elm 1.1.0']);
});

test('an unnamed entry that an earlier version wrote to a shared file counts, and gets its name', () => {
  const { text, hadEntry } = write(WRITTEN, { name: 'oak', isShared: true });
  expect(hadEntry).toBe(true);
  expect(text).toBe(WRITTEN.replace('## ', '## oak '));
});

test("a footer's code in our own entry does not end it", () => {
  const changes = `${ENTRY.changes}\n\n  \`\`\`\n  ## 0.5.0\n  \`\`\`\n\n  1.2 is gone.`;
  const once = write('# Log\n\n## 1.0.0\n', { changes });
  expect(write(once.text, { changes })).toEqual({ ...once, hadEntry: true });
});

test.each([
  '## [1.1.0] - 2023-11-01\n\n- by hand\n',
  '## 1.1.0 - 2023-11-01\n\n- by hand\n',
  '## 1.1.0 - 2023-11-01\n\nBy hand.\n',
  '# door 1.1.0\n\nBy hand.\n',
  '## Version 1.1.0 (unreleased)\n\n- by hand\n',
])('what a person wrote for this version stays, and there is no second entry: %j', (text) => {
  expect(write(text)).toEqual({ text, hadEntry: true, remarks: [expect.stringContaining('already')] });
});

test.each(['Unreleased', 'Unreleased changes', 'Next release', '2.0.0 (unreleased)'])(
  'changes under %j stay there, with a remark',
  (heading) => {
    const above = `# Log\n\n## ${heading}\n\n### Added\n\n- soon\n\n`;
    expect(write(`${above}## 1.0.0\n`)).toMatchObject({
      text: `${above}${WRITTEN}\n## 1.0.0\n`,
      remarks: [expect.stringContaining('unreleased changes')],
    });
  },
);

test("the link to the unreleased changes starts at the new tag, unless it is a sibling's", () => {
  const text = (tag) => `## [Unreleased](${URL}/compare/${tag}...main)\n\n[Unreleased]: ${URL}/compare/${tag}...HEAD\n`;
  const tagsAfter = (old, tag) => write(text(old), { tag }).text.match(/(?<=compare\/).*(?=\.\.\.)/g);
  expect(tagsAfter('v1.0.0', 'v1.1.0')).toEqual(['v1.1.0', 'v1.1.0']);
  expect(tagsAfter('%40a%2Fb%401.0.0', '@a/b@1.1.0')).toEqual(['%40a%2Fb%401.1.0', '%40a%2Fb%401.1.0']);
  expect(tagsAfter('elm-v1.0.0', 'oak-v1.1.0')).toEqual(['elm-v1.0.0', 'elm-v1.0.0']);
});

test.each(['# Log\n\n```\n## 1.0.0\n', '# Log\n\n<!-- soon\n'])(
  'a block that is never closed is refused: %j',
  (text) => {
    expect(() => write(text)).toThrow('ends inside a code block or a comment');
  },
);

test('all old text survives, the entry is above the newest, and a second run changes nothing', () => {
  const some = (...texts) => fc.constantFrom(...texts);
  const body = fc.array(
    some(
      ...['- by hand', '- someone else (1234abc)', '* 1.1.0 is next', '### Features', '### Node 18.0', '#### 1.1.0'],
      ...['Text about 1.1.0.', '```\n## 1.1.0\n```', '<!--\n## 1.1.0 - 2023-11-15\n-->', '> ## 1.1.0', '***'],
    ),
    { maxLength: 4 },
  );
  const heading = some(
    ...['## 1.0.0', '## 1.0.1 - 2023-11-01', '## elm 1.1.0 - 2023-11-01', '# door 0.9.0', '## [0.8.0] - 2020-01-01'],
    ...['## 2023-10-01', '## May 2021', '0.7.0\n-----', `### [0.6.1](${URL}) (2020-01-01)`, '## Upgrading to 1.1.0'],
  );
  const changelog = fc.record({
    title: some('', '# Changelog', 'History\n=======\n\nSee 1.1.0.', '---\ntitle: 1.1.0\n---\n\n# News'),
    unreleased: some('', '## [Unreleased]', '## Unreleased changes\n\n### Added\n\n- soon'),
    entries: fc.array(fc.tuple(heading, body), { maxLength: 4 }),
    eol: some('\n', '\r\n'),
    isShared: fc.boolean(),
  });
  const markdown = new MarkdownIt({ html: true });
  const holds = ({ title, unreleased, entries, eol, isShared }) => {
    const saved = (parts) =>
      parts
        .filter(Boolean)
        .map((part) => `${part}\n\n`.replaceAll('\n', eol))
        .join('');
    const [above, below] = [saved([title || (entries.length ? '' : '# Log'), unreleased]), saved(entries.flat(2))];
    const entry = {
      name: 'oak',
      isShared,
      version: '1.0.2',
      isPending: (version) => /^1\.(0\.[12]|1\.0)$/.test(version),
    };
    const added = (version, changes) => saved([`## ${isShared ? 'oak ' : ''}${version} - 2023-11-15`, changes]);

    const first = write(above + below, entry).text;
    expect(first.trimEnd()).toBe((above + added('1.0.2', ENTRY.changes) + below).trimEnd());
    expect(markdown.render(first)).toMatch(/<h2>(oak )?1\.0\.2 - 2023-11-15<\/h2>/);
    expect(write(first, entry).text).toBe(first);
    const changes = `${ENTRY.changes}\n- a wall (def5678)`;
    const later = write(first, { ...entry, version: '1.1.0', changes }).text;
    expect(later.trimEnd()).toBe((above + added('1.1.0', changes) + below).trimEnd());
  };
  fc.assert(fc.property(changelog, holds), { seed: 1, numRuns: rounds(300) });
});
