import { test } from '@jest/globals';
import { expectRefusal, expectStamp } from './support.js';

/** What `stamp` finds when no file is named. */

const project = (rest) => `[project]\nname = "my-app"\n${rest}\n`;
const module = (version) => `__version__ = "${version}"\n`;
const pom = (version) => `<project><version>${version}</version></project>`;
const FOREIGN = /'six.py' keeps its version '1.16.0'/;

test.each([
  ['Maven', { 'pom.xml': pom('«1.0»') }],
  [
    'a Gradle script that overrides the property',
    { 'build.gradle': `version = '«1»'`, 'gradle.properties': 'version=1' },
  ],
  ['gradle.properties', { 'build.gradle.kts': 'plugins { java }', 'gradle.properties': 'version=«1.0»' }],
  [
    'a property that the script reads',
    { 'build.gradle.kts': 'version = property("app") as String', 'gradle.properties': 'app=«1.0»\nversion=1.0' },
  ],
  ['MSBuild', { 'A.csproj': '<Project><PropertyGroup><Version>«1.0»</Version></PropertyGroup></Project>' }],
  ['setup.py, with the citation', { 'setup.py': 'setup(version="«1.0»")', 'CITATION.cff': 'version: «1.0»' }],
  ['setup.cfg', { 'pyproject.toml': '[tool.black]\n', 'setup.cfg': '[metadata]\nversion = «1.0»\n' }],
  ['pubspec.yaml', { 'pubspec.yaml': 'version: «1.0.0»' }],
  ['a manifest, without the citation', { 'package.json': '{"version": "«1.0.0»"}', 'CITATION.cff': 'version: 1.0.0' }],
  [
    'the module that is named',
    { 'pyproject.toml': project('version = "«0»"'), 'src/my_app/__init__.py': module('«1.4»') },
  ],
  [
    'a module with the same version',
    { 'pyproject.toml': project('version = "«1.4»"'), 'b/_version.py': module('«1.4»') },
  ],
  [
    "a module with the crate's version in its own format",
    { 'Cargo.toml': '[package]\nversion = "«1.0.0-rc.1»"', 'b/__init__.py': module('«1.0.0rc1»') },
  ],
  [
    'the only module, where the version is dynamic',
    {
      'pyproject.toml': project('dynamic = ["version"]'),
      'package.json': '{"version": "«1.0.0»"}',
      'other/__init__.py': module('«6.0»'),
    },
  ],
  [
    "literals alone, under the plugin's default patterns",
    {
      'pyproject.toml': '[tool.poetry]\nname = "a"\nversion = "«0»"\n[tool.poetry-dynamic-versioning]\nenable = true\n',
      'a/__init__.py': '__version__ = ".".join(PARTS)\n__version_tuple__ = (int(n) for n in PARTS)\n',
      'a/_version.py': module('«0»'),
    },
  ],
])('it finds %s', (_, files) => expectStamp({ files }));

test.each([
  ['pyproject.toml', project('version = "«1.0»"')],
  ['package.json', '{"version": "«1.0.0»"}'],
  ['pom.xml', pom('«1.0»')],
])('beside %s, a copied module keeps its version', (name, text) =>
  expectStamp({ files: { [name]: text, 'six.py': module('1.16.0') }, warns: FOREIGN }),
);

test('a second build file is named, not changed', () =>
  expectStamp({
    files: { 'package.json': '{"version": "«1.0.0»"}', 'pom.xml': pom('1.0') },
    warns: /The version in 'pom.xml' was not stamped/,
  }));

const TOOLING = { 'package.json': '{"private": true, "version": "«1.0.0→2.0.0-rc.1»"}' };
const dynamic = (table) => project(`dynamic = ["version"]\n${table}`);
const PEP_440 = '«0.0.0→2.0.0rc1»';
const args = ['--version', '2.0.0-rc.1'];

test.each([
  { 'pyproject.toml': dynamic('[tool.setuptools.dynamic]\nversion = { file = "VERSION" }'), VERSION: PEP_440 },
  {
    'pyproject.toml': dynamic('[tool.setuptools.dynamic]\nversion = { attr = "ns.a.meta.VERSION" }'),
    'src/ns/a/meta.py': `VERSION = "${PEP_440}"\n`,
  },
  { 'pyproject.toml': dynamic('[tool.hatch.version]\npath = "ns/a/meta.py"'), 'ns/a/meta.py': module(PEP_440) },
  { 'setup.cfg': '[metadata]\nversion = file: a/VERSION\n', 'a/VERSION': PEP_440 },
])('it stamps the file that a dynamic version is read from: %j', async (files) => {
  await expectStamp({ files, args });
  await expectStamp({ files: { ...files, ...TOOLING }, args });
});

const msbuild = (version) => `<Project><PropertyGroup><Version>${version}</Version></PropertyGroup></Project>`;
const NEW = '«1.0→2.0.0-rc.1»';

test.each([
  [
    { 'Directory.Build.props': msbuild(NEW), 'src/A/A.csproj': msbuild('1.0'), 'src/B/B.csproj': '<Project/>' },
    /in 'src\/A\/A.csproj' was not/,
  ],
  [{ 'build.gradle': `version '${NEW}'`, 'lib/build.gradle': `version '1.0'` }, /in 'lib\/build.gradle' was not/],
  [
    { 'build.gradle': `version '${NEW}'`, 'a/b/build.gradle.kts': '', 'a/b/gradle.properties': 'version=1' },
    /in 'a\/b\/gradle.properties' was not/,
  ],
  [{ 'pom.xml': pom(NEW), 'a/pom.xml': pom('1.0'), 'src/it/b/pom.xml': pom('1.0') }, /in 'a\/pom.xml' was not/],
  [{ ...TOOLING, 'All.sln': '', 'A/A.csproj': msbuild('1.0') }, /in 'A\/A.csproj' was not/],
  [{ ...TOOLING, 'setup.py': 'setup(version=read())', VERSION: '1.0' }, /in 'VERSION' was not/],
  [{ ...TOOLING, 'pyproject.toml': dynamic('') }, /'pyproject.toml' is dynamic, and was not stamped/],
  [
    {
      ...TOOLING,
      'pyproject.toml': dynamic('[tool.hatch.version]\npath = "a/b.py"\npattern = "x"'),
      'a/b.py': module('1.0'),
    },
    /in 'a\/b.py' was not/,
  ],
])('a version that is left in %j is named', (files, warns) => expectStamp({ files, args, warns }));

test.each([
  [{ 'app/pubspec.yaml': 'version: 1.0.0', VERSION: '1.0.0' }, /there is a version in 'VERSION', 'app\/pubspec.yaml'/],
  [{ 'Version.props': '<Project><PropertyGroup><Version>1</Version></PropertyGroup></Project>' }, /in 'Version.props'/],
  [{ 'build.gradle': 'version = gitVersion()', 'gradle.properties': 'version=1.0' }, /version in 'gradle.properties'/],
  [{ 'pyproject.toml': project('dynamic = ["version"]'), 'CITATION.cff': 'version: 1.0' }, /version in 'CITATION.cff'/],
  [{ 'package.json': '{}' }, /Give 'package.json' a placeholder/],
])('with nothing sure in %j, the error says what to do', (files, message) => expectRefusal({ files, message }));
