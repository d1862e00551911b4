import { quote, unlessRefused, ZervError } from '../../base/errors.js';
import { withConfig } from '../../engine/config.js';
import type { CommonOptions } from '../../settings/options.js';
import { findRepository } from '../../vcs/git/repository.js';
import type { Chosen, Context } from '../format.js';

/** Keeps the whole repository's version from going unnoticed into a package that has its own. */

export type TagChoice = Pick<CommonOptions, 'configFile' | 'tagPrefix' | 'includePaths' | 'tagVersion'>;

export async function checkNoPackage(context: Context, chosen: readonly Chosen[], given: TagChoice): Promise<void> {
  // Whoever chooses the tags or the paths has said which version is meant.
  if (given.tagPrefix !== undefined || given.tagVersion !== undefined || given.includePaths?.length) return;
  const directory = context.sources.root;
  const root = findRepository(directory)?.root;
  if (root === undefined) return;
  const options = await withConfig({ directory, configFile: given.configFile }, 'flow');
  if (!options.discoverPackages?.length && !options.packageTables) return;

  const [{ declaredPackages }, { PackageDirectories }] = await Promise.all([
    import('../../packages/declare.js'),
    import('../../packages/directories.js'),
  ]);
  const packageDirectories = new PackageDirectories(await declaredPackages(root, options), root);
  const fix = (name: string): string => `Add --package ${quote(name)} (in the action, packages: ${quote(name)}).`;
  const member = directory === root ? undefined : packageDirectories.packageAt(directory);
  if (member) {
    throw new ZervError(
      `${quote(directory)} is in the package ${quote(member.name)}, whose version is not the repository's. ${fix(member.name)}`,
    );
  }
  for (const { file } of chosen) {
    const owner = unlessRefused(() => packageDirectories.packageAt(file.folder));
    if (!owner) continue;
    context.warn(
      `${quote(file.name)} gets the repository's version, although the package ${quote(owner.name)} has its own. ${fix(owner.name)}`,
    );
    return;
  }
}
