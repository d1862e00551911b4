import { settingsWith, type OutputGroup } from '../setting.js';
import { boolean, textAs, values } from '../types.js';

const stamp = { action: ['stamp'], cli: ['stamp'] } as const;

/** `stamp`. */
export const STAMP_SETTINGS = settingsWith(stamp, {
  files: {
    type: values,
    description: 'The files or patterns to stamp instead of those that are found.',
    flag: '--file <path>',
  },
  version: {
    type: textAs('version'),
    description:
      'The version that `stamp` writes instead of the computed one, or that `plan` and `lock` record as deployed.',
    action: ['stamp', 'plan', 'lock'],
  },
  public: {
    type: boolean,
    description: 'Leave out the `+` part, which PyPI refuses.',
    default: false,
  },
  appVersion: {
    type: boolean,
    description: "Also write the version's Docker tag into a Helm chart's `appVersion`.",
    default: false,
  },
});

export const STAMP_OUTPUTS: readonly OutputGroup[] = [
  {
    action: ['stamp'],
    outputs: { 'stamped-files': 'JSON list of the files that hold the version now, from the working directory.' },
  },
];
