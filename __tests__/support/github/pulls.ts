import { found, page, route } from './replies.js';

/** Pull requests, their reviews, and the people who may review. */

export const state = (Base) =>
  class extends Base {
    pulls = new Map();
    /** For each pull request's number, its reviews from the oldest on. */
    reviews = new Map();
    /** Each person's permission on the repository: `admin`, `write`, `read` or `none`. Anyone else can read. */
    collaborators = new Map();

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

    /** The labels stay. */
    close(number, fields = {}) {
      return Object.assign(this.pulls.get(number), { state: 'closed' }, fields);
    }
  };

function list(api, request) {
  const [state, head] = [request.query.get('state') ?? 'open', request.query.get('head')];
  const headOf = ({ head: { repo, ref } }) => `${repo?.full_name.split('/')[0]}:${ref}`;
  const pulls = [...api.pulls.values()]
    .filter((pull) => [pull.state, 'all'].includes(state) && (!head || head === headOf(pull)))
    // Only a pull request that is read by itself says whether it was merged.
    .map((pull) => ({ ...pull, merged: undefined }));
  return page(request.query.get('direction') === 'asc' ? pulls : pulls.reverse(), request);
}

export const routes = [
  route('GET pulls', 'pull-requests', list),
  route('GET pulls/:number/reviews', 'pull-requests', (api, request) =>
    page(api.reviews.get(Number(request.number)) ?? [], request),
  ),
  route('GET collaborators/:login/permission', 'metadata', (api, { login }) =>
    found({ permission: api.collaborators.get(login) ?? 'read' }),
  ),
  route('GET pulls/:number', 'pull-requests', (api, { number }) => found(api.pulls.get(Number(number)))),
];
