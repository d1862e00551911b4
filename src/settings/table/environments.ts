import type { Setting } from '../setting.js';
import { boolean, choice, choices, duration, list, text } from '../types.js';

export const CONDITIONS = ['up-to-date', 'approved', 'ready', 'checks'] as const;

/** The tables `[deploy]` and `[environments.NAME]`. Deployments read them from the default branch's zerv.toml. */
export const ENVIRONMENT_SETTINGS = [
  {
    name: 'declaredLabelPrefix',
    key: 'label_prefix',
    type: text,
    description: "What comes before the environment's name in a label. It wins over the input `label-prefix`.",
    config: ['deploy'],
  },
  {
    name: 'declaredLockPrefix',
    key: 'lock_prefix',
    type: text,
    description: 'What comes first in the name of each lock branch. It wins over the input `lock-prefix`.',
    config: ['deploy'],
  },
  {
    name: 'githubDeployments',
    type: boolean,
    description:
      'Whether each deployment is filed as a GitHub Deployment, with its result and a link to its run. It needs `deployments: write`.',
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
    description: 'The branch that it runs when no pull request holds it. Without this, that is the default branch.',
    config: ['environment'],
  },
  {
    name: 'environmentDeploys',
    key: 'deploy',
    type: choice('value of deploy', ['commits', 'releases', 'manual']),
    description:
      "What it gets by itself: its branch's commits, only the final releases among them, or only what is ordered.",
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
      'How long a pull request keeps it after its last deployment if anything waits: a number and `s`, `m`, `h` or `d`, as in `3d`.',
    config: ['environment'],
  },
  {
    name: 'environmentRequires',
    key: 'require',
    type: choices('condition in require:', CONDITIONS),
    description:
      'The conditions that a pull request must meet to have it: `up-to-date`, `approved` and `ready` (not a draft).',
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
