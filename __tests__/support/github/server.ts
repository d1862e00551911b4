import { afterEach } from '@jest/globals';
import { spawn } from 'node:child_process';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { ENV, output, scratch } from '../process.js';
import { Repo } from '../repo.js';
import { Api } from './api.js';
import { BareRepository } from './stores.js';

/** GitHub on loopback: the API and git's own HTTP backend over one bare repository, and faults to order. */

/** A fault gets the request and a function that serves it. What it returns is the answer; nothing drops the line. */
export const serverError = () => ({ status: 502, data: { message: 'Bad Gateway' } });
export const lostResponse = (request, serve) => void serve();
export const lagging = (request, serve) => serve({ behind: 1 });
/** The request is carried out, and its reply breaks off after the status and half of the body. */
export const cutReply = (request, serve) => ({ ...serve(), isCut: true });
export const rateLimit = (seconds) => () => ({
  status: 403,
  headers: { 'retry-after': seconds },
  data: { message: 'You have exceeded a secondary rate limit.' },
});

const running = [];
afterEach(async () => {
  const hubs = running.splice(0);
  for (const hub of hubs) hub.stop();
  const problems = (await Promise.all(hubs.map((hub) => hub.takeProblems()))).flat();
  if (problems.length) throw new Error(`GitHub does not work like this:\n${problems.join('\n')}`);
});

export class Hub extends Api {
  /** Each API request as "METHOD path". */
  requests = [];
  gitRequests = [];
  speaksProtocolV2 = true;
  /** Whether replies lack `merge_commit_sha`, as in the API's version 2026-03-10. */
  omitsMergeCommitSha = false;
  private faults = [];
  private readonly exchanges = [];
  private readonly crashes = [];
  private readonly server = createServer((request, response) => void this.serve(request, response));

  static async start(repo, store = new BareRepository()) {
    const hub = new Hub(store);
    await new Promise((listening) => hub.server.listen(0, '127.0.0.1', listening));
    hub.url = `http://127.0.0.1:${hub.server.address().port}`;
    running.push(hub);
    return repo ? hub.push(repo) : hub;
  }

  stop() {
    this.server.closeAllConnections();
    this.server.close();
  }

  /** The addresses have Enterprise Server's shape, where one cannot be guessed from the other by appending. */
  get env() {
    const { url } = this;
    return { GITHUB_SERVER_URL: url, GITHUB_API_URL: `${url}/api/v3`, GITHUB_GRAPHQL_URL: `${url}/api/graphql` };
  }

  /** Applies the fault to the next `times` requests that match a pattern, or that a function picks. */
  inject(when, fault, times = 1) {
    this.faults.push({ picks: when instanceof RegExp ? (line) => when.test(line) : when, fault, times });
  }

  heal() {
    this.faults = [];
  }

  /** What went against GitHub's schemas, or broke this server, since the last call. Any that are left fail the test. */
  async takeProblems() {
    const [service, exchanges] = [process.env.ZERV_TEST_SCHEMAS, this.exchanges.splice(0)];
    if (!service || !exchanges.length) return this.crashes.splice(0);
    const response = await fetch(service, { method: 'POST', body: JSON.stringify(exchanges) });
    return [...(await response.json()), ...this.crashes.splice(0)];
  }

  push(repo) {
    repo.git('push', '-q', '--force', this.store.path, 'refs/heads/*:refs/heads/*', 'refs/tags/*:refs/tags/*');
    return this;
  }

  /** Opens a pull request for the repository's current branch, or pushes to it, and makes GitHub's trial merge. */
  propose(repo, number, labels = []) {
    const [branch, sha] = [repo.git('branch', '--show-current'), repo.head];
    this.push(repo);
    const tree = this.store.git('merge-tree', '--write-tree', 'main', sha);
    const merge = this.store.writeCommit({ tree, parents: ['main', sha], message: 'Trial merge' });
    this.store.setRef(`refs/pull/${number}/head`, sha);
    this.store.setRef(`refs/pull/${number}/merge`, merge);
    return Object.assign(this.openPull(number, { labels, branch, sha }), { merge_commit_sha: merge });
  }

