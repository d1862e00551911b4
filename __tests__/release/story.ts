import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { BUNDLE, scratch, writeFiles } from '../support/process.js';

const library = await import(join(BUNDLE, 'dist/index.mjs'));

/**
 * A real repository of empty commits. Its objects and refs are written without starting git, since these tests need
 * hundreds of histories, and only their messages, dates and shape matter.
 */
export class Story {
  time = 1_700_000_000;
  branchName = 'main';
  readonly path = scratch({ '.git/refs/tags/.keep': '', '.git/info/exclude': 'zerv.toml\n' });
  readonly commits = new Map();
  readonly tips = new Map();
  readonly tags = new Map();
  private readonly tree = this.store('tree', '');

  /** One commit on main, with this tag if one is given. */
  static start(tag, config = '') {
    const story = new Story().configure(config).commit('chore: start');
    return tag ? story.tag(tag) : story;
  }

  get head() {
    return this.tips.get(this.branchName);
  }

  configure(config) {
    writeFiles(this.path, { 'zerv.toml': config });
    return this;
  }

  commit(message, { parents = this.head ? [this.head] : [], authorTime = this.time + 60 } = {}) {
    this.time += 60;
    const header = [
      `tree ${this.tree}`,
      ...parents.map((parent) => `parent ${parent}`),
      `author Test <test@example.com> ${authorTime} +0000`,
      `committer Test <test@example.com> ${this.time} +0000`,
    ];
    const id = this.store('commit', `${header.join('\n')}\n\n${message}\n`);
    this.commits.set(id, { message, parents, authorTime });
    this.tips.set(this.branchName, id);
    return this;
  }

  /** The newest commit whose message starts with this text. */
  find(text) {
    return [...this.commits].findLast(([, { message }]) => message.startsWith(text))[0];
  }

  /** With git's own message. */
  revert(text) {
    const id = this.find(text);
    const [title] = this.commits.get(id).message.split('\n');
    const reverted = /^Revert (".*")$/.exec(title)?.[1];
    return this.commit(`${reverted ? `Reapply ${reverted}` : `Revert "${title}"`}\n\nThis reverts commit ${id}.`);
  }

  /** As a cherry-pick or a rebase does, it keeps the author date. */
  pick(text) {
    const { message, authorTime } = this.commits.get(this.find(text));
    return this.commit(message, { authorTime });
  }

  tag(name) {
    this.tags.set(name, this.head);
    writeFiles(this.path, { [`.git/refs/tags/${name}`]: `${this.head}\n` });
    return this;
  }

  branch(name, from = this.branchName) {
    this.tips.set(name, this.tips.get(from) ?? this.tags.get(from));
    return this.on(name);
  }

  on(name) {
    this.branchName = name;
    return this;
  }

  merge(name, message = `Merge branch '${name}'`) {
    return this.commit(message, { parents: [this.head, this.tips.get(name)] });
  }

  /** The repository's folder, with the current branch checked out. */
  checkOut() {
    const ref = `refs/heads/${this.branchName}`;
    return writeFiles(this.path, { '.git/HEAD': `ref: ${ref}\n`, [`.git/${ref}`]: `${this.head}\n` });
  }

  next(options = {}) {
    return library.next({ directory: this.checkOut(), ...options });
  }

  /** The next version, or an empty text if there is none. */
  async version(options = {}) {
    return (await this.next(options)).version ?? '';
  }

  flow(options = {}) {
    return library.flow({ directory: this.checkOut(), ...options });
  }

  private store(type, content) {
    const object = Buffer.from(`${type} ${Buffer.byteLength(content)}\0${content}`);
    const id = createHash('sha1').update(object).digest('hex');
    writeFiles(this.path, { [`.git/objects/${id.slice(0, 2)}/${id.slice(2)}`]: deflateSync(object) });
    return id;
  }
}
