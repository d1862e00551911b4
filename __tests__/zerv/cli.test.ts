import { describe, expect, test } from '@jest/globals';
import { CLI, output, testWith, toolPath, zerv } from '../support/process.js';
import { Repo } from '../support/repo.js';

const FILES = { 'zerv.toml': 'output_prefix = "v"', 'other.toml': 'output_prefix = "other-"', 'sub/file': '' };

/** Runs a line of bash in which `zerv` is this program, on the tag v1.2.3. */
function shell(line, files, ...program) {
  const { path: cwd } = Repo.start('v1.2.3', { ...FILES, ...files });
  return output('bash', ['-c', `program=("$@"); zerv() { "\${program[@]}" "$@"; }; ${line}`, '', ...program], { cwd });
}

describe.each([
  ['zerv -v --config-file=other.toml flow', 'other-1.2.3'],
  ['zerv --config-file other.toml version --config-file /dev/null', '1.2.3'],
  [`zerv version --config-file <(echo 'output_prefix = "piped-"')`, 'piped-1.2.3'],
  ['zerv render 1.0.0 --config-file other.toml', '1.0.0'],
  ['cd sub && zerv version', 'v1.2.3', { 'sub/zerv.toml': 'output_prefix = "sub-"' }],
  ['cd / && zerv version -C="$OLDPWD" -s=git -f=semver', 'v1.2.3'],
  ['zerv render 1.0.0 --output-prefix=-f=', '-f=1.0.0'],
])('%s', (line, expected, ...files) => {
  test(`prints ${expected}`, async () => expect(await shell(line, files[0], process.execPath, CLI)).toBe(expected));
  testWith('zerv')('prints the same in the real zerv', async () => {
    expect(await shell(line, files[0], toolPath('zerv', 'bin', 'zerv'))).toBe(expected);
  });
});

test('a value that looks like a short flag stays as it is', async () => {
  expect(await zerv(['render', '1.0.0', '--template', '-f={{ major }}'])).toBe('-f=1');
});
