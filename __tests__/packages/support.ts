import { zerv } from '../support/process.js';
import { Repo } from '../support/repo.js';

export const DISCOVER = { 'zerv.toml': 'discover_packages = true\n' };

/** The files of an npm workspace, from each folder's manifest or its name alone. */
export function npmWorkspace(members, workspaces = ['packages/*']) {
  const manifests = Object.entries(members).map(([folder, manifest]) => [
    `${folder}/package.json`,
    JSON.stringify({ version: '0.0.0', ...(typeof manifest === 'string' ? { name: manifest } : manifest) }, null, 2),
  ]);
  return {
    ...DISCOVER,
    'package.json': JSON.stringify({ private: true, workspaces }),
    ...Object.fromEntries(manifests),
  };
}

export const needing = (name, ...others) => ({
  name,
  dependencies: Object.fromEntries(others.map((other) => [other, '*'])),
});

export const crate = (name, rest = '') => `[package]\nname = "${name}"\nversion = "0.0.0"\n${rest}`;
export const project = (name, rest = '') => `[project]\nname = "${name}"\nversion = "0.0.0"\n${rest}`;

/** `app` needs `lib`, which needs `core`; `web` stands alone. Their names sort against their dependencies. */
export const CHAIN = npmWorkspace({
  'packages/core': 'core',
  'packages/lib': needing('lib', 'core'),
  'packages/app': needing('app', 'lib'),
  'packages/web': 'web',
});
export const CHAIN_TAGS = ['core/v1.0.0', 'lib/v2.0.0', 'app/v3.0.0', 'web/v4.0.0'];

export function started(files, tags = []) {
  return tags.reduce((repo, tag) => repo.tag(tag), Repo.start(undefined, files));
}

/** What `zerv packages --json` says, in its order. */
export async function overview(repo, ...flags) {
  return JSON.parse(await zerv(['packages', '--json', ...flags], { cwd: repo.path }));
}

/** One field of it, by package. */
export async function column(repo, field, ...flags) {
  return Object.fromEntries(Object.entries(await overview(repo, ...flags)).map(([name, row]) => [name, row[field]]));
}
