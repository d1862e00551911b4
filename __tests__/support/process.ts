import { expect, test } from '@jest/globals';
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { basename, delimiter, dirname, join } from 'node:path';
import { runInPool } from './pool.js';

const ROOT = process.env.ZERV_TEST_ROOT;
export const BUNDLE = join(ROOT, 'action');
export const CLI = join(BUNDLE, 'dist/cli.js');
export const QUICK_START = [join(ROOT, 'quick-start.cjs')];
export const NODE_24 = process.env.ZERV_TEST_NODE_24;

export const ENV = {
  // The system's tools come first, since Debian's bzr fails under another Python.
  PATH: ['/usr/bin', process.env.PATH].join(delimiter),
  HOME: join(ROOT, 'home'),
  USER: 'test',
  LANG: 'C.UTF-8',
  GITHUB_API_URL: process.env.GITHUB_API_URL,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
};

/** A path inside a tool that .ci/install-tools has installed. */
export const toolPath = (name, ...path) => join(process.env.ZERV_TEST_TOOLS, name, ...path);

/** `test`, or `test.skip` if one of the programs or tools is not installed. */
export const testWith = (...names) =>
  process.env.ZERV_TEST_MISSING.split(',').some((name) => names.includes(name)) ? test.skip : test;

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content, { mode: String(content).startsWith('#!') ? 0o755 : 0o644 });
  }
  return folder;
}

export const scratch = (files = {}) => writeFiles(mkdtempSync(join(ROOT, 'case-')), files);

const ENTRY_POINTS = [CLI, join(BUNDLE, 'dist/action.js')];

/**
 * Whether a run of the bundle can do without a process of its own, whose start costs more than most runs. It cannot if
 * it uses its streams, Node's variables or the API, or starts a command. Under ZERV_TEST_ALL, each gets its own.
 */
function fitsPool(program, [first, entry, ...args], { env, input, onStart }) {
  if (program !== process.execPath || first !== QUICK_START[0] || !ENTRY_POINTS.includes(entry)) return false;
  const usesProcess = input !== '' || onStart || args.some((arg) => /^--$|stdin|^\/(dev|proc)\//.test(arg));
  return !process.env.ZERV_TEST_ALL && !usesProcess && !Object.keys(env).some((name) => /^NODE_|_API_URL$/.test(name));
}

/** Never blocks, since the test server answers from this process. `input: null` leaves standard input open. */
export function run(program, args, { cwd = ROOT, env = {}, input = '', onStart } = {}) {
  if (fitsPool(program, args, { env, input, onStart })) {
    return runInPool({ entry: basename(args[1]), args: args.slice(2).map(String), cwd, env: { ...ENV, ...env } });
  }
  const child = spawn(program, args, { cwd, env: { ...ENV, ...env } });
  const streams = { stdout: '', stderr: '' };
  for (const name of Object.keys(streams))
    child[name].setEncoding('utf8').on('data', (text) => (streams[name] += text));
  child.stdin.on('error', () => undefined);
  if (input !== null) child.stdin.end(input);
  onStart?.(child);
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => resolve({ code, signal, ...streams }));
  });
}

/** The trimmed output of a program that must succeed. */
export async function output(program, args, options) {
  const { code, stdout, stderr } = await run(program, args, options);
  if (code !== 0) throw new Error(`${program} ${args.join(' ')} ended with ${code}:\n${stderr}${stdout}`);
  return stdout.trim();
}

export const runCli = (args, options) => run(process.execPath, [...QUICK_START, CLI, ...args], options);
export const zerv = (args, options) => output(process.execPath, [...QUICK_START, CLI, ...args], options);

/** The message of a CLI call that must fail as bad input does: exit 1, no output, one line and no stack trace. */
export async function refusal(args, options) {
  const { code, stdout, stderr } = await runCli(args, options);
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr).toMatch(/^Error: [^\n]+\n$/);
  expect(stderr).not.toContain('not foreseen');
  return stderr.trim();
}
