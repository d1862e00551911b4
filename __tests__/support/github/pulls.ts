import { found, page, problem, reply, route } from './replies.js';

/** Pull requests, their reviews, and the people who may review. */

export const state = (Base) =>
  class extends Base {
    pulls = new Map();
    /** For each pull request's number, its reviews from the oldest on. */
    reviews = new Map();
    /** Each person's permission on the repository: `admin`, `write`, `read` or `none`. Anyone else can read. */
    collaborators = new Map();
    /** The setting "Allow GitHub Actions to create and approve pull requests". */
    letsActionsOpenPulls = true;
    /** For each pull request that was opened through the API: its commits, once it is merged. */
    mergedCommits = new Map();

    openPull(
      number,
      { labels = [], branch = `feature/${number}`, sha, repository = 'acme/app', draft = false, base = 'main' } = {},
    ) {
      const head = { ref: branch, sha, repo: { full_name: repository } };
      this.pulls.set(number, {
        number,
        state: 'open',
        merged: false,
        draft,
        user: { login: 'author' },
        head,
        base: { ref: base },
      });
      return this.label(number, ...labels);
    }

    /** Replaces the labels. */
    label(number, ...names) {
      return Object.assign(this.pulls.get(number), { labels: names.map((name) => ({ name })) });
    }

    /** The labels stay. With `merged: true`, it is merged by `merger` unless the fields name someone else. */
    close(number, fields = {}) {
      const merge = fields.merged && {
        merged_at: '2023-11-20T12:00:00Z',
        merged_by: { login: 'merger', type: 'User' },
      };
      return Object.assign(this.pulls.get(number), { state: 'closed' }, merge, fields);
    }

    /** An open pull request with a title follows its branch. Those without one are only what a test makes them. */
    pull(number) {
      const pull = this.pulls.get(Number(number));
      if (pull?.state !== 'open' || !pull.title || pull.head.repo?.full_name !== 'acme/app') return pull;
      const sha = this.refs().get(`refs/heads/${pull.head.ref}`)?.sha;
      return Object.assign(pull, sha ? { head: { ...pull.head, sha } } : { state: 'closed' });
    }

    commitsOf(number) {
      const { head, base } = this.pull(number);
      return this.mergedCommits.get(Number(number)) ?? this.store.commits('--reverse', `${base.ref}..${head.sha}`);
    }

    /** Presses the button, with GitHub's default message or this one. Gives the new tip of the base branch. */
    mergePull(number, method = 'merge', message = undefined) {
      const { store } = this;
      const { head, base, title } = this.pull(number);
      const commits = this.commitsOf(number);
      let tip = store.git('rev-parse', base.ref);
      const merged = (sha) => store.git('merge-tree', '--write-tree', tip, sha);
      if (method === 'merge') {
        message ??= `Merge pull request #${number} from acme/${head.ref}\n\n${title}`;
        tip = store.writeCommit({ tree: merged(head.sha), parents: [tip, head.sha], message });
      } else if (method === 'squash') {
        message ??= [`${title} (#${number})`, ...commits.map((commit) => `* ${commit.message}`)].join('\n\n');
        tip = store.writeCommit({ tree: merged(head.sha), parents: [tip], message });
      } else {
        // A rebase gives every commit a new id, and drops merges and empty commits.
        const start = tip;
        for (const commit of commits.filter(({ parents }) => parents.length === 1)) {
          const tree = store.git('merge-tree', '--write-tree', start, commit.sha);
          if (tree === store.git('rev-parse', `${tip}^{tree}`)) continue;
          tip = store.writeCommit({ tree, parents: [tip], message: `${commit.message}\n` });
        }
      }
      this.setRef(`refs/heads/${base.ref}`, tip);
      this.mergedCommits.set(number, commits);
      this.close(number, { merged: true, merge_commit_sha: tip });
      return tip;
    }
  };

/** Only a pull request that is read by itself has `merged` and `merged_by`. */
const listed = (pull) => ({ ...pull, merged: undefined, merged_by: undefined });

/** The merged pull request that brought the commit, and the open ones whose head it is. */
function listForCommit(api, request) {
  const has = (pull) => (pull.merged ? pull.merge_commit_sha : pull.state === 'open' && pull.head.sha) === request.sha;
  return page([...api.pulls.values()].filter(has).map(listed), request);
}

function list(api, request) {
  const [state, head] = [request.query.get('state') ?? 'open', request.query.get('head')];
  const headOf = ({ head: { repo, ref } }) => `${repo?.full_name.split('/')[0]}:${ref}`;
  const base = request.query.get('base');
  const pulls = [...api.pulls.keys()]
    .map((number) => api.pull(number))
    .filter((pull) => !base || base === pull.base.ref)
    .filter((pull) => [pull.state, 'all'].includes(state) && (!head || head === headOf(pull)))
    .map(listed);
  return page(request.query.get('direction') === 'asc' ? pulls : pulls.reverse(), request);
}

function open(api, { body: { head: branch, base, title, body } }) {
  if (!api.letsActionsOpenPulls)
    return problem(403, 'GitHub Actions is not permitted to create or approve pull requests.');
  const invalid = (message) =>
    reply(422, { message: 'Validation Failed', errors: [{ resource: 'PullRequest', code: 'custom', message }] });
  const isTwin = ({ state, head, base: { ref } }) =>
    state === 'open' && head.repo?.full_name === 'acme/app' && head.ref === branch && ref === base;
  if ([...api.pulls.keys()].some((number) => isTwin(api.pull(number)))) {
    return invalid(`A pull request already exists for acme:${branch}.`);
  }
  const sha = api.refs().get(`refs/heads/${branch}`)?.sha;
  if (!sha || !api.store.compare(base, sha)?.ahead_by) return invalid(`No commits between ${base} and ${branch}`);
  if (body.length > 65_536) return invalid('Body is too long (maximum is 65536 characters)');
  const number = Math.max(0, ...api.pulls.keys()) + 1;
  const fields = { title, body, html_url: `${api.url}/acme/app/pull/${number}`, merged_at: null };
  return reply(201, Object.assign(api.openPull(number, { branch, sha, base }), fields));
}

function listEvents(api, request) {
  const { merged, merge_commit_sha } = api.pull(request.number);
  const ends = merged
    ? [
        { event: 'merged', commit_id: merge_commit_sha },
        { event: 'closed', commit_id: null },
      ]
    : [];
  return page([{ event: 'head_ref_force_pushed', commit_id: null }, ...ends], request);
}

export const routes = [
  route('GET issues/:number/events', 'pull-requests', listEvents),
  route('POST pulls', 'pull-requests', open),
  route('PATCH pulls/:number', 'pull-requests', (api, { number, body }) =>
    found(Object.assign(api.pull(number), body)),
  ),
  route('GET pulls/:number/commits', 'pull-requests', (api, request) =>
    page(
      api.commitsOf(request.number).map(({ sha, parents, ...commit }) => ({ sha, parents, commit })),
      request,
    ),
  ),
  route('GET pulls', 'pull-requests', list),
  route('GET commits/:sha/pulls', 'pull-requests', listForCommit),
  route('GET pulls/:number/reviews', 'pull-requests', (api, request) =>
    page(api.reviews.get(Number(request.number)) ?? [], request),
  ),
  route('GET collaborators/:login/permission', 'metadata', (api, { login }) =>
    found({ permission: api.collaborators.get(login) ?? 'read' }),
  ),
  route('GET pulls/:number', 'pull-requests', (api, { number }) => found(api.pull(number))),
];
