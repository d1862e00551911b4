import { describe, expect, test } from '@jest/globals';
import { cli, crate, inFullSuite, init, project } from './support.js';

const NPM = {
  'package.json': { private: true, workspaces: ['p/*'] },
  'p/cup/package.json': { name: '@acme/cup', version: '1.0.0' },
  'p/jug/package.json': { name: '@acme/jug', version: '0.2.0', devDependencies: { '@acme/cup': '^1.0.0' } },
};
const nextOf = ({ stdout }) => /Next release: (.*)/.exec(stdout)[1];

describe('release-please', () => {
  const please = (config, versions = { '.': '0.4.2' }) => ({
    'release-please-config.json': config,
    '.release-please-manifest.json': versions,
  });
  const root = (settings) => please({ packages: { '.': { 'release-type': 'simple', ...settings } } });

  inFullSuite.each([
    [{}, 'feat!: a', 'v1.0.0'],
    [{ 'bump-minor-pre-major': true }, 'feat!: a', 'v0.5.0'],
    [{ 'bump-patch-for-minor-pre-major': true }, 'feat: a', 'v0.4.3'],
    [{}, 'docs: a', 'none for now'],
    [{ 'release-type': 'python' }, 'docs: a', 'v0.4.3'],
    [{ 'changelog-sections': [{ type: 'chore', section: 'Chores' }] }, 'chore: a', 'v0.4.3'],
    [{ 'changelog-sections': [{ type: 'perf', section: 'Speed', hidden: true }] }, 'perf: a', 'none for now'],
    [{ versioning: 'always-bump-patch' }, 'feat!: a', 'v0.4.3'],
    [{ 'exclude-paths': ['site'] }, 'fix: a', 'none for now'],
  ])('with %j, %j releases %s', async (settings, message, next) => {
    expect(nextOf(await init(project(root(settings), 'v0.4.2').commit(message, 'site/a')))).toBe(next);
  });

  test('packages outside a workspace keep their tags, changelogs and version files', async () => {
    const packages = {
      app: { 'include-component-in-tag': false, 'include-v-in-tag': false, 'extra-files': ['v.go', '/README.md'] },
      lib: {
        component: 'core',
        'changelog-path': 'NEWS.md',
        'extra-files': [{ type: 'json', path: 'api.json', jsonpath: '$.info.version' }],
      },
    };
    const files = {
      ...please({ 'release-type': 'simple', 'extra-label': 'x', packages }, { app: '4.19.0', lib: '1.0.0' }),
      'app/version.txt': '4.19.0\n',
      'app/v.go': 'const V = "4.19.0" // x-release-please-version\n',
      'README.md': 'Needs Go 1.22.0\n',
      'lib/api.json': '{"info": {"version": "1.0.0"}}',
    };
    const repo = project(files, '4.19.0', 'core-v1.0.0').commit('feat: a', 'app/a').commit('fix: b', 'lib/b');
    const result = await init(repo);
    expect(nextOf(result)).toBe('4.20.0, core-v1.0.1');
    expect(result.stderr).toMatch(/the extra file 'README.md'.*'extra-label'/s);
    await cli(repo, 'prepare', '--package', 'all');
    expect(repo.git('diff', '--name-only').split('\n')).toEqual(['app/v.go', 'app/version.txt', 'lib/api.json']);
    expect(repo.read('lib/NEWS.md')).toContain('### Bug Fixes');
  });

  inFullSuite.each([
    [[], 'cup-v1.0.1'],
    [['node-workspace'], 'cup-v1.0.1, jug-v0.2.1'],
  ])('a workspace with the plugins %j releases %s', async (plugins, next) => {
    const config = please({ plugins, packages: { 'p/cup': {}, 'p/jug': {} } }, { 'p/cup': '1.0.0', 'p/jug': '0.2.0' });
    const jug = { name: '@acme/jug', version: '0.2.0', dependencies: { '@acme/cup': '^1.0.0' } };
    const files = { ...NPM, ...config, 'p/jug/package.json': jug, 'p/demo/package.json': { name: 'demo' } };
    const repo = project(files, 'cup-v1.0.0', 'jug-v0.2.0').commit('fix: a', 'p/cup/a').commit('feat: b', 'p/demo/b');
    expect(nextOf(await init(repo))).toBe(next);
    expect(repo.read('zerv.toml')).not.toContain('tag_prefix');
  });

  inFullSuite('an extra file that cannot be updated is left out, and the others stay', async () => {
    const entry = (jsonpath) => ({ type: 'json', path: 'a.json', jsonpath });
    const files = {
      ...root({ 'extra-files': [entry('$..v'), entry('$.v'), entry('$.gone')] }),
      'a.json': { v: '0.4.2' },
    };
    const { config, stderr } = await init(project(files, 'v0.4.2'));
    expect(config.release.extra_files).toEqual([{ path: 'a.json', jsonpath: '$.v' }]);
    expect(stderr).toMatch(/Left out of extra_files.*\$\.\.v.*\n.*Left out of extra_files.*\$\.gone/);
  });

  inFullSuite("the action's inputs stand for the file, and the first release is 1.0.0", async () => {
    const workflow =
      'on: push\njobs: { r: { steps: [{ uses: googleapis/release-please-action@v4, with: { release-type: node } }] } }';
    const repo = project({ 'package.json': { name: 'a', version: '0.0.0' }, '.github/workflows/r.yml': workflow });
    expect(nextOf(await init(repo.commit('fix: a')))).toBe('v1.0.0');
  });

  test.each([
    ['BOT_TOKEN', 'give flow secrets.BOT_TOKEN as its secret token'],
    ['GITHUB_TOKEN', undefined],
  ])('the token %s of the action leaves the step: %s', async (secret, step) => {
    const inputs = `{ release-type: simple, token: '\${{ secrets.${secret} }}' }`;
    const workflow = `on: push\njobs: { r: { steps: [{ uses: googleapis/release-please-action@v4, with: ${inputs} }] } }`;
    const { stdout } = await init(project({ '.github/workflows/r.yml': workflow }));
    expect(/give flow .* token/.exec(stdout)?.[0]).toBe(step);
  });

  inFullSuite("so do the App's settings", async () => {
    const repo = project({ '.github/release-please.yml': 'releaseType: simple\nbumpMinorPreMajor: true\n' }, 'v0.4.2');
    expect(nextOf(await init(repo.commit('fix!: a').commit('deps: b')))).toBe('v0.5.0');
    expect(repo.read('zerv.toml')).toContain('pull_request = true');
  });

  inFullSuite('a version of the manifest that has no tag is named', async () => {
    expect((await init(project(root({}), 'v0.4.1'))).stderr).toContain("the tag 'v0.4.2' is not in this history");
  });

  inFullSuite.each(['utf8', 'utf16le'])('a file in %s with a BOM and CRLF reads like a clean one', async (encoding) => {
    const text = '\uFEFF{\r\n"packages": {".": {"bump-patch-for-minor-pre-major": true}} }\r\n';
    expect((await init(project(please(Buffer.from(text, encoding)), 'v0.4.2'))).config.release.feat_below_1).toBe(
      'patch',
    );
  });
});

