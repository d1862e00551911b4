import { asBoolean, asTexts } from '../../base/values.js';
import { settings, type OutputGroup } from '../setting.js';
import { boolean, list, map, oneName, type ValueType } from '../types.js';

/** `true` stands for the workspace at the repository's root. */
const workspaceFolders: ValueType<readonly string[]> = {
  ...list,
  fromConfig: (what, value) => (Array.isArray(value) ? asTexts(what, value) : asBoolean(what, value) ? ['.'] : []),
};

/** The packages of a monorepo. */
export const PACKAGE_SETTINGS = settings({
  package: {
    type: oneName,
    description: "Give the answer for this one of the monorepo's packages, which `zerv.toml` declares.",
    cli: ['flow', 'version', 'next'],
    group: 'Repository',
  },
  packages: {
    type: list,
    description: "A monorepo's packages: `all`, or names in which `*` matches any text.",
    action: ['version', 'plan', 'release', 'stamp'],
    workflow: true,
    cli: ['stamp', 'prepare', 'packages'],
    flag: '--package <name>',
    group: 'Repository',
  },
  json: {
    type: boolean,
    description: 'Print JSON instead of the table.',
    cli: ['packages', 'status', 'doctor'],
    library: false,
  },
  discoverPackages: {
    type: workspaceFolders,
    description:
      '`true` finds the packages of the workspaces or the Go and Maven modules at the root. A list names the folders of workspaces.',
    config: ['top'],
  },
  packageTables: {
    type: map,
    description: 'A table `[packages.NAME]` for each package that you declare or adjust.',
    config: ['top'],
    key: 'packages',
  },
});

export const PACKAGE_OUTPUTS: readonly OutputGroup[] = [
  {
    action: ['version', 'release', 'stamp'],
    workflow: true,
    outputs: { packages: "With `packages`: a JSON object of each package's outputs, by name." },
  },
  {
    action: ['release'],
    workflow: true,
    outputs: {
      'released-packages':
        'With `packages`: a JSON list of the packages that have a version tag on this commit, new or not, with dependencies first.',
    },
  },
];
