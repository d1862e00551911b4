import { expect, test } from '@jest/globals';
import { readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { output, testWith, zerv } from '../support/process.js';
import { Repo } from '../support/repo.js';

/** The real package tools accept what was stamped. */

const onFeature = (files) => Repo.start('v1.0.0', files).branch('feature/7').commit();

test('npm pack', async () => {
  const { path: cwd } = onFeature({ 'package.json': '{ "name": "demo", "version": "0.0.0" }' });
  const version = await zerv(['stamp', '--public'], { cwd });
  const [packed] = JSON.parse(await output('npm', ['pack', '--json', '--offline'], { cwd }));
  expect([version, packed.version]).toEqual(['1.0.1-alpha.7.post.1', version]);
});

testWith('poetry')('poetry build', async () => {
  const manifest = '[tool.poetry]\nname = "demo"\nversion = "0.0.0"\ndescription = ""\nauthors = []\n';
  const repo = onFeature({ 'pyproject.toml': manifest, 'demo/__init__.py': '__version__ = "0.0.0"\n' });
  const version = await zerv(['flow', '--output-format', 'pep440'], { cwd: repo.path });
  await zerv(['stamp', '--', 'poetry', 'build'], { cwd: repo.path, env: { POETRY_VIRTUALENVS_CREATE: 'false' } });
  expect(readdirSync(join(repo.path, 'dist'))).toContain(`demo-${version}.tar.gz`);
  expect(repo.git('status', '--porcelain')).toBe('?? dist/');
});

testWith('cargo')('cargo metadata, on a workspace whose lock file must agree', async () => {
  const crate = (name, rest) => `[package]\nname = "${name}"\nedition = "2021"\n${rest}\n`;
  const repo = onFeature({
    'Cargo.toml': '[workspace]\nmembers = ["crates/*"]\nresolver = "2"\n[workspace.package]\nversion = "0.0.0"\n',
    'crates/a/Cargo.toml': crate(
      'a',
      'version.workspace = true\n[dependencies]\nb = { path = "../b", version = "0.0.0" }',
    ),
    'crates/b/Cargo.toml': crate('b', 'version = { workspace = true }'),
    'crates/own/Cargo.toml': crate('own', 'version = "0.0.0"'),
    ...Object.fromEntries(['a', 'b', 'own'].map((name) => [`crates/${name}/src/lib.rs`, ''])),
  });
  const options = { cwd: repo.path, env: { RUSTUP_HOME: process.env.RUSTUP_HOME ?? join(homedir(), '.rustup') } };
  await output('cargo', ['generate-lockfile', '--offline'], options);
  const version = await zerv(['stamp'], { cwd: repo.commit().path });
  const { packages } = JSON.parse(
    await output('cargo', ['metadata', '--offline', '--locked', '--format-version=1'], options),
  );
  expect(packages.map((each) => each.version)).toEqual([version, version, '0.0.0']);
});
