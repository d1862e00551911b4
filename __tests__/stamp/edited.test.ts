import { expect, test } from '@jest/globals';
import { runCli, scratch } from '../support/process.js';
import { json, onDisk } from './support.js';

/** A command after `--` that edits the stamped files. */

/** The command replaces the files with what `filesAt` gives for the stamped version. */
async function around(files, filesAt, exit = 0) {
  const [cwd, edited] = [scratch(files), scratch(filesAt('2.0.0'))];
  const command = ['sh', '-c', `cp -R "$0" . && exit ${exit}`, `${edited}/.`];
  const { code, stderr } = await runCli(['stamp', '--version', '2.0.0', '--', ...command], { cwd });
  return { code, warnings: stderr.replace(/^Stamping .*\n/, ''), files: onDisk(cwd, files) };
}

const manifest = (text) => ({ 'package.json': text });

test.each([
  ['on the next line', json, { description: 'mine' }],
  ['on the same line', JSON.stringify, { description: 'mine' }],
  ['with CRLF', (value) => json(value).replaceAll('\n', '\r\n'), { description: 'mine' }],
  ['that has the same version in it', json, { dependencies: { b: '2.0.0' } }],
])('an edit %s stays, also if the command fails', async (_, write, added) => {
  const filesAt = (version) => manifest(write({ name: 'a', version, ...added }));
  const result = await around(manifest(write({ name: 'a', version: '0.0.0' })), filesAt, 3);
  expect(result).toEqual({ code: 3, warnings: '', files: filesAt('0.0.0') });
});

test('in a long lock file, a new dependency with the stamped version keeps it', async () => {
  const entry = (index) => [`node_modules/p${index}`, { version: '2.0.0', dev: true }];
  const lockOf = (count) => (version) => ({
    ...manifest(json({ version })),
    'package-lock.json': json({
      version,
      packages: { '': { version }, ...Object.fromEntries(Array.from({ length: count }, (_, at) => entry(count - at))) },
    }),
  });
  const result = await around(lockOf(20_000)('0.0.0'), lockOf(20_001));
  expect(result).toEqual({ code: 0, warnings: '', files: lockOf(20_001)('0.0.0') });
});

test.each([
  ['changes the version', json({ version: '2.0.1' })],
  ['adds an entry that looks like the stamp', '{"a":{"version":"2.0.0"},"version":"2.0.0","b":1}'],
])('a file is left as it is and named if the command %s', async (_, text) => {
  const result = await around(manifest('{"version":"0.0.0"}'), () => manifest(text));
  expect(result).toEqual({
    code: 0,
    warnings: expect.stringContaining("The stamp is still in 'package.json'"),
    files: manifest(text),
  });
});
