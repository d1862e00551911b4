import { asBoolean, asTexts } from '../../base/values.js';
import type { Output, Setting } from '../setting.js';
import { boolean, list, map, oneName, type ValueType } from '../types.js';

/** `true` stands for the workspace at the repository's root. */
const workspaceFolders: ValueType<readonly string[]> = {
  ...list,
  fromConfig: (what, value) => (Array.isArray(value) ? asTexts(what, value) : asBoolean(what, value) ? ['.'] : []),
};

/** The packages of a monorepo. */
export const PACKAGE_SETTINGS = [
  {
    name: 'package',
    type: oneName,
    description: "Give the answer for this one of the monorepo's packages, which `zerv.toml` declares.",
    cli: ['flow', 'version', 'next'],
    group: 'Repository',
  },
  {
    name: 'packages',
    type: list,
    description: "A monorepo's packages: `all`, or names in which `*` matches any text.",
    action: ['version', 'plan', 'release', 'stamp'],
    workflow: true,
    cli: ['stamp', 'prepare', 'packages'],
    flag: '--package <name>',
    group: 'Repository',
  },
  {
    name: 'json',
    type: boolean,
    description: 'Print JSON instead of the table.',
    cli: ['packages', 'status', 'doctor'],
    library: false,
  },
  {
    name: 'discoverPackages',
    type: workspaceFolders,
    description:
      '`true` finds the packages of the workspaces or the Go and Maven modules at the root. A list names the folders of workspaces.',
    config: ['top'],
  },
  {
    name: 'packageTables',
    type: map,
    description: 'A table `[packages.NAME]` for each package that you declare or adjust.',
    config: ['top'],
    key: 'packages',
  },
] as const satisfies readonly Setting[];

export const PACKAGE_OUTPUTS: readonly Output[] = [
  {
    name: 'packages',
    description: "With `packages`: a JSON object of each package's outputs, by name.",
    action: ['version', 'release', 'stamp'],
    workflow: true,
  },
  {
    name: 'released-packages',
    description:
      'With `packages`: a JSON list of the packages that have a version tag on this commit, new or not, with dependencies first.',
    action: ['release'],
    workflow: true,
  },
];
