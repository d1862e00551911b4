import { describe, expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { parse } from '../../src/version/parse.js';
import { comparePep440 } from '../../src/version/pep440.js';
import { compareSemver } from '../../src/version/semver.js';
import { Story } from './story.js';

/** From what the commits ask for to a number: first releases, floors, maintenance, the calendar and channels. */

describe('a first release', () => {
  test.each([
    ['release-3.2.0', /'release-3.2.0'.*tag-prefix to 'release-'.*tag-version to 0.0.0/],
    ['api/v1.0.0', /'api\/v1.0.0'.*tag-prefix to 'api\/'/],
    ['REL_3_2', /'REL_3_2'/],
  ])('is refused beside %s, unless a fresh start is asked for', async (tag, message) => {
    const story = Story.start(tag).commit('feat: a');
    await expect(story.next()).rejects.toThrow(message);
    await expect(story.next({ bump: 'major' })).rejects.toThrow(message);
    expect(await story.version({ tagVersion: '0.0.0' })).toBe('0.1.0');
    expect(await story.commit('chore: b\n\nRelease-As: 0.1.0').version()).toBe('0.1.0');
  });

  test('is refused beside releases on another branch', async () => {
    const story = Story.start().branch('stable').commit('fix: a').tag('v3.2.0').on('main').commit('feat: b');
    await expect(story.next()).rejects.toThrow(/outside this commit's history: 'v3.2.0'.*afresh/);
    expect(await story.version({ tagVersion: '3.2.0' })).toBe('3.3.0');
  });

  test('is refused beside a higher pre-release on another branch, but not beside its own candidate', async () => {
    const story = Story.start().branch('side').commit('fix: a').tag('v0.1.0-rc.1').on('main').commit('feat: b');
    expect(await story.version()).toBe('0.1.0');
    await expect(story.on('side').commit('fix: c').tag('v3.0.0-rc.1').on('main').next()).rejects.toThrow(
      "'v3.0.0-rc.1'",
    );
  });

  test('under a new prefix gets a warning, and beside tags that are no releases none', async () => {
    const story = Story.start('deploy-2024-01-05').tag('nightly').commit('feat: a');
    expect(await story.next()).toMatchObject({ version: '0.1.0', warnings: [] });
    const { tag, warnings } = await story.tag('v2.3.0').next({ tagPrefix: 'ui-' });
    expect([tag, warnings]).toEqual(['ui-v0.1.0', [expect.stringContaining("'v2.3.0'")]]);
  });

  test('of this project is 1.0.0, and each plain commit after it a patch', async () => {
    const config = readFileSync('zerv.toml', 'utf8');
    const story = Story.start(undefined, config).commit(/subject = "(.*?)"/.exec(config)[1]);
    expect(await story.version()).toBe('1.0.0');
    expect(await story.tag('v1.0.0').tag('v1').commit('Mend a thing').version()).toBe('1.0.1');
    expect(await story.commit('Drop an input\n\nBREAKING CHANGE: it is gone').version()).toBe('2.0.0');
  });
});

describe('a pre-release in the history', () => {
  test.each([
    ['v2.0.0-rc.1', 'fix: b', '2.0.0'],
    ['v2.0.0rc1', 'feat!: b', '2.0.0'],
    ['v1.6.0-SNAPSHOT', 'fix: b', '1.6.0'],
    ['v1.4.1-rc.1', 'feat: b', '1.5.0'],
    ['v2.0.0-rc.1', 'docs: b', ''],
  ])('%s and %j give %j', async (tag, message, expected) => {
    expect(await Story.start('v1.4.0').commit('chore: a').tag(tag).commit(message).version()).toBe(expected);
  });

  test('holds against bump and Release-As, and counts only once it is merged', async () => {
    const story = Story.start('v1.4.0').branch('two').commit('feat: a').tag('v2.0.0-rc.1').on('main').commit('fix: b');
    expect(await story.version()).toBe('1.4.1');
    expect(await story.tag('v1.4.1').merge('two').version({ bump: 'patch' })).toBe('2.0.0');
    await expect(story.commit('chore: c\n\nRelease-As: 1.5.0').next()).rejects.toThrow('is below 2.0.0');
  });
});

describe('a maintenance branch', () => {
  const on = (branch, message) => Story.start('v1.2.0').branch(branch).commit(message);

  test.each([
    ['1.x', 'feat: a', '1.3.0'],
    ['1.2.x', 'fix: a', '1.2.1'],
    ['1.x', 'feat!: a\n\nRelease-As: 1.3.0', '1.3.0'],
    ['renovate/node-20.x', 'feat!: a', '2.0.0'],
  ])('%s releases %j as %s', async (branch, message, expected) => {
    expect(await on(branch, message).version()).toBe(expected);
  });

  test.each([
    ['1.x', 'feat!: a', {}],
    ['1.x.x', 'docs: a', { bump: 'major' }],
    ['v1.x', 'fix: a\n\nRelease-As: 2.0.0', {}],
    ['release/1.2.x', 'feat: a', {}],
    ['maint-1.2.x', 'feat: a', {}],
    ['2.x', 'fix: a', {}],
  ])('%s refuses %j with %j', async (branch, message, options) => {
    await expect(on(branch, message).next(options)).rejects.toThrow(`'${branch}' releases only`);
  });
});

describe('calver, on 14 November 2023', () => {
  const story = (format, tag, message = 'fix: a') =>
    Story.start(tag, `[release]\ncalver = "${format}"`).commit(message);

  test.each([
    ['YYYY.MM.MICRO', undefined, 'fix: a', '2023.11.0'],
    ['YYYY.MM.MICRO', 'v1.4.2', 'fix: a', '2023.11.0'],
    ['YYYY.MM.MICRO', 'v2023.11.9', 'feat!: a', '2023.11.10'],
    ['YYYY.MM.MICRO', 'v2023.10.9', 'docs: a', ''],
    ['YY.0M', 'v23.04', 'fix: a', '23.11'],
    ['YYYY.0M.0D', '2023.04.01', 'fix: a', '2023.11.14'],
    ['YYYY.WW.MICRO', 'v2023.1.0', 'fix: a', '2023.46.0'],
    ['YYYY.MM.DD.MICRO', 'v2023.11.14.0', 'fix: a', '2023.11.14.1'],
    ['YYYY.MINOR.MICRO', 'v2023.3.1', 'feat: a', '2023.4.0'],
    ['YYYY.MICRO', 'v2023.3', 'fix: a', '2023.4'],
  ])('%s after %s makes %j %j', async (format, tag, message, expected) => {
    expect(await story(format, tag, message).version()).toBe(expected);
  });

  test.each([
    ['YYYY.MM', 'v2023.11', 'Add .MICRO'],
    ['YY.MM.MICRO', 'v2023.4.0', 'not above the last release'],
    ['YYYY.MM.PATCH', undefined, "Unknown token 'PATCH'"],
    ['MM.YYYY', undefined, 'would not sort by time'],
  ])('%s after %s is refused', async (format, tag, fault) => {
    await expect(story(format, tag).next()).rejects.toThrow(fault);
  });

  test.each(['YYYY.0M.0D.MICRO', 'YYYY.MM.MINOR.MICRO', 'YY.WW.MAJOR.MINOR.MICRO', 'YYYY.MM.MICRO', 'YYYY.MICRO'])(
    'with %s, builds and releases sort as they were made, in both formats',
    async (format) => {
      const history = story(format);
      const made = [];
      for (const message of ['fix: b', 'fix: c', 'feat: d']) {
        made.push(await history.tag((await history.next()).tag).flow(), await history.commit(message).flow());
      }
      for (const [index, later] of made.slice(1).entries()) {
        expect(compareSemver(parse(made[index].semver).semver, parse(later.semver).semver)).toBe(-1);
        expect(comparePep440(parse(made[index].pep440), parse(later.pep440))).toBe(-1);
      }
    },
  );

  test('a build after a release of four numbers adds a fifth, and its candidate leads to the next release', async () => {
    const history = story('YYYY.0M.0D.MICRO', 'v2023.11.14.1').branch('feature/7');
    const { semver, pep440 } = await history.flow({ schema: 'standard-no-context' });
    expect([semver, pep440]).toEqual(['2023.11.14-1.1.alpha.7.post.1', '2023.11.14.1.1a7.post1']);
    expect(await history.tag('v2023.11.14.1.1rc1.post1').version()).toBe('2023.11.14.2');
  });

  test('a maintenance branch keeps its date', async () => {
    expect(await story('YYYY.MM.MICRO', 'v2023.4.2').branch('2023.4.x').version()).toBe('2023.4.3');
  });
});

describe('channels', () => {
  const CHANNELS = '[release.channels]\nnext = "beta"\n"preview/*" = "alpha"';

  test('count up, follow the commits to a higher number, and are promoted by a merge', async () => {
    const story = Story.start('v1.4.0', CHANNELS).branch('next');
    const release = async (message) => {
      const { tag = '', version } = await story.commit(message).next();
      if (tag) expect(await story.tag(tag).next()).toMatchObject({ version, isReleased: true });
      return tag;
    };
    const tags = [];
    for (const message of ['fix: a', 'docs: b', 'fix: c', 'feat!: d', 'fix: e']) tags.push(await release(message));
    expect(tags).toEqual(['v1.4.1-beta.1', '', 'v1.4.1-beta.2', 'v2.0.0-beta.1', 'v2.0.0-beta.2']);
    expect((await story.next({ notes: true })).notes.match(/^- \w+/gm)).toEqual(['- e']);
    expect(await story.on('main').merge('next').version()).toBe('2.0.0');
    story.tag('v2.0.0').on('next').merge('main');
    expect(await release('fix: f')).toBe('v2.0.1-beta.1');
  });

  test('that share a label, or are rebased, take the next free count', async () => {
    const story = Story.start('v1.4.0', CHANNELS).branch('preview/a').commit('feat: a').tag('v1.5.0-alpha.9');
    expect(await story.branch('preview/b', 'main').commit('feat: b').version()).toBe('1.5.0-alpha.10');
  });

  test('never lead to a number that is released', async () => {
    const story = Story.start('v1.4.0', CHANNELS).branch('next').commit('feat: a').on('main').commit('feat: b');
    await expect(story.tag('v1.5.0').on('next').next()).rejects.toThrow("'v1.5.0'");
  });

  test.each(['"be ta"', '"1"', '"post"', 'true'])('the label %s is refused', async (label) => {
    await expect(Story.start('v1.0.0', `[release.channels]\nnext = ${label}`).next()).rejects.toThrow("'next'");
  });
});
