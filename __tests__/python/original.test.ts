import { expect } from '@jest/globals';
import { join } from 'node:path';
import { output, zerv } from '../support/process.js';
import {
  builtIn,
  CORE_BACKEND,
  filesIn,
  MODULE,
  pastTag,
  pathWith,
  PLUGIN_TABLE,
  poetryFiles,
  poetryOf,
  succeeded,
  testWithPython,
  Venv,
} from '../support/python.js';

/** The Python package beside the real poetry-dynamic-versioning. */

const test = testWithPython('poetry2');
const PLUGINS = [poetryOf('poetry2'), poetryOf('poetry2', ['poetry-dynamic-versioning'])];

const SUBSTITUTIONS = `style = "semver"
bump = true
substitution.folders = [{ path = "demo", files = ["*.txt"], patterns = ['(version )\\S+()'] }]
files."demo/_version.py" = { persistent-substitution = true, initial-content = '__version_tuple__ = (0,)' }
`;
const IMPORTS = `format-jinja = "{{ serialize_pep440(bump_version(base), dev=math.factorial(distance + 1), metadata=[basename('a/b')]) }}"
format-jinja-imports = [{ module = "math" }, { module = "os.path", item = "basename" }]
`;
const PEP_621 = '[project]\nname = "demo"\ndynamic = ["version"]\n\n[tool.poetry]\nversion = "0.0.0"\n\n';

test.each([
  ['substitutions', poetryFiles(PLUGIN_TABLE + SUBSTITUTIONS + CORE_BACKEND), /^demo-1\.3\.2rc2\+/],
  [
    'imports and a dynamic version',
    { 'pyproject.toml': PEP_621 + PLUGIN_TABLE + IMPORTS + CORE_BACKEND },
    /^demo-1\.3\.2\.dev6\+b-/,
  ],
])('with %s, poetry build gives the same wheel, sdist and working tree', async (_name, files, wheel) => {
  const origin = pastTag({ ...files, 'demo/__init__.py': MODULE, 'demo/notes.txt': 'version 0\n' });
  const results = [];
  for (const poetry of PLUGINS) {
    const repo = origin.clone();
    succeeded(await poetry(['build'], { cwd: repo.path }));
    const names = builtIn(join(repo.path, 'dist'));
    const contents = await Promise.all(names.map((name) => filesIn(join(repo.path, 'dist', name))));
    results.push({ names, contents, left: repo.git('status', '--porcelain') });
  }
  expect(results[0].names[0]).toMatch(wheel);
  expect(results[0]).toEqual(results[1]);
});

const TEMPLATES = [
  '{{ "{}-{x}".format(stage, x=dirty) }} {{ "%03d.%s" % (distance, stage) }}',
  '{{ base.rjust(7, "0") }} {{ base.ljust(7, "x") }} {{ base.zfill(6) }}',
  '{{ base.partition(".")[2] }} {{ base.rpartition(".")[0] }} {{ base.partition("-")[0] }} {{ base.rsplit(".", 1)[1] }}',
  '{{ "12"|int + 1 }} {{ "x"|int }} {{ "x"|int(7) }} {{ "ff"|int(base=16) }} {{ "3.9"|int }} {{ revision|int }}',
  '{{ base|replace(".", "-", 1) }} {{ base|replace(".", "") }} {{ branch|truncate(3, True, "", 0) }}',
  '{{ distance / 2 }} {{ distance // 2 }} {{ distance == 2 }} {{ stage ~ dirty }}',
  '{% set x, y, z = base.split(".") %}{{ z }}.{{ x }}',
  '{{ serialize_pep440(base, post=distance if distance >= 1 else None, metadata=["a=b"[0], branch_escaped]) }}',
  '{{ version }} {{ version.bump(index=1).serialize(metadata=False) }} {{ version.timestamp.strftime("%Y") }}',
  '{{ env.get("UNSET", "none") }} {{ "HOME" in env }} {{ formatted_version }}',
];

test('templates give the same text with Jinja, with MiniJinja and in the original', async () => {
  const origin = pastTag(
    poetryFiles(`${PLUGIN_TABLE}files.out.initial-content-jinja = '''${TEMPLATES.join('\n')}'''\n`),
  );
  const venv = await Venv.create(['zerv-action', 'poetry-dynamic-versioning']);
  const rendered = async (stamp) => {
    const repo = origin.clone();
    await stamp({ cwd: repo.path });
    return repo.read('out').split('\n');
  };
  const original = await rendered((options) => output(venv.bin('poetry-dynamic-versioning'), [], options));
  expect(original).toHaveLength(TEMPLATES.length);
  expect(await rendered((options) => output(venv.bin('zerv'), ['stamp'], options))).toEqual(original);
  const withoutPython = { PATH: pathWith('git') };
  expect(await rendered((options) => zerv(['stamp'], { ...options, env: withoutPython }))).toEqual(original);
});
