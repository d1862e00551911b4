import { short, ZervError } from '../base/errors.js';
import { LIMITS, refuseLarger } from '../base/limits.js';
import { decodeUnicode } from '../base/text.js';
import { ApiError, type Client } from '../github/client.js';
import { fileAt } from '../github/contents.js';
import { readDeclared } from '../settings/config-file.js';
import type { Declared } from '../settings/environments.js';
import { RulesError } from './model/environment.js';

/** Reads what zerv.toml says of deployments at a commit. */

/** A file of a commit, if a checkout has that commit. That costs no request. */
export type LocalFile = (commit: string, file: string) => { readonly bytes?: Buffer } | undefined;

export async function readRules(client: Client, commit: string, localFile?: LocalFile): Promise<Declared | undefined> {
  try {
    for (const name of ['zerv.toml', '.zerv.toml']) {
      const { bytes } = localFile?.(commit, name) ?? { bytes: await fileAt(client, commit, name) };
      if (!bytes) continue;
      refuseLarger(name, bytes.length, LIMITS.documentSize);
      const rules = readDeclared(name, decodeUnicode(name, bytes));
      if (rules) return rules;
    }
    return undefined;
  } catch (error) {
    if (!(error instanceof ZervError)) throw error;
    const stop = `Nothing is deployed while the default branch's rules (${short(commit)}) cannot be read. ${error.message}`;
    throw Object.assign(new RulesError(stop), { mistake: error instanceof ApiError ? undefined : error.message });
  }
}
