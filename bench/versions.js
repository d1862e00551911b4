// One version from each repository: ours, the real zerv's and dunamai's, against what Node and git cost on their own.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { action, command, heading, medians, milliseconds, peakMegabytes, print } from './measure.js';
import { repository } from './repositories.js';

const ROUNDS = 41;
const PEER_ROUNDS = 5;
/** A peer that takes longer than this is timed once, which keeps the whole benchmark short. */
const SLOW_PEER_MS = 3000;
const PEER_LIMIT_MS = 30_000;

const PEERS = [
  { name: 'zerv', args: ['flow', '--source', 'git'] },
  { name: 'dunamai', args: ['from', 'git'] },
].map((peer) => ({ ...peer, program: resolve('.cache/tools', peer.name, 'bin', peer.name) }));

function cell(time, floor, peak) {
  return `${(time / floor).toFixed(2)} (${time.toFixed(0)} ms${peak ? `, ${peak.toFixed(0)} MB` : ''})`;
}

async function peerCell({ program, args }, cwd, floor) {
  if (!existsSync(program)) return 'not installed';
  const peer = command(cwd, program, ...args);
  const first = await milliseconds({ ...peer, timeout: PEER_LIMIT_MS });
  if (first === Infinity) return `stopped after ${PEER_LIMIT_MS / 1000} s`;
  const [time] = first > SLOW_PEER_MS ? [first] : await medians([peer], PEER_ROUNDS);
  return cell(time, floor, peakMegabytes(peer));
}

export async function measureVersions(shapes) {
  const paths = {};
  for (const shape of shapes) paths[shape] = await repository(shape);

  heading('Repository', 'Floor', 'CLI', 'Action', ...PEERS.map(({ name }) => name));
  for (const [shape, cwd] of Object.entries(paths)) {
    const floors = [
      command(cwd, process.execPath, '-e', '0'),
      command(cwd, 'git', 'describe', '--dirty', '--match', 'v*'),
    ];
    const ours = [command(cwd, process.execPath, resolve('dist/cli.js'), 'flow'), action(cwd)];
    const [node, git, ...times] = await medians([...floors, ...ours], ROUNDS);
    const floor = node + git;
    const cells = ours.map((each, index) => cell(times[index], floor, peakMegabytes(each)));
    for (const peer of PEERS) cells.push(await peerCell(peer, cwd, floor));
    print(shape, `${floor.toFixed(0)} ms`, ...cells);
  }
}
