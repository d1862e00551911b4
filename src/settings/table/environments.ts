import type { Setting } from '../setting.js';
import { boolean, choice, choices, duration, list, text } from '../types.js';

export const CONDITIONS = ['up-to-date', 'approved', 'ready', 'checks'] as const;

/** The tables `[deploy]` and `[environments.NAME]`. Deployments read them from the default branch's zerv.toml. */
export const ENVIRONMENT_SETTINGS = [
  {
    name: 'declaredLabelPrefix',
    key: 'label_prefix',
    type: text,
    description: 'The prefix of deployment labels. Overrides the input.',
    config: ['deploy'],
  },
  {
    name: 'declaredLockPrefix',
    key: 'lock_prefix',
    type: text,
    description: 'The prefix of lock branches. Overrides the input.',
    config: ['deploy'],
  },
  {
    name: 'githubDeployments',
    type: boolean,
    description: 'Create a GitHub Deployment for each deployment. Needs `deployments: write`.',
    default: false,
    config: ['deploy'],
  },
  {
    name: 'commentOnFailure',
    type: boolean,
    description:
      "If a branch's commit fails to deploy, comment on its pull request or on it, and mention whoever merged it.",
    default: false,
    config: ['deploy'],
  },
  {
    name: 'environmentBranch',
    key: 'branch',
    type: text,
    description: 'The branch that it follows, instead of the default branch.',
    config: ['environment'],
  },
  {
    name: 'environmentDeploys',
    key: 'deploy',
    type: choice('value of deploy', ['commits', 'releases', 'manual']),
    description: 'What it gets automatically: `commits`, final `releases` or, with `manual`, nothing.',
    default: 'commits',
    config: ['environment'],
  },
  {
    name: 'after',
    type: { ...list, fromConfig: (what, value) => list.fromConfig(what, typeof value === 'string' ? [value] : value) },
    description: 'One or more other environments. This one gets only commits that have succeeded in all of them.',
    config: ['environment'],
  },
  {
    name: 'holdFor',
    type: duration,
    description:
      'How long after its last deployment a pull request may keep others waiting, in `s`, `m`, `h` or `d`: `3d`.',
    config: ['environment'],
  },
  {
    name: 'environmentRequires',
    key: 'require',
    type: choices('condition in require:', CONDITIONS),
    description: 'Conditions for pull requests: `up-to-date`, `approved`, `ready` (not a draft) and `checks`.',
    config: ['environment'],
  },
  {
    name: 'environmentAllows',
    key: 'allowed_branches',
    type: list,
    description: 'The branch patterns whose pull requests may take it. With an empty list, none may.',
    config: ['environment'],
  },
  {
    name: 'environmentServices',
    key: 'services',
    type: list,
    description:
      'Its services, each with a lock and a deployment of its own. With `packages`, the packages that it gets.',
    config: ['environment'],
  },
] as const satisfies readonly Setting[];
