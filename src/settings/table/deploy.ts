import type { Output, Setting } from '../setting.js';
import { boolean, choice, list, map, oneName, text, wholeNumber } from '../types.js';

/** `plan`, `lock`, `unlock` and `status`. */
export const DEPLOY_SETTINGS = [
  {
    name: 'environments',
    type: list,
    description:
      'The environments, unless `zerv.toml` declares them. Without it, `status` reports every one that has a lock or a record, and `doctor` checks those of the workflows and `zerv.toml`.',
    action: ['plan', 'status', 'doctor'],
    cli: ['status', 'doctor'],
    flag: '--environment <name>',
    workflow: true,
  },
  {
    name: 'services',
    type: list,
    description:
      'Lock each of these services in an environment, instead of the environment itself. With `packages`, these are the packages that are deployed.',
    action: ['plan', 'status'],
    workflow: true,
  },
  {
    name: 'labelPrefix',
    type: text,
    description: "What comes before the environment's name in a label.",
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
    description: 'What comes first in the name of each lock branch.',
    action: ['plan', 'lock', 'unlock', 'status', 'doctor'],
    cli: ['status', 'doctor'],
    workflow: true,
  },
  {
    name: 'repository',
    type: text,
    description:
      'The repository on GitHub, as `owner/name`. The default is `GITHUB_REPOSITORY`, or else that of the remote `origin`.',
    cli: ['status', 'doctor'],
    flag: '--repository <owner/name>',
  },
  {
    name: 'allowedBranches',
    type: map,
    description: 'A map from an environment to the branch patterns that may take it. The default branch always may.',
    action: ['plan', 'lock'],
    workflow: true,
  },
  {
    name: 'require',
    type: map,
    description:
      'A map from an environment to the conditions that a pull request must meet to have it: `up-to-date`, `approved` and `ready` (not a draft).',
    action: ['plan'],
    workflow: true,
  },
  {
    name: 'handOver',
    type: boolean,
    description:
      'Whether pull requests queue for an environment, and whoever frees it starts the run of whoever is next. It needs `actions: write` and a `workflow_dispatch` trigger. Declaring environments turns it on.',
    default: false,
    action: ['plan', 'doctor'],
    workflow: true,
    cli: ['doctor'],
  },
  {
    name: 'rollback',
    type: list,
    description:
      "The environments that this run's commit may take although it is older. They stay on it until the default branch gets a new commit.",
    action: ['plan', 'lock'],
    workflow: true,
  },
  {
    name: 'order',
    type: text,
    description:
      'What a person has typed into a dispatch on the default branch: `deploy ENV [REF]`, `pin ENV REF`, `rollback ENV [REF]`, `freeze ENV [why]` or `unfreeze ENV`.',
    action: ['plan'],
    workflow: true,
  },
  {
    name: 'comment',
    type: boolean,
    description: 'Whether to keep one comment on the pull request up to date.',
    default: true,
    action: ['plan'],
    workflow: true,
  },
  {
    name: 'environment',
    type: oneName,
    description:
      'The environment. Without it, `lock` takes that of `deployment`. With `owner`, `global` stands for all environments.',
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
    description:
      "The entry of `plan`'s output `deployments` that this job is for, as JSON. It gives the environment, the service and the commit.",
    expression: '${{ toJSON(matrix) }}',
    action: ['lock'],
  },
  {
    name: 'owner',
    type: text,
    description: 'A name that holds the lock until `unlock`, instead of the pull request or the job.',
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
    description:
      'What to do if the environment is held or the commit is superseded: `fail`, or `skip`, which succeeds with `acquired: false`.',
    default: 'fail',
    action: ['lock'],
  },
  {
    name: 'jobStatus',
    type: text,
    description: 'How the job has gone, which the post step writes to the record. Leave it at its default.',
    expression: '${{ job.status }}',
    action: ['lock'],
  },
  {
    name: 'force',
    type: boolean,
    description:
      'Whether a freeze (`lock` with `owner`) takes a held environment, `unlock` releases a lock whoever holds it, or `tag` moves an existing tag that is no full version.',
    default: false,
    action: ['lock', 'unlock', 'tag'],
  },
  {
    name: 'sweep',
    type: boolean,
    description:
      'Whether to release the locks whose owners are gone and, with `hand-over`, wake whoever should deploy.',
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
      'JSON list of what this run should deploy now: granted, not superseded, and not running there already. Each has `environment`, `sha`, `reason`, and any `service` and `version`. For a declared environment or an order it also has `pep440` and `docker-tag`, and may be for another commit than the run.',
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
    description: 'JSON list of the environments that this run gave back.',
    action: ['plan', 'unlock', 'status'],
    workflow: true,
  },
  {
    name: 'woken',
    description: 'JSON list of the branches on which this step started a run, to hand an environment over.',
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
