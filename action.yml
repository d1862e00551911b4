# Written by `npm run generate` from src/settings/. A description starts with its commands.

name: zerv-action
description: A version for every commit, deployments by label, and releases
branding:
  icon: tag
  color: blue
inputs:
  command:
    description: 'all: What the step does. One of: `version`, `plan`, `lock`, `unlock`, `status`, `release`, `tag`, `stamp`, `doctor`.'
    default: version
  token:
    description: 'all: The token for git and the API.'
    default: ${{ github.token }}
  working-directory:
    description: 'all: The checkout or package, relative to the workspace.'
  summary:
    description: 'all: Write a job summary.'
    default: 'true'
  config-file:
    description: 'version, release, stamp, plan: A file to read instead of `zerv.toml`, or `/dev/null` for none.'
  tag-prefix:
    description: 'version, release, stamp, plan: Count only tags with this prefix, such as `api/`.'
  include-paths:
    description: "version, release, stamp, plan: Count only changes to these paths, written as in a workflow's `paths`."
  fetch:
    description: 'version, release, stamp, plan: Fetch missing history and tags.'
    default: 'true'
  strict:
    description: 'version, release, stamp: Fail without a version tag, instead of starting from 0.0.0.'
    default: 'false'
  ignore-untracked:
    description: 'version, release, stamp: Do not count untracked files as changes. Unless `zerv.toml` sets it, it is `true`.'
  packages:
    description: "version, plan, release, stamp: A monorepo's packages: `all`, or names in which `*` matches any text."
  scheme:
    description: 'version, plan, release, stamp: `flow` (branch rules) or `dunamai`. `release` takes only `flow`.'
    default: flow
  dunamai-args:
    description: 'version, plan, release, stamp: With `scheme: dunamai`, arguments for `zerv from`, such as `git --bump`.'
  schema:
    description: 'version, plan, release, stamp: A preset such as `standard` (the default), `standard-no-context` or `calver`.'
  schema-ron:
    description: 'version, plan, release, stamp: A custom schema, in RON.'
  branch-rules:
    description: 'version, plan, release, stamp: Pre-release labels by branch, in RON, YAML or JSON. Replaces the default rules.'
  anticipate:
    description: 'version, plan, release, stamp: Build on the next release, from the commits or a branch like `release/2.0.0`.'
  tag-version:
    description: "version, release, stamp: Overrides the base tag's version."
  branch:
    description: 'version, release, stamp: Overrides the branch name.'
  templates:
    description: 'version, release, stamp: Templates by name. Each becomes an output and a key of `versions`.'
  output-formats:
    description: 'version, release, stamp: Maps keys of `versions` to output formats.'
  output-templates:
    description: 'version, release, stamp: Maps keys of `versions` to templates.'
  custom-outputs:
    description: 'version, release, stamp: Maps keys of `versions` to arguments for `zerv version`.'
  environments:
    description: 'plan, status, doctor: The environments, unless `zerv.toml` declares them. `status` and `doctor` find them by default.'
  services:
    description: 'plan, status: Services to lock and deploy separately. With `packages`, the packages to deploy.'
  label-prefix:
    description: 'plan, lock, status, doctor: The prefix of deployment labels.'
    default: deploy-
  deploy-label:
    description: 'plan: The label that sets the output `deploy`.'
    default: deploy
  lock-prefix:
    description: 'plan, lock, unlock, status, doctor: The prefix of lock branches.'
  allowed-branches:
    description: 'plan, lock: Maps an environment to the branch patterns that may lock it, besides the default branch.'
  require:
    description: 'plan: Maps an environment to conditions for pull requests, as the key `require` does.'
  hand-over:
    description: 'plan, doctor: Turns on the deployment queue, as declared environments do. Needs `actions: write` and `workflow_dispatch`.'
    default: 'false'
  rollback:
    description: 'plan, lock: Environments to roll back to this commit, until the default branch gets a new one.'
  order:
    description: 'plan: A command, on the default branch: `deploy ENV [REF]`, `redeploy ENV`, `pin ENV REF`, `rollback ENV [REF]`, `freeze ENV [why]` or `unfreeze ENV`. `ENV/SERVICE` names one service.'
  comment:
    description: 'plan: Keep one status comment on the pull request.'
    default: 'true'
  environment:
    description: 'lock, unlock: The environment; by default that of `deployment`. With `owner`, `global` means all.'
  service:
    description: 'lock, unlock: The service, for a per-service lock.'
  deployment:
    description: "lock: This job's entry of `deployments`, as JSON."
    default: ${{ toJSON(matrix) }}
  owner:
    description: 'lock, unlock: A name that holds the lock until `unlock`, which makes it a freeze.'
  reason:
    description: 'lock: Why, for those who are blocked.'
  wait-seconds:
    description: 'lock: How long to wait for a held lock.'
    default: '0'
  if-blocked:
    description: 'lock: `fail`, or `skip` with `acquired: false`, if the environment is locked or the commit superseded.'
    default: fail
  job-status:
    description: 'lock: The result that the post step records. Leave the default.'
    default: ${{ job.status }}
  force:
    description: "lock, unlock, tag: Lets a freeze take a held lock, `unlock` release any owner's, and `tag` move a tag that is no full version."
    default: 'false'
  sweep:
    description: "status: Does a scheduled run's work: releases stale locks and, with `hand-over`, dispatches pending deployments."
    default: 'false'
  bump:
    description: 'release: `auto` follows the commits; `major`, `minor` or `patch` releases regardless. Unless `zerv.toml` sets it, it is `auto`.'
  release-branches:
    description: 'release: Patterns of branches that make final releases, instead of the default branch.'
  pre-release-tag-label:
    description: 'release: The label that tags a pull request as a pre-release. Unless `zerv.toml` sets it, it is `pre-release`.'
  pre-release-branches:
    description: 'release: Patterns of branches on which that label works. Unless `zerv.toml` sets it, it is `release/**`.'
  floating-tags:
    description: 'release: Move tags such as `v1` and `v1.4`. Unless `zerv.toml` sets it, it is `true`.'
  github-release:
    description: 'release: Publish a GitHub Release with notes. Unless `zerv.toml` sets it, it is `true`.'
  draft:
    description: 'release: Leave the GitHub Release as a draft. Unless `zerv.toml` sets it, it is `false`.'
  assets:
    description: 'release: Patterns of files to attach to the GitHub Release.'
  dry-run:
    description: 'release, stamp: Report what would be written, and write and run nothing.'
    default: 'false'
  tags:
    description: 'tag: The tags to create. Required.'
  files:
    description: 'stamp: The files or patterns to stamp instead of those that are found.'
  version:
    description: 'stamp, plan, lock: The version that `stamp` writes instead of the computed one, or that `plan` and `lock` record as deployed.'
  public:
    description: 'stamp: Leave out the `+` part, which PyPI refuses.'
    default: 'false'
  app-version:
    description: "stamp: Also write the version's Docker tag into a Helm chart's `appVersion`."
    default: 'false'
