import { describe, expect, test } from '@jest/globals';
import { CHAIN, column, DISCOVER, found, library, started } from './support.js';

describe('Go', () => {
  const module = (path, rest = '') => `module example.test/r${path} // the module\n\n${rest}`;
  const MODULES = {
    'go.mod': module('', 'require (\n\texample.test/r/m/oak v1.0.0\n\t"example.test/r/m/elm" v1.0.0\n)\n'),
    'm/oak/go.mod': module('/m/oak'),
    'm/elm/go.mod': module(
      '/m/elm',
      'require example.test/r/m/oak v1.0.0\r\nreplace example.test/r/m/oak v1.0.0 => ../oak\r\n',
    ),
    ...Object.fromEntries(['vendor/x', 'm/oak/testdata', '_old', '.cache'].map((at) => [`${at}/go.mod`, module('/x')])),
  };

  test('a sibling is a dependency only through a replacement or go.work', async () => {
    expect(await found(MODULES)).toEqual(['m/oak (m/oak)', 'm/elm (m/elm) <- m/oak', 'r ()']);
    expect(await found({ ...MODULES, 'go.work': 'go 1.22\nuse (\n\t.\n\t./m/oak\n)\n' })).toEqual([
      'm/oak (m/oak)',
      'r () <- m/oak',
    ]);
  });

  test('a module beside another workspace is found only if its folder is listed', async () => {
    const files = { ...CHAIN, 'tools/go.mod': module('/tools') };
    expect(await found(files)).toHaveLength(4);
    expect(await found(files, undefined, ['.', 'tools'])).toContain('tools (tools)');
  });

  test("tags start with the module's folder, less a major version's, whatever its siblings' do", async () => {
    const toml =
      'packages = { js.include_paths = ["js"], one.include_paths = ["sdk/one"], two.include_paths = ["sdk/two/v2"] }';
    const files = {
      'zerv.toml': toml,
      'js/a': '',
      'sdk/one/go.mod': module('/sdk/one'),
      'sdk/two/v2/go.mod': module('/sdk/two/v2'),
    };
    expect(await column(started(files, ['js@1.0.0']), 'tag_prefix')).toEqual({
      js: 'js@',
      one: 'sdk/one/',
      two: 'sdk/two/',
    });
  });

  test.each(
    [
      ['example.test/r', 'v1.4.0', 'feat!', /could never use the tag 'v2\.0\.0'.*End that path in \/v2/],
      ['example.test/r/v2', 'v2.4.0', 'feat!', /End that path in \/v3/],
      ['example.test/r/v2', 'v1.4.0', 'fix', /Release-As: 2\.0\.0/],
      ['example.test/r', '1.4.0', 'fix', /will not see the tag '1\.4\.1'.*'v1\.4\.1'/],
      ['example.test/r/v2', 'v1.4.0', 'feat!'],
      ['gopkg.in/r.v2', 'v2.0.0', 'fix'],
      ['service', 'v2.0.0', 'fix'],
    ].map((row) => [...row, undefined].slice(0, 4)),
  )('the module %s after %s and a %s warns of %s', async (path, tag, type, warning) => {
    const repo = started({ 'go.mod': `module ${path}\n` }, [tag]).commit(`${type}: a`);
    expect((await library.next({ directory: repo.path })).warnings).toEqual(
      warning ? [expect.stringMatching(warning)] : [],
    );
  });
});

describe('Maven', () => {
  const element = (name, content) => (content ? `<${name}>${content}</${name}>` : '');
  const id = (name, version) =>
    element('groupId', 'test.wood') + element('artifactId', name) + element('version', version);
  const pom = (name, rest = '') => `<project>${id(name, '1.5.0')}${rest}</project>`;
  const modules = (...names) => element('modules', names.map((name) => element('module', name)).join(''));
  const needs = (name, version, rest = '') => element('dependencies', element('dependency', id(name, version) + rest));

  test.each([
    [needs('oak', '1.5.0'), true],
    [needs('oak', '${project.version}'), true],
    [needs('oak', '${oak}') + element('properties', element('oak', '[1.0,2.0)')), true],
    [needs('oak') + element('dependencyManagement', needs('oak', '1.4.0')), false],
    [needs('oak', '[1.0,1.5)'), false],
    [needs('oak', '1.5.0', element('scope', 'test')), false],
  ])('%s is a dependency: %s', async (rest, counts) => {
    const files = {
      'pom.xml': pom('all', modules('oak', 'z')),
      'oak/pom.xml': pom('oak'),
      'z/pom.xml': pom('z', rest),
    };
    expect(await found(files)).toEqual(['oak (oak)', `z (z)${counts ? ' <- oak' : ''}`]);
  });

  test('a parent is a package of one file, modules nest, and tags may have the group', async () => {
    const files = {
      ...DISCOVER,
      'pom.xml': pom('parent', element('profiles', element('profile', modules('trees')))),
      'trees/pom.xml': pom('trees', modules('oak/pom.xml')),
      'trees/oak/pom.xml': pom('oak', element('parent', id('parent', '1.5.0'))),
    };
    const repo = started(files, ['test.wood.parent-v1.5.0', 'test.wood.oak-v1.5.0']).commit('feat: a', 'README');
    repo.write({ 'pom.xml': `${files['pom.xml']}\n` }).commit('fix: b');
    expect(await column(repo, 'next_tag')).toEqual({ parent: 'test.wood.parent-v1.5.1', oak: 'test.wood.oak-v1.5.1' });
  });

  test.each([
    ['ISO-8859-1', (text) => Buffer.from(text, 'latin1')],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('a pom is read in %s, as stamping reads it', async (encoding, encode) => {
    const saved = (text) => encode(`<?xml version="1.0" encoding="${encoding}"?>\r\n${text}`);
    const files = {
      'pom.xml': saved(pom('all', modules('ch\u00eane', '<![CDATA[z]]>'))),
      'ch\u00eane/pom.xml': saved(pom('oak', element('name', 'Ren\u00e9 &oslash;'))),
      'z/pom.xml': pom('z', needs('o&#97;k', '1.5.0')),
    };
    expect(await found(files)).toEqual(['oak (ch\u00eane)', 'z (z) <- oak']);
  });

  test('a module that is missing or broken is named', async () => {
    const files = { 'pom.xml': pom('all', modules('oak')) };
    await expect(found(files)).rejects.toThrow(/oak.pom\.xml' does not exist/);
    await expect(found({ ...files, 'oak/pom.xml': '<project>' })).rejects.toThrow(/oak.pom\.xml': it is not valid XML/);
  });
});
