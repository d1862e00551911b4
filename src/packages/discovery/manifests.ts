import { join } from 'node:path';
import { messageOf, quote, unseenCause, ZervError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { once } from '../../base/maps.js';
import { readTextIfPresent } from '../../base/text.js';
import { parseToml } from '../../base/toml.js';
import { asRecord, asText, optional, type Fields } from '../../base/values.js';
import { parseYamlOrJson } from '../../base/yaml.js';
import type { ReadManifest, SharedEntry } from '../../workspaces/manifests.js';

/** What a manifest says about its package, in the same terms for every ecosystem. Paths are absolute. */

export interface Need {
  /** The dependency's `key`, unless it is given by its folder. */
  readonly key?: string;
  readonly folder?: string;
  /** `published` is for development too, but the registry wants it to exist, as with a version in Cargo's. */
  readonly use: 'runtime' | 'development' | 'published';
  /** Whether the published package will name a version of the dependency. */
  readonly hasVersion: boolean;
  /** Whether a sibling with this version is used. If it is not, the dependency comes from the registry. */
  readonly takes?: (version: string) => boolean;
  /** The entry of the workspace's file that holds the requirement. */
  readonly entry?: SharedEntry;
}

export interface Found {
  readonly folder: string;
  /** Without one, the package goes by its folder. */
  readonly name?: string;
  /** What others require it by, in a form in which equal names look the same. */
  readonly key?: string;
  /** Another name that its tags may start with. */
  readonly alias?: string;
  readonly version?: string;
  /** Whether it is meant for a registry, as far as the manifest tells. */
  readonly isPublic: boolean;
  /** Whether another member may have its name. */
  readonly mayHaveNamesake?: boolean;
  /** Set if it has only this file, and not its whole folder. */
  readonly onlyFile?: string;
  readonly needs: readonly Need[];
  /** What it inherits from the workspace's file besides requirements. */
  readonly inherits?: readonly SharedEntry[];
}

/** Reads one manifest. `root` is the folder of the workspace. */
export type Describe = (folder: string, root: string, read: ReadManifest) => Found;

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

export function nameIn(file: string, table: Fields | undefined): string | undefined {
  return optional(asText, `The name in ${quote(file)}`, table?.name) || undefined;
}
