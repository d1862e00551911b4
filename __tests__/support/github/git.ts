import { FieldError } from './graphql.js';
import { found, NOT_ALLOWED, page, problem, reply, route } from './replies.js';

/** The repository itself: refs, objects and files. */

const REPOSITORY_ID = 'R_app';

export const state = (Base) =>
  class extends Base {
    /** Refs that a ruleset keeps from being written. */
    ruleset;
    /** What it says then. GitHub may say as little as "Reference update failed". */
    rulesetMessage = 'Repository rule violations found';
    /** Whether a ref is refused on workflow files that no branch's head has, and a move across a change of them. */
    guardsWorkflows = false;
    /** Every change of a ref, in order. */
    writes = [];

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

    changesWorkflows(before, after) {
      if (!this.guardsWorkflows || !after) return false;
      const filesAt = (commit) => this.store.git('ls-tree', commit, '.github/workflows/');
      const heads = [...this.refs().keys()].filter((ref) => ref.startsWith('refs/heads/'));
      return !(before ? [before] : heads).map(filesAt).includes(filesAt(after));
    }

    /** Whether a compare-and-swap may go ahead. */
    isAt(ref, sha) {
      return this.refs().get(ref)?.sha === sha;
    }

    lockFile(key) {
      const sha = this.refs().get(`refs/heads/${key}-branch-deploy-lock`)?.sha;
      return sha && JSON.parse(this.store.file(sha, 'lock.json'));
    }

    /** A lock as another tool would write it. Text is written as it is, and undefined leaves the file out. */
    plantLock(key, file) {
      const content = typeof file === 'object' ? JSON.stringify(file) : (file ?? '');
      const tree = this.store.writeTree([{ path: file === undefined ? 'README' : 'lock.json', content }]);
      const commit = this.store.writeCommit({ tree, parents: [], message: 'lock' });
      this.setRef(`refs/heads/${key}-branch-deploy-lock`, commit);
    }
  };

const refsWhere = (api, behind, keep) =>
  [...api.refs(behind)].flatMap(([ref, object]) => (keep(ref) ? [{ ref, object }] : []));

function createRef(api, { body: { ref, sha } }) {
  if (api.ruleset?.test(ref)) return problem(422, api.rulesetMessage);
  if (api.refs().has(ref)) return problem(422, 'Reference already exists');
  if (api.changesWorkflows(undefined, sha)) return problem(403, NOT_ALLOWED);
  api.setRef(ref, sha);
  return reply(201, { ref, object: api.refs().get(ref) });
}

/** It compares nothing. */
function forceRef(api, { name, body }) {
  const ref = `refs/${name}`;
  if (api.ruleset?.test(ref)) return problem(422, api.rulesetMessage);
  if (!api.refs().has(ref)) return problem(422, 'Reference does not exist');
  api.setRef(ref, body.sha);
  return found({ ref, object: api.refs().get(ref) });
}

function readCommit(api, { name }) {
  const sha = api.store.resolve(name);
  return sha ? found({ sha }) : problem(422, `No commit found for SHA: ${name}`);
}

function readFile(api, { path, query }) {
  const text = api.store.file(query.get('ref'), path);
  return found(
    text !== undefined && { type: 'file', encoding: 'base64', content: Buffer.from(text).toString('base64') },
  );
}

export const routes = [
  route('GET ', 'metadata', () => found({ node_id: REPOSITORY_ID, default_branch: 'main' })),
  route('GET git/ref/*name', 'contents', (api, { name, behind }) =>
    found(refsWhere(api, behind, (ref) => ref === `refs/${name}`)[0]),
  ),
  // It matches by prefix, and ignores paging.
  route('GET git/matching-refs/*start', 'contents', (api, { start, behind }) =>
    found(refsWhere(api, behind, (ref) => ref.startsWith(`refs/${start}`))),
  ),
  route('GET git/tags/:sha', 'contents', (api, { sha }) => found(api.store.readTag(sha))),
  route('GET compare/*range', 'contents', (api, { range }) => found(api.store.compare(...range.split('...')))),
  route('GET commits', 'contents', (api, request) =>
    page(
      api.store.commits(request.query.get('sha')).map(({ sha }) => ({ sha })),
      request,
    ),
  ),
  route('GET commits/:name', 'contents', readCommit),
  route('GET contents/*path', 'contents', readFile),
  route('POST git/trees', 'contents', (api, { body }) =>
    reply(201, { sha: api.store.writeTree(body.tree, body.base_tree) }),
  ),
  route('POST git/blobs', 'contents', (api, { body }) =>
    reply(201, { sha: api.store.writeBlob(Buffer.from(body.content, body.encoding)) }),
  ),
  route('GET git/commits/:sha', 'contents', (api, { sha }) => found(api.store.commits('-1', sha)[0])),
  route('POST git/commits', 'contents', (api, { body }) => reply(201, { sha: api.store.writeCommit(body) })),
  route('POST git/tags', 'contents', (api, { body }) => reply(201, { sha: api.store.writeTag(body) })),
  route('POST git/refs', 'contents', createRef),
  route('PATCH git/refs/*name', 'contents', forceRef),
];

export const mutations = (api, { needs }) => ({
  /** All the updates are made, or none. Zeros stand for a ref that is not there. */
  updateRefs({ input: { repositoryId, refUpdates } }) {
    const shaOf = (oid) => (/^0+$/.test(oid) ? undefined : oid);
    if (repositoryId !== REPOSITORY_ID) throw new FieldError('Could not resolve to a node', 'NOT_FOUND');
    needs('contents', 'write');
    for (const { name, beforeOid, afterOid } of refUpdates) {
      if (api.changesWorkflows(shaOf(beforeOid), shaOf(afterOid))) throw new FieldError(NOT_ALLOWED, 'FORBIDDEN');
      if (api.ruleset?.test(name)) throw new FieldError(api.rulesetMessage, 'UNPROCESSABLE');
      // A lost race looks just like a fault of the server.
      if (beforeOid && !api.isAt(name, shaOf(beforeOid))) {
        throw new FieldError('Something went wrong while executing your query.');
      }
    }
    for (const { name, afterOid } of refUpdates) api.setRef(name, shaOf(afterOid));
    return { clientMutationId: null };
  },
});
