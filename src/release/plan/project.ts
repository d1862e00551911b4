import { listNames, ZervError } from '../../base/errors.js';
import { append } from '../../base/maps.js';
import type { Host } from '../../engine/host.js';
import { readingOf } from '../../engine/read/reading.js';
import { flowStateOf } from '../../engine/read/repository.js';
import type { Workspace } from '../../engine/read/workspace.js';
import { flowScheme } from '../../engine/schemes/flow.js';
import type { Versioned } from '../../engine/schemes/scheme.js';
import type { FlowOptions } from '../../settings/options.js';
import type { ReleaseWorkspace } from '../member.js';

/** What a release plan is made for: the packages of a monorepo, or a whole repository as one package. */

export interface Part {
  /** Empty for a whole repository. */
  readonly name: string;
  /** From the repository's root, which is the empty string. */
  readonly folder?: string;
  /** The siblings whose commits count for it. */
  readonly dependsOn: readonly string[];
  /** The siblings that must be published before it. */
  readonly requires: readonly string[];
  /** Those of them that its manifest requires in a certain version. */
  readonly pins?: readonly string[];
  /** False for a package that has versions but is never tagged. */
  readonly isReleased: boolean;
  /** Whether it has a manifest that is meant for a registry. */
  readonly isPublic?: boolean;
  /** The folder of its go.mod, if it is a Go module. */
  readonly goFolder?: string;
}

/** The repository as one package sees it: only its own tags and commits, and its own settings. */
export interface PartView<Options> {
  readonly workspace: ReleaseWorkspace;
  readonly options: Options;
  readonly host: Host;
}

export interface Project<Options> extends PartView<Options> {
  /** Both lists are in the order of publishing. */
  readonly all: readonly Part[];
  readonly selected: readonly Part[];
  view(part: Pick<Part, 'name'>): PartView<Options>;
  /** The flow's versions at the checkout, by name. */
  versionsOf(parts: readonly Part[]): Promise<Map<string, Versioned>>;
}

export function wholeRepository<Options extends FlowOptions>(
  workspace: Workspace,
  options: Options,
  host: Host,
): Project<Options> {
  const goPrefix = /^(?:(.*)\/)?v?$/.exec(options.tagPrefix ?? '');
  const goFolder = goPrefix ? (goPrefix[1] ?? '') : undefined;
  const parts = [{ name: '', folder: '', dependsOn: [], requires: [], isReleased: true, goFolder }];
  const view = { workspace, options, host };
  const version = async (): Promise<Versioned> =>
    (await flowScheme(options)).apply(readingOf(await flowStateOf(workspace, options, host), options, host));
  return {
    ...view,
    all: parts,
    selected: parts,
    view: () => view,
    versionsOf: async ({ length }) => new Map(length ? [['', await version()]] : []),
  };
}

const MOST_ERRORS = 10;

/** Works on packages side by side, so that they share each git process. One error tells of all that fail. */
export async function forEachPart<P extends Pick<Part, 'name'>, T>(
  { selected }: Pick<Project<unknown>, 'selected'>,
  parts: readonly P[],
  work: (part: P) => Promise<T>,
): Promise<T[]> {
  const results = await Promise.allSettled(parts.map(async (part) => work(part)));
  const failed = new Map<string, string[]>();
  for (const [index, result] of results.entries()) {
    if (result.status === 'fulfilled') continue;
    const error: unknown = result.reason;
    if (!(error instanceof ZervError) || Math.max(parts.length, selected.length) < 2) throw error;
    append(failed, error.message, parts[index]?.name ?? '');
  }
  if (!failed.size) return results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
  const told = [...failed]
    .slice(0, MOST_ERRORS)
    .map(([message, names]) => `In the package${names.length > 1 ? 's' : ''} ${listNames(names)}: ${message}`);
  const others = [...failed.values()].slice(MOST_ERRORS).flat();
  throw new ZervError([...told, ...(others.length ? [`These fail too: ${listNames(others)}.`] : [])].join(' '));
}

/** The result for the one package that a command was given, or for the whole repository. */
export function firstOrThrow<T>([result]: readonly T[]): T {
  if (result === undefined) throw new Error('No package was selected.');
  return result;
}
