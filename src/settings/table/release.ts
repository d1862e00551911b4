import { quote, ZervError } from '../../base/errors.js';
import { asList, asRecord, asTexts } from '../../base/values.js';
import { readList } from '../lists.js';
import type { Output, Setting } from '../setting.js';
import { boolean, choice, list, text, values, type ValueType } from '../types.js';

export const BUMPS = ['auto', 'major', 'minor', 'patch'] as const;
export const FEATURE_LEVELS = ['minor', 'patch'] as const;

/** A rule in the shape of semantic-release's `releaseRules`. `type`, `scope` and `subject` are globs. */
export interface ReleaseRuleOption {
  type?: string;
  scope?: string;
  subject?: string;
  breaking?: boolean;
  revert?: boolean;
  release: 'major' | 'minor' | 'patch' | false;
}

/** For a key that only zerv.toml has. What is inside is checked in release/, which the version path does not load. */
function configOnly<T>(check: (what: string, value: unknown) => unknown): ValueType<T> {
  const read = (what: string, value: unknown): T => check(what, value) as T;
  return { fromText: read, fromConfig: read };
}

/** `main *.x` is one pattern, which would match no branch and so release nothing. */
function withoutSpaces(what: string, patterns: readonly string[]): readonly string[] {
  const spaced = patterns.find((pattern) => /\s/.test(pattern));
  if (spaced === undefined) return patterns;
  throw new ZervError(`${what} holds ${quote(spaced)}, but no branch has a space. Put commas between the patterns.`);
}

const branchPatterns: ValueType<readonly string[]> = {
  ...list,
  fromText: (what, value) => withoutSpaces(what, readList(what, value)),
  fromConfig: (what, value) => withoutSpaces(what, asTexts(what, value)),
};

function readCheckPatterns(what: string, value: unknown): string[] {
  const patterns = asTexts(what, value).map((pattern) => pattern.trim());
  if (patterns.every(Boolean)) return [...new Set(patterns)];
  throw new ZervError(`${what} has an empty entry. Give the name of a check, such as "test", or remove the entry.`);
}

/** `release`, `tag` and `zerv next`. */
export const RELEASE_SETTINGS = [
  {
    name: 'requiredChecks',
    type: configOnly<readonly string[]>(readCheckPatterns),
    description:
      'Names of the check runs or commit statuses that must succeed before a commit is tagged or deployed. `*` matches any text.',
    config: ['top'],
  },
  {
    name: 'bump',
    type: choice('bump', BUMPS),
    description: '`auto` follows the commits; `major`, `minor` or `patch` releases regardless.',
    default: 'auto',
    action: ['release'],
    workflow: true,
    cli: ['next', 'prepare'],
    flag: '--bump <level>',
    config: ['release'],
  },
  {
    name: 'rules',
    type: configOnly<readonly ReleaseRuleOption[]>(asList),
    description: "Which commits ask for which release, in the shape of semantic-release's `releaseRules`.",
    config: ['release'],
  },
  {
    name: 'firstVersion',
    type: text,
    description: 'The version of the first release. The default is 0.1.0.',
    config: ['release'],
  },
  {
    name: 'featBelowOne',
    type: choice('feat_below_1', FEATURE_LEVELS),
    description: "What a feature releases below 1.0.0. The default is `minor`, and Cargo's users expect `patch`.",
    config: ['release'],
    key: 'feat_below_1',
  },
  {
    name: 'readBodies',
    type: boolean,
    description: "Also read a squash merge's bullets, and the title in a merge commit's body.",
    config: ['release'],
  },
  {
    name: 'calver',
    type: text,
    description: "Number releases by the commit's date, in a format such as `YYYY.MM.MICRO`.",
    config: ['release'],
  },
  {
    name: 'channels',
    type: configOnly<Readonly<Record<string, string>>>(asRecord),
    description: 'Maps a branch to a pre-release label, such as `beta`.',
    config: ['release'],
  },
  {
    name: 'notes',
    type: boolean,
    description: 'Print the release notes instead of the version.',
    cli: ['next'],
  },
  {
    name: 'releaseBranches',
    type: branchPatterns,
    description: 'Patterns of branches that make final releases, instead of the default branch.',
    action: ['release'],
    workflow: true,
    config: ['release'],
  },
  {
    name: 'preReleaseTagLabel',
    type: text,
    description: 'The label that tags a pull request as a pre-release.',
    default: 'pre-release',
    action: ['release'],
    workflow: true,
    config: ['release'],
  },
  {
    name: 'preReleaseBranches',
    type: branchPatterns,
    description: 'Patterns of branches on which that label works.',
    default: ['release/**'],
    action: ['release'],
    workflow: true,
    config: ['release'],
  },
  {
    name: 'floatingTags',
    type: boolean,
    description: 'Move tags such as `v1` and `v1.4`.',
    default: true,
    action: ['release'],
    workflow: true,
    config: ['release'],
  },
  {
    name: 'githubRelease',
    type: boolean,
    description: 'Publish a GitHub Release with notes.',
    default: true,
    action: ['release'],
    workflow: true,
    config: ['release'],
  },
  {
    name: 'draft',
    type: boolean,
    description: 'Leave the GitHub Release as a draft.',
    default: false,
    action: ['release'],
    workflow: true,
    config: ['release'],
  },
  {
    name: 'assets',
    type: values,
    description: 'Patterns of files to attach to the GitHub Release.',
    action: ['release'],
    config: ['release'],
  },
  {
    name: 'dryRun',
    type: boolean,
    description: 'Report what would be written, and write and run nothing.',
    default: false,
    action: ['release', 'stamp'],
    workflow: true,
    cli: ['stamp', 'prepare', 'init'],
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
  {
    name: 'publish',
    description:
      'JSON list of the releases that this run should publish, dependencies first. Each has `tag`, `sha`, `version`, `dist-tag` and, with packages, `package`.',
    action: ['release'],
    workflow: true,
  },
  {
    name: 'dist-tag',
    description:
      "npm's dist-tag for `tag`: `latest`, a pre-release's label, or `release-1.x` on a maintenance branch or below a higher release.",
    action: ['release'],
    workflow: true,
  },
  { name: 'release-url', description: 'The address of the GitHub Release.', action: ['release'], workflow: true },
  {
    name: 'notes',
    description: 'The release notes for `tag` in Markdown, cut at about 30,000 characters.',
    action: ['release'],
    workflow: true,
  },
  {
    name: 'next-version',
    description:
      'On a pull request, the version that merging it would release. Otherwise that of `tag`. Empty if there is none.',
    action: ['release'],
    workflow: true,
  },
  { name: 'created-tags', description: 'JSON list of the tags that this run created or moved.', action: ['tag'] },
];