describe('semantic-release', () => {
  test('its YAML gives the branches, rules, tags and release commit', async () => {
    const yaml = `tagFormat: app-v\${version}
branches: ['+([0-9])?(.{+([0-9]),x}).x', main, next, { name: rc, prerelease: true }]
plugins:
  - - '@semantic-release/commit-analyzer'
    - releaseRules: [{ scope: skip, release: false }, { type: docs, breaking: false, release: patch }, { tag: New, release: minor }]
  - ['@semantic-release/changelog', { changelogFile: NEWS.md }]
  - '@semantic-release/git'
  - ['@semantic-release/exec', { publishCmd: x }]
`;
    const { config, workflow, stderr } = await init(project({ '.releaserc.yaml': yaml }, 'app-v2.0.0'));
    expect(config).toEqual({
      tag_prefix: 'app-',
      release: {
        ...{ floating_tags: false, github_release: false, pull_request: true, changelog: 'NEWS.md' },
        release_branches: ['[0-9]*.x', 'main'],
        channels: { rc: 'rc' },
        rules: [
          { scope: 'skip', release: false },
          { type: 'docs', release: 'patch' },
        ],
      },
    });
    expect(workflow.on.push.branches).toEqual(['main', '[0-9]*.x', 'rc']);
    expect(stderr).toMatch(/the branch 'next'.*"tag":"New".*the plugin '@semantic-release\/exec'/s);
  });

  inFullSuite.each([
    [[], 'v1.0.0'],
    [[{ breaking: true, release: 'minor' }], 'v0.5.0'],
    [[{ type: 'feat', release: 'patch' }], 'v0.4.3'],
    [[{ type: 'docs', release: 'patch' }], 'v1.0.0'],
  ])('below 1.0.0 and with the rules %j, a breaking feature releases %s', async (releaseRules, next) => {
    const repo = project({ 'package.json': { release: { releaseRules } } }, 'v0.4.2');
    expect(nextOf(await init(repo.commit('feat: a\n\nBREAKING CHANGE: b')))).toBe(next);
  });

  inFullSuite('code is not run, and the tags show the format', async () => {
    const repo = project({ 'release.config.mjs': 'process.exit(3)' }, 'app-v2.0.0').commit('fix: a');
    const result = await init(repo);
    expect(result.stderr).toContain("'release.config.mjs' is code");
    expect(nextOf(result)).toBe('app-v2.0.1');
  });

  inFullSuite('Lerna beside it is taken for the task runner', async () => {
    const { stdout } = await init(
      project({
        ...NPM,
        'package.json': { devDependencies: { 'semantic-release': '24' } },
        'lerna.json': { version: '0.0.0' },
      }),
    );
    expect(stdout).toContain('the settings of semantic-release');
  });
});

