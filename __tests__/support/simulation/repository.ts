import { Api } from '../github/api.js';

/** The test server's API over a repository in memory, since many millions of requests cannot each start git. */

class Memory {
  heads = new Map();
  objects = new Map();

  refs() {
    return new Map(this.heads);
  }

  setRef(ref, sha) {
    if (sha) this.heads.set(ref, { type: 'commit', sha });
    else this.heads.delete(ref);
  }

  writeTree(object) {
    const sha = String(this.objects.size + 1)
      .padStart(7, '0')
      .padEnd(40, 'f');
    this.objects.set(sha, object);
    return sha;
  }

  writeCommit(commit) {
    return this.writeTree(commit);
  }

  resolve(sha) {
    return sha;
  }

  file(commit, path) {
    if (path === 'zerv.toml') return this.objects.get(commit).config.toml;
    return this.objects.get(this.objects.get(commit).tree)?.find((entry) => entry.path === path)?.content;
  }

  compare(base, head) {
    const [older, newer] = [this.objects.get(base), this.objects.get(head)];
    const status = newer.history.includes(older) ? 'ahead' : older.history.includes(newer) ? 'behind' : 'diverged';
    return { status: base === head ? 'identical' : status };
  }
}

export const PACKAGES = ['api', 'web'];

export class Repository extends Api {
  token = this.tokenWith({
    contents: 'write',
    'pull-requests': 'write',
    actions: 'write',
    checks: 'read',
    statuses: 'read',
  });

  constructor() {
    super(new Memory());
    this.collaborators.set('colleague', 'write');
  }

  refs(behind = 0) {
    return behind ? super.refs(behind) : this.store.heads;
  }

  /** A commit has its `history`, from the root to itself, for each package the commit that last changed it, and its `config`. */
  commit(parent, changed, { isBroken = false, isRelease = false, config = parent.config } = {}) {
    const commit = { parent, isBroken, isRelease, config, contents: { ...parent?.contents } };
    commit.sha = this.store.writeCommit(commit);
    commit.history = [...(parent?.history ?? []), commit];
    for (const name of changed) commit.contents[name] = commit.sha;
    return commit;
  }

  /** The owner that stands in a lock's file. */
  ownerOf(key) {
    const sha = this.store.heads.get(`refs/heads/${key}-branch-deploy-lock`)?.sha;
    return sha && /"owner:([^",]*)/.exec(this.store.file(sha, 'lock.json'))[1];
  }
}

/** The newest release in a commit's history. A package is released only by the first release that has its change. */
export function releaseIn({ history }, name) {
  const newest = history.findLast(({ isRelease }) => isRelease);
  return name ? history.find((each) => each.isRelease && each.contents[name] === newest.contents[name]) : newest;
}

/** A build's version names its commit, so another commit never has it. */
export function versionOf(commit, name) {
  const release = releaseIn(commit, name);
  const isRelease = release && (name ? release.contents[name] === commit.contents[name] : release === commit);
  return isRelease ? `1.0.${Number(release.sha.slice(0, 7))}` : `0+${commit.sha.slice(0, 7)}`;
}

export const differing = (a, b) => PACKAGES.filter((name) => a.contents[name] !== b.contents[name]);

/** The packages that a commit has changed since it left the history of `base`. */
export const changedSince = (commit, base) =>
  differing(
    commit,
    commit.history.findLast((ancestor) => base.history.includes(ancestor)),
  );
