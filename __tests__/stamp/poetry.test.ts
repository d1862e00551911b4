import { expect, test } from '@jest/globals';
import { refusal, runCli, zerv } from '../support/process.js';
import { Repo } from '../support/repo.js';

/** Projects with `[tool.poetry-dynamic-versioning]`, two commits past v1.3.1. */

function project(settings, files = {}) {
  const manifest = `[tool.poetry]\nname = "demo"\nversion = "0.0.0"\n[tool.poetry-dynamic-versioning]\nenable = true\n`;
  return Repo.start('v1.3.1', { 'pyproject.toml': manifest + settings, ...files }).commits(2);
}

const jinja = (template) => `format-jinja = """${template}"""`;

test.each([
  ['metadata = false', '1.3.1.post2.dev0'],
  ['metadata = false\nstyle = "semver"\nbump = { enable = true, index = 1 }', '1.4.0-pre.2'],
  ['format = "{base}+{distance:03d}.{branch_escaped}"', '1.3.1+002.main'],
  [jinja('{{ serialize_pep440(bump_version(base, index=0), dev=distance) }}'), '2.0.0.dev2'],
  [jinja('{% if stage is none %}{{ serialize_semver(base, ["b", env.BUILD]) }}{% endif %}'), '1.3.1-b.77'],
  [
    jinja('{{ version.serialize(metadata=False) }}+{{ version.timestamp.strftime("%Y%m") }}'),
    '1.3.1.post2.dev0+202311',
  ],
  [jinja('{{ base.split(".")[0] }}.{{ "%02d" | format(distance) }}+{{ dirty }}.{{ revision }}'), '1.02+False.None'],
  [jinja('{{ base }}+{{ env.get("BUILD") }}.{{ env.get("NO", "x") ~ stage ~ dirty }}'), '1.3.1+77.xNoneFalse'],
  [jinja('{{ "{}.{n:02d}".format(base.rsplit(".", 1)[0], n=distance) }}+{{ "%s.%d" % (branch, 1) }}'), '1.3.02+main.1'],
  [jinja('{% set n = (distance|string).zfill(3) %}{{ base.removeprefix("1.").removesuffix(".1") }}.{{ n }}'), '3.002'],
  [jinja('{{ version.serialize(metadata=False, bump=True) }}'), '1.3.2.dev2'],
  [jinja('{{ version.bump(index=1).serialize(metadata=False) }}'), '1.4.0.post2.dev0'],
  [jinja('{{ base }}+{{ "abcdefghijk" | truncate(4, True, "") }}'), '1.3.1+abcd'],
])('%j gives %s', async (settings, expected) => {
  const repo = project(settings);
  expect(await zerv(['stamp'], { cwd: repo.path, env: { BUILD: '77' } })).toBe(expected);
  expect(repo.read('pyproject.toml')).toContain(`version = "${expected}"`);
});

test('an unknown key is only warned of, as in the plugin', async () => {
  const { stdout, stderr } = await runCli(['stamp'], { cwd: project('metadata = false\nstile = "semver"').path });
  expect([stdout, stderr]).toEqual(['1.3.1.post2.dev0\n', expect.stringMatching(/'stile'.*Did you mean 'style'/)]);
});

test('the override wins over the bypass, and that over from-file', async () => {
  const settings = `from-file = { source = "VERSION", pattern = '^v=(.+)$' }`;
  const { path: cwd } = project(settings, { VERSION: '\uFEFFname=demo\r\nv=5.0.0\r\nend\r\n' });
  const bypass = { POETRY_DYNAMIC_VERSIONING_BYPASS: '6.0.0' };
  const override = { ...bypass, POETRY_DYNAMIC_VERSIONING_OVERRIDE: 'other = 1.0, demo = 7.0.0' };
  const stamped = [];
  for (const env of [{}, bypass, override]) stamped.push(await zerv(['stamp'], { cwd, env }));
  expect(stamped).toEqual(['5.0.0', '6.0.0', '7.0.0']);
});

test('folders, tuple mode and generated files, of which only the persistent outlast a command', async () => {
  const settings = `metadata = false
substitution.folders = [{ path = "src" }]
files."src/demo/_version.py" = { persistent-substitution = true, initial-content = '__version_tuple__ = (0,)' }
files."info.txt".initial-content-jinja = "{{ formatted_version }} on {{ branch }}"`;
  const repo = project(settings, { 'src/demo/__init__.py': '__version__ = "0.0.0"\n' });
  expect(await zerv(['stamp', '--', 'cat', 'src/demo/__init__.py', 'info.txt'], { cwd: repo.path })).toBe(
    '__version__ = "1.3.1.post2.dev0"\n1.3.1.post2.dev0 on main',
  );
  expect(repo.git('status', '--porcelain')).toBe('?? src/demo/_version.py');
  expect(repo.read('src/demo/_version.py')).toBe('__version_tuple__ = (1, 3, 1, "post2", "dev0")');
});

test.each([
  [`${jinja('{{ base }}')}\nformat-jinja-imports = [{ module = "datetime" }]`, /needs Python/],
  ['style = "semvar"', /'semvar'. Did you mean 'semver'/],
  [jinja('{{ base'), /format-jinja.*line 1/],
  [jinja('{{ serialize_pep440("x") }}'), /'x' does not conform/],
  [jinja('{% for a in range(9999) %}{% for b in range(9999) %}{% endfor %}{% endfor %}'), /format-jinja.*(fuel|limit)/],
  ['files."../a.py".initial-content = ""', /outside the project/],
])('%j is refused', async (settings, message) => {
  const repo = project(settings);
  expect(await refusal(['stamp'], { cwd: repo.path })).toMatch(message);
  expect(repo.git('status', '--porcelain')).toBe('');
});
