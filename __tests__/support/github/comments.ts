import { found, NOT_FOUND, page, reply, route } from './replies.js';

/** Comments on pull requests and on commits. */

const BOT = { login: 'github-actions[bot]', type: 'Bot' };

export const state = (Base) =>
  class extends Base {
    comments = [];
    /** Each has the `commit_id` that it is on. */
    commitComments = [];

    comment(number, fields) {
      this.comments.push({ id: (this.comments.at(-1)?.id ?? 0) + 1, number, user: BOT, ...fields });
      return this.comments.at(-1);
    }
  };

/** GitHub's comments do not have their pull request's number. */
const shown = (comment) => ({ ...comment, number: undefined });
const withId = (api, id) => api.comments.find((comment) => comment.id === Number(id));

export const routes = [
  route('GET commits/:sha/comments', 'contents', (api, request) =>
    page(
      api.commitComments.filter((comment) => comment.commit_id === request.sha),
      request,
    ),
  ),
  route('POST commits/:sha/comments', 'contents', (api, { sha, body }) => {
    api.commitComments.push({ id: api.commitComments.length + 1, commit_id: sha, user: BOT, ...body });
    return reply(201, api.commitComments.at(-1));
  }),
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
