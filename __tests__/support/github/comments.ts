import { found, NOT_FOUND, page, reply, route } from './replies.js';

/** Comments on pull requests. */

export const state = (Base) =>
  class extends Base {
    comments = [];

    comment(number, fields) {
      const user = { login: 'github-actions[bot]', type: 'Bot' };
      this.comments.push({ id: (this.comments.at(-1)?.id ?? 0) + 1, number, user, ...fields });
      return this.comments.at(-1);
    }
  };

/** GitHub's comments do not have their pull request's number. */
const shown = (comment) => ({ ...comment, number: undefined });
const withId = (api, id) => api.comments.find((comment) => comment.id === Number(id));

export const routes = [
  route('GET issues/:number/comments', 'pull-requests', (api, request) =>
    page(api.comments.filter(({ number }) => number === Number(request.number)).map(shown), request),
  ),
  route('POST issues/:number/comments', 'pull-requests', (api, { number, body }) =>
    reply(201, shown(api.comment(Number(number), body))),
  ),
  route('PATCH issues/comments/:id', 'pull-requests', (api, { id, body }) =>
    found(withId(api, id) && shown(Object.assign(withId(api, id), body))),
  ),
  route('DELETE issues/comments/:id', 'pull-requests', (api, { id }) => {
    if (!withId(api, id)) return NOT_FOUND;
    api.comments = api.comments.filter((comment) => comment.id !== Number(id));
    return reply(204);
  }),
];
