import { settings, settingsWith, type OutputGroup } from '../setting.js';
import { boolean, choice, list, map, oneName, text, textAs, wholeNumber } from '../types.js';

const ofPlan = { action: ['plan'], workflow: true } as const;
const ofLock = { action: ['lock'] } as const;

/** `plan`, `lock`, `unlock` and `status`. */
export const DEPLOY_SETTINGS = [
  ...settingsWith(ofPlan, {
    environments: {
      type: list,
      description: 'The environments, unless `zerv.toml` declares them. `status` and `doctor` find them by default.',
      action: ['plan', 'status', 'doctor'],
      cli: ['status', 'doctor'],
      flag: '--environment <name>',
    },
    services: {
      type: list,
      description: 'Services to lock and deploy separately. With `packages`, the packages to deploy.',
      action: ['plan', 'status'],
    },
    labelPrefix: {
      type: text,
      description: 'The prefix of deployment labels.',
      default: 'deploy-',
      action: ['plan', 'lock', 'status', 'doctor'],
      cli: ['status', 'doctor'],
    },
    deployLabel: {
      type: text,
      description: 'The label that sets the output `deploy`.',
      default: 'deploy',
    },
    lockPrefix: {
      type: text,
      description: 'The prefix of lock branches.',
      action: ['plan', 'lock', 'unlock', 'status', 'doctor'],
      cli: ['status', 'doctor'],
    },
    allowedBranches: {
      type: map,
      description: 'Maps an environment to the branch patterns that may lock it, besides the default branch.',
      action: ['plan', 'lock'],
    },
    require: {
      type: map,
      description: 'Maps an environment to conditions for pull requests, as the key `require` does.',
    },
    handOver: {
      type: boolean,
      description:
        'Turns on the deployment queue, as declared environments do. Needs `actions: write` and `workflow_dispatch`.',
      default: false,
      action: ['plan', 'doctor'],
      cli: ['doctor'],
    },
    rollback: {
      type: list,
      description: 'Environments to roll back to this commit, until the default branch gets a new one.',
      action: ['plan', 'lock'],
    },
    order: {
      type: text,
      description:
        'A command, on the default branch: `deploy ENV [REF]`, `redeploy ENV`, `pin ENV REF`, `rollback ENV [REF]`, `freeze ENV [why]` or `unfreeze ENV`. `ENV/SERVICE` names one service.',
    },
    comment: {
      type: boolean,
      description: 'Keep one status comment on the pull request.',
      default: true,
    },
  }),
  ...settingsWith(ofLock, {
    environment: {
      type: oneName,
      description: 'The environment; by default that of `deployment`. With `owner`, `global` means all.',
      action: ['lock', 'unlock'],
    },
    service: {
      type: oneName,
      description: 'The service, for a per-service lock.',
      action: ['lock', 'unlock'],
    },
    deployment: {
      type: text,
      description: "This job's entry of `deployments`, as JSON.",
      expression: '${{ toJSON(matrix) }}',
    },
    owner: {
      type: text,
      description: 'A name that holds the lock until `unlock`, which makes it a freeze.',
      action: ['lock', 'unlock'],
    },
    reason: { type: text, description: 'Why, for those who are blocked.' },
    waitSeconds: {
      type: wholeNumber,
      description: 'How long to wait for a held lock.',
      default: 0,
    },
    ifBlocked: {
      type: choice('value of if-blocked', ['fail', 'skip']),
      description: '`fail`, or `skip` with `acquired: false`, if the environment is locked or the commit superseded.',
      default: 'fail',
    },
    jobStatus: {
      type: text,
      description: 'The result that the post step records. Leave the default.',
      expression: '${{ job.status }}',
    },
  }),
  ...settings({
    repository: {
      type: textAs('owner/name'),
      description: 'The repository on GitHub. The default is `GITHUB_REPOSITORY`, or else `origin`.',
      cli: ['status', 'doctor'],
    },
    force: {
      type: boolean,
      description:
        "Lets a freeze take a held lock, `unlock` release any owner's, and `tag` move a tag that is no full version.",
      default: false,
      action: ['lock', 'unlock', 'tag'],
    },
    sweep: {
      type: boolean,
      description:
        "Does a scheduled run's work: releases stale locks and, with `hand-over`, dispatches pending deployments.",
      default: false,
      action: ['status'],
    },
  }),
];

export const DEPLOY_OUTPUTS: readonly OutputGroup[] = [
  {
    action: ['plan'],
    workflow: true,
    outputs: {
      requested: 'JSON list of the environments that this run asks for.',
      granted: 'JSON list of those that it may deploy to.',
      blocked: 'JSON list of the others, each with `environment`, `holder`, `url` and `reason`.',
      deployments:
        "JSON list of what to deploy now, each with `environment`, `sha`, `reason`, and any `service` and `version`. Declared environments and commands add `pep440` and `docker-tag`, and may name another commit than the run's.",
      builds:
        'JSON list of each distinct `service`, `sha` and version in `deployments` that has not yet succeeded in any environment.',
      deploy: '`true` with the deploy label, or on a push to the default branch.',
    },
  },
  {
    action: ['plan', 'unlock', 'status'],
    workflow: true,
    outputs: { released: 'JSON list of the environments that this run unlocked.' },
  },
  {
    action: ['plan', 'unlock', 'status'],
    outputs: { woken: 'JSON list of the branches on which this step dispatched a run.' },
  },
  {
    action: ['lock'],
    outputs: {
      acquired: '`true` if the lock is held now. Otherwise the step fails, unless `if-blocked` is `skip`.',
      holder: "The lock's owner: `refs/pull/<n>/merge`, `run/<id>/<attempt>/<job>` or a name.",
    },
  },
  {
    action: ['status'],
    outputs: {
      locks:
        'JSON list of the locks, each with `environment`, `service`, `branch`, `holder`, `url`, `since`, `stale` and `reason`.',
      environments:
        'JSON list of what runs where, each with `environment`, `service`, `version`, `sha`, `source`, `result`, `holder`, `waiting`, `drift`, `state` and `advice`.',
    },
  },
  {
    action: ['doctor'],
    outputs: {
      checks:
        'JSON list of the checks, each with `check`, `detail` and a `result` of `passed`, `failed` or `unchecked`.',
    },
  },
];
