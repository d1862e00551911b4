import { quote, ZervError } from '../../base/errors.js';
import { asList, asRecord, asTexts } from '../../base/values.js';
import { BUMPS } from '../choices.js';
import { readList } from '../lists.js';
import { settings, settingsWith, type OutputGroup } from '../setting.js';
import { boolean, choice, configOnly, list, text, values, type ValueType } from '../types.js';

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

function readCheckPatterns(what: string, value: unknown): readonly string[] {
  const patterns = asTexts(what, value).map((pattern) => pattern.trim());
  if (patterns.every(Boolean)) return [...new Set(patterns)];
  throw new ZervError(`${what} has an empty entry. Give the name of a check, such as "test", or remove the entry.`);
}

const inRelease = { config: ['release'] } as const;
const inputOrKey = { ...inRelease, action: ['release'], workflow: true } as const;

/** `release`, `tag` and `zerv next`. Rules and channels are checked in release/, which a plain version does not load. */
export const RELEASE_SETTINGS = [
  ...settingsWith(inRelease, {
    bump: {
      type: choice('bump', BUMPS),
      description: '`auto` follows the commits; `major`, `minor` or `patch` releases regardless.',
      default: 'auto',
      action: ['release'],
      workflow: true,
      cli: ['next', 'prepare'],
      flag: '--bump <level>',
    },
    rules: {
      type: configOnly((what, value) => asList(what, value) as readonly ReleaseRuleOption[]),
      description: "Which commits ask for which release, in the shape of semantic-release's `releaseRules`.",
    },
    firstVersion: { type: text, description: 'The version of the first release. The default is 0.1.0.' },
    featBelowOne: {
      type: choice('feat_below_1', FEATURE_LEVELS),
      description: "What a feature releases below 1.0.0. The default is `minor`, and Cargo's users expect `patch`.",
      key: 'feat_below_1',
    },
    readBodies: {
      type: boolean,
      description: "Also read a squash merge's bullets, and the title in a merge commit's body.",
    },
    calver: { type: text, description: "Number releases by the commit's date, in a format such as `YYYY.MM.MICRO`." },
    channels: {
      type: configOnly((what, value) => asRecord(what, value) as Readonly<Record<string, string>>),
      description: 'Maps a branch to a pre-release label, such as `beta`.',
    },
  }),
  ...settingsWith(inputOrKey, {
    releaseBranches: {
      type: branchPatterns,
      description: 'Patterns of branches that make final releases, instead of the default branch.',
    },
    preReleaseTagLabel: {
      type: text,
      description: 'The label that tags a pull request as a pre-release.',
      default: 'pre-release',
    },
    preReleaseBranches: {
      type: branchPatterns,
      description: 'Patterns of branches on which that label works.',
      default: ['release/**'],
    },
    floatingTags: {
      type: boolean,
      description: 'Move tags such as `v1` and `v1.4`.',
      default: true,
    },
    githubRelease: {
      type: boolean,
      description: 'Publish a GitHub Release with notes.',
      default: true,
    },
    draft: {
      type: boolean,
      description: 'Leave the GitHub Release as a draft.',
      default: false,
    },
  }),
  ...settings({
    requiredChecks: {
      type: configOnly(readCheckPatterns),
      description:
        'Names of the check runs or commit statuses that must succeed before a commit is tagged or deployed. `*` matches any text.',
      config: ['top'],
    },
    notes: {
      type: boolean,
      description: 'Print the release notes instead of the version.',
      cli: ['next'],
    },
    assets: {
      type: values,
      description: 'Patterns of files to attach to the GitHub Release.',
      action: ['release'],
      config: ['release'],
    },
    dryRun: {
      type: boolean,
      description: 'Report what would be written, and write and run nothing.',
      default: false,
      action: ['release', 'stamp'],
      workflow: true,
      cli: ['stamp', 'prepare', 'init'],
    },
    tags: {
      type: list,
      description: 'The tags to create. Required.',
      action: ['tag'],
    },
  }),
];

export const RELEASE_OUTPUTS: readonly OutputGroup[] = [
  {
    action: ['release'],
    workflow: true,
    outputs: {
      created: '`true` if this run created the version tag.',
      tag: "The commit's version tag, new or not; empty if there is nothing to release.",
      publish:
        'JSON list of the releases that this run should publish, dependencies first. Each has `tag`, `sha`, `version`, `dist-tag` and, with packages, `package`.',
      'dist-tag':
        "npm's dist-tag for `tag`: `latest`, a pre-release's label, or `release-1.x` on a maintenance branch or below a higher release.",
      'release-url': 'The address of the GitHub Release.',
      notes: 'The release notes for `tag` in Markdown, cut at about 30,000 characters.',
      'next-version':
        'On a pull request, the version that merging it would release. Otherwise that of `tag`. Empty if there is none.',
    },
  },
  {
    action: ['tag'],
    outputs: { 'created-tags': 'JSON list of the tags that this run created or moved.' },
  },
];
