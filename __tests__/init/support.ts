import { expect, test } from '@jest/globals';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { refusal, runCli, zerv } from '../support/process.js';
import { Repo } from '../support/repo.js';

export const ACTION = ['--action', 'org/zerv-action@v1'];
export const WORKFLOW = '.github/workflows/zerv.yml';

/** Each case starts the CLI several times, so most run only in the full suite. */
export const inFullSuite = process.env.ZERV_TEST_ALL ? test : test.skip;

/** A repository with these files, of which objects are saved as JSON, and these tags on its first commit. */
export function project(files, ...tags) {
  const isText = (value) => typeof value === 'string' || Buffer.isBuffer(value);
  const texts = Object.entries(files).map(([name, value]) => [
    name,
    isText(value) ? value : JSON.stringify(value, null, 2),
  ]);
  const repo = Repo.start(undefined, Object.fromEntries(texts));
  for (const tag of tags) repo.tag(tag);
  return repo;
}

export async function init(repo, ...args) {
  const { code, stdout, stderr } = await runCli(['init', ...ACTION, ...args], { cwd: repo.path });
  expect(stderr).not.toContain('Error:');
  expect(code).toBe(0);
  const config = JSON.parse(JSON.stringify(parse(repo.read('zerv.toml'))));
  return { stdout, stderr, config, workflow: parseYaml(repo.read(WORKFLOW)) };
}

/** The message of an init that must fail and write nothing. */
export async function refusedInit(repo, args = ACTION) {
  const message = await refusal(['init', ...args], { cwd: repo.path });
  expect(repo.git('status', '--porcelain')).toBe('');
  expect(existsSync(join(repo.path, WORKFLOW))).toBe(false);
  return message;
}

export const cli = (repo, ...args) => zerv(args, { cwd: repo.path });

export const crate = (name, version, rest = '') => `[package]\nname = "${name}"\nversion = "${version}"\n${rest}`;
