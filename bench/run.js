// npm run bench [-- name...]. docs/performance.md explains the figures.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { measureExtras } from './extras.js';
import { measureFetches } from './fetch.js';
import { measurePackages } from './packages.js';
import { measurePaths } from './paths.js';
import { SHAPES } from './repositories.js';
import { measureReverts } from './reverts.js';
import { measureStamps } from './stamp.js';
import { measureVersions } from './versions.js';

/** The tables besides the first, whose rows are chosen by their repositories' names. */
const TABLES = {
  extras: measureExtras,
  paths: measurePaths,
  fetch: measureFetches,
  packages: measurePackages,
  reverts: measureReverts,
  stamp: measureStamps,
};

const known = [...Object.keys(SHAPES), ...Object.keys(TABLES)];
const names = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = names.find((name) => !known.includes(name));
if (unknown) {
  console.error(`Unknown benchmark '${unknown}'. Use ${known.join(', ')}.`);
  process.exit(1);
}

const git = execFileSync('git', ['--version'], { encoding: 'utf8' }).trim();
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}, ${git}`);
const shapes = names.filter((name) => name in SHAPES);
if (shapes.length) await measureVersions(shapes);
for (const name of names) await TABLES[name]?.();
