import { describe, expect, test } from '@jest/globals';
import { Story } from './story.js';

/** What commits ask for: their messages, reverts, copies and the user's rules. */

const after = (message, config) => Story.start('v1.0.0', config).commit(message).version();

describe('messages', () => {
  test.each([
    '    BREAKING CHANGE: b',
    '\tBREAKING-CHANGE: b',
    '* BREAKING CHANGE: b',
    '  - BREAKING CHANGE: b',
    '**BREAKING CHANGE:** b',
    '**BREAKING CHANGE**: b',
    '**BREAKING CHANGE: b**',
    '- __BREAKING CHANGE__: b',
    'BREAKING CHANGE:\nb',
    '```\ncode\n```\n\nBREAKING CHANGE: b',
    '```\nnever closed\n\nBREAKING CHANGE: b',
    '<details>\n<details>\nx\n</details>\n</details>\nBREAKING CHANGE: b',
    '<details><summary>x</summary>y</details>\n\nBREAKING CHANGE: b',
    'It renders <details> now.\n\nBREAKING CHANGE: b',
    '```html\n<details>\n```\nBREAKING CHANGE: b',
  ])('%j is a breaking footer', async (body) => {
    expect(await after(`fix: a\n\n${body}`)).toBe('2.0.0');
  });

  test.each([
    '```\nBREAKING CHANGE: b\n```',
    '~~~text\nBREAKING CHANGE: b\n~~~',
    '````\n```\nBREAKING CHANGE: b\n```\n````',
    '  ```\r\n  BREAKING CHANGE: b\r\n  ```',
    '<details open>\n\nBREAKING CHANGE: b\n\n</details>',
    '<DETAILS>\n<details>\nx\n</details>\nBREAKING CHANGE: b\n</DETAILS>',
    'Notes: <details><summary>x</summary>\n\nBREAKING CHANGE: b\n</details>',
    '<details>\n* BREAKING CHANGE: b\n... (truncated)',
    '> BREAKING CHANGE: b',
    '<!--\nBREAKING CHANGE: say what breaks\n-->',
    '<details>\nRelease-As: 4.0.0\n[skip release]\n</details>',
    '- [ ] BREAKING CHANGE: tick if it is one',
  ])('%j is only quoted', async (body) => {
    expect(await after(`fix: a\n\n${body}`)).toBe('1.0.1');
  });

  test.each([
    ['feat(deps)(deps-dev): a', '1.1.0'],
    ['chore(a)(b)!: a', '2.0.0'],
    ['fix(a(b)): c', '1.0.1'],
    ['feat: a [skip release]', ''],
    ['feat!: a\n\n[Release Skip]', ''],
    ['chore: a\n\nRelease-As: 3.0.0', '3.0.0'],
    ['feat!: a\n\nrelease-as: v1.0.1', '1.0.1'],
    ['Tidy up\n\n* **Release-As: 1.2**', '1.2.0'],
    ['chore: a\n\nRelease-As: 2.0.0-rc.1', '2.0.0-rc.1'],
  ])('%j gives %j', async (message, expected) => {
    expect(await after(message)).toBe(expected);
  });

  test.each([
    ['1.0.0', 'is not above 1.0.0'],
    ['soon', 'is no version'],
    ['', 'is no version'],
  ])('Release-As: %s is refused, until a newer commit or bump overrules it', async (text, fault) => {
    const story = Story.start('v1.0.0').commit(`fix: a\n\nRelease-As: ${text}`);
    await expect(story.next()).rejects.toThrow(fault);
    expect(await story.version({ bump: 'minor' })).toBe('1.1.0');
    expect(await story.commit('chore: b\n\nRelease-As: 1.5.0').version()).toBe('1.5.0');
  });

  test('Release-As counts once, and not after it is reverted', async () => {
    const story = Story.start('v1.0.0').commit('chore: a\n\nRelease-As: 2.0.0-rc.1').tag('v2.0.0-rc.1');
    expect(await story.next()).toMatchObject({ version: '2.0.0-rc.1', isReleased: true });
    expect(await story.commit('fix: b').version()).toBe('2.0.0');
    story.tag('v2.0.0').commit('chore: c\n\nRelease-As: 5.0.0').revert('chore: c');
    expect(await story.commit('fix: d').version()).toBe('2.0.1');
  });
});

