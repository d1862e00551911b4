import { found, reply, route } from './replies.js';

/** GitHub Releases. */

export const state = (Base) =>
  class extends Base {
    releases = [];
    /** The tag of the release that is marked as latest. */
    latest;
  };

function rank(api, release, { make_latest = 'true' }) {
  if (make_latest === 'true' && !release.prerelease) api.latest = release.tag_name;
  return release;
}

function create(api, { body: { make_latest, ...fields } }) {
  if (withTag(api, fields.tag_name)) {
    return reply(422, { message: 'Validation Failed', errors: [{ code: 'already_exists', field: 'tag_name' }] });
  }
  const html_url = `${api.url}/acme/app/releases/tag/${fields.tag_name}`;
  api.releases.push({ ...fields, id: api.releases.length + 1, html_url });
  return reply(201, rank(api, api.releases.at(-1), { make_latest }));
}

const withTag = (api, tag) => api.releases.find(({ tag_name }) => tag_name === tag);

export const routes = [
  route('GET releases/latest', 'contents', (api) => found(withTag(api, api.latest))),
  route('GET releases/tags/*tag', 'contents', (api, { tag }) => found(withTag(api, tag))),
  route('POST releases', 'contents', create),
  route('PATCH releases/:id', 'contents', (api, { id, body }) => found(rank(api, api.releases[id - 1], body))),
];
