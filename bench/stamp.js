// Stamping every member of a workspace, each of which requires the one before it.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { command, heading, medians, print, SCRATCH } from './measure.js';

const SIZES = [20, 200, 2000];
const ROUNDS = 3;

const packageJson = (index) => ({ name: `m${index}`, version: '1.0.0', dependencies: { [`m${index - 1}`]: '^1.0.0' } });
const table = (index) => `[[package]]\nname = "m${index}"\nversion = "1.0.0"\n`;

const WORKSPACES = {
  npm: {
    manifest: 'package.json',
    root: () => '{"workspaces": ["p/*"]}',
    member: (index) => JSON.stringify(packageJson(index)),
    lock: 'package-lock.json',
    locked: (indexes) =>
      JSON.stringify({ packages: Object.fromEntries(indexes.map((i) => [`p/m${i}`, packageJson(i)])) }),
  },
  Cargo: {
    manifest: 'Cargo.toml',
    root: (indexes) => `workspace.members = ${JSON.stringify(indexes.map((index) => `p/m${index}`))}`,
    member: (index) =>
      `package = { name = "m${index}", version = "1.0.0" }\ndependencies.m${index - 1} = { path = "../m${index - 1}", version = "1" }`,
    lock: 'Cargo.lock',
    locked: (indexes) => indexes.map(table).join(''),
  },
  uv: {
    manifest: 'pyproject.toml',
    root: () => 'tool.uv.workspace.members = ["p/*"]',
    member: (index) =>
      `project = { name = "m${index}", version = "1.0.0", dependencies = ["m${index - 1}==1.0.0"] }\ntool.uv.sources.m${index - 1}.workspace = true`,
    lock: 'uv.lock',
    locked: (indexes) => indexes.map((index) => `${table(index)}source = { editable = "p/m${index}" }\n`).join(''),
  },
};

function stamping({ manifest, root, member, lock, locked }, size) {
  const cwd = join(SCRATCH, `${manifest}-${size}`);
  const indexes = [...Array(size).keys()];
  const members = Object.fromEntries(indexes.map((index) => [`p/m${index}/${manifest}`, member(index)]));
  return {
    ...command(cwd, process.execPath, resolve('dist/cli.js'), 'stamp', '--version', '2.0.0', ...Object.keys(members)),
    prepare: () => {
      for (const [name, text] of Object.entries({ ...members, [manifest]: root(indexes), [lock]: locked(indexes) })) {
        mkdirSync(dirname(join(cwd, name)), { recursive: true });
        writeFileSync(join(cwd, name), text);
      }
    },
    verify: () => {
      if (readFileSync(join(cwd, lock), 'utf8').includes('"1.0.0"')) throw new Error(`${lock} has an old version.`);
    },
  };
}

export async function measureStamps() {
  heading('Workspace', ...SIZES.map((size) => `${size} members`));
  for (const [name, workspace] of Object.entries(WORKSPACES)) {
    const times = await medians(
      SIZES.map((size) => stamping(workspace, size)),
      ROUNDS,
    );
    print(name, ...times.map((time) => `${time.toFixed(0)} ms`));
  }
}
