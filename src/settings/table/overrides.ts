import { settingsWith } from '../setting.js';
import { amount, boolean, eitherOr, textAs, values, type Amount, type ValueType } from '../types.js';

const action = ['version', 'release', 'stamp'] as const;
const override = { cli: ['flow', 'version', 'stamp'], group: 'Overrides' } as const;
const manual = { cli: ['version'], group: 'Overrides' } as const;
const bump = { cli: ['version'], group: 'Bumps, each of which resets the parts below it' } as const;

/** Neighbouring flags with one description share a row of the reference. */
const SETS_PART = 'Set this part to a number or a template.';
const BUMPS_PART = 'Add 1, or the amount, to this part.';
const SETS_INDEX = 'Set a part of this schema section. The index `~1` or `-1` is the last.';
const BUMPS_INDEX = 'Add to a part of this schema section. An index alone adds 1.';

/** The flag alone, or `true` in the library, adds 1. */
const step: ValueType<Amount | boolean> = {
  ...amount,
  argument: '[amount]',
  checkOption: (what, value) => typeof value === 'boolean' || amount.checkOption?.(what, value),
};
const indexedValues: typeof values = { ...values, argument: '<index=value...>' };
const indexedSteps: typeof values = { ...values, argument: '<index=amount...>' };

/** Values to use instead of what version control says, and the edits of `zerv version`. */
export const OVERRIDE_SETTINGS = [
  ...settingsWith(override, {
    tagVersion: {
      type: textAs('version'),
      description: "Overrides the base tag's version.",
      action,
      cli: [...override.cli, 'next', 'prepare'],
    },
    distance: { type: amount, description: 'Overrides the distance.' },
    dirty: {
      type: eitherOr,
      description: 'Treat the tree as dirty.',
      negation: 'Treat the tree as clean.',
    },
    clean: { type: boolean, description: 'Treat the commit as tagged and clean.' },
    bumpedBranch: {
      type: textAs('name'),
      description: 'Overrides the branch name.',
      action,
      input: 'branch',
    },
    bumpedCommitHash: { type: textAs('hash'), description: 'Overrides the commit hash.' },
    bumpedTimestamp: {
      type: amount,
      description: "Overrides the commit's Unix time.",
      flag: '--bumped-timestamp <seconds>',
    },
    epoch: { type: amount, description: SETS_PART },
    major: { type: amount, description: SETS_PART },
    minor: { type: amount, description: SETS_PART },
    patch: { type: amount, description: SETS_PART },
    post: { type: amount, description: SETS_PART },
  }),
  ...settingsWith(manual, {
    dev: { type: amount, description: SETS_PART },
    preReleaseLabel: { type: textAs('label'), description: '`alpha`, `beta`, `rc`, or a template.' },
    preReleaseNum: { type: amount, description: SETS_PART },
    core: { type: indexedValues, description: SETS_INDEX },
    extraCore: { type: indexedValues, description: SETS_INDEX },
    build: { type: indexedValues, description: SETS_INDEX },
  }),
  ...settingsWith(bump, {
    bumpEpoch: { type: step, description: BUMPS_PART },
    bumpMajor: { type: step, description: BUMPS_PART },
    bumpMinor: { type: step, description: BUMPS_PART },
    bumpPatch: { type: step, description: BUMPS_PART },
    bumpPreReleaseNum: { type: step, description: BUMPS_PART },
    bumpPost: { type: step, description: BUMPS_PART },
    bumpDev: { type: step, description: BUMPS_PART },
    bumpPreReleaseLabel: { type: textAs('label'), description: 'Start `alpha`, `beta` or `rc` at 0.' },
    bumpCore: { type: indexedSteps, description: BUMPS_INDEX },
    bumpExtraCore: { type: indexedSteps, description: BUMPS_INDEX },
    bumpBuild: { type: indexedSteps, description: BUMPS_INDEX },
    bumpContext: {
      type: eitherOr,
      description: 'Keep the branch, distance and commit (the default).',
      negation: 'Leave them out.',
    },
  }),
];
