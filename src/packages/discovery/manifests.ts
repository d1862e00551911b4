import { join } from 'node:path';
import { messageOf, quote, unseenCause, ZervError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { once } from '../../base/maps.js';
import { readTextIfPresent } from '../../base/text.js';
import { parseToml } from '../../base/toml.js';
import { asRecord, type Fields } from '../../base/values.js';
import { parseYamlOrJson } from '../../base/yaml.js';
import type { ReadManifest } from '../../workspaces/manifests.js';

/** Far above any manifest, and below what would be slow to parse. */
export const MANIFEST_SIZE = 4 * LIMITS.documentSize;

function parseJson(path: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const reason = quote(messageOf(error)).slice(1, -1);
    throw new ZervError(`${quote(path)} is not valid JSON: ${reason}.${unseenCause(text)} Correct the file.`);
  }
}

function parseManifest(path: string, text: string): Fields {
  return path.endsWith('.toml') ? parseToml(quote(path), text) : asRecord(quote(path), parseJson(path, text));
}

/** Also for YAML, whose parser is loaded only for those who need it. */
export async function parseWorkspaceFile(path: string, text: string, isYaml = /\.ya?ml$/.test(path)): Promise<Fields> {
  if (!isYaml) return parseManifest(path, text);
  return asRecord(quote(path), (await parseYamlOrJson(quote(path), text)) ?? {});
}

/** A reader for the workspace in this folder, which parses each file once. */
export async function manifestReader(root: string): Promise<ReadManifest> {
  const parsed = new Map<string, Fields | undefined>();
  // Read ahead, because the reader cannot wait for the YAML parser.
  for (const path of ['pnpm-workspace.yaml', '.yarnrc.yml'].map((name) => join(root, name))) {
    const text = readTextIfPresent(path, MANIFEST_SIZE);
    const isNeeded = text !== undefined && (path.endsWith('.yaml') || text.includes('catalog'));
    parsed.set(path, isNeeded ? await parseWorkspaceFile(path, text) : undefined);
  }
  return (path) =>
    once(parsed, path, () => {
      const text = /\.ya?ml$/.test(path) ? undefined : readTextIfPresent(path, MANIFEST_SIZE);
      return text === undefined ? undefined : parseManifest(path, text);
    });
}
