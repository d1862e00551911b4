import { expect, test } from '@jest/globals';
import { zerv } from '../support/process.js';
import { Repo } from '../support/repo.js';
import { after, before, onDisk } from './support.js';

/** Crates that inherit the workspace's version, when each package is stamped with its own. */

const crate = (name, rest) => `[package]\nname = "${name}"\n${rest}\n`;

test('each crate gets a version of its own, and stamping again changes nothing', async () => {
  const files = {
    'zerv.toml': 'discover_packages = true\n',
    'Cargo.toml': crate(
      'app',
      `version«.workspace = true→ = "3.0.0"»
[dependencies]
a = { path = "a", version = "«0.1→2.0.0»" }
[workspace.package]
version = "0.1.0"`,
    ),
    'a/Cargo.toml': crate('a', 'version = «{ workspace = true }→"2.0.0"» # here'),
  };
  const { path: cwd } = Repo.start('a/v2.0.0', before(files)).tag('app/v3.0.0');
  expect(await zerv(['stamp', '--package', 'a'], { cwd })).toBe('2.0.0');
  for (const round of [1, 2]) {
    expect([round, await zerv(['stamp', '--package', 'all'], { cwd })]).toEqual([round, 'a 2.0.0\napp 3.0.0']);
    expect(onDisk(cwd, files)).toEqual(after(files));
  }
});

test('a workspace that is one package keeps sharing its version', async () => {
  const files = {
    'zerv.toml': '[packages.rust]\ninclude_paths = ["rust"]\n',
    'rust/Cargo.toml': '[workspace]\nmembers = ["a"]\npackage.version = "«0.1.0»"\n',
    'rust/a/Cargo.toml': crate('a', 'version.workspace = true'),
  };
  const { path: cwd } = Repo.start('rust/v2.0.0', before(files));
  await zerv(['stamp', '--package', 'all'], { cwd });
  expect(onDisk(cwd, files)).toEqual(after(files));
});
