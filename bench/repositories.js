// Builds the benchmark's repositories once, under .cache/. Each is a clean feature branch, 25 commits past its last
// version tag, with packed annotated tags and no commit-graph, as a fresh clone has them.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, renameSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';

export const BRANCH = 'feature/bench';
export const DISTANCE = 25;
/** The one tag with this prefix is on the first commit. */
export const OLD_TAG_PREFIX = 'old/';
export const SHAPES = {
  typical: { commits: 1000, releases: 50, files: 300, otherTags: 0 },
  monorepo: { commits: 20_000, releases: 200, files: 3000, otherTags: 1000 },
  large: { commits: 100_000, releases: 5000, files: 10_000, otherTags: 0 },
  huge: { commits: 1_000_000, releases: 50_000, files: 10_000, otherTags: 0 },
};

/** Raise this when the histories change, so that those that were built earlier are not used. */
const EDITION = 2;

const text = (content) => `data ${content.length}\n${content}\n`;
const file = (path, content) => `M 644 inline ${path}\n${text(String(content))}`;

function* history({ commits, releases, files, otherTags }) {
  let released = 0;
  for (let number = 1; number <= commits; number++) {
    const signature = `Bench <bench@example.com> ${1_500_000_000 + number * 60} +0000\n`;
    const tag = (name) => `tag ${name}\nfrom :${number}\ntagger ${signature}${text(name)}`;
    const parts = [`commit refs/heads/${BRANCH}\nmark :${number}\ncommitter ${signature}${text(`fix: ${number}`)}`];
    for (let index = 0; number === 1 && index < files; index++) parts.push(file(`src/${index % 100}/${index}`, index));
    parts.push(file('counter', number));
    if (number === 1) parts.push(tag(`${OLD_TAG_PREFIX}v1.0.0`));
    if (released < releases && number * releases >= (released + 1) * (commits - DISTANCE)) {
      parts.push(tag(`v${1 + Math.floor(released / 1000)}.${Math.floor(released / 10) % 100}.${released++ % 10}`));
    }
    if (commits - number < otherTags) parts.push(tag(`package${number % 40}/v1.0.${number}`));
    yield parts.join('');
  }
}

export async function repository(shape) {
  const path = resolve('.cache/bench', `${shape}-${EDITION}`);
  if (existsSync(path)) return path;
  console.error(`Building ${shape}…`);
  const cwd = `${path}.partial`;
  rmSync(cwd, { recursive: true, force: true });
  execFileSync('git', ['init', '-q', '-b', BRANCH, cwd]);
  const importer = spawn('git', ['fast-import', '--quiet'], { cwd, stdio: ['pipe', 'inherit', 'inherit'] });
  await Promise.all([pipeline(history(SHAPES[shape]), importer.stdin), once(importer, 'close')]);
  execFileSync('git', ['pack-refs', '--all'], { cwd });
  execFileSync('git', ['reset', '-q', '--hard'], { cwd });
  renameSync(cwd, path);
  // Files as new as the index make git compare their contents on every status, until the index is written again.
  await new Promise((later) => setTimeout(later, 1500));
  execFileSync('git', ['update-index', '-q', '--really-refresh', '--force-write-index'], { cwd: path });
  return path;
}
