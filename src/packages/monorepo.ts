import { quote, ZervError } from '../base/errors.js';
import type { Log } from '../base/log.js';
import { once, reachable } from '../base/maps.js';
import { withConfig } from '../engine/config.js';
import type { Host } from '../engine/host.js';
import { withWorkspace, type Workspace } from '../engine/read/workspace.js';
import { forEachPart, type PartView } from '../release/plan/project.js';
import type { CommonOptions, Config } from '../settings/options.js';
import type { ConfigTable } from '../settings/setting.js';
import { pathsFromRoot } from '../vcs/git/include-paths.js';
import type { PathFilter } from '../vcs/git/path-filter.js';
import { findRepository, notARepository } from '../vcs/git/repository.js';
import { Attribution } from './attribution.js';
import { declaredPackages, type Declarations } from './declare.js';
import { FolderMoves } from './moves.js';
import { Names } from './names.js';
import { Owners } from './owners.js';
import { foldersOf, titleOf, type Package } from './package.js';
import { SharedEntries } from './shared-entries.js';
import { TagFormats } from './tag-formats.js';

/**
 * Opens the repository once, and gives each package a view of it that has only the package's tags and commits. The
 * code that versions and releases a whole repository then runs unchanged on each view.
 */

export interface Selection {
  /** `all`, names or patterns. Without it or `package`, all are selected. */
  readonly packages?: readonly string[];
}

export type PackageOptions = CommonOptions & Selection & Declarations;

/** All that the engine and `release/` take, for one package. */
export interface View<Options> extends PartView<Options> {
  readonly member: Package;
}

function naming(name: string, log: Log): Log {
  return {
    debug: (message) => log.debug(`${name}: ${message}`),
    info: (message) => log.info(`${name}: ${message}`),
    warn: (message) => log.warn(`${name}: ${message}`),
  };
}

export class Monorepo<Options extends PackageOptions> {
  private readonly byName: ReadonlyMap<string, Package>;
  private readonly views = new Map<string, View<Options>>();

  /** Both lists have dependencies first. */
  constructor(
    readonly all: readonly Package[],
    readonly selected: readonly Package[],
    readonly attribution: Attribution,
    private readonly tagFormats: TagFormats,
    readonly workspace: Workspace,
    readonly options: Options,
    readonly host: Host,
  ) {
    this.byName = new Map(all.map((member) => [member.name, member]));
  }

  /** These packages and all that they need, with dependencies first. */
  withDependencies(members: readonly Package[]): Package[] {
    const needed = reachable(members, ({ dependsOn }) => dependsOn.flatMap((name) => this.byName.get(name) ?? []));
    return this.all.filter((member) => needed.has(member));
  }

  /** The name that a package's first tag would have. */
  firstTag({ name }: Package, version: string): string {
    const { prefix, letter } = this.tagFormats.of(name);
    return prefix + letter + version;
  }

  view({ name }: Pick<Package, 'name'>): View<Options> {
    return once(this.views, name, () => this.narrow(name));
  }

  private narrow(name: string): View<Options> {
    const member = this.byName.get(name);
    if (!member) throw new Error(`There is no package ${quote(name)}.`);
    const { attribution, host } = this;
    const { prefix, letter, formerTag } = this.tagFormats.of(name);
    const { checkout, target } = this.workspace;
    const narrowed = checkout.narrow({
      prefix,
      paths: {
        matches: (file) => attribution.affectedBy(file).has(name),
        touching: (commits) => attribution.touching(name, commits),
        merging: (merges) => Promise.resolve(attribution.merging(name, merges)),
      },
    });
    return {
      member,
      workspace: {
        checkout: narrowed,
        target,
        member: {
          name,
          table: titleOf(name),
          packageCalled: (text) => this.tagFormats.packageCalled(text),
          letter,
          formerTag,
          statedVersion: member.statedVersion,
          dependenciesIn: (commit, byItself) => attribution.dependenciesIn(name, commit, byItself),
        },
      },
      options: { ...this.options, ...member.policy, tagPrefix: prefix },
      host: { ...host, log: naming(name, host.log) },
    };
  }

