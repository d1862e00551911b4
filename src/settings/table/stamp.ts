import type { Output, Setting } from '../setting.js';
import { boolean, text, values } from '../types.js';

/** `stamp`. */
export const STAMP_SETTINGS = [
  {
    name: 'files',
    type: values,
    description: 'The files or patterns to stamp instead of those that are found.',
    action: ['stamp'],
    cli: ['stamp'],
    flag: '--file <path>',
  },
  {
    name: 'version',
    type: text,
    description:
      'For `stamp`, the version to write instead of the computed one. For `plan` and `lock`, the version that is being deployed, for the record and the comment.',
    action: ['stamp', 'plan', 'lock'],
    cli: ['stamp'],
    flag: '--version <version>',
  },
  {
    name: 'public',
    type: boolean,
    description: 'Leave out the `+` part, which PyPI refuses.',
    default: false,
    action: ['stamp'],
    cli: ['stamp'],
  },
  {
    name: 'appVersion',
    type: boolean,
    description: "Also write the version into a Helm chart's `appVersion`, spelt as its Docker tag.",
    default: false,
    action: ['stamp'],
    cli: ['stamp'],
  },
] as const satisfies readonly Setting[];

export const STAMP_OUTPUTS: readonly Output[] = [
  {
    name: 'stamped-files',
    description: 'JSON list of the files that hold the version now, from the working directory.',
    action: ['stamp'],
  },
];
