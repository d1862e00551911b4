import type { Output, Setting } from '../setting.js';
import { boolean, choice, list, map, oneName, text, wholeNumber } from '../types.js';

/** `plan`, `lock`, `unlock` and `status`. */
export const DEPLOY_SETTINGS = [
  {
    name: 'environments',
    type: list,
    description: 'The environments, unless `zerv.toml` declares them. `status` and `doctor` find them by default.',
    action: ['plan', 'status', 'doctor'],
    cli: ['status', 'doctor'],
    flag: '--environment <name>',
    workflow: true,
  },
  {
    name: 'services',
    type: list,
    description: 'Services to lock and deploy separately. With `packages`, the packages to deploy.',
    action: ['plan', 'status'],
    workflow: true,
  },
  {
    name: 'labelPrefix',
    type: text,
    description: 'The prefix of deployment labels.',
    default: 'deploy-',
    action: ['plan', 'lock', 'status', 'doctor'],
    cli: ['status', 'doctor'],
    workflow: true,
  },
  {
    name: 'deployLabel',
    type: text,
    description: 'The label that sets the output `deploy`.',
    default: 'deploy',
    action: ['plan'],
    workflow: true,
  },
  {
    name: 'lockPrefix',
    type: text,
    description: 'The prefix of lock branches.',
    action: ['plan', 'lock', 'unlock', 'status', 'doctor'],
    cli: ['status', 'doctor'],
    workflow: true,
  },
  {
    name: 'repository',
    type: text,
    description: 'The repository on GitHub. The default is `GITHUB_REPOSITORY`, or else `origin`.',
    cli: ['status', 'doctor'],
    flag: '--repository <owner/name>',
  },
  {
    name: 'allowedBranches',
    type: map,
    description: 'Maps an environment to the branch patterns that may lock it, besides the default branch.',
    action: ['plan', 'lock'],
    workflow: true,
  },
  {
    name: 'require',
    type: map,
    description: 'Maps an environment to conditions for pull requests, as the key `require` does.',
    action: ['plan'],
    workflow: true,
  },
  {
    name: 'handOver',
    type: boolean,
    description:
      'Turns on the deployment queue, as declared environments do. Needs `actions: write` and `workflow_dispatch`.',
    default: false,
    action: ['plan', 'doctor'],
    workflow: true,
    cli: ['doctor'],
  },
  {
    name: 'rollback',
    type: list,
    description: 'Environments to roll back to this commit, until the default branch gets a new one.',
    action: ['plan', 'lock'],
    workflow: true,
  },
  {
    name: 'order',
    type: text,
    description:
      'A command, on the default branch: `deploy ENV [REF]`, `redeploy ENV`, `pin ENV REF`, `rollback ENV [REF]`, `freeze ENV [why]` or `unfreeze ENV`. `ENV/SERVICE` names one service.',
    action: ['plan'],
    workflow: true,
  },
  {
    name: 'comment',
    type: boolean,
    description: 'Keep one status comment on the pull request.',
    default: true,
    action: ['plan'],
    workflow: true,
  },
  {
    name: 'environment',
    type: oneName,
    description: 'The environment; by default that of `deployment`. With `owner`, `global` means all.',
    action: ['lock', 'unlock'],
  },
  {
    name: 'service',
    type: oneName,
    description: 'The service, for a per-service lock.',
    action: ['lock', 'unlock'],
  },
  {
    name: 'deployment',
    type: text,
    description: "This job's entry of `deployments`, as JSON.",
    expression: '${{ toJSON(matrix) }}',
    action: ['lock'],
  },
  {
    name: 'owner',
    type: text,
    description: 'A name that holds the lock until `unlock`, which makes it a freeze.',
    action: ['lock', 'unlock'],
  },
  {
    name: 'reason',
    type: text,
    description: 'Why, for those who are blocked.',
    action: ['lock'],
  },
  {
    name: 'waitSeconds',
    type: wholeNumber,
    description: 'How long to wait for a held lock.',
    default: 0,
    action: ['lock'],
  },
  {
    name: 'ifBlocked',
    type: choice('value of if-blocked', ['fail', 'skip']),
    description: '`fail`, or `skip` with `acquired: false`, if the environment is locked or the commit superseded.',
    default: 'fail',
    action: ['lock'],
  },
  {
    name: 'jobStatus',
    type: text,
    description: 'The result that the post step records. Leave the default.',
    expression: '${{ job.status }}',
    action: ['lock'],
  },
  {
    name: 'force',
    type: boolean,
    description:
      "Lets a freeze take a held lock, `unlock` release any owner's, and `tag` move a tag that is no full version.",
    default: false,
    action: ['lock', 'unlock', 'tag'],
  },
  {
    name: 'sweep',
    type: boolean,
    description:
      "Does a scheduled run's work: releases stale locks and, with `hand-over`, dispatches pending deployments.",
    default: false,
    action: ['status'],
  },
] as const satisfies readonly Setting[];

export const DEPLOY_OUTPUTS: readonly Output[] = [
  {
    name: 'requested',
    description: 'JSON list of the environments that this run asks for.',
    action: ['plan'],
    workflow: true,
  },
  { name: 'granted', description: 'JSON list of those that it may deploy to.', action: ['plan'], workflow: true },
  {
    name: 'blocked',
    description: 'JSON list of the others, each with `environment`, `holder`, `url` and `reason`.',
    action: ['plan'],
    workflow: true,
  },
  {
    name: 'deployments',
    description:
      "JSON list of what to deploy now, each with `environment`, `sha`, `reason`, and any `service` and `version`. Declared environments and commands add `pep440` and `docker-tag`, and may name another commit than the run's.",
    action: ['plan'],
    workflow: true,
  },
  {
    name: 'builds',
    description:
      'JSON list of each distinct `service`, `sha` and version in `deployments` that has not yet succeeded in any environment.',
    action: ['plan'],
    workflow: true,
  },
  {
    name: 'deploy',
    description: '`true` with the deploy label, or on a push to the default branch.',
    action: ['plan'],
    workflow: true,
  },
  {
    name: 'released',
    description: 'JSON list of the environments that this run unlocked.',
    action: ['plan', 'unlock', 'status'],
    workflow: true,
  },
  {
    name: 'woken',
    description: 'JSON list of the branches on which this step dispatched a run.',
    action: ['plan', 'unlock', 'status'],
  },
  {
    name: 'acquired',
    description: '`true` if the lock is held now. Otherwise the step fails, unless `if-blocked` is `skip`.',
    action: ['lock'],
  },
  {
    name: 'holder',
    description: "The lock's owner: `refs/pull/<n>/merge`, `run/<id>/<attempt>/<job>` or a name.",
    action: ['lock'],
  },
  {
    name: 'locks',
    description:
      'JSON list of the locks, each with `environment`, `service`, `branch`, `holder`, `url`, `since`, `stale` and `reason`.',
    action: ['status'],
  },
  {
    name: 'environments',
    description:
      'JSON list of what runs where, each with `environment`, `service`, `version`, `sha`, `source`, `result`, `holder`, `waiting`, `drift`, `state` and `advice`.',
    action: ['status'],
  },
  {
    name: 'checks',
    description:
      'JSON list of the checks, each with `check`, `detail` and a `result` of `passed`, `failed` or `unchecked`.',
    action: ['doctor'],
  },
];
