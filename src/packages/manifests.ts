import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, quote, unseenCause, ZervError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { readTextIfPresent } from '../base/text.js';
import { parseToml } from '../base/toml.js';
import { asRecord, type Fields } from '../base/values.js';
import { parseYamlOrJson } from '../base/yaml.js';
import type { ReadManifest } from '../workspaces/manifests.js';

/** Far above any manifest, and below what would be slow to parse. */
const MANIFEST_SIZE = 4 * LIMITS.documentSize;

function parseJson(path: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const reason = quote(messageOf(error)).slice(1, -1);
    throw new ZervError(`${quote(path)} is not valid JSON: ${reason}.${unseenCause(text)} Correct the file.`);
  }
}

function readManifest(path: string): Fields | undefined {
  const text = readTextIfPresent(path, MANIFEST_SIZE);
  if (text === undefined) return undefined;
  return path.endsWith('.toml') ? parseToml(quote(path), text) : asRecord(quote(path), parseJson(path, text));
}

/** A reader for the workspace in this folder, which parses each file once. */
export async function manifestReader(root: string): Promise<ReadManifest> {
  const parsed = new Map<string, Fields | undefined>();
  // Read ahead, because the YAML parser is loaded only for those who need it.
  const pnpmFile = join(root, 'pnpm-workspace.yaml');
  if (existsSync(pnpmFile)) {
    const value = await parseYamlOrJson(quote(pnpmFile), readTextIfPresent(pnpmFile, MANIFEST_SIZE) ?? '');
    parsed.set(pnpmFile, asRecord(quote(pnpmFile), value ?? {}));
  }
  return (path) => {
    if (!parsed.has(path)) parsed.set(path, readManifest(path));
    return parsed.get(path);
  };
}
