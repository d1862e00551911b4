import { expect, test } from '@jest/globals';
import { generateKeyPairSync } from 'node:crypto';
import { delimiter } from 'node:path';
import { ENV, output, refusal, scratch, testWith, zerv } from '../support/process.js';

function base58(bytes) {
  const alphabet = '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz';
  const digits = (number) => (number ? digits(number / 58n) + alphabet[number % 58n] : '');
  return '1'.repeat(bytes.findIndex(Boolean)) + digits(BigInt(`0x${bytes.toString('hex')}`));
}

/** Written here, since `pijul identity new` contacts a server even with --no-link. */
function configWithIdentity() {
  const { d, x } = generateKeyPairSync('ed25519').privateKey.export({ format: 'jwk' });
  const [secret, open] = [d, x].map((part) => Buffer.from(part, 'base64url'));
  const key = { version: 0, algorithm: 'Ed25519', key: base58(Buffer.concat([secret, open])) };
  return scratch({
    'identities/default/secret_key.json': JSON.stringify(key),
    'identities/default/identity.toml': `last_modified = "2024-01-01T00:00:00Z"
      public_key = { version = 0, algorithm = "Ed25519", signature = "", key = "${base58(open)}" }`,
  });
}

testWith('pijul')(
  'Pijul gives the tag, the distance, the dirty state and the channel, and is left as it was',
  async () => {
    const job = { cwd: scratch(), env: { HOME: scratch(), PIJUL_CONFIG_DIR: configWithIdentity() } };
    const record = 'c() { echo $1 >>f; pijul add f; pijul record -am $1 --timestamp 2024-01-02T03:04:05Z; }';
    const after = async (script, format = '{base}+{distance}.{dirty}.{branch}') => {
      await output('sh', ['-ec', `${record}; ${script}`], job);
      return zerv(['from', 'any', '--format', format], job);
    };
    expect(await after('pijul init')).toBe('0.0.0+0.clean.main');
    expect(await after('c a; c b')).toBe('0.0.0+2.clean.main');
    expect(await after('pijul tag create -m v1.2.0')).toBe('1.2.0+0.clean.main');
    expect(await after('c c; pijul tag create -m nightly; c d')).toBe('1.2.0+2.clean.main');
    expect(await after('echo changed >f')).toBe('1.2.0+2.dirty.main');
    const [last] = (await output('pijul', ['log', '--hash-only'], job)).split('\n');
    expect(await after('true', '{commit} {timestamp}')).toBe(`${last} 20240102030405`);
    expect(await output('pijul', ['channel'], job)).toBe('* main');
    expect(await after('pijul reset f; pijul fork side; pijul channel switch side; c e')).toBe('1.2.0+3.clean.side');
  },
);

test('a Pijul that has no tags is refused', async () => {
  const tools = scratch({ pijul: '#!/bin/sh\necho "Commands:\n  log  Show the log"' });
  const env = { PATH: [tools, ENV.PATH].join(delimiter) };
  expect(await refusal(['from', 'pijul'], { env })).toContain('This Pijul has no tags');
});

test('a program that is killed is an error, and not an empty answer', async () => {
  const tools = scratch({ pijul: '#!/bin/sh\nkill -KILL $$' });
  const env = { PATH: [tools, ENV.PATH].join(delimiter) };
  expect(await refusal(['from', 'pijul'], { env })).toMatch(/pijul .* failed/);
});
