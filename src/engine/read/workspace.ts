import { sep } from 'node:path';
import { oneOf } from '../../base/choices.js';
import { realDirectory } from '../../base/folders.js';
import { Checkout } from '../../vcs/git/checkout.js';
import { toPathspec } from '../../vcs/git/paths.js';
import { findRepository, notARepository, type Repository } from '../../vcs/git/repository.js';
import { INPUT_FORMATS } from '../../version/parse.js';
import type { TagFilter } from '../../version/tags.js';
import type { Host } from '../host.js';
import type { RepositoryOptions } from '../../settings/options.js';
import { findTarget, type Target } from './target.js';

/** Opens the checkout that the options name. */

export interface Workspace {
  readonly checkout: Checkout;
  readonly target: Target;
}

export function tagFilter(options: RepositoryOptions): TagFilter {
  return {
    prefix: options.tagPrefix ?? '',
    format: oneOf('input format', options.inputFormat ?? 'auto', INPUT_FORMATS),
  };
}

export function ownershipOf({ root }: Repository, { workspace }: Host): 'check' | 'trust' {
  return workspace !== undefined && (root + sep).startsWith(realDirectory(workspace) + sep) ? 'trust' : 'check';
}

/** Missing history is fetched into a temporary repository, which is removed when `use` has ended. */
export async function withWorkspace<T>(
  options: RepositoryOptions,
  host: Host,
  use: (workspace: Workspace) => Promise<T>,
): Promise<T> {
  const directory = realDirectory(options.directory ?? '.');
  const repository = findRepository(directory);
  if (!repository) throw notARepository(directory);
  const checkout = await Checkout.open(repository, {
    filter: tagFilter(options),
    pathspecs: options.includePaths?.map((path) => toPathspec(path, repository.root, directory)) ?? [],
    ignoreUntracked: options.ignoreUntracked ?? false,
    fetch: options.fetch ? (host.refreshesTags ? 'always' : 'needed') : 'never',
    credentials: host.credentials,
    ownership: ownershipOf(repository, host),
    pushedTag: host.event?.tag,
    log: host.log,
  });
  try {
    return await use({ checkout, target: await findTarget(checkout, host.event) });
  } finally {
    checkout.close();
  }
}
