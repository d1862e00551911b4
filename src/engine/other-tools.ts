import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { quote, unlessRefused } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import type { Log } from '../base/log.js';
import { readTextIfPresent } from '../base/text.js';
import { findRepository } from '../vcs/git/repository.js';
import { configIn } from './config.js';

/** Finds the configuration files of other release tools. `zerv init` reads them, and other commands warn of them. */

const SCRIPTS = ['.js', '.cjs', '.mjs', '.ts'];
const RC_ENDINGS = ['', '.json', '.yaml', '.yml', ...SCRIPTS];

const FILES = {
  'release-please': ['release-please-config.json', '.release-please-config.json', '.github/release-please-config.json'],
  'semantic-release': [
    ...RC_ENDINGS.flatMap((ending) => [`.releaserc${ending}`, `.config/releaserc${ending}`]),
    ...SCRIPTS.map((ending) => `release.config${ending}`),
  ],
  Lerna: ['lerna.json'],
  'release-plz': ['release-plz.toml', '.release-plz.toml'],
};

export const RELEASE_PLEASE_APP = '.github/release-please.yml';

export type Tool = keyof typeof FILES;

export interface ToolFile {
  readonly tool: Tool;
  /** From the repository's root. */
  readonly file: string;
}

/** A script named `release` is text, while semantic-release's key holds an object. */
function hasReleaseKey(root: string): boolean {
  const text = unlessRefused(() => readTextIfPresent(join(root, 'package.json'), LIMITS.manifestSize)) ?? '';
  if (!/"release"\s*:\s*\{/.test(text)) return false;
  try {
    return typeof (JSON.parse(text) as { release?: unknown }).release === 'object';
  } catch {
    return true;
  }
}

export function findToolFiles(root: string): ToolFile[] {
  const found = Object.entries(FILES).flatMap(([tool, files]) =>
    files.filter((file) => existsSync(join(root, file))).map((file) => ({ tool: tool as Tool, file })),
  );
  // With a configuration of its own, the App's file only points to that.
  if (!found.some(({ tool }) => tool === 'release-please') && existsSync(join(root, RELEASE_PLEASE_APP))) {
    found.push({ tool: 'release-please', file: RELEASE_PLEASE_APP });
  }
  return hasReleaseKey(root) ? [...found, { tool: 'semantic-release', file: 'package.json' }] : found;
}

/** Without a zerv.toml, the defaults apply where the team expects the other tool's numbers. */
export function warnOfOtherTools(directory: string | undefined, log: Log): void {
  const root = findRepository(directory)?.root;
  const files = root === undefined || configIn(root) ? [] : findToolFiles(root);
  if (!files.length) return;
  const names = files.map(({ tool, file }) => `${quote(file)} (${tool})`).join(', ');
  log.warn(
    `There is no zerv.toml, and the settings in ${names} are not read, so the number may differ from that tool's. Run zerv init to carry them over.`,
  );
}
