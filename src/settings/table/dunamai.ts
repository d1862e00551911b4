import { STYLES } from '../../version/styles.js';
import type { Setting } from '../setting.js';
import { amount, boolean, choice, text, type ValueType } from '../types.js';

const tags = { cli: ['from'], group: 'Tags' } as const;
const output = { cli: ['from'], group: 'Output' } as const;

const length: ValueType<number | string> = { ...text, placeholder: 'number', checkOption: amount.checkOption };

/** `zerv from`, whose flags are dunamai's, and `zerv check`. */
export const DUNAMAI_SETTINGS = [
  {
    name: 'path',
    type: text,
    description: 'The directory to read.',
    cli: ['from'],
    flag: '--path <path>',
    group: 'Repository',
  },
  {
    name: 'pattern',
    type: text,
    description: '`default`, `default-unprefixed`, or a Python regular expression with a group named `base`.',
    flag: '--pattern <regex>',
    ...tags,
  },
  {
    name: 'patternPrefix',
    type: text,
    description: "Inserted after the pattern's `^`.",
    flag: '--pattern-prefix <regex>',
    ...tags,
  },
  { name: 'latestTag', type: boolean, description: 'Look only at the latest tag.', ...tags },
  { name: 'highestTag', type: boolean, description: 'Take the highest version instead of the nearest.', ...tags },
  {
    name: 'tagBranch',
    type: text,
    description: 'In git, look for tags on this branch.',
    flag: '--tag-branch <branch>',
    ...tags,
  },
  {
    name: 'tagDir',
    type: text,
    description: 'In Subversion, the folder of tags. The default is `tags`.',
    flag: '--tag-dir <path>',
    ...tags,
  },
  {
    name: 'debug',
    type: boolean,
    description: 'Log the matched tag and newer ones.',
    library: false,
    ...tags,
  },
  {
    name: 'style',
    type: choice('style', STYLES),
    description: 'The style to print. The default is `pep440`.',
    ...output,
  },
  {
    name: 'format',
    type: text,
    description: 'A custom format, such as `v{base}+{distance}.{commit}`.',
    flag: '--format <format>',
    ...output,
  },
  { name: 'bump', type: boolean, description: 'Build on the next version, not the last.', ...output },
  {
    name: 'metadata',
    type: boolean,
    description: 'Add the commit hash, even on a tag.',
    negation: 'Never add metadata.',
    ...output,
  },
  { name: 'dirty', type: boolean, description: 'Mark a dirty tree in the metadata.', ...output },
  { name: 'taggedMetadata', type: boolean, description: "Keep the tag's own metadata.", ...output },
  { name: 'fullCommit', type: boolean, description: 'Use the whole commit hash.', ...output },
  { name: 'commitLength', type: length, description: 'The length of the commit hash.', ...output },
  {
    name: 'commitPrefix',
    type: text,
    description: 'Text before the commit hash.',
    flag: '--commit-prefix <prefix>',
    ...output,
  },
  {
    name: 'escapeWith',
    type: text,
    description: 'Replaces all but letters and digits in `{branch_escaped}`.',
    ...output,
  },
  {
    name: 'format',
    type: choice('format', ['semver', 'pep440']),
    description: 'The format to check; by default, either.',
    cli: ['check'],
    flag: '-f, --format <format>',
  },
  {
    name: 'style',
    type: choice('style', STYLES),
    description: "Check by dunamai's stricter rules instead.",
    cli: ['check'],
  },
] as const satisfies readonly Setting[];
