import { describe, expect, test } from '@jest/globals';
import { realpathSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { findFiles } from '../../src/base/find-files.js';
import { normalisePath } from '../../src/base/paths.js';
import { scratch } from '../support/process.js';

const { raw } = String;
const folderWith = (...names) => scratch(Object.fromEntries(names.map((name) => [name, ''])));

describe('a backslash', () => {
  const folder = folderWith(
    ...['out/app.zip', 'out.txt', 'src/.config', 'src.config.js', 'app/[id]/a', 'c/a', 'c++/a', 'star*.txt'],
    ...['star/a', raw`we\ird.json`, 'we/ird.json', 'lib/s', 'libs', 'tab\there', 'tab/a'],
  );

  test.each([
    [raw`out\app.zip`, 'out/app.zip'],
    [raw`out\*.zip`, 'out/*.zip'],
    [raw`out\**\*.zip`, 'out/**/*.zip'],
    [raw`out\{a,b}.zip`, 'out/{a,b}.zip'],
    [raw`**\*.pdb`, '**/*.pdb'],
    [raw`src\.config`, 'src/.config'],
    [raw`app\[id]\a`, 'app/[id]/a'],
    [raw`lib\s`, 'lib/s'],
    [raw`..\*`, '../*'],
    [raw`not\yet\there.md`, 'not/yet/there.md'],
    [raw`old\été`, 'old/été'],
    ['out\\', 'out/'],
    [raw`D:\a\app/out\app.zip`, 'D:/a/app/out/app.zip'],
    [raw`\\server\share\a`, '//server/share/a'],
    [raw`.\app/\[id\]/*`, raw`./app/\[id\]/*`],
  ])('separates folders in %s', (path, expected) => {
    expect(normalisePath(folder, path)).toBe(expected);
  });

  test.each([
    raw`app/\[id\]/a`,
    raw`c\+\+/**`,
    raw`star\*.txt`,
    raw`gone\*.txt`,
    raw`\!important`,
    raw`*\.zip`,
    raw`we\ird.json`,
    raw`we\ir*`,
    raw`we\\ird.json`,
    raw`s\rc`,
    'tab\there',
  ])("stays an escape or a part of a file's name in %s", (path) => {
    expect(normalisePath(folder, path)).toBe(path);
  });

  test('in a path past the limit on length is refused', () => {
    expect(() => normalisePath(folder, 'a\\b/'.repeat(50_000))).toThrow('past the limit of 4096');
  });

  test('that double quotes have turned into a control character is refused', () => {
    expect(() => findFiles(folder, ['out/*', '!out\test.log'])).toThrow(/control character.*Use slashes/);
  });
});

describe('findFiles', () => {
  const top = folderWith('app (x)/out/app.zip', 'app (x)/out/app.pdb');
  const folder = join(top, 'app (x)');
  symlinkSync(folder, join(top, 'link'));

  test.each([
    [[raw`out\*`, raw`!out\app.pdb`]],
    [['out/*', raw`!out\*.pdb`]],
    [['out/*', raw`!**\*.pdb`]],
    [['out/*', raw`!out/app\.pdb`]],
    [[`${folder}/out/*`, raw`!${folder}\out\app.pdb`]],
    [['out/*', `!${top}/link/out/app.pdb`]],
    [[`${top}/link/out/*`, '!out/app.pdb']],
  ])('finds only the archive by %j', (patterns) => {
    expect(findFiles(folder, patterns).map((path) => relative(folder, realpathSync(path)))).toEqual(['out/app.zip']);
  });
});
