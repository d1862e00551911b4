import { describe, expect, test } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { actionHost } from '../../src/action/runner.js';
import { configDefaults } from '../../src/settings/table.js';
import { METADATA } from '../support/action.js';
import { BUNDLE, output, zerv } from '../support/process.js';

/** What a release has offered stays on offer. Each interface.json was recorded from its commit, and never changes. */

const read = (path) => readFileSync(path, 'utf8');
const RELEASES = ['56500fa', '0c74667', '652b659'].map((name) => [
  name,
  JSON.parse(read(`__tests__/released/${name}/interface.json`)),
]);

const commandsOf = (description) => description.split(':')[0].split(', ');

describe.each(RELEASES)('of %s', (_, offered) => {
  test('every input is still taken by its commands, and has its default', () => {
    // These defaults have left action.yml for the code, where they apply after zerv.toml has been read.
    const late = Object.entries({ ...configDefaults('release'), ignoreUntracked: actionHost().ignoresUntracked }).map(
      ([name, value]) => [name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`), String(value)],
    );
    for (const [name, { commands, default: fallback }] of Object.entries(offered.inputs)) {
      const input = METADATA.inputs[name];
      expect([name, commandsOf(input.description)]).toEqual([name, expect.arrayContaining(commandsOf(commands))]);
      // `release/*` stopped at a slash, and so missed branches such as release/1/xyz.
      const wanted = name === 'pre-release-branches' ? expect.stringMatching(/^release\/\*\*?$/) : fallback;
      expect([name, input.default ?? Object.fromEntries(late)[name]]).toEqual([name, wanted]);
    }
    expect(Object.keys(METADATA.inputs).filter((name) => METADATA.inputs[name].required)).toEqual([]);
  });

  test('every output is still given by its commands', () => {
    for (const [name, commands] of Object.entries(offered.outputs)) {
      const now = commandsOf(METADATA.outputs[name].description);
      expect([name, now]).toEqual([name, expect.arrayContaining(commandsOf(commands))]);
    }
  });

  test.each(Object.entries(offered.workflows))('%s keeps its interface, and asks for no more', (file, released) => {
    const { on, permissions = null, jobs } = parse(read(`.github/workflows/${file}`));
    const { inputs, secrets, outputs } = on.workflow_call;
    const signatures = Object.entries(inputs).map(([name, { type, default: fallback }]) => [
      name,
      fallback === undefined ? type : `${type} = ${fallback}`,
    ]);
    expect(Object.fromEntries(signatures)).toMatchObject(released.inputs);
    expect(Object.keys(secrets)).toEqual(expect.arrayContaining(released.secrets));
    expect(Object.keys(outputs)).toEqual(expect.arrayContaining(released.outputs));
    expect([...Object.values(inputs), ...Object.values(secrets)].filter(({ required }) => required)).toEqual([]);
    // A called workflow that asks for more than its caller grants fails at start-up.
    expect([permissions, ...Object.values(jobs).flatMap((job) => job.permissions ?? [])]).toEqual([
      released.permissions,
    ]);
  });

  test('every command keeps its flags, with their short names and the way they take values', async () => {
    const shape = (flag) => flag.replace(/(?<=[<[])[^.>\]]+/, '');
    const pages = (await zerv(['--llm-help'])).split(/^(?=Usage: )/m);
    const now = Object.fromEntries(
      pages.map((page) => [
        /zerv (\w+)/.exec(page)[1],
        page.match(/(?<=^ {2})(-\w, )?--[\w-]+( [<[]\S+)?/gm).map(shape),
      ]),
    );
    const missing = Object.entries(offered.flags).flatMap(([command, flags]) =>
      flags.filter((flag) => !now[command].includes(shape(flag))).map((flag) => `${command} ${flag}`),
    );
    expect(missing).toEqual([]);
  });

  test('the library keeps its exports', async () => {
    const script = `console.log(Object.keys(await import(process.argv[1])).join())`;
    const names = await output(process.execPath, ['--input-type=module', '-e', script, join(BUNDLE, 'dist/index.mjs')]);
    expect(names.split(',')).toEqual(expect.arrayContaining(offered.exports));
  });
});
