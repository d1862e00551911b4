// npm run bench [-- shape...]. docs/performance.md explains the figures.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { compareFetches } from './fetch.js';
import { action, command, medians, peakMegabytes } from './measure.js';
import { repository, SHAPES } from './repositories.js';

const ROUNDS = 41;
const PEER_ROUNDS = 5;
const shapes = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SHAPES);
const unknown = shapes.find((shape) => !(shape in SHAPES));
if (unknown) {
  console.error(`Unknown repository '${unknown}'. Use ${Object.keys(SHAPES).join(', ')}.`);
  process.exit(1);
}

const said = (...argv) => spawnSync(argv[0], argv.slice(1), { encoding: 'utf8' }).stdout?.trim();
const print = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const heading = (...cells) => [cells, cells.map(() => '---')].forEach((row) => print(...row));

// Our own CLI has the name zerv too, and only ours has the command `stamp`.
const PEERS = [
  ['zerv', 'flow'],
  ['dunamai', 'from', 'git'],
].filter(([program]) => /^(?![^]*\bstamp\b)./.test(said(program, '--help') ?? ''));

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}, ${said('git', '--version')}\n`);
const paths = {};
for (const shape of shapes) paths[shape] = await repository(shape);

heading('Repository', 'Floor', 'CLI', 'Action', ...PEERS.map(([program]) => program));
for (const [shape, cwd] of Object.entries(paths)) {
  const floors = [
    command(cwd, process.execPath, '-e', '0'),
    command(cwd, 'git', 'describe', '--dirty', '--match', 'v*'),
  ];
  const ours = [command(cwd, process.execPath, resolve('dist/cli.js'), 'flow'), action(cwd)];
  const peers = PEERS.map((argv) => command(cwd, ...argv));
  const [node, git, ...times] = [
    ...(await medians([...floors, ...ours], ROUNDS)),
    ...(await medians(peers, PEER_ROUNDS)),
  ];
  const cells = [...ours, ...peers].map((each, index) => {
    const [ratio, peak] = [times[index] / (node + git), peakMegabytes(each)];
    return `${ratio.toFixed(2)} (${times[index].toFixed(0)} ms${peak ? `, ${peak.toFixed(0)} MB` : ''})`;
  });
  print(shape, `${(node + git).toFixed(0)} ms`, ...cells);
}

if (paths.large) {
  console.log();
  heading('Getting the history of large', 'Time', 'Of the full clone', 'Fetched');
  const rows = await compareFetches(paths.large);
  for (const { name, time, bytes } of rows) {
    print(
      name,
      `${time.toFixed(0)} ms`,
      `${((100 * time) / rows[0].time).toFixed(0)}%`,
      `${(bytes / 1e6).toFixed(2)} MB`,
    );
  }
}