describe('Lerna', () => {
  const independent = (rest) => ({ ...NPM, 'lerna.json': { version: 'independent', ...rest } });
  const tags = ['@acme/cup@1.0.0', '@acme/jug@0.2.0'];

  test('a title that is no Conventional Commit releases the package, and what needs it for development', async () => {
    const repo = project(independent(), ...tags).commit('Tidy up', 'p/cup/a');
    expect(nextOf(await init(repo))).toBe('@acme/cup@1.0.1, @acme/jug@0.2.1');
  });

  inFullSuite.each([
    [{}, 'feat: a', '@acme/jug@0.3.0'],
    [{}, 'fix!: a', '@acme/jug@0.3.0'],
    [{ command: { version: { premajorVersionBump: 'force-patch' } } }, 'feat: a', '@acme/jug@0.2.1'],
    [{ command: { publish: { ignoreChanges: ['*.md'] } } }, 'feat: a', 'none for now'],
    [{ packages: ['p/cup'] }, 'feat: a', 'none for now'],
  ])('with %j, %j releases %s', async (settings, message, next) => {
    expect(nextOf(await init(project(independent(settings), ...tags).commit(message, 'p/jug/docs/a.md')))).toBe(next);
  });

  inFullSuite('packages that only Lerna lists are declared', async () => {
    const repo = project({ ...independent({ packages: ['p/*'] }), 'package.json': {} }, ...tags);
    expect(nextOf(await init(repo.commit('chore: a', 'p/cup/a')))).toBe('@acme/cup@1.0.1, @acme/jug@0.2.1');
  });

  inFullSuite('a fixed version goes into every manifest and lerna.json', async () => {
    const lerna = '{\n  // ours\n  "version": "1.0.0"\n}\n';
    const repo = project({ ...NPM, 'lerna.json': lerna }, 'v1.0.0')
      .commit('feat: site', 'site/a')
      .commit('Tidy', 'p/cup/a');
    await init(repo);
    expect(await cli(repo, 'prepare')).toBe('1.0.1');
    for (const file of ['lerna.json', 'p/cup/package.json', 'p/jug/package.json'])
      expect(repo.read(file)).toContain('"version": "1.0.1"');
  });
});

describe('release-plz', () => {
  inFullSuite.each([
    ['', '0.4.2', 'feat: a', 'v0.4.3'],
    ['', '1.4.2', 'feat: a', 'v1.5.0'],
    ['', '0.4.2', 'fix!: a', 'v0.5.0'],
    ['', '0.4.2', 'Update the README', 'v0.4.3'],
    ['features_always_increment_minor = true', '0.4.2', 'feat: a', 'v0.5.0'],
    ['release_commits = "^(feat|docs)[(:]"', '0.4.2', 'docs: a', 'v0.4.3'],
    ['release_commits = "^feat:"', '0.4.2', 'fix: a', 'none for now'],
  ])('with %j, after %s, %j releases %s', async (setting, version, message, next) => {
    const repo = project(
      { 'release-plz.toml': `[workspace]\n${setting}`, 'Cargo.toml': crate('cup', version) },
      `v${version}`,
    );
    expect(nextOf(await init(repo.commit(message)))).toBe(next);
  });

  const workspace = (config) => ({
    '.release-plz.toml': config,
    'Cargo.toml': '[workspace]\nmembers = ["c/*"]\n',
    'c/cup/Cargo.toml': crate('cup', '0.4.2'),
    'c/jug/Cargo.toml': crate('jug', '0.4.2'),
    'c/xtask/Cargo.toml': crate('xtask', '0.1.0', 'publish = false\n'),
  });
  const changeAll = (repo) => repo.write({ 'c/cup/a': '', 'c/jug/a': '' }).commit('feat: a', 'c/xtask/a');

  test("a new crate starts at its manifest's version, and an unpublished one is never released", async () => {
    expect(nextOf(await init(changeAll(project(workspace(''), 'cup-v0.4.2'))))).toBe('cup-v0.4.3, jug-v0.4.2');
  });

  inFullSuite("a crate's own table wins", async () => {
    const config =
      '[workspace]\nrelease = false\n[[package]]\nname = "cup"\nrelease = true\ngit_tag_name = "v{{ version }}"\nchangelog_path = "./NEWS.md"';
    const repo = changeAll(project(workspace(config), 'v0.4.2'));
    expect(nextOf(await init(repo))).toBe('v0.4.3');
    await cli(repo, 'prepare', '--package', 'all');
    expect(repo.read('NEWS.md')).toContain('0.4.3');
  });

  inFullSuite('crates that share a tag share a version', async () => {
    const repo = changeAll(project(workspace('[workspace]\ngit_tag_name = "v{{version}}"'), 'v0.4.2'));
    await init(repo);
    expect(await cli(repo, 'prepare')).toBe('0.4.3');
    expect(repo.git('diff', '--name-only').split('\n')).toEqual(['c/cup/Cargo.toml', 'c/jug/Cargo.toml']);
  });
});
