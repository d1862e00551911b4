import { aligned } from '../../base/columns.js';
import { jsonFields } from '../../base/casing.js';
import { printable } from '../../base/errors.js';
import type { PackageInfo } from '../../packages/info.js';
import { infoOf, readPackageStatuses } from '../../packages/overview.js';
import { readFlags } from '../../settings/flags.js';
import type { Subcommand } from '../command.js';
import { print } from '../terminal.js';

function asJson(packages: readonly PackageInfo[]): string {
  return JSON.stringify(
    Object.fromEntries(packages.map(({ name, ...info }) => [name, jsonFields(info)])),
    undefined,
    2,
  );
}

function asTable(packages: readonly PackageInfo[]): string {
  const rows = [
    ['Package', 'Version', 'Next release', 'Why'],
    ...packages.map(({ name, semver, nextVersion = 'none', why }) => [name, semver, nextVersion, why].map(printable)),
  ];
  return aligned(rows);
}

export const packages: Subcommand = {
  examples: ['zerv packages', 'zerv packages --json', 'zerv packages --package api --package web'],
  run: async (command, host) => {
    const flags = await readFlags('packages', command);
    const infos = (await readPackageStatuses(flags, host)).map(infoOf);
    print(flags.json ? asJson(infos) : asTable(infos));
  },
};
