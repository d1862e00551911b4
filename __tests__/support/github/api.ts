/** The part of GitHub's API that the product uses, with its awkward parts. It knows nothing of HTTP or faults. */

const reply = (status, data, headers = {}) => ({ status, data, headers });
const problem = (status, message) => reply(status, { message });
const NOT_FOUND = problem(404, 'Not Found');
const RULE = 'Repository rule violations found';
const ALL = { contents: 'write', 'pull-requests': 'write', actions: 'read' };

export class Api {
  url = 'http://127.0.0.1';
  pulls = new Map();
  runs = new Map();
  comments = [];
  releases = [];
  latest;
  /** Refs that a ruleset keeps from being written. */
  ruleset;
  /** Every change of a ref, in order. */
  writes = [];
  private readonly grants = new Map();
  token = this.tokenWith(ALL);

  constructor(readonly store) {}

  tokenWith(permissions) {
    const token = `ghs_secret${this.grants.size}OfThisTestServer`;
    this.grants.set(token, permissions);
    return token;
  }

  allows(token, scope, level) {
    return [level, 'write'].includes(this.grants.get(token)?.[scope]);
  }

  openPull(number, { labels = [], branch = `feature/${number}`, sha, repository = 'acme/app' } = {}) {
    const head = { ref: branch, sha, repo: { full_name: repository } };
    this.pulls.set(number, { number, state: 'open', merged: false, head, base: { ref: 'main' } });
    return this.label(number, ...labels);
  }

  /** Replaces the labels. */
  label(number, ...names) {
    return Object.assign(this.pulls.get(number), { labels: names.map((name) => ({ name })) });
  }

  /** The labels stay. */
  close(number, fields = {}) {
    return Object.assign(this.pulls.get(number), { state: 'closed' }, fields);
  }

  setRef(ref, after) {
    this.writes.push({ ref, before: this.store.refs().get(ref), after });
    this.store.setRef(ref, after);
  }

  /** The refs as they stood before the last `behind` writes. */
  refs(behind = 0) {
    const refs = this.store.refs();
    for (const { ref, before } of behind ? this.writes.slice(-behind).reverse() : []) {
      if (before) refs.set(ref, before);
      else refs.delete(ref);
    }
    return refs;
  }

  lockFile(key) {
    const sha = this.refs().get(`refs/heads/${key}-branch-deploy-lock`)?.sha;
    return sha && JSON.parse(this.store.file(sha, 'lock.json'));
  }

  /** A lock as another tool would write it. Text is written as it is, and undefined leaves the file out. */
  plantLock(key, file) {
    const content = typeof file === 'object' ? JSON.stringify(file) : (file ?? '');
    const tree = this.store.writeTree([{ path: file === undefined ? 'README' : 'lock.json', content }]);
    this.setRef(`refs/heads/${key}-branch-deploy-lock`, this.store.writeCommit({ tree, parents: [], message: 'lock' }));
  }

  /** `behind` makes a read of refs lag by that many writes. */
  handle({ method, path, token, body, behind }) {
    if (!this.grants.has(token)) return problem(401, 'Bad credentials');
    if (path.endsWith('/graphql')) return this.updateRefs(token, body.variables.input);
    const [route, search] = path.replace(/^.*?\/repos\/acme\/app\/?/, '').split('?');
    for (const [pattern, scope, answer] of this.routes({ body, behind, query: new URLSearchParams(search) })) {
      const match = pattern.exec(`${method} ${route}`);
      if (!match) continue;
      const isAllowed = this.allows(token, scope, method === 'GET' ? 'read' : 'write');
      return isAllowed ? answer(decodeURIComponent(match[1])) : problem(403, 'Resource not accessible by integration');
    }
    throw new Error(`The test server does not know ${method} ${path}`);
  }

