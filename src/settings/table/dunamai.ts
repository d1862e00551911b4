import { STYLES } from '../../version/styles.js';
import { settings, settingsWith } from '../setting.js';
import { amount, boolean, choice, text, textAs, type ValueType } from '../types.js';

const tags = { cli: ['from'], group: 'Tags' } as const;
const output = { cli: ['from'], group: 'Output' } as const;

const length: ValueType<number | string> = { ...text, placeholder: 'number', checkOption: amount.checkOption };

/** `zerv from`, whose flags are dunamai's, and `zerv check`. */
export const DUNAMAI_SETTINGS = [
  ...settings({
    path: {
      type: textAs('path'),
      description: 'The directory to read.',
      cli: ['from'],
      group: 'Repository',
    },
  }),
  ...settingsWith(tags, {
    pattern: {
      type: textAs('regex'),
      description: '`default`, `default-unprefixed`, or a Python regular expression with a group named `base`.',
    },
    patternPrefix: { type: textAs('regex'), description: "Inserted after the pattern's `^`." },
    latestTag: { type: boolean, description: 'Look only at the latest tag.' },
    highestTag: { type: boolean, description: 'Take the highest version instead of the nearest.' },
    tagBranch: { type: textAs('branch'), description: 'In git, look for tags on this branch.' },
    tagDir: { type: textAs('path'), description: 'In Subversion, the folder of tags. The default is `tags`.' },
    debug: {
      type: boolean,
      description: 'Log the matched tag and newer ones.',
      library: false,
    },
  }),
  ...settingsWith(output, {
    style: { type: choice('style', STYLES), description: 'The style to print. The default is `pep440`.' },
    format: { type: textAs('format'), description: 'A custom format, such as `v{base}+{distance}.{commit}`.' },
    bump: { type: boolean, description: 'Build on the next version, not the last.' },
    metadata: {
      type: boolean,
      description: 'Add the commit hash, even on a tag.',
      negation: 'Never add metadata.',
    },
    dirty: { type: boolean, description: 'Mark a dirty tree in the metadata.' },
    taggedMetadata: { type: boolean, description: "Keep the tag's own metadata." },
    fullCommit: { type: boolean, description: 'Use the whole commit hash.' },
    commitLength: { type: length, description: 'The length of the commit hash.' },
    commitPrefix: { type: textAs('prefix'), description: 'Text before the commit hash.' },
    escapeWith: { type: text, description: 'Replaces all but letters and digits in `{branch_escaped}`.' },
  }),
  ...settings({
    format: {
      type: choice('format', ['semver', 'pep440']),
      description: 'The format to check; by default, either.',
      cli: ['check'],
      flag: '-f, --format <format>',
    },
    style: {
      type: choice('style', STYLES),
      description: "Check by dunamai's stricter rules instead.",
      cli: ['check'],
    },
  }),
];
