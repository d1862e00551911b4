// Times commands, and sets them up as a runner would.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { BRANCH, DISTANCE } from './repositories.js';

export const SCRATCH = mkdtempSync(join(tmpdir(), 'zerv-bench-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));

// Nothing else is passed on: NODE_EXTRA_CA_CERTS alone can double Node's start-up.
const ENV = { PATH: process.env.PATH, HOME: SCRATCH };
const OUTPUT = join(SCRATCH, 'output');

export const command = (cwd, ...argv) => ({ cwd, argv, env: ENV });

export function action(cwd) {
  const files = { GITHUB_OUTPUT: OUTPUT, GITHUB_STEP_SUMMARY: join(SCRATCH, 'summary') };
  const event = join(SCRATCH, 'event.json');
  writeFileSync(event, '{}');
  const env = { ...ENV, ...files, GITHUB_WORKSPACE: cwd, GITHUB_EVENT_NAME: 'push', GITHUB_EVENT_PATH: event };
  return {
    ...command(cwd, process.execPath, resolve('dist/action.js')),
    env: { ...env, GITHUB_REF: `refs/heads/${BRANCH}`, RUNNER_TEMP: SCRATCH },
    prepare: () => Object.values(files).forEach((file) => writeFileSync(file, '')),
    // A fast wrong answer would be no result.
    verify: () => {
      if (!readFileSync(OUTPUT, 'utf8').includes(`.post.${DISTANCE}+`)) throw new Error('The version is wrong.');
    },
  };
}

export const print = (...cells) => console.log(`| ${cells.join(' | ')} |`);

/** Starts a Markdown table. */
export function heading(...cells) {
  console.log();
  print(...cells);
  print(...cells.map(() => '---'));
}

/** The time of one run, or Infinity if it was stopped at its `timeout`. */
export async function milliseconds({ argv: [program, ...args], cwd, env, timeout, prepare, verify }) {
  prepare?.();
  const start = performance.now();
  const child = spawn(program, args, { cwd, env, timeout, stdio: 'ignore' });
  const [code] = await once(child, 'exit');
  const time = performance.now() - start;
  if (child.killed) return Infinity;
  if (code !== 0) throw new Error(`${program} ${args.join(' ')} ended with ${code}.`);
  verify?.();
  return time;
}

/** Each command's median. They take turns, so that a change in the machine's load falls on all alike. */
export async function medians(commands, rounds) {
  const times = commands.map(() => []);
  for (let round = -1; round < rounds; round++) {
    for (const [index, each] of commands.entries()) times[index].push(await milliseconds(each));
  }
  return times.map((all) => all.slice(1).sort((a, b) => a - b)[Math.floor(rounds / 2)]);
}

/** The largest resident size among the command's processes, by GNU time. Without that, Node reports its own. */
export function peakMegabytes({ argv, cwd, env, prepare }) {
  prepare?.();
  const options = { cwd, env, encoding: 'utf8', stdio: ['ignore', 'ignore', 'pipe'] };
  const hook = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';
  const peakOf = (program, ...args) => /peak (\d+)/.exec(spawnSync(program, args, options).stderr ?? '')?.[1];
  const isNode = argv[0] === process.execPath;
  return (
    (peakOf('time', '-f', 'peak %M', ...argv) ?? (isNode ? peakOf(argv[0], '--import', hook, ...argv.slice(1)) : NaN)) /
    1024
  );
}
