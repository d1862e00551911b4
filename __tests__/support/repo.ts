import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ENV, scratch, writeFiles } from './process.js';

/** Housekeeping and sample hooks would cost more than the commands themselves. */
const QUICK = [
  'maintenance.auto=false',
  'core.fsync=none',
  `init.templateDir=${scratch({ 'info/exclude': '', 'hooks/.keep': '' })}`,
];

export function git(cwd, args, { input = '', env = {} } = {}) {
  const options = { cwd, input, env: { ...ENV, ...env }, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1 << 28 };
  return execFileSync('git', [...QUICK.flatMap((setting) => ['-c', setting]), ...args], options).trim();
}

const templates = new Map();

/** A real repository whose dates, and so whose hashes, are the same on every run. */
export class Repo {
  time = 1_700_000_000;

  constructor(readonly path) {}

  /** One commit on main, with these files and, if given, this tag. */
  static start(tag, files = {}) {
    if (Object.keys(files).length) return Repo.create(tag, files);
    // Copying the first one with this tag costs less than the four git processes that made it.
    if (!templates.has(tag)) templates.set(tag, Repo.create(tag, files));
    const copy = Object.assign(new Repo(scratch()), { time: templates.get(tag).time });
    cpSync(templates.get(tag).path, copy.path, { recursive: true });
    return copy;
  }

  private static create(tag, files) {
    const repo = new Repo(scratch(files));
    repo.git('init', '-q', '-b', 'main');
    repo.commit('first');
    return tag ? repo.tag(tag) : repo;
  }

  git(...args) {
    const date = `${this.time} +0000`;
    return git(this.path, args, { env: { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date } });
  }

  get head() {
    // A loose branch is read from its file, which saves a process.
    return /^[0-9a-f]{40,}/.exec(this.gitFile(this.branchRef ?? 'HEAD'))?.[0] ?? this.git('rev-parse', 'HEAD');
  }

  /** Undefined if HEAD is detached or is not kept in a file. */
  private get branchRef() {
    return /^ref: (refs\/heads\/[^.].*)/.exec(this.gitFile('HEAD'))?.[1];
  }

  private gitFile(name) {
    const path = join(this.path, '.git', name);
    return existsSync(path) ? readFileSync(path, 'utf8') : '';
  }

  write(files) {
    writeFiles(this.path, files);
    return this;
  }

  read(name) {
    return readFileSync(join(this.path, name), 'utf8');
  }

  commit(message = 'change', file = `file-${this.time}`) {
    this.time += 3600;
    mkdirSync(dirname(join(this.path, file)), { recursive: true });
    appendFileSync(join(this.path, file), `${this.time}\n`);
    this.git('add', '-A');
    this.git('commit', '-qm', message);
    return this;
  }

  /** Many empty commits at once. */
  commits(count, message = 'change') {
    const [branch, from] = [this.branchRef ?? this.git('symbolic-ref', 'HEAD'), this.head];
    const stream = Array.from({ length: count }, (_, index) => {
      const header = `commit ${branch}\ncommitter Test <test@example.com> ${(this.time += 60)} +0000\n`;
      return `${header}data ${message.length}\n${message}\n${index ? '' : `from ${from}\n`}`;
    });
    git(this.path, ['fast-import', '--quiet'], { input: stream.join('') });
    return this;
  }

  tag(name, ...target) {
    this.git('tag', '-am', name, name, ...target);
    return this;
  }

  branch(name, ...from) {
    this.git('checkout', '-qb', name, ...from);
    return this;
  }

  on(name) {
    this.git('checkout', '-q', name);
    return this;
  }

  merge(name) {
    this.time += 3600;
    this.git('merge', '-q', '--no-ff', '--no-edit', name);
    return this;
  }

  clone(...flags) {
    const clone = new Repo(scratch());
    clone.git('clone', '-q', ...flags, `file://${this.path}`, '.');
    return clone;
  }
}
