import { expect, test } from '@jest/globals';
import { seeded, seeds } from '../support/random.js';
import { CHAIN, CHAIN_TAGS, crate, DISCOVER, due, library, npmWorkspace, project, started } from './support.js';

/** A released package never requires a sibling's version that is not released, and comes after those that it requires. */

const NAMES = ['a', 'b', 'c', 'd', 'e'];
const lines = (needs, line) => needs.map(line).join('');

/** Each makes the files of a workspace from every member's needs, and reads what a member requires of a sibling. */
const KINDS = [
  {
    files: (needs) =>
      npmWorkspace(
        Object.fromEntries(
          NAMES.map((name) => [
            `p/${name}`,
            { name, dependencies: Object.fromEntries(needs[name].map((other) => [other, '^0.0.0'])) },
          ]),
        ),
        ['p/*'],
      ),
    required: (repo, name, other) => JSON.parse(repo.read(`p/${name}/package.json`)).dependencies[other].slice(1),
  },
  {
    files: (needs, random) => ({
      'Cargo.toml': '[workspace]\nmembers = ["p/*"]\n',
      ...Object.fromEntries(
        NAMES.map((name) => {
          const table = (other) =>
            `[${random.pick(['', 'dev-', 'build-'])}dependencies.${other}]\npath = "../${other}"\nversion = "0.0.0"\n`;
          return [`p/${name}/Cargo.toml`, crate(name, lines(needs[name], table))];
        }),
      ),
    }),
    required: (repo, name, other) =>
      repo.read(`p/${name}/Cargo.toml`).split(`/${other}"\nversion = "`)[1].split('"')[0],
  },
  {
    // No workspace, and no depends_on: the pins are all that links them.
    files: (needs) => ({
      'zerv.toml': lines(NAMES, (name) => `packages.${name}.include_paths = ["p/${name}"]\n`),
      ...Object.fromEntries(
        NAMES.map((name) => [
          `p/${name}/pyproject.toml`,
          project(name, `dependencies = [${lines(needs[name], (other) => `"${other}==0.0.0",`)}]\n`),
        ]),
      ),
    }),
    required: (repo, name, other) =>
      repo.read(`p/${name}/pyproject.toml`).split(`"${other}==`)[1].split('"')[0].replace('b', '-beta.'),
  },
];

test.each(seeds(1))('seed %i', async (seed) => {
  const random = seeded(seed);
  const kind = KINDS[seed % KINDS.length];
  const order = NAMES.map((name) => [random.next(), name])
    .sort()
    .map(([, name]) => name);
  const needs = Object.fromEntries(
    order.map((name, at) => [name, order.slice(0, at).filter((_, place) => place === at - 2 || random.chance(0.4))]),
  );
  const files = { ...DISCOVER, ...kind.files(needs, random) };
  const repo = started({ ...files, 'zerv.toml': `${files['zerv.toml']}release.channels.next = "beta"\n` });
  const options = { directory: repo.path };
  const released = new Set();
  let checked = 0;
  for (let round = 0; round < 6; round++) {
    repo.git('checkout', '-qfB', random.pick(['main', 'main', 'next']));
    repo.commit(`${random.pick(['docs', 'docs', 'feat'])}: ${round}`, `p/${random.pick(NAMES)}/file`);
    if (random.chance(0.3)) repo.git('revert', '--no-edit', 'HEAD');
    repo.commit(`fix: ${round}`, `p/${random.pick(order.slice(2))}/other`);
    const plan = (await library.packages(options)).packages.filter(({ nextTag }) => nextTag);
    for (const { nextTag } of plan) repo.git('tag', nextTag);
    await library.stamp({ ...options, packages: ['all'] });
    for (const { name, nextVersion } of plan) {
      for (const other of needs[name]) {
        const version = kind.required(repo, name, other);
        expect([...released]).toContain(`${other} ${version}`);
        if (!nextVersion.includes('-')) expect(version).not.toContain('-');
        checked++;
      }
      released.add(`${name} ${nextVersion}`);
    }
  }
  expect(checked).toBeGreaterThan(0);
});

