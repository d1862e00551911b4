import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { event } from './events.js';
import { scratch, toolPath } from './process.js';
import { git, Repo } from './repo.js';

/**
 * The npm package `emulate`, a GitHub that was not written for this project. It holds the state and gives every REST reply.
 * It has no git transport, so a checkout is rebuilt from its objects, and no GraphQL, which a proxy adds on request.
 */

const HOST = '127.0.0.1';
const REPOSITORY = '/repos/acme/app';
const TOKEN = 'token-of-the-emulator';
const SEED = {
  tokens: { [TOKEN]: { login: 'acme', scopes: ['repo'] } },
  github: { users: [{ login: 'acme' }], repos: [{ owner: 'acme', name: 'app', auto_init: true }] },
};

const isZero = (oid) => /^0+$/.test(oid);
const identity = ({ name, email, date }) => `${name} <${email}> ${Math.floor(Date.parse(date) / 1000)} +0000`;

export class Emulator {
  token = TOKEN;
  /** Whether the proxy turns `updateRefs` into REST calls. Otherwise the emulator answers it with its 404. */
  hasGraphql = false;
  private readonly origin = scratch();
  private readonly copied = new Set();
  private mutations = Promise.resolve();

  static async start() {
    const { createEmulator } = await import(
      pathToFileURL(toolPath('emulate', 'node_modules/emulate/dist/api.js')).href
    );
    const self = new Emulator();
    self.proxy = createServer((request, response) => self.forward(request, response));
    await new Promise((listening) => self.proxy.listen(0, HOST, listening));
    self.url = `http://${HOST}:${self.proxy.address().port}`;
    self.server = await createEmulator({ service: 'github', hostname: HOST, port: 0, seed: SEED });
    self.serverUrl = self.server.url.replace('localhost', HOST);
    git(self.origin, ['init', '-q', '--bare', '-b', 'main']);
    return self;
  }

  async close() {
    this.proxy.close();
    this.proxy.closeAllConnections();
    await this.server.close();
  }

  get env() {
    return { GITHUB_SERVER_URL: this.url, GITHUB_API_URL: this.serverUrl, GITHUB_GRAPHQL_URL: `${this.url}/graphql` };
  }

  /** A REST call below the repository. Undefined for a 404. */
  async api(path, body = undefined, method = body ? 'POST' : 'GET') {
    const headers = { authorization: `token ${TOKEN}`, 'content-type': 'application/json' };
    const reply = await fetch(`${this.serverUrl}${REPOSITORY}/${path}`, {
      method,
      headers,
      body: JSON.stringify(body),
    });
    const text = await reply.text();
    if (reply.status === 404 && method === 'GET') return undefined;
    if (!reply.ok) throw new Error(`${method} ${path} answered ${reply.status}: ${text}`);
    return text && JSON.parse(text);
  }

  async shaOf(ref) {
    return (await this.api(`git/ref/${ref}`))?.object.sha;
  }

  /** The commit of a ref, through any tag object. */
  async commitOf(ref) {
    const { object } = (await this.api(`git/ref/${ref}`)) ?? {};
    return object?.type === 'tag' ? (await this.api(`git/tags/${object.sha}`)).object.sha : object?.sha;
  }

  async file(ref, path) {
    const found = await this.api(`contents/${path}?ref=${ref}`);
    return found && Buffer.from(found.content, 'base64').toString();
  }

  /** Commits these files on top of main, to main or to a new branch. */
  async commit(message, files, branch = 'main') {
    const parent = await this.api(`git/commits/${await this.shaOf('heads/main')}`);
    const entries = Object.entries(files).map(([path, content]) => ({ path, mode: '100644', type: 'blob', content }));
    const tree = await this.api('git/trees', { base_tree: parent.tree.sha, tree: entries });
    const { sha } = await this.api('git/commits', { message, tree: tree.sha, parents: [parent.sha] });
    if (branch === 'main') await this.api('git/refs/heads/main', { sha }, 'PATCH');
    else await this.api('git/refs', { ref: `refs/heads/${branch}`, sha });
    return sha;
  }

  /** The options of `runAction` for a push to main, in a full clone. */
  async pushJob() {
    for (const { ref } of [
      ...(await this.api('git/matching-refs/heads')),
      ...(await this.api('git/matching-refs/tags')),
    ]) {
      git(this.origin, ['update-ref', ref, await this.copyCommit(await this.commitOf(ref.slice('refs/'.length)))]);
    }
    const clone = new Repo(this.origin).clone();
    return { hub: this, cwd: clone.path, event: event('push', 'refs/heads/main', clone.head) };
  }

  private write(type, input) {
    return git(this.origin, ['hash-object', '-w', '-t', type, '--stdin'], { input });
  }

  private async copyTree(sha) {
    const lines = [];
    for (const entry of (await this.api(`git/trees/${sha}`)).tree) {
      if (entry.type === 'tree') await this.copyTree(entry.sha);
      else this.write('blob', Buffer.from((await this.api(`git/blobs/${entry.sha}`)).content, 'base64'));
      lines.push(`${entry.mode} ${entry.type} ${entry.sha}\t${entry.path}\n`);
    }
    return git(this.origin, ['mktree'], { input: lines.join('') });
  }

  private async copyCommit(sha) {
    if (this.copied.has(sha)) return sha;
    const { tree, parents, author, committer, message } = await this.api(`git/commits/${sha}`);
    const lines = [`tree ${await this.copyTree(tree.sha)}`];
    for (const parent of parents) lines.push(`parent ${await this.copyCommit(parent.sha)}`);
    lines.push(`author ${identity(author)}`, `committer ${identity(committer)}`, '', message.replace(/\n?$/, '\n'));
    if (this.write('commit', lines.join('\n')) !== sha) throw new Error(`git gives the commit ${sha} another hash.`);
    this.copied.add(sha);
    return sha;
  }

  private async forward(request, response) {
    const body = Buffer.concat(await request.toArray());
    if (!this.hasGraphql) {
      const headers = { authorization: request.headers.authorization };
      const reply = await fetch(this.serverUrl + request.url, { method: request.method, headers, body });
      response.writeHead(reply.status, { 'content-type': reply.headers.get('content-type') }).end(await reply.text());
      return;
    }
    // One at a time, since the call is atomic.
    this.mutations = this.mutations
      .then(() => this.updateRefs(JSON.parse(body).variables.input.refUpdates))
      .catch(({ message }) => ({ errors: [{ message }] }))
      .then((reply) => response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(reply)));
  }

  private async updateRefs(updates) {
    for (const { name, beforeOid } of updates) {
      const sha = await this.shaOf(name.slice('refs/'.length));
      if (sha !== (isZero(beforeOid) ? undefined : beforeOid)) throw new Error('Something went wrong');
    }
    for (const { name, beforeOid, afterOid: sha } of updates) {
      if (isZero(beforeOid)) await this.api('git/refs', { ref: name, sha });
      else if (isZero(sha)) await this.api(`git/${name}`, undefined, 'DELETE');
      else await this.api(`git/${name}`, { sha, force: true }, 'PATCH');
    }
    return { data: { updateRefs: { clientMutationId: null } } };
  }
}
