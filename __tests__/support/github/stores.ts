import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { deflateSync } from 'node:zlib';
import { scratch, writeFiles } from '../process.js';
import { git } from '../repo.js';

/** Where the test server keeps refs and objects. */

const CONFIG = `[uploadpack]
allowFilter = true
allowAnySHA1InWant = true
[receive]
autoGc = false
[core]
fsync = none
`;

export class BareRepository {
  root = scratch();
  path = join(this.root, 'acme/app.git');
  private readonly answers = new Map();
  private readonly types = new Map();
  /** The files of the trees that were written here from text alone. */
  private readonly texts = new Map();

  constructor() {
    git(this.root, ['init', '-q', '--bare', '-b', 'main', this.path]);
    appendFileSync(join(this.path, 'config'), CONFIG);
  }

  git(...args) {
    return git(this.path, args);
  }

  private askOnceFor(key, ask) {
    if (!this.answers.has(key)) this.answers.set(key, ask());
    return this.answers.get(key);
  }

  /** Nearly every request reads or writes refs, so loose ones are handled as the files that they are. */
  refs() {
    const entries = readdirSync(join(this.path, 'refs'), { recursive: true, withFileTypes: true });
    const paths = entries.flatMap((entry) => (entry.isFile() ? join(entry.parentPath, entry.name) : [])).sort();
    const loose = paths.map((path) => [relative(this.path, path), readFileSync(path, 'utf8').trim()]);
    if (this.isPacked || loose.some(([ref, sha]) => ref.endsWith('.lock') || !this.types.has(sha))) {
      const rows = this.git('for-each-ref', '--format=%(refname) %(objecttype) %(objectname)').split('\n');
      const cells = rows.filter(Boolean).map((row) => row.split(' '));
      for (const [, type, sha] of cells) this.types.set(sha, type);
      return new Map(cells.map(([ref, type, sha]) => [ref, { type, sha }]));
    }
    return new Map(loose.map(([ref, sha]) => [ref, { type: this.types.get(sha), sha }]));
  }

  private get isPacked() {
    return existsSync(join(this.path, 'packed-refs'));
  }

  setRef(ref, sha) {
    const path = join(this.path, ref);
    const isOurs = /^refs\/zerv\/[\w+=-]+\/[\w/+=-]+$|^refs\/heads\/[\w-]+-lock$/.test(ref) && !this.isPacked;
    if (!isOurs || (sha && !this.types.has(sha))) this.git('update-ref', ...(sha ? [ref, sha] : ['-d', ref]));
    else if (sha) writeFiles(dirname(path), { [basename(path)]: `${sha}\n` });
    else rmSync(path, { force: true });
  }

  private writeObject(type, body) {
    const bytes = Buffer.concat([Buffer.from(`${type} ${body.length}\0`), body]);
    const sha = createHash('sha1').update(bytes).digest('hex');
    const folder = join(this.path, 'objects', sha.slice(0, 2));
    if (!existsSync(join(folder, sha.slice(2)))) writeFiles(folder, { [sha.slice(2)]: deflateSync(bytes) });
    this.types.set(sha, type);
    return sha;
  }

  writeBlob(input) {
    return this.writeObject('blob', Buffer.from(input));
  }

  writeTree(files, base) {
    if (!base && files.every(({ path, content }) => content !== undefined && !path.includes('/'))) {
      const entryOf = ({ path, mode = '100644', content }) =>
        Buffer.concat([Buffer.from(`${mode} ${path}\0`), Buffer.from(this.writeBlob(content), 'hex')]);
      const sorted = files.toSorted((a, b) => Buffer.compare(Buffer.from(a.path), Buffer.from(b.path)));
      const tree = this.writeObject('tree', Buffer.concat(sorted.map(entryOf)));
      this.texts.set(tree, files);
      return tree;
    }
    const rows = files.map(
      ({ path, mode = '100644', content, sha }) => `${mode} blob ${sha ?? this.writeBlob(content)}\t${path}\n`,
    );
    if (!base) return git(this.path, ['mktree'], { input: rows.join('') });
    const env = { GIT_INDEX_FILE: join(this.root, 'index') };
    git(this.path, ['read-tree', base], { env });
    git(this.path, ['update-index', '--index-info'], { env, input: rows.join('') });
    return git(this.path, ['write-tree'], { env });
  }

