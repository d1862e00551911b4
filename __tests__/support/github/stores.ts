import { join } from 'node:path';
import { scratch } from '../process.js';
import { git } from '../repo.js';

/** Where the test server keeps refs and objects. */

export class BareRepository {
  root = scratch();
  path = join(this.root, 'acme/app.git');

  constructor() {
    git(this.root, ['init', '-q', '--bare', '-b', 'main', this.path]);
    this.git('config', 'uploadpack.allowFilter', 'true');
    this.git('config', 'uploadpack.allowAnySHA1InWant', 'true');
  }

  git(...args) {
    return git(this.path, args);
  }

  refs() {
    const rows = this.git('for-each-ref', '--format=%(refname) %(objecttype) %(objectname)').split('\n');
    const cells = rows.filter(Boolean).map((row) => row.split(' '));
    return new Map(cells.map(([ref, type, sha]) => [ref, { type, sha }]));
  }

  setRef(ref, sha) {
    this.git('update-ref', ...(sha ? [ref, sha] : ['-d', ref]));
  }

  writeTree(files) {
    const blob = (input) => git(this.path, ['hash-object', '-w', '--stdin'], { input });
    const input = files.map(({ path, content }) => `100644 blob ${blob(content)}\t${path}\n`).join('');
    return git(this.path, ['mktree'], { input });
  }

  writeCommit({ tree, parents, message }) {
    return this.git('commit-tree', tree, ...parents.flatMap((parent) => ['-p', parent]), '-m', message);
  }

  writeTag({ object, type, tag, message }) {
    const tagger = `Bot <bot@example.com> ${Math.floor(Date.now() / 1000)} +0000`;
    const input = `object ${object}\ntype ${type}\ntag ${tag}\ntagger ${tagger}\n\n${message}`;
    return git(this.path, ['mktag'], { input });
  }

  tagTarget(sha) {
    const [, object, type] = /^object (\w+)\ntype (\w+)/.exec(this.git('cat-file', 'tag', sha));
    return { sha: object, type };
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
    return this.git('ls-tree', commit, path) ? this.git('show', `${commit}:${path}`) : undefined;
  }
}
