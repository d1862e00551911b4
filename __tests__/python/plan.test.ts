import { describe, expect, test } from '@jest/globals';
import { statSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { runAction } from '../support/action.js';
import { BUNDLE, output, QUICK_START, run, scratch } from '../support/process.js';
import {
  flowOf,
  hatchFiles,
  MODULE,
  OUR_BACKEND,
  pastTag,
  pathWith,
  PLUGIN_TABLE,
  poetryFiles,
  ZERV_TABLE,
} from '../support/python.js';
import { Repo } from '../support/repo.js';

/** The bundle's side of the Python package, asked as stamping.py asks it. These tests need no Python. */

/** `during` runs while the files are stamped. */
async function ask(directory, { tool = 'poetry', writes = 'all', env = {}, during = () => {} } = {}) {
  const request = JSON.stringify({ tool, projects: [{ directory, writes }] });
  let seen;
  const onStart = (child) =>
    child.stdout.once('data', async () => {
      seen = await during();
      child.stdin.end();
    });
  const entry = join(BUNDLE, 'dist/python.js');
  const { stdout, stderr } = await run(process.execPath, [...QUICK_START, entry, request], {
    env,
    input: null,
    onStart,
  });
  const { versions, error } = Object.assign(...stdout.match(/.+/g).map((line) => JSON.parse(line)));
  return { version: versions?.[0], error, seen, stderr };
}

const wrapping = (backend, tables) => ({
  'pyproject.toml': `${tables}[tool.zerv]\nbackend = "${backend}"\n${OUR_BACKEND}`,
});

const HATCH = { tool: 'hatch', writes: 'nothing' };

describe("the version is the action's", () => {
  test('with anticipate', async () => {
    const repo = pastTag({ ...hatchFiles(), 'zerv.toml': '[flow]\nanticipate = true\n' }).commit('feat: more');
    expect(await flowOf(repo)).toMatch(/^1\.4\.0a/);
    expect((await ask(repo.path, HATCH)).version).toBe(await flowOf(repo));
  });

  test("in a monorepo, it is the package's, and elsewhere the repository's", async () => {
    const repo = Repo.start('v9.0.0', {
      'zerv.toml': '[packages.api]\ninclude_paths = ["api"]\n',
      ...poetryFiles(ZERV_TABLE, { folder: 'api/client' }),
      ...poetryFiles(ZERV_TABLE, { folder: 'tool' }),
    })
      .tag('api/v2.0.0')
      .commits(1);
    expect((await ask(join(repo.path, 'api/client'))).version).toBe('2.0.0');
    expect((await ask(join(repo.path, 'tool'))).version).toBe(await flowOf(repo));
  });

  const inMonorepo = (tables) =>
    Repo.start('v9.0.0', { 'zerv.toml': tables, ...poetryFiles(ZERV_TABLE, { folder: 'svc/api' }), 'svc/a': '' }).tag(
      'api/v2.0.0',
    );
  const table = (name, ...paths) => `[packages.${name}]\ninclude_paths = ${JSON.stringify(paths)}\n`;

  test.each([
    [['svc/api/demo/**', 'svc/api/pyproject.toml'], '2.0.0'],
    [['svc/api/**/*.py', './svc/api/*.toml'], '2.0.0'],
    [['svc/ap*/**'], '2.0.0'],
    [[':(glob)svc/api/**'], '2.0.0'],
    [['svc', '!svc/api'], '9.0.0'],
  ])('with the include paths %j, it is %s', async (paths, version) => {
    expect((await ask(join(inMonorepo(table('api', ...paths)).path, 'svc/api'))).version).toBe(version);
  });

  test.each([table('api', 'svc/api/demo'), table('api', 'svc/api') + table('web', 'svc/api')])(
    "a project that is not plainly one package's is refused: %j",
    async (tables) => {
      const { error } = await ask(join(inMonorepo(tables).path, 'svc/api'));
      expect(error).toMatch(/version is in doubt.*put 'svc\/api' in the include_paths/);
    },
  );

  test("in a pull request's detached checkout", async () => {
    const repo = pastTag(hatchFiles());
    repo.git('checkout', '--quiet', '--detach');
    const sha = repo.git('rev-parse', 'HEAD');
    const event = JSON.stringify({
      pull_request: { number: 7, head: { sha, ref: 'feature/7' }, base: { ref: 'main' } },
    });
    const env = {
      GITHUB_ACTIONS: 'true',
      GITHUB_EVENT_NAME: 'pull_request',
      GITHUB_EVENT_PATH: join(scratch({ event }), 'event'),
    };
    expect((await ask(repo.path, { ...HATCH, env })).version).toMatch(/^1\.3\.2a7\.post2\+feature\.7\./);
  });

  test('on a tag, despite untracked files', async () => {
    const repo = Repo.start('v1.2.3', { ...hatchFiles(), ...poetryFiles(ZERV_TABLE, { folder: 'p' }) });
    repo.write({ 'coverage.xml': '', 'uv.lock': '' });
    expect([(await ask(repo.path, HATCH)).version, (await ask(join(repo.path, 'p'))).version]).toEqual([
      '1.2.3',
      '1.2.3',
    ]);
  });

  test.each([true, false])('with ignore_untracked = %s in zerv.toml, as in the CLI', async (isIgnored) => {
    const config = { 'zerv.toml': `ignore_untracked = ${isIgnored}\n` };
    const repo = Repo.start('v1.2.3', { ...hatchFiles(), ...config }).write({ 'coverage.xml': '' });
    const inAction = async (inputs) => (await runAction(inputs, { cwd: repo.path })).outputs.pep440;
    const isClean = (version) => !/^1\.2\.4a.*dev/.test(version) && version;
    const byFile = [(await ask(repo.path, HATCH)).version, await inAction({}), await flowOf(repo)];
    expect(byFile.map(isClean)).toEqual(Array(3).fill(isIgnored && '1.2.3'));
    const flag = isIgnored ? '--no-ignore-untracked' : '--ignore-untracked';
    const overruled = [await inAction({ 'ignore-untracked': String(!isIgnored) }), await flowOf(repo, flag)];
    expect(overruled.map(isClean)).toEqual(Array(2).fill(!isIgnored && '1.2.3'));
  });

  test("where untracked files count, despite a build's own output and an older uv's marker", async () => {
    const repo = Repo.start('v1.0.0', { ...hatchFiles(), 'zerv.toml': 'ignore_untracked = false\n' });
    repo.write({ '.ok': '', 'dist/demo-1.0.0.tar.gz': '', 'demo.egg-info/PKG-INFO': '', 'build/lib/a.py': '' });
    expect((await ask(repo.path, HATCH)).version).toBe('1.0.0');
    expect((await ask(repo.write({ 'dist/new.py': '' }).path, HATCH)).version).toMatch(/^1\.0\.1a.*dev/);
  });
});

describe('two projects of one repository', () => {
  const project = () =>
    Repo.start('v1.0.0', {
      'a/pyproject.toml': `[project]\nname = "a"\ndynamic = ["version"]\n[tool.poetry]\nversion = "0.0.0"\n${OUR_BACKEND}`,
      'a/a/__init__.py': MODULE,
      ...poetryFiles(ZERV_TABLE, { folder: 'b' }),
    });

  test("the one's stamp does not make the other dirty", async () => {
    const { path } = project();
    const { seen } = await ask(join(path, 'a'), { during: () => ask(join(path, 'b')) });
    expect(seen.version).toBe('1.0.0');
  });

  test('nor does a stamp that is taken back just after git has listed it', async () => {
    const repo = project().write({ 'a/a/__init__.py': '__version__ = "1.0.0"\n' });
    const real = join(pathWith('git'), 'git');
    const restore = `${real} -C ${repo.path} checkout --quiet a`;
    const git = `#!/bin/sh\n${real} "$@"; code=$?\ncase "$*" in *status*) ${restore};; esac\nexit $code`;
    expect((await ask(join(repo.path, 'b'), { env: { PATH: scratch({ git }) } })).version).toBe('1.0.0');
    expect(repo.read('a/a/__init__.py')).toBe(MODULE);
  });

  test("a link to the other's package is refused only if that has a version to replace", async () => {
    const repo = Repo.start('v1.0.0', { ...poetryFiles(PLUGIN_TABLE, { folder: 'b' }), 'shared/__init__.py': '' });
    symlinkSync('../shared', join(repo.path, 'b/shared'));
    expect(await ask(join(repo.path, 'b'))).toMatchObject({ version: '1.0.0', error: undefined });
    repo.write({ 'shared/__init__.py': MODULE });
    expect((await ask(join(repo.path, 'b'))).error).toMatch(/'shared\/__init__.py' is outside the project folder/);
  });
});

describe('[tool.zerv]', () => {
  test('public and files', async () => {
    const repo = pastTag({ ...poetryFiles(`${ZERV_TABLE}public = true\nfiles = ["VERSION"]\n`), VERSION: '0.0.0\n' });
    const { version, seen } = await ask(repo.path, {
      during: () => ['VERSION', 'demo/__init__.py'].map((name) => repo.read(name)),
    });
    expect(version).toBe(await flowOf(repo, '--output-format', 'pep440-public'));
    expect(seen).toEqual([expect.stringMatching(/^1\.3\.2-alpha[^+]+$/), MODULE]);
  });

  test('strict = false starts from 0.0.0', async () => {
    const repo = Repo.start(undefined, poetryFiles(`${ZERV_TABLE}strict = false\n`));
    expect(await ask(repo.path)).toMatchObject({
      version: await flowOf(repo),
      stderr: expect.stringContaining('no version tag'),
    });
  });

  test.each([ZERV_TABLE, `${PLUGIN_TABLE}[tool.zerv]\n`])('fetch completes a shallow clone: %j', async (tables) => {
    const repo = pastTag(poetryFiles(`${tables}fetch = true\n`));
    const { version } = await ask(repo.clone('--depth=1').path);
    expect(version).toMatch(/^1\.3\./);
    expect(version).toBe((await ask(repo.path)).version);
  });

  test.each([ZERV_TABLE, PLUGIN_TABLE])('ZERV_BYPASS needs no repository: %j', async (table) => {
    const folder = scratch(poetryFiles(table));
    expect((await ask(folder)).error).toMatch(/not in a git repository.*ZERV_BYPASS\.$/);
    expect((await ask(folder, { env: { ZERV_BYPASS: '4.0.0rc1' } })).version).toBe('4.0.0rc1');
  });

  test.each([ZERV_TABLE, `${PLUGIN_TABLE}[tool.zerv]\n`])(
    'fallback-version is for no repository: %j',
    async (table) => {
      const files = poetryFiles(`${table}fallback-version = "0.1.dev0"\n`);
      expect(await ask(scratch(files))).toMatchObject({
        version: expect.stringMatching(/^0\.1(\.0)?\.dev0$/),
        stderr: expect.stringContaining('is in no repository'),
      });
      expect((await ask(Repo.start('v2.0.0', files).path)).version).toBe('2.0.0');
      expect((await ask(scratch({ ...files, '.git_archival.txt': 'describe-name: v3.0.0' }))).version).toBe('3.0.0');
      expect((await ask(pastTag(files).clone('--depth=1').path)).error).toMatch(/shallow/);
    },
  );

  test('a project that is no package is left alone', async () => {
    const folder = scratch({ 'pyproject.toml': `[tool.poetry]\npackage-mode = false\n${ZERV_TABLE}` });
    expect(await ask(folder)).toMatchObject({ version: null, stderr: '' });
  });

  test('a format that Python does not take is refused', async () => {
    const repo = pastTag(poetryFiles(`${PLUGIN_TABLE}format = "{base}-{branch}"\n`));
    expect((await ask(repo.path)).error).toMatch(/'1\.3\.1-main' is not valid in Python/);
  });

  const VCS_HOOK = '[tool.hatch.build.hooks.vcs]\nversion-file = "demo/_version.py"\n';

  test("hatch-vcs's build hook may stay as long as hatch-vcs does", async () => {
    const { path } = Repo.start('v1.0.0', hatchFiles(VCS_HOOK, 'Hatch_VCS>=0.4'));
    expect((await ask(path, HATCH)).version).toBe('1.0.0');
  });

  const DYNAMIC = '[project]\nname = "demo"\ndynamic = ["version"]\n';

  test.each([
    [poetryFiles('[tool.zerv]\npublic = true\n'), {}, /has no key enable/],
    [poetryFiles('[tool.zerv]\nenabled = true\n'), {}, /'enabled'/],
    [poetryFiles('[tool.zerv]\nenable = "yes"\n'), {}, /enable in \[tool\.zerv\].*'yes'/],
    [{ 'pyproject.toml': DYNAMIC + ZERV_TABLE }, {}, /Add version = "0.0.0" under \[tool\.poetry\]/],
    [{ 'pyproject.toml': DYNAMIC + PLUGIN_TABLE }, {}, /Add version = "0.0.0" under \[tool\.poetry\]/],
    [hatchFiles('public = true\n'), HATCH, /Move it to \[tool\.zerv\]/],
    [hatchFiles('[tool.zerv]\nfiles = ["x"]\n'), HATCH, /tool\.hatch\.build\.hooks\.zerv/],
    [hatchFiles('[tool.zerv]\nversion-file = "v.py"\n'), HATCH, /Move it to \[tool\.hatch\.build\.hooks\.zerv\]/],
    [poetryFiles(`${ZERV_TABLE}version-file = "v.py"\n`), {}, /not for 'poetry-core'/],
    [poetryFiles(`${ZERV_TABLE}check-files = "no"\n`), {}, /check-files in \[tool\.zerv\].*'no'/],
    [hatchFiles(VCS_HOOK), HATCH, /hooks\.vcs.*In place of version-file, use .*\[tool\.hatch\.build\.hooks\.zerv\]/],
    [{ ...hatchFiles(), 'hatch.toml': '[build.targets.wheel.hooks.vcs]\n' }, HATCH, /hatch-vcs's build hook/],
    [hatchFiles('[tool.zerv]\nfallback-version = "none"\n'), HATCH, /'none', which is no version/],
    [hatchFiles('tag-pattern = "^api-(.*)"\n'), HATCH, /In place of tag-pattern, use tag_prefix in zerv\.toml/],
    [hatchFiles('fallback-version = "1.0"\n'), HATCH, /use fallback-version under \[tool\.zerv\]/],
    [
      hatchFiles('raw-options = { root = "..", local_scheme = "no-local-version", scm.git.describe_command = "x" }\n'),
      HATCH,
      /Nothing has to replace root.*local_scheme, use public = true.*describe_command, use tag_prefix/,
    ],
    [
      hatchFiles('[tool.uv-dynamic-versioning]\npattern-prefix = "api/"\nstyle = "pep440"\n'),
      HATCH,
      /\[tool\.uv-dynamic-versioning\].*pattern-prefix, use tag_prefix.*style, use schema/,
    ],
    [
      wrapping('setuptools.build_meta', DYNAMIC + '[tool.setuptools_scm]\ntag_regex = "x"\n'),
      {},
      /tag_regex, use tag_prefix.*Keep setuptools-scm in requires/,
    ],
    [wrapping('pdm.backend', DYNAMIC + '[tool.pdm.version]\nsource = "scm"\n'), {}, /not read \[tool\.pdm\.version\]/],
    [wrapping('setuptools.build_meta', ''), {}, /no version to replace\. Add dynamic = \["version"\]/],
    [{ 'pyproject.toml': DYNAMIC + OUR_BACKEND }, {}, /backend = "setuptools\.build_meta"/],
  ])('a mistake is refused with its fix (%#)', async (files, options, message) => {
    expect((await ask(scratch(files), options)).error).toMatch(message);
  });
});

describe("setuptools-scm's archive", () => {
  const files = {
    ...poetryFiles(ZERV_TABLE, { folder: 'app' }),
    '.gitattributes': '.git_archival.txt export-subst\n',
    '.git_archival.txt':
      'node: $Format:%H$\nnode-date: $Format:%cI$\ndescribe-name: $Format:%(describe:tags=true,match=*[0-9]*)$\nref-names: $Format:%D$\n',
  };
  const unpacked = async (repo, folder = scratch()) => {
    const archive = join(scratch(), 'archive.tar');
    repo.git('archive', '--prefix=unpacked/', '--output', archive, 'HEAD');
    await output('tar', ['-xf', archive, '-C', folder]);
    return ask(join(folder, 'unpacked/app'));
  };

  test("gives the clone's version by its own zerv.toml, also inside another repository", async () => {
    const repo = Repo.start('app/v1.2.3', { ...files, 'zerv.toml': 'tag_prefix = "app/"\n' });
    expect((await unpacked(repo)).version).toBe('1.2.3');
    repo.commits(2);
    expect((await unpacked(repo, Repo.start('v9.0.0').path)).version).toBe(await flowOf(repo));
  });

  test("does not give a package the repository's version", async () => {
    const repo = Repo.start('v1.2.3', { ...files, 'zerv.toml': '[packages.app]\ninclude_paths = ["app"]\n' });
    expect((await unpacked(repo)).error).toMatch(/packages have versions of their own/);
  });

  test.each([
    ['\uFEFFnode: abc1234\r\ndescribe-name:  v1.2.3 \r\n', '1.2.3'],
    ['ref-names: HEAD -> main, tag: v1.2.3, tag: nightly\n', '1.2.3'],
    ['node: abc1234\ndescribe-name:\n', expect.stringContaining('names no tag')],
    ['describe-name: %(describe:tags=true)\n', expect.stringContaining('git 2.35 or later')],
  ])('%j', async (text, wanted) => {
    const { version, error } = await ask(scratch({ ...hatchFiles(), '.git_archival.txt': text }), HATCH);
    expect(version ?? error).toEqual(wanted);
  });
});

describe("an sdist's pyproject.toml", () => {
  test.each([
    [
      'project = { name = "a", dynamic = ["readme","version"] }\r\ntool.zerv.backend = "b"\r\nbuild-system = { requires = ["Zerv_Action>=1", "b"], build-backend = "zerv_action.backend" }',
      'project = { name = "a", dynamic = ["readme"], version = "1.0.0" }\r\ntool.zerv.backend = "b"\r\ntool.zerv.enable = false\r\nbuild-system = { requires = ["b"], build-backend = "b" }',
    ],
    [
      `[project]\ndynamic = [\n  'version', # from git\n]\nurls.home = "x" # ours\n[project.scripts]\na = "a"\n[tool]\nzerv = { backend = "b" }\n[build-system]\nrequires = ["b", "zerv-action-x", "zerv-action @ file:///z"]\nbuild-backend = 'zerv_action.backend'`,
      `[project]\ndynamic = [\n  # from git\n]\nurls.home = "x" # ours\nversion = "1.0.0"\n[project.scripts]\na = "a"\n[tool]\nzerv = { backend = "b", enable = false }\n[build-system]\nrequires = ["b", "zerv-action-x"]\nbuild-backend = "b"`,
    ],
    [
      `[tool.poetry]\nname = "a"\nversion = "0.0.0"\n[tool.zerv]\n${OUR_BACKEND}`,
      '[tool.poetry]\nname = "a"\nversion = "1.0.0"\n[tool.zerv]\nenable = false\n[build-system]\nrequires = ["poetry-core>=1.9"]\nbuild-backend = "poetry.core.masonry.api"\n',
    ],
  ])('has the version and the real backend, and is no change to another build (%#)', async (before, after) => {
    const repo = Repo.start('v1.0.0', { 'a/pyproject.toml': before, ...poetryFiles(ZERV_TABLE, { folder: 'b' }) });
    const during = async () => [repo.read('a/pyproject.toml'), (await ask(join(repo.path, 'b'))).version];
    expect((await ask(join(repo.path, 'a'), { during })).seen).toEqual([after, '1.0.0']);
    expect(repo.read('a/pyproject.toml')).toBe(before);
  });
});

describe('restoring', () => {
  const SOURCE = `${MODULE}\r\nname = "é"\r\n`;
  const project = () => pastTag({ ...poetryFiles(ZERV_TABLE), 'demo/__init__.py': SOURCE });
  const editing = (repo, from, to) => () =>
    repo.write({ 'demo/__init__.py': repo.read('demo/__init__.py').replace(from, to) });

  test('files get their times back', async () => {
    const repo = project();
    const path = join(repo.path, 'demo/__init__.py');
    utimesSync(path, 1_750_000_000, 1_750_000_000);
    await ask(repo.path);
    expect([repo.read('demo/__init__.py'), statSync(path).mtimeMs]).toEqual([SOURCE, 1_750_000_000_000]);
  });

  test('an edit made in the meantime stays', async () => {
    const repo = project();
    expect((await ask(repo.path, { during: editing(repo, 'name', 'title') })).error).toBeUndefined();
    expect(repo.read('demo/__init__.py')).toBe(SOURCE.replace('name', 'title'));
  });

  test('an edit to the stamped version stays too, and is reported', async () => {
    const repo = project();
    const { version, error } = await ask(repo.path, { during: editing(repo, '= "', '= "v') });
    expect(error).toMatch(/The stamp is still in '.*__init__\.py'/);
    expect(repo.read('demo/__init__.py')).toContain(`__version__ = "v${version}"`);
    expect(repo.git('diff', '--name-only')).toBe('demo/__init__.py');
  });
});
