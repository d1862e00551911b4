import { createHash } from 'node:crypto';
import { found, NOT_ALLOWED, NOT_FOUND, page, problem, reply, route } from './replies.js';

/** GitHub Releases, with drafts, assets and immutability. */

export const state = (Base) =>
  class extends Base {
    releases = [];
    /** The tag of the release that is marked as latest. */
    latest;
    /** The repository's setting, by which a release takes no more assets once it is published. */
    hasImmutableReleases = false;
    lastReleaseId = 0;
  };

const invalid = (code, field) => reply(422, { message: 'Validation Failed', errors: [{ code, field }] });
const published = (api, tag) => api.releases.find(({ tag_name, draft }) => tag_name === tag && !draft);
const withId = (api, id) => api.releases.find((release) => release.id === Number(id));

/** Applies the fields of a new or an edited release. */
function settle(api, release, { make_latest = 'true', ...fields }) {
  Object.assign(release, fields);
  const { tag_name, draft, prerelease, id } = release;
  release.html_url = `${api.url}/acme/app/releases/tag/${draft ? `untagged-${id}` : tag_name}`;
  release.immutable = api.hasImmutableReleases && !draft;
  if (draft) return release;
  if (make_latest === 'true' && !prerelease) api.latest = tag_name;
  if (!api.refs().has(`refs/tags/${tag_name}`)) api.setRef(`refs/tags/${tag_name}`, 'main');
  return release;
}

function create(api, { body }) {
  // GitHub refuses this only for a commit whose workflow files differ from the default branch's, which can be any.
  if (body.target_commitish) return problem(403, NOT_ALLOWED);
  if (!body.draft && published(api, body.tag_name)) return invalid('already_exists', 'tag_name');
  const id = ++api.lastReleaseId;
  const upload_url = `${api.url}/api/uploads/repos/acme/app/releases/${id}/assets{?name,label}`;
  api.releases.push({ id, upload_url, draft: false, assets: [] });
  return reply(201, settle(api, api.releases.at(-1), body));
}

function edit(api, { id, body }) {
  const release = withId(api, id);
  if (!release) return NOT_FOUND;
  if (release.draft && published(api, release.tag_name)) return invalid('already_exists', 'tag_name');
  return reply(200, settle(api, release, body));
}

function remove(api, { id }) {
  if (!withId(api, id)) return NOT_FOUND;
  api.releases.splice(api.releases.indexOf(withId(api, id)), 1);
  return reply(204);
}

function upload(api, { id, query, body }) {
  const release = withId(api, id);
  if (!release) return NOT_FOUND;
  if (release.immutable) return problem(422, 'Cannot upload assets to an immutable release.');
  const name = query.get('name').replace(/[^\w+.-]+/g, '.');
  if (release.assets.some((asset) => asset.name === name)) return invalid('already_exists', 'name');
  const digest = `sha256:${createHash('sha256').update(body).digest('hex')}`;
  release.assets.push({ id: ++api.lastReleaseId, name, state: 'uploaded', size: body.length, digest });
  return reply(201, release.assets.at(-1));
}

function removeAsset(api, { id }) {
  const release = api.releases.find(({ assets }) => assets.some((asset) => asset.id === Number(id)));
  if (!release) return NOT_FOUND;
  if (release.immutable) return problem(422, 'Cannot delete asset from an immutable release.');
  release.assets = release.assets.filter((asset) => asset.id !== Number(id));
  return reply(204);
}

export const routes = [
  route('GET releases', 'contents', (api, request) => page(api.releases.toReversed(), request)),
  route('GET releases/latest', 'contents', (api) => found(published(api, api.latest))),
  route('GET releases/tags/*tag', 'contents', (api, { tag }) => found(published(api, tag))),
  route('POST releases', 'contents', create),
  route('PATCH releases/:id', 'contents', edit),
  route('DELETE releases/:id', 'contents', remove),
  route('GET releases/:id/assets', 'contents', (api, request) => page(withId(api, request.id).assets, request)),
  route('POST releases/:id/assets', 'contents', upload),
  route('DELETE releases/assets/:id', 'contents', removeAsset),
];
