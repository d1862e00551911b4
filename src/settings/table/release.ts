import type { Output, Setting } from '../setting.js';
import { boolean, choice, list, text } from '../types.js';

export const BUMPS = ['auto', 'major', 'minor', 'patch'] as const;

/** `release`, `tag` and `zerv next`. */
export const RELEASE_SETTINGS = [
  {
    name: 'bump',
    type: choice('bump', BUMPS),
    description: '`auto` follows the commits, and the others release regardless.',
    default: 'auto',
    action: ['release'],
    workflow: true,
    cli: ['next'],
    flag: '--bump <level>',
    config: ['release'],
  },
  {
    name: 'releaseBranches',
    type: list,
    description: "Patterns of the branches that make final releases. The default is the repository's default branch.",
    action: ['release'],
    workflow: true,
    config: ['release'],
  },
  {
    name: 'preReleaseTagLabel',
    type: text,
    description: 'The label that makes a pull request tag its head commit as a pre-release.',
    default: 'pre-release',
    action: ['release'],
    workflow: true,
    config: ['release'],
  },
  {
    name: 'preReleaseBranches',
    type: list,
    description: 'Patterns of the branches whose pull requests may tag a pre-release.',
    default: ['release/*'],
    action: ['release'],
    workflow: true,
    config: ['release'],
  },
  {
    name: 'floatingTags',
    type: boolean,
    description: 'Whether to move tags such as `v1` and `v1.4`.',
    default: true,
    action: ['release'],
    workflow: true,
    config: ['release'],
  },
  {
    name: 'githubRelease',
    type: boolean,
    description: 'Whether to publish a GitHub Release with notes.',
    default: true,
    action: ['release'],
    workflow: true,
    config: ['release'],
  },
  {
    name: 'dryRun',
    type: boolean,
    description: 'Report what would be written, and write and run nothing.',
    default: false,
    action: ['release', 'stamp'],
    workflow: true,
    cli: ['stamp'],
  },
  {
    name: 'tags',
    type: list,
    description: 'The tags to create. Required.',
    action: ['tag'],
  },
] as const satisfies readonly Setting[];

export const RELEASE_OUTPUTS: readonly Output[] = [
  { name: 'created', description: '`true` if this run created the version tag.', action: ['release'], workflow: true },
  {
    name: 'tag',
    description: "The commit's version tag, new or not; empty if there is nothing to release.",
    action: ['release'],
    workflow: true,
  },
  { name: 'release-url', description: 'The address of the GitHub Release.', action: ['release'], workflow: true },
  { name: 'created-tags', description: 'JSON list of the tags that this run created or moved.', action: ['tag'] },
];
