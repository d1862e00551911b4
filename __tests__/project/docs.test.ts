import { expect, test } from '@jest/globals';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { splitWords } from '../../src/base/words.js';
import { run, zerv } from '../support/process.js';
import { Repo } from '../support/repo.js';

const read = (path) => readFileSync(path, 'utf8');
const PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)];

test('action.yml, flow.yml and the reference pages say what the table of settings says', async () => {
  const { code, stderr } = await run(process.execPath, ['scripts/generate.js', '--check'], { cwd: process.cwd() });
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
});

test('every link between pages leads to a file', () => {
  const targets = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, path]) => join(dirname(page), path)),
  );
  expect(targets).toEqual(expect.arrayContaining(PAGES.slice(1)));
  expect(targets.filter((path) => !existsSync(path))).toEqual([]);
});

const EXAMPLES = [
  ...read('docs/cli.md').matchAll(/^zerv (.*?) +# (\d.*)/gm),
  ...read('docs/dunamai.md').matchAll(/^\| `zerv (.*?)` \| `(.*)` \|/gm),
].map(([, args, shown]) => [args, shown]);

test.each(EXAMPLES)('zerv %s prints %s, as the docs say', async (args, shown) => {
  const repo = Repo.start('v1.3.1').commits(3);
  expect(await zerv(splitWords(args), { cwd: repo.path })).toBe(shown.replace('4e9af24', repo.head.slice(0, 7)));
});
