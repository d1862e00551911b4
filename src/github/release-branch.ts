/** What the branch of every release pull request starts with. It stands alone, so that reading commits loads no client. */
export const RELEASE_BRANCH_PREFIX = 'zerv-release/';