  /** GitHub itself is the committer of what its API and its buttons commit. */
  writeCommit({ tree, parents, message }) {
    if (this.texts.has(tree) && parents.every((parent) => this.types.get(parent) === 'commit')) {
      const who = `GitHub <noreply@github.com> ${Math.floor(Date.now() / 1000)} +0000`;
      const head = [
        `tree ${tree}`,
        ...parents.map((parent) => `parent ${parent}`),
        `author ${who}`,
        `committer ${who}`,
      ];
      const sha = this.writeObject('commit', Buffer.from(`${head.join('\n')}\n\n${message}\n`));
      this.texts.set(sha, this.texts.get(tree));
      return sha;
    }
    const env = { GIT_COMMITTER_NAME: 'GitHub', GIT_COMMITTER_EMAIL: 'noreply@github.com' };
    const args = ['commit-tree', tree, ...parents.flatMap((parent) => ['-p', parent])];
    return git(this.path, args, { env, input: `${message}\n` });
  }

  /** The commits that `git log` lists for these arguments, in the API's shape. */
  commits(...args) {
    const rows = this.git('log', '--format=%H%x01%P%x01%T%x01%an%x01%cn%x01%B%x00', ...args)
      .split('\0')
      .filter(Boolean);
    return rows.map((row) => {
      const [sha, parents, tree, author, name, message] = row.trim().split('\x01');
      const linked = parents
        .split(' ')
        .filter(Boolean)
        .map((parent) => ({ sha: parent }));
      return { sha, parents: linked, tree: { sha: tree }, author: { name: author }, committer: { name }, message };
    });
  }

  writeTag({ object, type, tag, message }) {
    const tagger = `Bot <bot@example.com> ${Math.floor(Date.now() / 1000)} +0000`;
    const input = `object ${object}\ntype ${type}\ntag ${tag}\ntagger ${tagger}\n\n${message}`;
    return git(this.path, ['mktag'], { input });
  }

  /** The commit whose id starts so. */
  resolve(name) {
    try {
      return this.git('rev-parse', '--verify', '--quiet', `${name}^{commit}`);
    } catch {
      return undefined;
    }
  }

  readTag(sha) {
    const [, object, type, message] = /^object (\w+)\ntype (\w+)[^]*?(?:\n\n([^]*))?$/.exec(
      this.git('cat-file', 'tag', sha),
    );
    return { object: { sha: object, type }, message: `${message ?? ''}\n` };
  }

  /** Undefined if a commit is not known, or if the two share no history. */
  compare(base, head) {
    let merge_base_commit;
    try {
      merge_base_commit = { sha: this.git('merge-base', base, head) };
    } catch {
      return undefined;
    }
    const [behind_by, ahead_by] = this.git('rev-list', '--left-right', '--count', `${base}...${head}`)
      .split('\t')
      .map(Number);
    const status = ahead_by ? (behind_by ? 'diverged' : 'ahead') : behind_by ? 'behind' : 'identical';
    return { status, ahead_by, behind_by, merge_base_commit };
  }

  file(commit, path) {
    if (this.texts.has(commit)) return this.texts.get(commit).find((file) => file.path === path)?.content;
    const read = () => (this.git('ls-tree', commit, path) ? this.git('show', `${commit}:${path}`) : undefined);
    return /^[0-9a-f]{40}$/.test(commit) ? this.askOnceFor(`${commit}:${path}`, read) : read();
  }
}
