import { expect, test } from '@jest/globals';
import { parseJsonPath } from '../../src/settings/json-path.js';
import { changesFor } from '../../src/stamp/changes.js';
import { Sources } from '../../src/stamp/sources.js';
import { extraPlaces } from '../../src/stamp/find/extra.js';
import { contextFor } from '../../src/stamp/format.js';
import { scratch } from '../support/process.js';

const MARK = '# x-release-please-version';
const BETA = { semver: '1.1.0-beta.1', pep440: '1.1.0b1', text: '1.1.0-beta.1' };
const FINAL = { semver: '1.1.0', pep440: '1.1.0', text: '1.1.0' };

/** Stamps the first of the files as one of extra_files, after the release 1.0.0. */
function stamped(files, { stamp = FINAL, jsonpath = undefined } = {}) {
  const warnings = [];
  const context = contextFor(new Sources(scratch(files)), { warn: (text) => warnings.push(text) });
  const file = context.sources.get(Object.keys(files)[0]);
  const places = extraPlaces(file, jsonpath, ['1.0.0', '1.1.0-edge.2', stamp.semver, stamp.pep440], context);
  const changes = changesFor({ context, chosen: [{ file, places, stamp }], targets: [] }, new Map());
  return {
    files: { ...files, ...Object.fromEntries(changes.map(({ name, after }) => [name, String(after)])) },
    warnings,
  };
}

test.each([
  ['app:1.0.0-alpine', 'app:1.1.0-alpine'],
  ['app:1.0.0-alpine3.19.1', 'app:1.1.0-alpine3.19.1'],
  ['app:1.1.0-rc.1-alpine', 'app:1.1.0-alpine'],
  ['app-1.1.0-beta.2.tar.gz', 'app-1.1.0.tar.gz'],
  ['app==1.1.0rc1.dev2', 'app==1.1.0'],
  ['1.1.0-edge.3', '1.1.0'],
  ['1.0.1-SNAPSHOT', '1.1.0'],
  ['1.0.0+cu118', '1.1.0+cu118'],
  ['v1.0.0/app_1.0.0_linux', 'v1.1.0/app_1.1.0_linux'],
  ['node 18.0.0 at 127.0.0.1 runs 1.0.0', 'node 18.0.0 at 127.0.0.1 runs 1.1.0'],
  ['Assembly("1.0.0.0")', 'Assembly("1.1.0.0")'],
  ['VERSION = "1.0.0-alpine"', 'VERSION = "1.1.0-alpine"'],
  ['forgotten at 0.3.0', 'forgotten at 1.1.0'],
])('the marked line %s becomes %s', (before, after) => {
  expect(stamped({ a: `2.0.0\n${before} ${MARK}\n` })).toEqual({
    files: { a: `2.0.0\n${after} ${MARK}\n` },
    warnings: [],
  });
});

test('a marked pre-release is in the format of its place, and a second stamp changes nothing', () => {
  const text = (python, tag) => `__version__ = "${python}" ${MARK}\nURL = "/v${tag}/" ${MARK}\n`;
  const { files } = stamped({ 'a.py': text('1.0.0', '1.0.0') }, { stamp: BETA });
  expect(files).toEqual({ 'a.py': text('1.1.0b1', '1.1.0-beta.1') });
  expect(stamped(files, { stamp: BETA }).files).toEqual(files);
});

test('in a block that has the last release, other versions stay', () => {
  const text = (version) => `x-release-please-start-version\napp ${version}\nlib 3.9.0\nx-release-please-end`;
  expect(stamped({ a: text('1.0.0') }).files.a).toBe(text('1.1.0'));
});

test('a mark for one number changes that number', () => {
  const text = (major, minor) =>
    `uses: app@v${major} # x-release-please-major\nMINOR ${minor} # x-release-please-minor`;
  expect(stamped({ a: text(0, 9) }).files.a).toBe(text(1, 1));
});

test.each([
  [`${MARK}\nshow("1.0.0")`, 'Put it on a line with one version'],
  [`0.1.0 or 0.2.0 ${MARK}`, 'Put it on a line with one version'],
  ['# x-release-please-start-version\n1.0.0\n', 'Close its block'],
])('the mark in %j changes nothing, with a warning', (text, fix) => {
  expect(stamped({ a: text })).toEqual({ files: { a: text }, warnings: [expect.stringContaining(fix)] });
});

test.each([undefined, '$.package.version'])('Cargo.lock follows a marked version, with the jsonpath %s', (jsonpath) => {
  const files = (version) => ({
    'Cargo.toml': `[package]\nname = "a"\nversion = "${version}" ${MARK}\n`,
    'Cargo.lock': `version = 3\n\n[[package]]\nname = "a"\nversion = "${version}"\n`,
  });
  expect(stamped(files('1.0.0'), { jsonpath }).files).toEqual(files('1.1.0'));
});

test('an example in a manual without marks is left alone', () => {
  expect(stamped({ 'README.md': '```yaml\nversion: 3.8\n```\n' }).files['README.md']).toContain('3.8');
});

test.each([
  ['a.json', '$.list[2].v', (v) => `{"v": "1.0.0", "list": [null, 7, {"v": "${v}"}, {"v": "1.0.0"}]}`],
  ['a.json', "$.needs['@acme/core']", (v) => `{"needs": {"@acme/core": "^${v}"}}`],
  ['app.webmanifest', '$.*.v', (v) => `{"a": {"v": "${v}"}, "b": {"v": "v${v}"}, "c": {}}`],
  ['a.yaml', '$.images[*]', (v) => `openapi: 3.0.0\nimages:\n  - app:${v}-alpine # note\n  - 'app:${v}'\n`],
  ['a.toml', '$.tool.app[1].version', (v) => `[[tool.app]]\nversion = "1.0.0"\n[[tool.app]]\nversion = '${v}'\n`],
])('in %s, %s picks its versions and no others', (name, jsonpath, text) => {
  expect(stamped({ [name]: text('1.0.0') }, { jsonpath }).files[name]).toBe(text('1.1.0'));
});

test.each([
  ['a.json', '{"a": "1.0.0"}', "'$.v' matches no text"],
  ['a.json', '{"v": {"a": "1.0.0"}}', "'$.v' matches no text"],
  ['a.json', '{"v": "latest"}', "'latest', which is not one version"],
  ['a.xml', '<v>1.0.0</v>', 'needs data in JSON, YAML or TOML'],
])('a jsonpath in %s with %s is refused', (name, text, message) => {
  expect(() => stamped({ [name]: text }, { jsonpath: '$.v' })).toThrow(message);
});

test.each(['$', 'version', '$..version', '$.a[?(@.name=="b")].version', '$.a[-1]', '$.a[0'])(
  '%s is no path',
  (text) => {
    expect(() => parseJsonPath('jsonpath', text)).toThrow('Write $ and then keys');
  },
);
