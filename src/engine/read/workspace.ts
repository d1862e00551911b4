import { oneOf } from '../../base/choices.js';
import { quote, ZervError } from '../../base/errors.js';
import { contains, realDirectory } from '../../base/paths.js';
import { isValidRefName } from '../../base/ref-name.js';
import { Checkout, type CheckoutOptions } from '../../vcs/git/checkout.js';
import { findRepository, notARepository, type Repository } from '../../vcs/git/repository.js';
import type { FetchMode } from '../../vcs/git/tag-source.js';
import { INPUT_FORMATS } from '../../version/parse.js';
import type { TagFilter } from '../../version/tags.js';
import type { Host } from '../host.js';
import type { RepositoryOptions } from '../../settings/options.js';
import { findTarget, type Workspace } from './target.js';

/** Opens the checkout that the options name. */

export type { Workspace };

export function tagFilter(options: RepositoryOptions): TagFilter {
  const prefix = options.tagPrefix ?? '';
  if (!isValidRefName(`${prefix}1.0.0`)) {
    throw new ZervError(
      `No tag can start with the tag prefix ${quote(prefix)}. Give the plain text before the version, such as 'api/', and no pattern. Tags such as v1.2.0 need no prefix.`,
    );
  }
  return { prefix, format: oneOf('input format', options.inputFormat ?? 'auto', INPUT_FORMATS) };
}

export function ownershipOf({ root }: Repository, { workspace }: Host): 'check' | 'trust' {
  return workspace !== undefined && contains(realDirectory(workspace), root) ? 'trust' : 'check';
}

function fetchMode({ fetch }: RepositoryOptions, host: Host): FetchMode {
  if (!fetch) return 'never';
  return host.remoteDecides ? 'authoritative' : host.refreshesTags ? 'always' : 'needed';
}

/** Opens the checkout for `use`. Missing history goes into a temporary repository, which is removed afterwards. */
export async function withWorkspace<T>(
  options: RepositoryOptions & Pick<CheckoutOptions, 'forPackages'>,
  host: Host,
  use: (workspace: Workspace) => Promise<T>,
): Promise<T> {
  const directory = realDirectory(options.directory ?? '.');
  const repository = findRepository(options.directory);
  if (!repository) throw notARepository(directory);
  const checkout = await Checkout.open(repository, {
    filter: tagFilter(options),
    includePaths: options.includePaths ?? [],
    directory,
    forPackages: options.forPackages,
    ignoreUntracked: options.ignoreUntracked ?? host.ignoresUntracked ?? false,
    fetch: fetchMode(options, host),
    trustsClone: host.refreshesTags,
    credentials: host.credentials,
    ownership: ownershipOf(repository, host),
    isCi: Boolean(host.event ?? host.build),
    pushedTag: host.event?.tag,
    log: host.log,
  });
  try {
    return await use({ checkout, target: await findTarget(checkout, host) });
  } finally {
    await checkout.history.close();
  }
}