  private routes({ body, behind, query }) {
    const { store } = this;
    const found = (data) => (data ? reply(200, data) : NOT_FOUND);
    const refs = (keep) => [...this.refs(behind)].flatMap(([ref, object]) => (keep(ref) ? [{ ref, object }] : []));
    const file = (text) => text !== undefined && { content: Buffer.from(text).toString('base64') };
    const release = (keep) => found(this.releases.find(keep));
    const comment = (id) => this.comments.find((other) => other.id === Number(id));
    return [
      [/^GET $/, 'contents', () => found({ node_id: 'R_app', default_branch: 'main' })],
      [/^GET git\/ref\/(.+)/, 'contents', (name) => found(refs((ref) => ref === `refs/${name}`)[0])],
      [/^GET git\/matching-refs\/(.*)/, 'contents', (start) => found(refs((ref) => ref.startsWith(`refs/${start}`)))],
      [/^GET git\/tags\/(\w+)$/, 'contents', (sha) => found({ object: store.tagTarget(sha) })],
      [/^GET contents\/(.+)/, 'contents', (name) => found(file(store.file(query.get('ref'), name)))],
      [/^POST git\/trees$/, 'contents', () => reply(201, { sha: store.writeTree(body.tree) })],
      [/^POST git\/commits$/, 'contents', () => reply(201, { sha: store.writeCommit(body) })],
      [/^POST git\/tags$/, 'contents', () => reply(201, { sha: store.writeTag(body) })],
      [/^POST git\/refs$/, 'contents', () => this.createRef(body)],
      [/^GET releases\/latest$/, 'contents', () => release(({ tag_name }) => tag_name === this.latest)],
      [/^GET releases\/tags\/(.+)/, 'contents', (tag) => release(({ tag_name }) => tag_name === tag)],
      [/^POST releases$/, 'contents', () => this.createRelease(body)],
      [/^PATCH releases\/(\d+)$/, 'contents', (id) => found(this.rank(this.releases[id - 1], body))],
      [/^GET pulls\/(\d+)$/, 'pull-requests', (number) => found(this.pulls.get(Number(number)))],
      [/^GET actions\/runs\/(\d+)$/, 'actions', (id) => found(this.runs.get(id))],
      [/^GET issues\/(\d+)\/comments$/, 'pull-requests', (number) => this.commentPage(Number(number), query)],
      [/^POST issues\/(\d+)\/comments$/, 'pull-requests', (number) => reply(201, this.comment(Number(number), body))],
      [/^PATCH issues\/comments\/(\d+)$/, 'pull-requests', (id) => found(Object.assign(comment(id), body))],
      [/^DELETE issues\/comments\/(\d+)$/, 'pull-requests', (id) => this.deleteComment(comment(id))],
    ];
  }

  private createRef({ ref, sha }) {
    if (this.ruleset?.test(ref)) return problem(422, RULE);
    if (this.refs().has(ref)) return problem(422, 'Reference already exists');
    this.setRef(ref, sha);
    return reply(201, { ref, object: this.refs().get(ref) });
  }

  /** Whether a compare-and-swap may go ahead. */
  isAt(ref, sha) {
    return this.refs().get(ref)?.sha === sha;
  }

  private updateRefs(token, { repositoryId, refUpdates: [{ name, beforeOid, afterOid }] }) {
    const error = (message, type) => reply(200, { data: { updateRefs: null }, errors: [{ type, message }] });
    if (repositoryId !== 'R_app') return error('Could not resolve to a node', 'NOT_FOUND');
    if (!this.allows(token, 'contents', 'write')) return error('Resource not accessible by integration', 'FORBIDDEN');
    if (this.ruleset?.test(name)) return error(RULE, 'UNPROCESSABLE');
    // A lost race looks just like a fault of the server.
    if (!this.isAt(name, beforeOid)) return error('Something went wrong while executing your query.');
    this.setRef(name, /^0+$/.test(afterOid) ? undefined : afterOid);
    return reply(200, { data: { updateRefs: { clientMutationId: null } } });
  }

  private createRelease(body) {
    if (this.releases.some(({ tag_name }) => tag_name === body.tag_name)) {
      return reply(422, { message: 'Validation Failed', errors: [{ code: 'already_exists', field: 'tag_name' }] });
    }
    const html_url = `${this.url}/acme/app/releases/tag/${body.tag_name}`;
    this.releases.push({ ...body, id: this.releases.length + 1, html_url });
    return reply(201, this.rank(this.releases.at(-1), body));
  }

  private rank(release, { make_latest = 'true' }) {
    if (make_latest === 'true' && !release.prerelease) this.latest = release.tag_name;
    return release;
  }

  comment(number, fields) {
    const user = { login: 'github-actions[bot]', type: 'Bot' };
    this.comments.push({ id: (this.comments.at(-1)?.id ?? 0) + 1, number, user, ...fields });
    return this.comments.at(-1);
  }

  private deleteComment(comment) {
    this.comments = this.comments.filter((other) => other !== comment);
    return reply(204);
  }

  private commentPage(number, query) {
    const all = this.comments.filter((comment) => comment.number === number);
    const [size, page] = [Math.min(100, query.get('per_page') ?? 30), Number(query.get('page') ?? 1)];
    const next = `${this.url}/api/v3/repos/acme/app/issues/${number}/comments?per_page=${size}&page=${page + 1}`;
    const headers = all.length > page * size ? { link: `<${next}>; rel="next"` } : {};
    return reply(200, all.slice((page - 1) * size, page * size), headers);
  }
}