describe('reverts', () => {
  test.each(['fix: a', 'feat!: a', 'docs: a', 'fix: a [skip release]'])(
    'of a released %j are a patch',
    async (text) => {
      const story = Story.start('v1.0.0').commit(text).tag('v2.0.0').commit('fix: b').tag('v2.0.1');
      expect(await story.revert(text).version()).toBe('2.0.2');
    },
  );

  test.each([
    'Revert "fix: a (#1)" (#2)\n\nReverts acme/app#1',
    'revert: a',
    `Revert "x"\n\nThis reverts commit ${'a'.repeat(40)}.`,
  ])('%j, which names no commit here, is a patch', async (message) => {
    expect(await Story.start().commit('fix: a (#1)').tag('v1.0.0').commit(message).version()).toBe('1.0.1');
  });

  const undoing = (message) => {
    const story = Story.start('v1.0.0').commit('feat!: a');
    return story.commit(message.replace('HASH', story.head).replace('SHORT', story.head.slice(0, 8))).version();
  };

  test.each([
    'Revert "feat!: a"\n\nThis reverts commit HASH in part.',
    'Revert "feat!: a"\n\nThis partially reverts commit HASH.',
    'Revert "feat!: a"\n\nThis reverts commit HASH, except for the docs.',
    'Revert "feat!: a"\n\nThis reverts commit HASH. (Partially.)',
    'Revert "feat!: a"\n\nThis reverts part of commit HASH.',
    'Revert "feat!: a"\n\nPartial revert of HASH.',
    'Revert "feat!: a" (partial)\n\nThis reverts commit HASH.',
    'Partially revert "feat!: a"\n\nThis reverts commit HASH.',
    'revert: part of the new API\n\nRefs: SHORT',
    'fix: keep an alias\n\nThis reverts commit HASH for the CLI.',
  ])('%j cancels nothing', async (message) => {
    expect(await undoing(message)).toBe('2.0.0');
  });

  test.each([
    ['Revert "feat!: a"\n\nThis reverts commit HASH. It only worked on Linux.', ''],
    ['Undo that\n\nThis reverts commit SHORT (feat!: a, 2023-11-14).', ''],
    ['revert: the new API\n\nRefs: SHORT', ''],
    ['revert: feat!: a', ''],
    ['fix: back out the new API\n\nThis reverts commit HASH.', '1.0.1'],
  ])('%j cancels the commit', async (message, expected) => {
    expect(await undoing(message)).toBe(expected);
  });

  test('a revert that is reverted before its release leaves nothing to release', async () => {
    expect(await Story.start().commit('feat: a').tag('v1.0.0').revert('feat: a').revert('Revert').version()).toBe('');
  });

  test('what comes back after a release without it counts as it first did', async () => {
    const story = Story.start('v1.0.0').commit('feat!: a').revert('feat!').commit('fix: b').tag('v1.0.1');
    expect(await story.branch('picked').pick('feat!').version()).toBe('2.0.0');
    expect(await story.on('main').revert('Revert').version()).toBe('2.0.0');
  });

  test('a long chain of reverts of reverts is followed to its end', async () => {
    const story = Story.start('v1.0.0').commit('feat: a');
    for (let count = 0; count < 2000; count++) story.commit(`Revert "it"\n\nThis reverts commit ${story.head}.`);
    expect(await story.version()).toBe('1.1.0');
  });
});

