import { aligned } from '../../base/columns.js';
import { jsonFields } from '../../base/casing.js';
import { printable } from '../../base/errors.js';
import type { PackageInfo } from '../../packages/info.js';
import { infoOf, readPackageStatuses } from '../../packages/overview.js';
import type { Subcommand } from '../command.js';
import { print } from '../terminal.js';

function asTable(packages: readonly PackageInfo[]): string {
  const rows = packages.map(({ name, semver, nextVersion = 'none', why }) => [name, semver, nextVersion, why]);
  return aligned([['Package', 'Version', 'Next release', 'Why'], ...rows.map((row) => row.map(printable))]);
}

export default {
  examples: ['zerv packages', 'zerv packages --json', 'zerv packages --package api --package web'],
  run: async (flags, host) => {
    const infos = (await readPackageStatuses(flags, host)).map(infoOf);
    const byName = Object.fromEntries(infos.map(({ name, ...info }) => [name, jsonFields(info)]));
    print(flags.json ? JSON.stringify(byName, undefined, 2) : asTable(infos));
  },
} satisfies Subcommand<'packages'>;
