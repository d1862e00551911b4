import { expect, test } from '@jest/globals';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { splitWords } from '../../src/base/words.js';
import { blocksIn, blocksOf, filesIn, PAGES, proseOf } from '../support/pages.js';
import { ENV, run, zerv } from '../support/process.js';
import { Repo } from '../support/repo.js';

const read = (path) => readFileSync(path, 'utf8');

test('action.yml, flow.yml, the schema and the reference pages say what the table of settings says', async () => {
  const { code, stderr } = await run(process.execPath, ['scripts/generate.js', '--check'], { cwd: process.cwd() });
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
});

/** As GitHub makes them from headings. A repeated one gets a number. */
function anchorsOf(page) {
  const names = [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .replace(/\]\([^)]*\)/g, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
  return names.map((name, index) => {
    const earlier = names.slice(0, index).filter((other) => other === name).length;
    return earlier ? `${name}-${earlier}` : name;
  });
}

function linksOf(page) {
  const links = proseOf(page)
    .replace(/`[^`\n]*`/g, '')
    .matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g);
  return [...links].map(([, path, anchor]) => ({ path: path ? join(dirname(page), path) : page, anchor }));
}

const isBroken = ({ path, anchor }) => !existsSync(path) || (anchor !== undefined && !anchorsOf(path).includes(anchor));

test.each(PAGES)('every link of %s leads to a file and a heading', (page) => {
  expect(linksOf(page).filter(isBroken)).toEqual([]);
});

test('the index links to every page', () => {
  const linked = linksOf('docs/README.md').map(({ path }) => path);
  expect(PAGES.filter((page) => !page.endsWith('README.md') && !linked.includes(page))).toEqual([]);
});

test('every page that the code names exists', () => {
  const mentions = filesIn('src', 'scripts', 'examples', 'bench', '.github', '.ci', 'python').flatMap((file) => [
    ...read(file).matchAll(/\b(docs\/[a-z/-]+\.md)(?:#([\w-]+))?/g),
  ]);
  expect(mentions.length).toBeGreaterThan(0);
  expect(mentions.map(([, path, anchor]) => ({ path, anchor })).filter(isBroken)).toEqual([]);
});

const PARSERS = { yaml: parseYaml, toml: parseToml, json: JSON.parse };

test.each(PAGES)('every block of %s names its language, and parses if that is YAML, TOML or JSON', (page) => {
  for (const { language, text } of blocksIn(page)) {
    expect([...Object.keys(PARSERS), 'text', 'sh', 'console', 'ts', 'python', 'mermaid']).toContain(language);
    PARSERS[language]?.(text);
  }
});

const EXAMPLES = [
  ...read('docs/reference/cli.md').matchAll(/^zerv (.*?) +# (\d.*)/gm),
  ...read('docs/reference/dunamai.md').matchAll(/^\| `zerv (.*?)` \| `(.*)` \|/gm),
].map(([, args, shown]) => [args, shown]);

test.each(EXAMPLES)('zerv %s prints %s, as the docs say', async (args, shown) => {
  const repo = Repo.start('v1.3.1').commits(3);
  expect(await zerv(splitWords(args), { cwd: repo.path })).toBe(shown.replace('4e9af24', repo.head.slice(0, 7)));
});

const MESSAGES = [...read('docs/troubleshooting.md').matchAll(/^### `(.*)`$/gm)].map(([, message]) => message);
/** A literal may escape its quotes, and Python joins literals across lines. */
const SOURCES = filesIn('src', 'python').map((file) => read(file).replace(/\\(?=['"])|"\n\s*f?"/g, ''));

test.each(MESSAGES)('one file of the source has the words of the message: %s', (message) => {
  const parts = message.split('…').map((part) => part.trim());
  expect(SOURCES.some((source) => parts.every((part) => source.includes(part)))).toBe(true);
});

test('the commands for uninstalling delete our refs, and no others', () => {
  const ours = [
    'refs/zerv/eu/production/record',
    'refs/zerv/staging/started/1',
    "refs/heads/eu/'production'-branch-deploy-lock",
    'refs/heads/zerv-release/main--all',
  ];
  const others = ['refs/heads/main', 'refs/heads/team/zerv-release/notes', 'refs/heads/zerv/fix', 'refs/tags/v1.0.0'];
  const origin = Repo.start('v1.0.0');
  for (const ref of [...ours, ...others.slice(1, -1)]) origin.git('update-ref', ref, 'HEAD');
  const commands = blocksOf('docs/hosting.md', 'sh').filter((text) => text.includes('refs.txt'));
  execFileSync('sh', ['-ec', commands.join('')], { cwd: origin.clone().path, env: ENV, stdio: 'pipe' });
  expect(origin.git('for-each-ref', '--format=%(refname)').split('\n')).toEqual(others);
});
