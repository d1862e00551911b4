import { describe, test } from '@jest/globals';
import { expectRefusal, expectStamp, json } from './support.js';

/** What follows a stamped package: its siblings' requirements and the lock files. tools.test.ts asks the real tools. */

describe('npm', () => {
  const ranges = [
    ...['^«1.0.0»', '~«1.0.0»', '«1.0.0»', '>=«1.0.0»', 'workspace:^«1.0.0»', '«1.x→^2.0.0»', '«>=1 <2→^2.0.0»'],
    ...['*', '^1.0.0 || ^2.0.0', 'workspace:*', 'workspace:^', 'file:../a', 'npm:a@^1.0.0', 'latest', '^0.9.0'],
  ];
  const files = {
    'package.json': json({
      workspaces: ['p/*', '!p/out'],
      devDependencies: { a: '^«1.0.0»' },
      overrides: { a: '^«1.0.0»' },
    }),
    'p/a/package.json': json({ name: 'a', version: '«1.0.0»', dependencies: { other: '^1.0.0' } }),
    'p/out/package.json': json({ dependencies: { a: '^1.0.0' } }),
    ...Object.fromEntries(
      ranges.map((a, index) => [`p/${index}/package.json`, json({ version: '1.0.0', dependencies: { a } })]),
    ),
  };
  test('ranges that the sibling meets follow it', () => expectStamp({ files, args: ['p/a/package.json'] }));

  test("a peer's range stays while it admits the version, in the lock file too", () => {
    const b = { peerDependencies: { a: '>=1.0.0' }, devDependencies: { a: '>=«1.0.0»' } };
    return expectStamp({
      files: {
        'package.json': json({ workspaces: ['*'] }),
        'a/package.json': json({ name: 'a', version: '«1.0.0»' }),
        'b/package.json': json(b),
        'c/package.json': json({ peerDependencies: { a: '^«1.0.0»' } }),
        'package-lock.json': json({ packages: { b } }),
      },
      args: ['a/package.json'],
    });
  });

  test.each([
    {
      'pnpm-workspace.yaml': 'packages: ["*"]\ncatalog: { a: ^«1.0.0», x: ^1.0.0 }\ncatalogs: { old: { a: ^0.9.0 } }\n',
    },
    { 'package.json': json({ workspaces: ['*'] }), '.yarnrc.yml': 'catalog:\n  a: "~«1.0.0»"\n' },
    {
      'package.json': json({ workspaces: { packages: ['*'], catalog: { a: '«1.0.0»' } } }),
      'bun.lock': '{"catalog": {"a": "«1.0.0»",},}',
    },
  ])('the entry of a catalog follows, case %#', (root) =>
    expectStamp({
      files: {
        ...root,
        'a/package.json': json({ name: 'a', version: '«1.0.0»' }),
        'b/package.json': json({ dependencies: { a: 'catalog:' } }),
        'c/package.json': json({ dependencies: { a: 'catalog:old' } }),
      },
      args: ['a/package.json'],
    }),
  );

  test('a private root that is stamped alone names its members', () =>
    expectStamp({
      files: {
        'package.json': json({ private: true, version: '«1.0.0»', workspaces: ['p/*'] }),
        'p/a/package.json': json({ name: 'a', version: '1.0.0' }),
      },
      warns: /'p\/a\/package.json' was not stamped/,
    }));

  test('an installed package that needs the old version is warned of', () =>
    expectStamp({
      files: {
        'package.json': json({ workspaces: ['a'] }),
        'a/package.json': json({ name: 'a', version: '«1.0.0»' }),
        'package-lock.json': json({
          packages: {
            a: { version: '«1.0.0»' },
            'node_modules/x': { version: '1.0.0', dependencies: { a: '^1.0.0' } },
          },
        }),
      },
      args: ['a/package.json'],
      warns: /'node_modules\/x' in 'package-lock.json' requires 'a@\^1.0.0'/,
    }));

  test("Bun's lock file", () =>
    expectStamp({
      files: {
        'package.json': json({ workspaces: ['a'], dependencies: { a: '^«1.0.0»' } }),
        'a/package.json': json({ name: 'a', version: '«1.0.0»' }),
        'bun.lock':
          '{"workspaces": {"": {"dependencies": {"a": "^«1.0.0»",},}, "a": {"version": "«1.0.0»",},}, "packages": {"a": ["a@workspace:a"],}}',
      },
      args: ['a/package.json'],
    }));
});

test('outside a workspace, only a pin on a package that is stamped along follows', () =>
  expectStamp({
    files: {
      'package.json': json({ version: '«1.0.0»', optionalDependencies: { a: '«1.0.0»', b: '^1.0.0', c: '1.0.0' } }),
      'a/package.json': json({ name: 'a', version: '«1.0.0»' }),
      'b/package.json': json({ name: 'b', version: '«1.0.0»' }),
      'a/pyproject.toml': '[project]\nname = "My_A"\nversion = "«0.0.0»"\n',
      'b/pyproject.toml': '[project]\nname = "b"\nversion = "«0.0.0»"\ndependencies = ["my-a==«0.0.0»"]\n',
      'c/pyproject.toml': '[tool.poetry]\nversion = "«0.0.0»"\ndependencies = { b = "^«0.0.0»", my-a = "*" }\n',
      'a/Cargo.toml': '[package]\nname = "a"\nversion = "«0.0.0»"\n',
      'b/Cargo.toml': '[package]\nname = "b"\nversion = "«0.0.0»"\n[dependencies]\na = "=«0.0.0»"\n',
    },
    args: ['package.json', '*/package.json', '*/*.toml'],
  }));

