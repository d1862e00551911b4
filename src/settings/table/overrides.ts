import type { Setting } from '../setting.js';
import { amount, boolean, eitherOr, text, values, type Amount, type ValueType } from '../types.js';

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
  checkOption: (what, value) => typeof value === 'boolean' || amount.checkOption?.(what, value),
};

/** Values to use instead of what version control says, and the edits of `zerv version`. */
export const OVERRIDE_SETTINGS = [
  {
    name: 'tagVersion',
    type: text,
    description: "Overrides the base tag's version.",
    action,
    ...override,
    cli: [...override.cli, 'next', 'prepare'],
    flag: '--tag-version <version>',
  },
  { name: 'distance', type: amount, description: 'Overrides the distance.', ...override },
  {
    name: 'dirty',
    type: eitherOr,
    description: 'Treat the tree as dirty.',
    negation: 'Treat the tree as clean.',
    ...override,
  },
  { name: 'clean', type: boolean, description: 'Treat the commit as tagged and clean.', ...override },
  {
    name: 'bumpedBranch',
    type: text,
    description: 'Overrides the branch name.',
    action,
    input: 'branch',
    flag: '--bumped-branch <name>',
    ...override,
  },
  {
    name: 'bumpedCommitHash',
    type: text,
    description: 'Overrides the commit hash.',
    flag: '--bumped-commit-hash <hash>',
    ...override,
  },
  {
    name: 'bumpedTimestamp',
    type: amount,
    description: "Overrides the commit's Unix time.",
    flag: '--bumped-timestamp <seconds>',
    ...override,
  },
  { name: 'epoch', type: amount, description: SETS_PART, ...override },
  { name: 'major', type: amount, description: SETS_PART, ...override },
  { name: 'minor', type: amount, description: SETS_PART, ...override },
  { name: 'patch', type: amount, description: SETS_PART, ...override },
  { name: 'post', type: amount, description: SETS_PART, ...override },
  { name: 'dev', type: amount, description: SETS_PART, ...manual },
  {
    name: 'preReleaseLabel',
    type: text,
    description: '`alpha`, `beta`, `rc`, or a template.',
    flag: '--pre-release-label <label>',
    ...manual,
  },
  { name: 'preReleaseNum', type: amount, description: SETS_PART, ...manual },
  {
    name: 'core',
    type: values,
    description: SETS_INDEX,
    flag: '--core <index=value...>',
    ...manual,
  },
  {
    name: 'extraCore',
    type: values,
    description: SETS_INDEX,
    flag: '--extra-core <index=value...>',
    ...manual,
  },
  {
    name: 'build',
    type: values,
    description: SETS_INDEX,
    flag: '--build <index=value...>',
    ...manual,
  },
  {
    name: 'bumpEpoch',
    type: step,
    description: BUMPS_PART,
    flag: '--bump-epoch [amount]',
    ...bump,
  },
  {
    name: 'bumpMajor',
    type: step,
    description: BUMPS_PART,
    flag: '--bump-major [amount]',
    ...bump,
  },
  {
    name: 'bumpMinor',
    type: step,
    description: BUMPS_PART,
    flag: '--bump-minor [amount]',
    ...bump,
  },
  {
    name: 'bumpPatch',
    type: step,
    description: BUMPS_PART,
    flag: '--bump-patch [amount]',
    ...bump,
  },
  {
    name: 'bumpPreReleaseNum',
    type: step,
    description: BUMPS_PART,
    flag: '--bump-pre-release-num [amount]',
    ...bump,
  },
  {
    name: 'bumpPost',
    type: step,
    description: BUMPS_PART,
    flag: '--bump-post [amount]',
    ...bump,
  },
  {
    name: 'bumpDev',
    type: step,
    description: BUMPS_PART,
    flag: '--bump-dev [amount]',
    ...bump,
  },
  {
    name: 'bumpPreReleaseLabel',
    type: text,
    description: 'Start `alpha`, `beta` or `rc` at 0.',
    flag: '--bump-pre-release-label <label>',
    ...bump,
  },
  {
    name: 'bumpCore',
    type: values,
    description: BUMPS_INDEX,
    flag: '--bump-core <index=amount...>',
    ...bump,
  },
  {
    name: 'bumpExtraCore',
    type: values,
    description: BUMPS_INDEX,
    flag: '--bump-extra-core <index=amount...>',
    ...bump,
  },
  {
    name: 'bumpBuild',
    type: values,
    description: BUMPS_INDEX,
    flag: '--bump-build <index=amount...>',
    ...bump,
  },
  {
    name: 'bumpContext',
    type: eitherOr,
    description: 'Keep the branch, distance and commit (the default).',
    negation: 'Leave them out.',
    ...bump,
  },
] as const satisfies readonly Setting[];
