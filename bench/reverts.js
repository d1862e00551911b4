// `zerv next` over unreleased commits of which many are reverts: of commits, of merges, and by title alone.
import { execFileSync } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { command, heading, medians, print, SCRATCH } from './measure.js';

const ROUNDS = 5;
const SIZES = [1000, 10_000, 100_000];
const STEP = 5;

function commit(number, message, parents) {
  const signature = `Bench <bench@example.com> ${1_500_000_000 + number * 60} +0000`;
  const links = parents.map((parent, index) => `${index ? 'merge' : 'from'} ${parent}\n`).join('');
  return `commit refs/heads/main\nmark :${number}\ncommitter ${signature}\ndata ${message.length}\n${message}\n${links}`;
}

/** Features and their merges, then a revert for each of them, and then a few fixes, which are all that is left. */
function withReverts(size) {
  const cwd = mkdtempSync(join(SCRATCH, 'reverts-'));
  const git = (args, input) => execFileSync('git', args, { cwd, input, encoding: 'utf8', maxBuffer: 1 << 28 });
  git(['init', '-q', '-b', 'main']);
  const first = [commit(1, 'chore: start', []), 'reset refs/tags/v1.0.0\nfrom :1\n'];
  let number = 1;
  while (number < size * 0.6) {
    const isMerge = ++number % STEP === 0;
    const parents = isMerge ? [`:${number - 3}`, `:${number - 1}`] : [];
    first.push(commit(number, isMerge ? `Merge ${number}` : `feat: ${number}`, parents));
  }
  git(['fast-import', '--quiet'], first.join(''));
  const merged = git(['log', '--first-parent', '--format=%H %s', 'v1.0.0..main']).trim().split('\n');
  const reverts = merged.map((line, index) => {
    const [, id, title] = /(\w+) (.*)/.exec(line);
    const body = index % 2 ? `\n\nThis reverts commit ${id}.` : '';
    return commit(++number, `Revert "${title}"${body}`, index ? [] : ['refs/heads/main^0']);
  });
  while (number < size) reverts.push(commit(++number, `fix: ${number}`, []));
  git(['fast-import', '--quiet'], reverts.join(''));
  return cwd;
}

export async function measureReverts() {
  heading('Commits since the release', '`zerv next`');
  for (const size of SIZES) {
    const cwd = withReverts(size);
    const ours = command(cwd, process.execPath, resolve('dist/cli.js'), 'next');
    const printed = String(execFileSync(ours.argv[0], ours.argv.slice(1), ours)).trim();
    if (printed !== '1.0.1') throw new Error(`The next version is ${printed}, not 1.0.1.`);
    const [time] = await medians([ours], ROUNDS);
    print(size.toLocaleString('en'), `${time.toFixed(0)} ms`);
  }
}
