/** What a CI other than GitHub Actions says about the commit that it builds. Their checkouts are on no branch. */
export interface Build {
  readonly sha?: string;
  /** For a merge request, its source branch. */
  readonly branch?: string;
  /** Whether `branch` may start with the name of a remote, as in `origin/main`. */
  readonly namesRemote?: boolean;
  readonly tag?: string;
  /** The last commit of a merge request, which the CI may have merged with the target branch for testing. */
  readonly sourceSha?: string;
}

/** Empty variables are left out, since a CI sets some of them to nothing where they do not apply. */
type Variables = Readonly<Partial<Record<string, string>>>;

function gitLab(env: Variables): Build {
  const tag = env.CI_COMMIT_TAG;
  const source = env.CI_MERGE_REQUEST_SOURCE_BRANCH_NAME ?? env.CI_EXTERNAL_PULL_REQUEST_SOURCE_BRANCH_NAME;
  return {
    sha: env.CI_COMMIT_SHA,
    branch: source ?? env.CI_COMMIT_BRANCH ?? (tag ? undefined : branchOf(env.CI_COMMIT_REF_NAME)),
    tag,
    sourceSha: env.CI_MERGE_REQUEST_SOURCE_BRANCH_SHA,
  };
}

/** `BUILD_SOURCEBRANCHNAME` is of no use: it has only the part after the last slash. */
function azure(env: Variables): Build {
  return {
    sha: env.BUILD_SOURCEVERSION,
    branch: branchOf(env.SYSTEM_PULLREQUEST_SOURCEBRANCH ?? env.BUILD_SOURCEBRANCH),
    tag: /^refs\/tags\/(.+)/.exec(env.BUILD_SOURCEBRANCH ?? '')?.[1],
    sourceSha: env.SYSTEM_PULLREQUEST_SOURCECOMMITID,
  };
}

/** A multibranch pipeline has `BRANCH_NAME`, which is also set to a tag's name or to `PR-7`. Other jobs have `GIT_BRANCH`. */
function jenkins(env: Variables): Build {
  const sha = env.GIT_COMMIT;
  if (env.CHANGE_ID ?? env.CHANGE_BRANCH) return { sha, branch: env.CHANGE_BRANCH ?? env.BRANCH_NAME, sourceSha: sha };
  const ref = env.GIT_BRANCH?.replace(/^(refs\/)?remotes\//, '') ?? '';
  const tag = env.TAG_NAME ?? /^(?:refs|origin)\/tags\/(.+)/.exec(ref)?.[1];
  if (tag) return { sha, tag };
  const branch = env.BRANCH_NAME ?? env.GIT_LOCAL_BRANCH;
  if (branch) return { sha, branch };
  return /^(|detached|(.*\/)?HEAD)$/.test(ref) ? { sha } : { sha, branch: branchOf(ref), namesRemote: true };
}

function circleCi(env: Variables): Build {
  return { sha: env.CIRCLE_SHA1, branch: env.CIRCLE_TAG ? undefined : env.CIRCLE_BRANCH, tag: env.CIRCLE_TAG };
}

/** From a branch's name or its full ref. Any other full ref names no branch. */
function branchOf(ref: string | undefined): string | undefined {
  return ref?.startsWith('refs/') ? /^refs\/heads\/(.+)/.exec(ref)?.[1] : ref;
}

function readerFor(env: NodeJS.ProcessEnv): ((env: Variables) => Build) | undefined {
  if (env.GITLAB_CI) return gitLab;
  if (env.TF_BUILD) return azure;
  if (env.CIRCLECI) return circleCi;
  // JENKINS_URL is set only where an administrator has given Jenkins its address.
  return env.JENKINS_URL || env.JENKINS_HOME || env.BUILD_TAG?.startsWith('jenkins-') ? jenkins : undefined;
}

export function readBuild(env: NodeJS.ProcessEnv): Build | undefined {
  return readerFor(env)?.(Object.fromEntries(Object.entries(env).filter(([, value]) => value)));
}
