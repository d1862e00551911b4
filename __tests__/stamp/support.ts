import { expect } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { refusal, runCli, scratch } from '../support/process.js';

/** In a file of these tests, «old→new» is text that the stamp changes, and «old» is text that becomes 2.0.0. */
const MARK = /«([^→»]*)(?:→([^»]*))?»/g;

const mapped = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text, name)]));

export const before = (files) => mapped(files, (text) => text.replace(MARK, '$1'));
export const after = (files) => mapped(files, (text) => text.replace(MARK, (_, __, fresh = '2.0.0') => fresh));
export const onDisk = (folder, files) => mapped(files, (_, name) => readFileSync(join(folder, name), 'utf8'));

export const json = (value) => `${JSON.stringify(value, undefined, 2)}\n`;

/** Stamps, and checks every file and the warnings. A later `--version` in `args` wins. */
export async function expectStamp({ files, args = [], warns }) {
  const cwd = scratch(before(files));
  const { code, stderr } = await runCli(['stamp', '--version', '2.0.0', ...args], { cwd });
  const problems = stderr.replace(/^Stamped .*\n/m, '');
  expect([code, problems]).toEqual([0, warns ? expect.stringMatching(warns) : '']);
  expect(onDisk(cwd, files)).toEqual(after(files));
}

export async function expectRefusal({ files, args = [], message }) {
  const cwd = scratch(files);
  expect(await refusal(['stamp', '--version', '2.0.0', ...args], { cwd })).toMatch(message);
  expect(onDisk(cwd, files)).toEqual(files);
}
