import { expect, test } from '@jest/globals';
import { TagFormats } from '../../src/packages/tag-formats.js';
import { column, npmWorkspace, overview, started } from './support.js';

const member = (name, folder, more) => ({ name, folder, dependsOn: [], isReleased: true, ...more });
const API = member('@acme/api', 'apps/server');
const NEW = member('@acme/new', 'apps/fresh');

/** How each package's first tag would begin. */
function spelt(packages, tags) {
  const spellings = new TagFormats(packages, tags, 'auto').inferred();
  return packages.map(({ name }) => spellings.of(name)).map(({ prefix, letter }) => prefix + letter);
}

test.each([
  ['@acme/api@1.2.0', '@acme/api@', '@acme/new@'],
  ['@acme/api/v1.2.0', '@acme/api/v', '@acme/new/v'],
  ['api/v1.2.0', 'api/v', 'new/v'],
  ['api-v1.2.0', 'api-v', 'new-v'],
  ['api-1.2.0', 'api-v', 'new-'],
  ['api@1.2.0-rc.1', 'api@', 'new@'],
  ['acme-api-v1.2', 'acme-api-v', 'acme-new-v'],
  ['apps/server/v1.2.0', 'apps/server/v', 'apps/fresh/v'],
  ['server_v1.2.0', 'server_v', 'fresh_v'],
])('%s is found, and a new package follows it', (tag, ...expected) => {
  expect(spelt([API, NEW], [tag, 'v9.0.0', 'other-v1.0.0'])).toEqual(expected);
});

test.each([[[]], [['api-v2', 'api-20240101', 'api-docs-v1.0.0', 'api@latest']]])(
  'with the tags %j, the prefix is the name and a slash',
  (tags) => expect(spelt([API], tags)).toEqual(['@acme/api/v']),
);

test('siblings that disagree, or that were given their prefix, set no pattern', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((name) => member(name, name));
  expect(spelt([a, b, c], ['a-v1.0.0', 'b@1.0.0'])[2]).toBe('c/v');
  expect(spelt([{ ...a, tagPrefix: 'a@' }, c], ['a@1.0.0'])).toEqual(['a@', 'c/v']);
});

test('names that begin alike, or end in a number, keep their own tags', () => {
  const packages = ['api', 'api-v2', 'api-2', 's3'].map((name) => member(name, name));
  const tags = ['api/v1.0.0', 'api-v2-v1.0.0', 'api-2-1.0.0', 's3@1.0.0'];
  expect(spelt(packages, tags)).toEqual(['api/v', 'api-v2-v', 'api-2-v', 's3@']);
});

test("a name counts for more than another's folder, and plain tags are the root package's", () => {
  const packages = [member('root', ''), member('core', 'engine'), member('kernel', 'core')];
  expect(spelt(packages, ['v1.0.0', 'core-v1.0.0'])).toEqual(['v', 'core-v', 'kernel-v']);
});

test('new namesakes do not follow their siblings onto one prefix', () => {
  const packages = [API, member('@a/ui', 'a'), member('@b/ui', 'b')];
  expect(spelt(packages, ['api-v1.0.0'])).toEqual(['api-v', '@a/ui/v', '@b/ui/v']);
});

test('two spellings of one package are refused for that package alone, until a prefix is given', () => {
  const tags = ['api/v1.0.0', '@acme/api@2.0.0'];
  expect(() => spelt([API], tags)).toThrow(
    /more than one spelling: '@acme\/api@2.0.0', 'api\/v1.0.0'\. Set tag_prefix/,
  );
  expect(new TagFormats([API, NEW], tags, 'auto').inferred().of(NEW.name).prefix).toBe('@acme/new/');
  expect(spelt([{ ...API, tagPrefix: 'api/' }], tags)).toEqual(['api/v']);
});

test('a tag that fits two packages equally is refused, until one is given the prefix', () => {
  const [a, b] = [member('@a/ui', 'a'), member('@b/ui', 'b')];
  expect(() => spelt([a, b], ['ui-v1.0.0'])).toThrow(
    /'ui-v1.0.0' could belong to any of the packages '@a\/ui', '@b\/ui'/,
  );
  expect(spelt([{ ...a, tagPrefix: 'ui-' }, b], ['ui-v1.0.0'])).toEqual(['ui-v', '@b/ui/v']);
});

const TREES = npmWorkspace({ 'packages/oak': 'oak', 'packages/elm': '@wood/elm' });

test('a spelling whose tags are all older and lower was given up, and a new package follows the current one', async () => {
  const repo = started(TREES, ['oak@1.0.0', 'oak/v0.9.0']).commit().tag('oak-v1.1.0');
  expect(await column(repo, 'tag_prefix')).toEqual({ oak: 'oak-', '@wood/elm': '@wood/elm-' });
  await expect(overview(repo.branch('old', 'HEAD~'))).rejects.toThrow(/more than one spelling/);
});

test('one error names every package whose other spelling is newer or higher', async () => {
  const repo = started(TREES, ['oak@2.0.0', 'elm@2.0.0']).commit().tag('oak-v1.1.0').tag('elm-v2.0.0');
  await expect(overview(repo)).rejects.toThrow(/\[packages\.'@wood\/elm'\].*\[packages\.oak\]/);
});

test.each([['"**", "!p"'], ['"!p"'], ['"src", "package.json"']])(
  'a package with the paths %s has the plain tags',
  async (paths) => {
    const toml = `packages = { tree.include_paths = [${paths}], oak.include_paths = ["p"] }`;
    const repo = started({ 'zerv.toml': toml, 'package.json': '{}', 'src/a': '', 'p/a': '' }, ['v4.2.0', 'oak-v1.0.0']);
    expect((await column(repo, 'base_tag')).tree).toBe('v4.2.0');
  },
);