describe('copies', () => {
  const hotfixed = () =>
    Story.start('v2.0.0').branch('hot').commit('fix: h').tag('v2.0.1').on('main').commit('docs: a');

  test("a hotfix's number is stepped over only where its commits were picked", async () => {
    expect(await hotfixed().pick('fix: h').version()).toBe('');
    expect(await hotfixed().pick('fix: h').commit('fix: b').version()).toBe('2.0.2');
    expect(await hotfixed().pick('fix: h').commit('feat: b').version()).toBe('2.1.0');
    await expect(hotfixed().commit('fix: b').next()).rejects.toThrow("'v2.0.1'");
  });

  test('a reworded pick is known by the line that -x adds, and several hotfixes are stepped over', async () => {
    const story = hotfixed().on('hot').commit('fix: i').commit('chore: set the version').tag('v2.0.2');
    story.on('main').commit(`fix: h, ported\n\n(cherry picked from commit ${story.find('fix: h')})`);
    const { version, notes } = await story.pick('fix: i').commit('fix: b').next({ notes: true });
    expect([version, notes.match(/^- \w+/gm)]).toEqual(['2.0.3', ['- b']]);
  });

  test('the same title at another time is no copy', async () => {
    expect(await Story.start().commit('fix: typo').tag('v1.0.0').commit('fix: typo').version()).toBe('1.0.1');
  });
});

describe('rules', () => {
  const rules = (text) => `[release]\nrules = [${text}]`;

  test.each([
    ['{ scope = "no-release", release = false }, { type = "*", release = "major" }', 'feat(no-release): a', ''],
    ['{ type = "*", release = "major" }, { scope = "no-release", release = false }', 'feat(no-release): a', ''],
    ['{ type = "chore", scope = "deps*", release = "patch" }', 'chore(x)(deps-dev): a', '1.0.1'],
    ['{ type = "chore", scope = "*", release = "patch" }', 'chore: a', ''],
    ['{ breaking = true, release = "minor" }', 'fix: a\n\nBREAKING CHANGE: b', '1.1.0'],
    ['{ type = "feat", breaking = false, release = "patch" }', 'feat!: a', '2.0.0'],
    ['{ revert = true, release = false }', 'Revert "fix: a"', ''],
    [String.raw`{ subject = '*\[MINOR\]*', release = "minor" }`, 'chore: move src/a to ../b [MINOR] (#3)', '1.1.0'],
    [String.raw`{ subject = '*\[MINOR\]*', release = "minor" }`, 'chore: MINOR', ''],
    ['{ subject = "Add *", release = "minor" }', 'Add an export', '1.1.0'],
    ['{ release = "patch" }', 'Tidy up [skip release]', ''],
  ])('%s makes %j %j', async (text, message, expected) => {
    expect(await after(message, rules(text))).toBe(expected);
  });

  test("a rule's major leaves 0.x, and the default's does not", async () => {
    const story = Story.start('v0.4.0', rules('{ type = "epic", release = "major" }'));
    expect(await story.commit('feat!: a').version()).toBe('0.5.0');
    expect(await story.commit('epic: b').version()).toBe('1.0.0');
  });

  test.each([
    ['{ type = "docs" }', 'release in release rule 1 is missing'],
    ['{ type = "docs", release = "false" }', 'without quotes'],
    ['{ type = "docs", release = true }', 'release rule 1'],
    ['{ release = "patch" }, { tpye = "docs", release = "patch" }', /'tpye'.*release rule 2|release rule 2.*'tpye'/],
    ['{ scope = "", release = "patch" }', 'scope in release rule 1'],
    ['{ breaking = "maybe", release = "patch" }', 'breaking in release rule 1'],
    ['"docs"', 'release rule 1'],
  ])('%s is refused, also when there is nothing to release', async (text, fault) => {
    await expect(Story.start('v1.0.0', rules(text)).next()).rejects.toThrow(fault);
  });

  test.each([
    ['Cart (#3)\n\n* fix: a\n\n- feat(x)!: b', '2.0.0'],
    ['Merge pull request #3 from acme/cart\n\nfeat: coupons', '1.1.0'],
    ["Merge branch 'cart' into 'main'\n\nfeat: coupons\n\nSee merge request acme/app!3", '1.1.0'],
    ['Merged PR 3: feat: coupons', '1.1.0'],
    ['Cart (#3)\n\n* feat: a\n\n* fix: b\n\n* Revert "feat: a"', '1.0.1'],
    ['fix: a\n\n<details>\n\n* feat: theirs\n\n</details>', '1.0.1'],
    ['fix: a\n\nfeat: is a word in this sentence', '1.0.1'],
  ])('with read_bodies, %j gives %j', async (message, expected) => {
    expect(await after(message, '[release]\nread_bodies = true')).toBe(expected);
  });
});