outputs:
  semver:
    description: 'version, release, stamp: The version in SemVer.'
  pep440:
    description: 'version, release, stamp: The version in PEP 440.'
  pep440-public:
    description: 'version, release, stamp: `pep440` without the `+` part, for PyPI.'
  docker-tag:
    description: 'version, release, stamp: The version as a Docker tag.'
  docker-tags:
    description: 'version, release, stamp: One per line: `docker-tag` and, for the newest final release of their line, `1.4`, `1` and `latest`.'
  v-semver:
    description: 'version, release, stamp: Such as `v1.4.2`.'
  v-major:
    description: 'version, release, stamp: Such as `v1`.'
  v-major-minor:
    description: 'version, release, stamp: Such as `v1.4`.'
  major:
    description: 'version, release, stamp: The first number.'
  minor:
    description: 'version, release, stamp: The second number.'
  patch:
    description: 'version, release, stamp: The third number.'
  is-release:
    description: 'version, release, stamp: `true` if `is-tagged` and not a pre-release.'
  is-tagged:
    description: 'version, release, stamp: `true` for a clean tree at distance 0 from a version tag.'
  base-tag:
    description: 'version, release, stamp: The tag that the version builds on, if any.'
  distance:
    description: 'version, release, stamp: The number of commits since the base tag.'
  branch:
    description: 'version, release, stamp: The branch; empty on a tag or a detached commit.'
  sha:
    description: 'version, release, stamp: The versioned commit; for a pull request, its head.'
  versions:
    description: 'version, release, stamp: JSON with `semver`, `pep440`, `docker_tag`, `v_semver`, `v_major`, `v_major_minor` and your own keys.'
  dirty:
    description: 'version, release, stamp: `true` if files are changed.'
  packages:
    description: "version, release, stamp: With `packages`: a JSON object of each package's outputs, by name."
  released-packages:
    description: 'release: With `packages`: a JSON list of the packages that have a version tag on this commit, new or not, with dependencies first.'
  requested:
    description: 'plan: JSON list of the environments that this run asks for.'
  granted:
    description: 'plan: JSON list of those that it may deploy to.'
  blocked:
    description: 'plan: JSON list of the others, each with `environment`, `holder`, `url` and `reason`.'
  deployments:
    description: "plan: JSON list of what to deploy now, each with `environment`, `sha`, `reason`, and any `service` and `version`. Declared environments and commands add `pep440` and `docker-tag`, and may name another commit than the run's."
  builds:
    description: 'plan: JSON list of each distinct `service`, `sha` and version in `deployments` that has not yet succeeded in any environment.'
  deploy:
    description: 'plan: `true` with the deploy label, or on a push to the default branch.'
  released:
    description: 'plan, unlock, status: JSON list of the environments that this run unlocked.'
  woken:
    description: 'plan, unlock, status: JSON list of the branches on which this step dispatched a run.'
  acquired:
    description: 'lock: `true` if the lock is held now. Otherwise the step fails, unless `if-blocked` is `skip`.'
  holder:
    description: "lock: The lock's owner: `refs/pull/<n>/merge`, `run/<id>/<attempt>/<job>` or a name."
  locks:
    description: 'status: JSON list of the locks, each with `environment`, `service`, `branch`, `holder`, `url`, `since`, `stale` and `reason`.'
  environments:
    description: 'status: JSON list of what runs where, each with `environment`, `service`, `version`, `sha`, `source`, `result`, `holder`, `waiting`, `drift`, `state` and `advice`.'
  checks:
    description: 'doctor: JSON list of the checks, each with `check`, `detail` and a `result` of `passed`, `failed` or `unchecked`.'
  created:
    description: 'release: `true` if this run created the version tag.'
  tag:
    description: "release: The commit's version tag, new or not; empty if there is nothing to release."
  publish:
    description: 'release: JSON list of the releases that this run should publish, dependencies first. Each has `tag`, `sha`, `version`, `dist-tag` and, with packages, `package`.'
  dist-tag:
    description: "release: npm's dist-tag for `tag`: `latest`, a pre-release's label, or `release-1.x` on a maintenance branch or below a higher release."
  release-url:
    description: 'release: The address of the GitHub Release.'
  notes:
    description: 'release: The release notes for `tag` in Markdown, cut at about 30,000 characters.'
  next-version:
    description: 'release: On a pull request, the version that merging it would release. Otherwise that of `tag`. Empty if there is none.'
  created-tags:
    description: 'tag: JSON list of the tags that this run created or moved.'
  release-pull-request:
    description: 'release: With `pull_request`: the number of the open release pull request; empty if there is none.'
  earlier-tags:
    description: 'release: With `pull_request`: a JSON list of the tags that this run released on an earlier commit, in place of a run that was lost.'
  stamped-files:
    description: 'stamp: JSON list of the files that hold the version now, from the working directory.'
runs:
  using: node20
  main: dist/action.js
  post: dist/post.js
  post-if: always()