test('a first release reaches down through siblings that have none, and one that is never released is warned of', async () => {
  const needing = (name, other) => ({ name, dependencies: { [other]: 'workspace:*' } });
  const files = npmWorkspace({ a: needing('a', 'b'), b: needing('b', 'c'), c: needing('c', 'd'), d: 'd' }, ['?']);
  const repo = started({ ...files, 'zerv.toml': 'discover_packages = true\npackages.d.release = false' }, ['a@1.0.0']);
  expect(await due(repo.commit('docs: a', 'a/a'))).toEqual({});
  expect(await due(repo.commit('fix: a', 'a/a'))).toEqual({ c: '0.1.0', b: '0.1.0', a: '1.0.1' });
  const { version, warnings } = await library.next({ directory: repo.path, package: 'c', notes: true });
  expect([version, warnings]).toEqual(['0.1.0', [expect.stringMatching(/'d' has no release.*release = false/)]]);
});

test('a crate that only its tests need keeps its own version while its dependent is on an older release', async () => {
  const files = {
    ...DISCOVER,
    'Cargo.toml': '[workspace]\nmembers = ["?"]',
    'a/Cargo.toml': crate('a', '[dev-dependencies]\nb = { path = "../b", version = "0.0.0" }'),
    'b/Cargo.toml': crate('b'),
  };
  const repo = started(files, ['a-v1.0.0', 'b-v1.0.0']).commit('fix: b', 'b/a');
  await library.stamp({ directory: repo.path, packages: ['all'] });
  expect(repo.read('b/Cargo.toml')).toContain('1.0.1-alpha');
  repo.git('checkout', '.');
  await library.stamp({ directory: repo.path, package: 'a' });
  expect(repo.read('a/Cargo.toml')).toContain('path = "../b", version = "1.0.0"');
});

test("bump is for the package that is named, and not for its dependency's version in the notes", async () => {
  const repo = started(CHAIN, CHAIN_TAGS).commit('fix: a', 'packages/core/a');
  const { version, notes } = await library.next({ directory: repo.path, package: 'lib', bump: 'major', notes: true });
  expect([version, notes]).toEqual(['3.0.0', expect.stringContaining('`core` 1.0.1')]);
});

test("a final release requires its sibling's last final release, and never the pre-release after it", async () => {
  const files = npmWorkspace({ core: 'core', app: { name: 'app', dependencies: { core: '^0.0.0' } } }, ['*']);
  const repo = started(files, ['core@1.0.0', 'app@1.0.0']).commit('docs: a', 'core/a').tag('core@1.1.0-beta.1');
  const required = () => JSON.parse(repo.read('app/package.json')).dependencies.core;
  await library.prepare({ directory: repo.commit('fix: a', 'app/a').path, package: 'app' });
  expect(required()).toBe('^1.0.0');
  // Here both tags are on one commit.
  repo.git('checkout', '.');
  repo.commit('fix: b', 'core/a').tag('core@1.1.0-beta.2');
  await library.stamp({ directory: repo.tag('app@1.0.1').path, package: 'app' });
  expect(required()).toBe('^1.0.0');
  // On a channel, the sibling's own release on this commit is that pre-release.
  repo.write({ 'zerv.toml': 'discover_packages = true\nrelease.channels.next = "beta"' }).branch('next');
  const { notes } = await library.next({ directory: repo.path, package: 'app', notes: true });
  expect(notes).toMatch(/^## Fixes\n\n- a \(\w+\)\n- b \(\w+\)$/);
});

test('a breaking commit to the catalog entry of a development tool is a patch for its users', async () => {
  const workspace = (version) => ({ 'pnpm-workspace.yaml': `packages: ['?']\ncatalog: { lint: ${version} }\n` });
  const uses = (name, kind) => ({ name, [kind]: { lint: 'catalog:' } });
  const files = npmWorkspace({ a: uses('a', 'devDependencies'), b: uses('b', 'dependencies') }, ['?']);
  const config = { 'zerv.toml': 'discover_packages = true\npackages."*".dev_dependencies = true' };
  const repo = started({ ...files, ...config, ...workspace('1.0.0') }, ['a@1.0.0', 'b@1.0.0']);
  expect(await due(repo.write(workspace('2.0.0')).commit('ci!: lint 2'))).toEqual({ a: '1.0.1', b: '2.0.0' });
  const { notes } = await library.next({ directory: repo.path, package: 'a', notes: true });
  expect(notes).toContain('## Dependencies\n\n- `lint`: lint 2');
});