  /** What actions/checkout leaves by default: one commit, no tags, and a detached HEAD unless the ref is a branch. */
  async checkout({ ref, sha }, { path = scratch(), keepsCredentials = false, token = this.token } = {}) {
    const repo = new Repo(path);
    const [, kind, name] = /^refs\/(\w+)\/(.*)/.exec(ref ?? '') ?? [];
    const local = { heads: `refs/remotes/origin/${name}`, tags: ref, pull: `refs/remotes/pull/${name}` }[kind];
    const header = `http.${this.url}/.extraheader`;
    repo.git('init', '-q');
    repo.git('remote', 'add', 'origin', `${this.url}/acme/app`);
    repo.git('config', header, `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`);
    const wanted = local ? `+${sha ?? ref}:${local}` : sha;
    await output('git', ['fetch', '-q', '--no-auto-gc', '--no-tags', '--depth=1', 'origin', wanted], { cwd: path });
    repo.git('checkout', '-q', ...(kind === 'heads' ? ['-B', name] : []), local ?? sha);
    if (!keepsCredentials) repo.git('config', '--unset', header);
    return repo;
  }

  private async serve(incoming, response) {
    const bytes = await buffer(incoming).catch(() => undefined);
    if (!bytes) return;
    const isApi = incoming.url.startsWith('/api/');
    const line = `${incoming.method} ${incoming.url.replace(/^\/api(\/v3\/repos\/acme\/app)?\/?/, '')}`;
    (isApi ? this.requests : this.gitRequests).push(line);
    const request = {
      method: incoming.method,
      path: incoming.url,
      apiVersion: incoming.headers['x-github-api-version'],
      token: incoming.headers.authorization?.replace(/^\w+ /, ''),
      body: incoming.url.startsWith('/api/uploads/') ? bytes : isApi && bytes.length ? JSON.parse(bytes) : undefined,
    };
    // A fault's own answer is wrong on purpose, so only the request and what this server made of it are checked.
    const exchange = { ...request, body: Buffer.isBuffer(request.body) ? 'bytes' : request.body };
    if (isApi) this.exchanges.push(exchange);
    const serve = (changes) =>
      isApi ? this.serveApi({ ...request, ...changes }, exchange) : this.serveGit(incoming, bytes);
    const due = this.faults.find(({ picks, times }) => times > 0 && picks(line, request));
    if (due) due.times--;
    const answer = await (due ? due.fault(request, serve) : serve());
    if (!answer) return response.destroy();
    const shown = (key, value) => (this.omitsMergeCommitSha && key === 'merge_commit_sha' ? undefined : value);
    const body = Buffer.from(answer.bytes ?? JSON.stringify(answer.data, shown) ?? '');
    response.writeHead(answer.status, { 'content-type': 'application/json', ...answer.headers });
    if (answer.isCut && body.length) response.write(body.subarray(0, body.length >> 1), () => response.destroy());
    else response.end(body);
  }

  private serveApi(request, exchange) {
    try {
      const answer = this.handle(request);
      exchange.reply = JSON.parse(JSON.stringify(answer));
      return answer;
    } catch (error) {
      this.crashes.push(error.stack);
      return { status: 400, data: { message: error.message } };
    }
  }

  private async serveGit({ method, url, headers, rawHeaders }, input) {
    const token = Buffer.from(headers.authorization?.split(' ')[1] ?? '', 'base64').toString();
    if (rawHeaders.filter((name) => /^authorization$/i.test(name)).length > 1) return { status: 400 };
    if (!this.allows(token.split(':')[1], 'contents', 'read')) {
      return { status: 401, headers: { 'www-authenticate': 'Basic realm="GitHub"' } };
    }
    const [path, query = ''] = url.replace('/acme/app', '/acme/app.git').split('?');
    const backend = spawn('git', ['http-backend'], {
      env: {
        ...ENV,
        ...{ GIT_PROJECT_ROOT: this.store.root, GIT_HTTP_EXPORT_ALL: '1' },
        ...{ REQUEST_METHOD: method, PATH_INFO: path, QUERY_STRING: query, CONTENT_TYPE: headers['content-type'] },
        HTTP_CONTENT_ENCODING: headers['content-encoding'],
        GIT_PROTOCOL: this.speaksProtocolV2 ? headers['git-protocol'] : undefined,
      },
    });
    backend.stdin.on('error', () => undefined).end(input);
    const answer = await buffer(backend.stdout);
    const end = answer.indexOf('\r\n\r\n');
    const field = (name) => new RegExp(`^${name}: (.*)`, 'mi').exec(answer.toString('utf8', 0, end))?.[1];
    const type = { 'content-type': field('Content-Type') ?? 'text/plain' };
    return { status: parseInt(field('Status') ?? '200'), headers: type, bytes: answer.subarray(end + 4) };
  }
}
