// All the packages of a monorepo in one run: 1, 50 and 500 of them, over histories of the same length.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { action, command, heading, medians, print } from './measure.js';
import { BRANCH } from './repositories.js';

const SIZES = [1, 50, 500];
const COMMITS = 5000;
/** The packages' last releases are spread evenly over this many of the newest commits, so each size reads as far. */
const UNRELEASED = 1000;
const RELEASES_EACH = 10;
const ROUNDS = 11;

const text = (content) => `data ${content.length}\n${content}\n`;
const file = (path, content) => `M 644 inline ${path}\n${text(String(content))}`;

/** An npm workspace in which each package depends on one with a lower number, so that they form a binary tree. */
function* workspace(size) {
  yield file('zerv.toml', 'discover_packages = true\n');
  yield file('package.json', '{"private": true, "workspaces": ["packages/*"]}');
  for (let index = 0; index < size; index++) {
    const dependencies = index ? { [`p${(index - 1) >> 1}`]: '*' } : {};
    yield file(`packages/p${index}/package.json`, JSON.stringify({ name: `p${index}`, dependencies }));
  }
}

function* history(size) {
  const signature = (number) => `Bench <bench@example.com> ${1_500_000_000 + number * 60} +0000\n`;
  for (let number = 1; number <= COMMITS; number++) {
    const message = `${['fix', 'chore', 'feat', 'docs', 'test', 'fix', 'refactor'][number % 7]}: change ${number}`;
    yield `commit refs/heads/${BRANCH}\nmark :${number}\ncommitter ${signature(number)}${text(message)}`;
    if (number === 1) yield* workspace(size);
    yield file(`packages/p${(number * 37) % size}/src/index.js`, number);
  }
  for (let index = 0; index < size; index++) {
    const last = COMMITS - Math.round((UNRELEASED * (index + 1)) / size);
    for (let minor = 1; minor <= RELEASES_EACH; minor++) {
      const [name, number] = [`p${index}/v1.${minor}.0`, Math.round((last * minor) / RELEASES_EACH)];
      yield `tag ${name}\nfrom :${number}\ntagger ${signature(number)}${text(name)}`;
      for (const floating of [`v1.${minor}`, 'v1']) yield `reset refs/tags/p${index}/${floating}\nfrom :${number}\n`;
    }
  }
}

async function repository(size) {
  const path = resolve('.cache/bench', `packages-${size}`);
  if (existsSync(path)) return path;
  const cwd = `${path}.partial`;
  rmSync(cwd, { recursive: true, force: true });
  execFileSync('git', ['init', '-q', '-b', BRANCH, cwd]);
  execFileSync('git', ['fast-import', '--quiet'], { cwd, input: [...history(size)].join('') });
  execFileSync('git', ['pack-refs', '--all'], { cwd });
  execFileSync('git', ['reset', '-q', '--hard'], { cwd });
  // Files as new as the index make git compare their contents on every status.
  await sleep(1500);
  execFileSync('git', ['update-index', '-q', '--really-refresh', '--force-write-index'], { cwd });
  renameSync(cwd, path);
  return path;
}

function allPackages(cwd, size) {
  const plain = action(cwd);
  return {
    ...plain,
    env: { ...plain.env, INPUT_PACKAGES: 'all' },
    verify: () => {
      const versions = readFileSync(plain.env.GITHUB_OUTPUT, 'utf8').match(/"base-tag":"p\d+\/v1\.10\.0"/g);
      if (versions?.length !== size) throw new Error('The versions are wrong.');
    },
  };
}

export async function measurePackages() {
  const commands = [];
  for (const size of SIZES) {
    const cwd = await repository(size);
    commands.push(command(cwd, process.execPath, resolve('dist/cli.js'), 'packages'), allPackages(cwd, size));
  }
  const times = await medians(commands, ROUNDS);
  heading('Packages', '`zerv packages`', 'Action with `packages: all`');
  for (const [row, size] of SIZES.entries()) {
    const cell = (index) =>
      `${times[index].toFixed(0)} ms${row ? ` (${(times[index] / times[index - 2]).toFixed(1)} times the row above)` : ''}`;
    print(size, cell(2 * row), cell(2 * row + 1));
  }
}
