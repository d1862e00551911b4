import { expect } from '@jest/globals';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { BUNDLE, QUICK_START, run, scratch } from './process.js';
import { runWarm } from './warm.js';

/** Runs the bundle as a runner does: environment in, output files out. */

export const METADATA = parse(readFileSync(join(BUNDLE, 'action.yml'), 'utf8'));

export function parseCommandFile(text) {
  const entries = text.matchAll(/^([^\n=<]+)(?:<<(.+)\n([^]*?)\n\2|=(.*))$/gm);
  return Object.fromEntries([...entries].map(([, name, , block, line]) => [name, block ?? line]));
}

const prefixed = (prefix, values) => Object.entries(values).map(([name, value]) => [prefix + name, String(value)]);

/** A test that names its `node` starts the bundle exactly as a runner does. */
async function runEntry(action, entry, { node, nodeFlags = [], env, isWarm, ...options }) {
  const files = scratch({ output: '', state: '', env: '', summary: '' });
  const read = (name) => readFileSync(join(files, name), 'utf8');
  const args = [...nodeFlags, ...(node ? [] : QUICK_START), join(action, METADATA.runs[entry])];
  const start = isWarm ? (given) => runWarm(entry, given) : (given) => run(node ?? process.execPath, args, given);
  const { code, signal, stdout, stderr } = await start({
    ...options,
    env: {
      GITHUB_OUTPUT: join(files, 'output'),
      GITHUB_STATE: join(files, 'state'),
      GITHUB_ENV: join(files, 'env'),
      GITHUB_STEP_SUMMARY: join(files, 'summary'),
      ...env,
    },
  });
  const commands = (name) => [...stdout.matchAll(new RegExp(`^::${name}::(.*)`, 'gm'))].map(([, text]) => text);
  return {
    ...{ code, signal, log: stdout + stderr, summary: read('summary') },
    ...{ errors: commands('error'), warnings: commands('warning'), notices: commands('notice') },
    outputs: parseCommandFile(read('output')),
    state: parseCommandFile(read('state')),
    exported: parseCommandFile(read('env')),
  };
}

/** `event` is from events.ts, and `hub` a test server. The result's `post(jobStatus)` runs the post step. */
export async function runAction(inputs, { cwd = scratch(), hub, event = {}, action = BUNDLE, ...options } = {}) {
  const defaults = Object.entries(METADATA.inputs).map(([name, input]) => [name, input.default ?? '']);
  const given = {
    ...Object.fromEntries(defaults),
    token: hub?.token ?? 'token-of-no-server',
    deployment: 'null',
    ...inputs,
  };
  // The runner works out the inputs again for the post step, which is how that learns how the job went.
  const inputsWhen = (status) =>
    Object.fromEntries(
      prefixed('INPUT_', given).map(([name, value]) => [
        name.toUpperCase(),
        value === '${{ job.status }}' ? status : value,
      ]),
    );
  const env = {
    GITHUB_ACTIONS: 'true',
    GITHUB_WORKSPACE: cwd,
    GITHUB_REPOSITORY: 'acme/app',
    GITHUB_ACTOR: 'author',
    GITHUB_JOB: 'deploy',
    GITHUB_RUN_ID: '1',
    GITHUB_RUN_ATTEMPT: '1',
    GITHUB_WORKFLOW_REF: `acme/app/.github/workflows/deploy.yml@${event.ref ?? 'refs/heads/main'}`,
    GITHUB_SERVER_URL: process.env.GITHUB_API_URL,
    GITHUB_EVENT_NAME: event.name,
    GITHUB_REF: event.ref,
    GITHUB_SHA: event.sha,
    GITHUB_EVENT_PATH: join(scratch({ 'event.json': JSON.stringify(event.payload ?? {}) }), 'event.json'),
    RUNNER_TEMP: scratch(),
    ...hub?.env,
    ...inputsWhen('success'),
    ...options.env,
  };
  // Any further option, or a program put on PATH, is about the process itself.
  const isPlain = Object.keys(options).every((name) => ['env', 'shown', 'end'].includes(name)) && !options.env?.PATH;
  const isWarm = options.isWarm ?? (Boolean(hub) && action === BUNDLE && isPlain);
  const result = await runEntry(action, 'main', { ...options, cwd, env, isWarm });
  const state = Object.fromEntries(prefixed('STATE_', result.state));
  const post = (jobStatus = 'success') =>
    runEntry(action, 'post', {
      node: options.node,
      isWarm,
      cwd,
      env: { ...env, ...inputsWhen(jobStatus), ...state },
    });
  return { ...result, temp: env.RUNNER_TEMP, post };
}

export async function succeeds(inputs, options) {
  const result = await runAction(inputs, options);
  if (result.code !== 0) throw new Error(`The action ended with ${result.code}:\n${result.log}`);
  return result;
}

/** A step that must fail as bad input does: exit 1, one error and no stack trace. */
export async function fails(inputs, options) {
  const result = await runAction(inputs, options);
  expect({ code: result.code, errors: result.errors.length, log: result.log }).toMatchObject({ code: 1, errors: 1 });
  expect(result.log).not.toMatch(/\bat .*:\d+:\d+/);
  return { ...result, error: result.errors[0] };
}
