import type { Output, Setting } from '../setting.js';
import { boolean, list, map, oneName, text, wholeNumber } from '../types.js';

/** `plan`, `lock`, `unlock` and `status`. */
export const DEPLOY_SETTINGS = [
  {
    name: 'environments',
    type: list,
    description: 'The environments. Without it, `status` reports every lock.',
    action: ['plan', 'status'],
    workflow: true,
  },
  {
    name: 'services',
    type: list,
    description: 'Lock each of these services in an environment, instead of the environment itself.',
    action: ['plan', 'status'],
    workflow: true,
  },
  {
    name: 'labelPrefix',
    type: text,
    description: "What comes before the environment's name in a label.",
    default: 'deploy-',
    action: ['plan', 'lock', 'status'],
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
    action: ['plan', 'lock', 'unlock', 'status'],
    workflow: true,
  },
  {
    name: 'allowedBranches',
    type: map,
    description: 'A map from an environment to the branch patterns that may take it. The default branch always may.',
    action: ['plan', 'lock'],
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
    description: 'The environment. Required.',
    action: ['lock', 'unlock'],
  },
  {
    name: 'service',
    type: oneName,
    description: 'The service, for a per-service lock.',
    action: ['lock', 'unlock'],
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
    name: 'force',
    type: boolean,
    description: 'Whether to release a lock whoever holds it, or to move an existing tag that is no full version.',
    default: false,
    action: ['unlock', 'tag'],
  },
  {
    name: 'sweep',
    type: boolean,
    description: 'Whether to release the locks whose owners are gone.',
    default: false,
    action: ['status'],
  },
] as const satisfies readonly Setting[];

export const DEPLOY_OUTPUTS: readonly Output[] = [
  {
    name: 'requested',
    description: 'JSON list of the environments that this run should deploy to.',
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
  { name: 'acquired', description: '`true` if the lock is held now. Otherwise the step fails.', action: ['lock'] },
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
];