  map<T>(members: readonly Pick<Package, 'name'>[], work: (view: View<Options>) => Promise<T>): Promise<T[]> {
    const views = members.map((member) => ({ name: member.name, view: this.view(member) }));
    return forEachPart(this, views, ({ view }) => work(view));
  }
}

function refuseConflicts({ tagPrefix, includePaths, source, stdin }: CommonOptions): void {
  const given = tagPrefix === undefined ? (includePaths?.length ? 'include-paths' : undefined) : 'tag-prefix';
  if (given) {
    throw new ZervError(
      `${given} conflicts with naming packages. Leave it out, or set it in [packages.NAME] in zerv.toml.`,
    );
  }
  if ((source ?? 'git') !== 'git' || stdin !== undefined) {
    throw new ZervError(
      `The source ${quote(source ?? 'stdin')} conflicts with naming packages, which are read from git. Leave it out.`,
    );
  }
}

/** As `withConfig`. The file's own tag prefix and include paths are the whole repository's, and no package's. */
export async function withPackageConfig<Options extends CommonOptions, Table extends ConfigTable>(
  given: Options,
  ...tables: Table[]
): Promise<Options & Omit<Config<Table>, keyof Options>> {
  refuseConflicts(given);
  // The file is turned off once it is read, or code that looks for it would read it again for each package.
  const options = await withConfig(given, ...tables);
  return { ...options, configFile: '/dev/null', tagPrefix: undefined, includePaths: undefined };
}

function select(all: readonly Package[], options: PackageOptions): readonly Package[] {
  const names = new Names(all.map(({ name }) => name));
  if (options.package === 'all' && !names.matching('all').length) {
    throw new ZervError("This command answers for one package, not for 'all'. Name one, or use zerv packages.");
  }
  const wanted = new Set(
    options.package === undefined
      ? (options.packages ?? ['all']).flatMap((given) => names.expand(given === 'all' ? '*' : given))
      : [names.resolve(options.package)],
  );
  const selected = all.filter(({ name }) => wanted.has(name));
  if (options.tagVersion !== undefined && selected.length > 1) {
    throw new ZervError(`tag-version would give ${selected.length} packages the same base. Name one package with it.`);
  }
  return selected;
}

/** Each package's include paths and shared paths. Packages that have a list from one table share its filter. */
function filtersOf(packages: readonly Package[], root: string): Map<string, PathFilter[]> {
  const filters = new Map<readonly string[], PathFilter>();
  const filterOf = (paths?: readonly string[]): PathFilter[] =>
    paths?.length ? [once(filters, paths, () => pathsFromRoot(root, paths))] : [];
  return new Map(
    packages.map(({ name, includePaths, sharedPaths }) => [name, [includePaths, sharedPaths].flatMap(filterOf)]),
  );
}

/** `options` come from `withPackageConfig`. */
export async function withMonorepo<Options extends PackageOptions, T>(
  options: Options,
  host: Host,
  use: (monorepo: Monorepo<Options>) => Promise<T>,
): Promise<T> {
  const repository = findRepository(options.directory);
  if (!repository) throw notARepository(options.directory ?? '.');
  const all = await declaredPackages(repository.root, options);
  const selected = select(all, options);
  return withWorkspace({ ...options, forPackages: true }, host, async (workspace) => {
    const { checkout } = workspace;
    // Tag formats are read from the tags, and an earlier step of the job may have made tags that the clone lacks.
    if (options.fetch) await checkout.trustedTags();
    const filters = filtersOf(all, repository.root);
    const entries = await SharedEntries.read(all, checkout);
    const tagFormats = await TagFormats.read(all, workspace);
    const moves = new FolderMoves(new Set(all.flatMap(foldersOf)));
    const attribution = new Attribution(checkout, new Owners(all, filters), entries, moves);
    const monorepo = new Monorepo(all, selected, attribution, tagFormats, workspace, options, host);
    const used = monorepo.withDependencies(selected).flatMap(({ name }) => filters.get(name) ?? []);
    if (used.length) await checkout.refuseUnmatched([...new Set(used)]);
    return use(monorepo);
  });
}
