/** Events as GitHub hands them to a run. */

const repository = { default_branch: 'main', node_id: 'R_app', full_name: 'acme/app' };

export const event = (name, ref, sha, payload = {}) => ({ name, ref, sha, payload: { repository, ...payload } });

export const push = (branch = 'main', sha = undefined) => event('push', `refs/heads/${branch}`, sha);

export const tagPush = (tag, sha) => event('push', `refs/tags/${tag}`, sha);

/** The payload is a snapshot: later changes to the pull request do not show in it. */
export function pullRequest(pull, action = 'synchronize') {
  const ref = pull.merged ? 'refs/heads/main' : `refs/pull/${pull.number}/merge`;
  return event('pull_request', ref, pull.merge_commit_sha, { action, pull_request: JSON.parse(JSON.stringify(pull)) });
}

export function pullRequestTarget(pull, baseSha) {
  return { ...pullRequest(pull), name: 'pull_request_target', ref: 'refs/heads/main', sha: baseSha };
}