test('a requirement takes no +build part', () =>
  expectStamp({
    files: {
      'package.json': json({ workspaces: ['a'], dependencies: { a: '^«1.0.0»' } }),
      'a/package.json': json({ name: 'a', version: '«1.0.0→2.0.0+build.5»' }),
    },
    args: ['a/package.json', '--version', '2.0.0+build.5'],
  }));

describe('Cargo', () => {
  const crate = (name, rest) => `[package]\nname = "${name}"\n${rest}\n`;
  const locked = (name, version, rest = '') => `[[package]]\nname = "${name}"\nversion = "${version}"\n${rest}\n`;

  test('requirements follow in every table, and a crate of the same name from a registry stays', () =>
    expectStamp({
      files: {
        'Cargo.toml':
          '[workspace]\nmembers = ["./b/"]\n[workspace.dependencies]\na = { path = "a", version = "=«1.0.0»" }\n',
        'a/Cargo.toml': crate('a', 'version = "«1.0.0»"'),
        'b/Cargo.toml': crate(
          'b',
          `version = "1.0.0"
[dependencies]
old = { package = "a", version = "0.9" }
[target.'cfg(unix)'.dev-dependencies.new]
package = "a"
path = "../a"
version = "«1»"`,
        ),
        'Cargo.lock': [
          locked('a', '0.9.0', 'source = "registry+x"'),
          locked('a', '«1.0.0»'),
          locked('b', '1.0.0', 'dependencies = ["a 0.9.0", "a «1.0.0»"]'),
        ].join(''),
      },
      args: ['a/Cargo.toml'],
    }));

  const shared = {
    'Cargo.toml': '[workspace]\nmembers = ["*"]\n[workspace.package]\nversion = "«1.0.0»"\n',
    'a/Cargo.toml': crate('a', 'version.workspace = true'),
    'b/Cargo.toml': crate('b', 'version.workspace = true'),
  };
  test('naming all the crates that share a version stamps it', () =>
    expectStamp({ files: shared, args: ['*/Cargo.toml'] }));
  test('naming some of them is refused', () =>
    expectRefusal({
      files: shared,
      args: ['a/Cargo.toml'],
      message: /shares the workspace's version with 'b\/Cargo.toml'/,
    }));
});

test('uv: requirements on a member follow, unless they never admitted it', () =>
  expectStamp({
    files: {
      'pyproject.toml': `[project]
name = "root"
version = "1.0"
dependencies = ["My.Lib[x] >= «1.0» ; os_name == 'nt'", "other==1.0"]
[dependency-groups]
old = ["my-lib>=0.4,<0.5"]
narrow = ["my-lib«>=1,<2→==2.0.0»"]
wide = ["my-lib>=1,<3"]
[tool.uv]
workspace = { members = ["lib"] }
sources = { my-lib = { workspace = true } }`,
      'lib/pyproject.toml': '[project]\nname = "my_lib"\nversion = "«1.0»"\n',
    },
    args: ['lib/pyproject.toml'],
  }));

test('uv.lock follows in a project with poetry-dynamic-versioning too', () =>
  expectStamp({
    files: {
      'pyproject.toml': '[project]\nname = "a"\nversion = "«0»"\n[tool.poetry-dynamic-versioning]\nenable = true\n',
      'uv.lock': '[[package]]\nname = "a"\nversion = "«0»"\nsource = { editable = "." }\n',
    },
  }));

test('Helm: a dependency through file:// follows, and Chart.lock is warned of', () =>
  expectStamp({
    files: {
      'a/Chart.yaml': 'name: a\nversion: «1.0.0»\n',
      'b/Chart.yaml': 'version: 1.0.0\ndependencies:\n- { name: a, version: ~«1.0.0», repository: "file://../a" }\n',
      'b/Chart.lock': 'digest: x\n',
      'c/Chart.yaml': 'version: 1.0.0\ndependencies:\n- { name: a, version: 1.0.0, repository: "oci://x" }\n',
    },
    args: ['a/Chart.yaml'],
    warns: /'b\/Chart.lock' still has the old version/,
  }));

test.each([
  [
    'package-lock.json',
    {
      'package.json': json({ workspaces: ['a'] }),
      'a/package.json': json({ version: '«1.0.0»' }),
      'package-lock.json': json({ packages: { a: { version: '1.0.0' } } }),
    },
  ],
  [
    'uv.lock',
    {
      'pyproject.toml': '[tool.uv.workspace]\nmembers = ["a"]\n',
      'a/pyproject.toml': '[project]\nname = "a"\nversion = "«1.0»"\n',
      'uv.lock': '[[package]]\nname = "a"\nversion = "1.0"\nsource = { editable = "a" }\n',
    },
  ],
])('%s above the project folder is left, with a warning', (lock, files) =>
  expectStamp({ files, args: ['-C', 'a'], warns: `outside the project folder: '../${lock}'` }),
);

test('a named lock file does not follow the manifest of a folder whose name only starts like its own', () =>
  expectStamp({
    files: {
      'app/package.json': '{"version": "1.0.0"}',
      'app/package-lock.json': '{"version": "«1.0.0»"}',
      'app-admin/package.json': '{"version": "«1.0.0»"}',
    },
    args: ['app/package-lock.json', 'app-admin/package.json'],
    warns: /'app\/package-lock.json' is stamped without 'app\/package.json'/,
  }));
