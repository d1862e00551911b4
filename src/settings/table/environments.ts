import { settingsWith } from '../setting.js';
import { boolean, choice, choices, duration, list, text } from '../types.js';

export const CONDITIONS = ['up-to-date', 'approved', 'ready', 'checks'] as const;

const oneOrMore: typeof list = {
  ...list,
  fromConfig: (what, value) => list.fromConfig(what, typeof value === 'string' ? [value] : value),
};

const inDeploy = { config: ['deploy'] } as const;
const inEnvironment = { config: ['environment'] } as const;

/** The tables `[deploy]` and `[environments.NAME]`. Deployments read them from the default branch's zerv.toml. */
export const ENVIRONMENT_SETTINGS = [
  ...settingsWith(inDeploy, {
    labelPrefix: { type: text, description: 'The prefix of deployment labels. Overrides the input.' },
    lockPrefix: { type: text, description: 'The prefix of lock branches. Overrides the input.' },
    githubDeployments: {
      type: boolean,
      description: 'Create a GitHub Deployment for each deployment. Needs `deployments: write`.',
      default: false,
    },
    commentOnFailure: {
      type: boolean,
      description:
        "If a branch's commit fails to deploy, comment on its pull request or on it, and mention whoever merged it.",
      default: false,
    },
  }),
  ...settingsWith(inEnvironment, {
    branch: { type: text, description: 'The branch that it follows, instead of the default branch.' },
    deploy: {
      type: choice('value of deploy', ['commits', 'releases', 'manual']),
      description: 'What it gets automatically: `commits`, final `releases` or, with `manual`, nothing.',
      default: 'commits',
    },
    after: {
      type: oneOrMore,
      description: 'One or more other environments. This one gets only commits that have succeeded in all of them.',
    },
    holdFor: {
      type: duration,
      description:
        'How long after its last deployment a pull request may keep others waiting, in `s`, `m`, `h` or `d`: `3d`.',
    },
    require: {
      type: choices('condition in require:', CONDITIONS),
      description: 'Conditions for pull requests: `up-to-date`, `approved`, `ready` (not a draft) and `checks`.',
    },
    allowedBranches: {
      type: list,
      description: 'The branch patterns whose pull requests may take it. With an empty list, none may.',
    },
    services: {
      type: list,
      description:
        'Its services, each with a lock and a deployment of its own. With `packages`, the packages that it gets.',
    },
  }),
];
