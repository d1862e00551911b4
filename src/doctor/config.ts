import { quote, ZervError } from '../base/errors.js';
import { LIMITS, refuseLarger } from '../base/limits.js';
import { decodeUnicode } from '../base/text.js';
import { environmentsIn } from '../deploy/names.js';
import { ApiError, type Client } from '../github/client.js';
import { fileAt } from '../github/contents.js';
import { Refs } from '../github/refs.js';
import { readConfigText, type ConfigFile } from '../settings/config-file.js';
import type { Declared } from '../settings/environments.js';
import { attempt, failed, passed, unchecked, type Check } from './check.js';

/** Checks zerv.toml as GitHub has it. */

async function refuseUnusable(client: Client, { lockPrefix: prefix = '', environments }: Declared): Promise<void> {
  environmentsIn({ prefix, labelPrefix: '', environments: environments.map(({ name }) => name), services: [] });
  for (const { name, branch, services = [] } of environments) {
    environmentsIn({ prefix, labelPrefix: '', environments: [name], services });
    if (branch === undefined || (await new Refs(client).read(`heads/${branch}`))) continue;
    throw new ZervError(
      `There is no branch ${quote(branch)}, which ${quote(name)} runs. Push it, or correct the name.`,
    );
  }
}

async function readConfig(client: Client, commit: string): Promise<ConfigFile | undefined> {
  const [plain, hidden] = [await fileAt(client, commit, 'zerv.toml'), await fileAt(client, commit, '.zerv.toml')];
  if (plain && hidden) throw new ZervError('There is both a zerv.toml and a .zerv.toml. Keep one of them.');
  const [name, bytes] = plain ? ['zerv.toml', plain] : ['.zerv.toml', hidden];
  if (!bytes) return undefined;
  refuseLarger(name, bytes.length, LIMITS.documentSize);
  const file = readConfigText(name, decodeUnicode(name, bytes));
  if (file.declared) await refuseUnusable(client, file.declared);
  return file;
}

async function checkAt(client: Client, commit: string, check: string): Promise<{ row: Check; file?: ConfigFile }> {
  const file = await attempt(() => readConfig(client, commit));
  if (!(file instanceof ZervError)) return { file, row: { check, ...passed(file ? '' : 'There is none.') } };
  const isUnread = file instanceof ApiError && file.status !== 200;
  return { row: { check, ...(isUnread ? unchecked : failed)(file.message) } };
}

/** The default branch's rules apply. While it has none, those of the run's commit are about to. */
export async function checkConfig(
  client: Client,
  head: string,
  commit: string,
): Promise<{ checks: Check[]; declared?: Declared; hasReleasePull: boolean; requiredChecks: readonly string[] }> {
  const onDefaultBranch = await checkAt(client, head, 'zerv.toml');
  const own = commit === head ? onDefaultBranch : await checkAt(client, commit, 'zerv.toml of this commit');
  return {
    checks: [...new Set([onDefaultBranch.row, own.row])],
    declared: onDefaultBranch.file?.declared ?? own.file?.declared,
    hasReleasePull: own.file?.release.pullRequest === true,
    requiredChecks: onDefaultBranch.file?.top.requiredChecks ?? own.file?.top.requiredChecks ?? [],
  };
}
