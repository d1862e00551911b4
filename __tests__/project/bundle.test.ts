import { expect, test } from '@jest/globals';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { BUNDLE, run, scratch } from '../support/process.js';

/** What lets somebody audit a pinned commit. .ci/run checks that the bundle can be built again, byte for byte. */

const DIST = join(BUNDLE, 'dist');
const read = (name) => readFileSync(join(DIST, name), 'utf8');
const CHUNKS = ['chunks', 'libraries'].flatMap((folder) =>
  readdirSync(join(DIST, folder)).map((name) => `${folder}/${name}`),
);
const CODE = ['core.js', ...CHUNKS];

test('contents.txt names every file of code, and only sources that exist', () => {
  const contents = read('contents.txt');
  expect(contents.match(/^\S+/gm).sort()).toEqual(CODE.toSorted());
  const sources = contents.match(/(?<=^ +)\S+/gm);
  expect(sources.filter((name) => !existsSync(name) && !existsSync(join('node_modules', name)))).toEqual([]);
});

test('every library in the bundle has its licence there', () => {
  const libraries = read('contents.txt').match(/(?<=^ +)(?!src\/|scripts\/)\S+/gm);
  expect(libraries).toContain('@actions/exec');
  expect(read('licenses.txt').split('\n')).toEqual(expect.arrayContaining(libraries));
});

test('no file holds the folder that it was built in', () => {
  expect(CODE.filter((name) => read(name).includes(`${process.cwd()}/node_modules`))).toEqual([]);
  expect(CODE.filter((name) => read(name).includes(`${process.cwd()}/.cache`))).toEqual([]);
});

test('it loads no code from outside itself, even with libraries at hand', async () => {
  // Only the project's own copy has a node_modules above it.
  const dist = resolve('dist');
  const hook =
    'data:text/javascript,import m from "module";process.on("exit",()=>console.error(JSON.stringify(Object.keys(m._cache))))';
  const cwd = scratch({ 'package.json': '{"version": "1.0.0"}' });
  const { stderr } = await run(
    process.execPath,
    ['--import', hook, join(dist, 'cli.js'), 'stamp', '--version', '2.0.0', '*.json'],
    { cwd },
  );
  const loaded = JSON.parse(stderr.trim().split('\n').at(-1));
  expect(loaded).toContain(join(dist, 'libraries/fdir.js'));
  expect(loaded.filter((file) => !file.startsWith(dist))).toEqual([]);
});

test('core.js is ASCII, which Node loads faster', () => {
  expect(read('core.js').match(/[\x80-\uffff]/g)).toBeNull();
});
