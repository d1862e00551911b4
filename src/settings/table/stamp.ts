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
      'The version that `stamp` writes instead of the computed one, or that `plan` and `lock` record as deployed.',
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
    description: "Also write the version's Docker tag into a Helm chart's `appVersion`.",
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
