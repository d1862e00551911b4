import { beforeAll, expect, test } from '@jest/globals';
import { cpSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { output, run, scratch } from '../support/process.js';
import { Repo } from '../support/repo.js';

const CONSUMER = `
import { check, flow, from, next, render, version, ZervError, type VersionResult } from 'zerv-action';
declare const console: { log(text: string): void };
const flowed: VersionResult = await flow({ ignoreUntracked: true });
// @ts-expect-error The presets are typed.
const refused = await version({ schema: 'standart' }).catch((error: unknown) => error instanceof ZervError);
const others = [(await render('1.0.0-rc.1')).pep440, check('x').valid, (await next()).tag, (await from('git')).output];
console.log(JSON.stringify([flowed.semver, flowed.isRelease, refused, ...others]));
`;

/** With no registry to turn to, so this also shows that the package needs nothing besides itself. */
const npm = (args, cwd) => output('npm', [...args, '--offline', '--no-audit', '--no-fund'], { cwd });

const SOURCES = {
  'npm pack': async () => {
    const folder = scratch();
    return join(folder, await npm(['pack', '--silent', '--pack-destination', folder], process.cwd()));
  },
  'a git URL': async () => {
    const repo = Repo.start();
    for (const name of ['package.json', 'package-lock.json', 'dist'])
      cpSync(name, join(repo.path, name), { recursive: true });
    return `git+file://${repo.commit().path}`;
  },
};

const folders = {};
let compiled;

beforeAll(async () => {
  for (const [source, locate] of Object.entries(SOURCES)) {
    folders[source] = Repo.start('v1.2.3', { 'package.json': '{ "type": "module" }', 'use.ts': CONSUMER }).path;
    await npm(['install', '--no-save', await locate()], folders[source]);
  }
  // One run of tsc serves both installs. It checks our declarations, and not TypeScript's own.
  const flags = ['--strict', '--skipDefaultLibCheck', '--module', 'nodenext', '--lib', 'es2023'];
  const files = Object.values(folders).map((folder) => join(folder, 'use.ts'));
  compiled = await run(process.execPath, [resolve('node_modules/typescript/bin/tsc'), ...flags, ...files]);
});

test.each(Object.keys(SOURCES))('installed from %s, the CLI runs and the library has its types', async (source) => {
  const cwd = folders[source];
  expect(await output(join(cwd, 'node_modules/.bin/zerv'), ['flow', '--ignore-untracked'], { cwd })).toBe('1.2.3');
  const init = ['init', '--action', 'org/zerv-action@v1', '--dry-run'];
  const plan = await output(join(cwd, 'node_modules/.bin/zerv'), init, { cwd });
  expect(plan).toContain('uses: org/zerv-action/.github/workflows/flow.yml@v1');
  expect(compiled).toMatchObject({ code: 0, stdout: '' });
  expect(JSON.parse(await output(process.execPath, ['use.js'], { cwd }))).toEqual([
    ...['1.2.3', true, true, '1.0.0rc1', false, 'v1.2.3', '1.2.3'],
  ]);
});
