import type { Host } from '../engine/host.js';
import { type Workspace } from '../engine/read/workspace.js';
import type { ReleaseWorkspace } from '../release/member.js';
import type { CommonOptions, Config } from '../settings/options.js';
import type { ConfigTable } from '../settings/setting.js';
import { type Declarations } from './declare.js';
import { Owners } from './owners.js';
import { type Package } from './package.js';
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
export interface View<Options> {
    readonly member: Package;
    /** A tag that may be from before the package moved or changed its scope. */
    readonly formerTag?: string;
    readonly workspace: ReleaseWorkspace;
    readonly options: Options;
    readonly host: Host;
}
export declare class Monorepo<Options extends PackageOptions> {
    readonly all: readonly Package[];
    readonly selected: readonly Package[];
    readonly owners: Owners;
    readonly workspace: Workspace;
    readonly options: Options;
    readonly host: Host;
    private readonly byName;
    private readonly spellings;
    private readonly attribution;
    private readonly affectedByFile;
    /** Both lists have dependencies first. */
    constructor(all: readonly Package[], selected: readonly Package[], owners: Owners, workspace: Workspace, options: Options, host: Host);
    /** These packages and all that they need, with dependencies first. */
    withDependencies(members: readonly Package[]): Package[];
    /** The name that a package's first tag would have. */
    firstTag({ name }: Package, version: string): string;
    view(member: Package): View<Options>;
    /** Works on the packages side by side, so that they share each git process. The first error by order is thrown. */
    map<T>(members: readonly Package[], work: (view: View<Options>) => Promise<T>): Promise<T[]>;
    private affectedBy;
}
/** As `withConfig`. The file's own tag prefix and include paths are the whole repository's, and no package's. */
export declare function withPackageConfig<Options extends CommonOptions, Table extends ConfigTable>(given: Options, ...tables: Table[]): Promise<Options & Omit<Config<Table>, keyof Options>>;
/** `options` come from `withPackageConfig`. */
export declare function withMonorepo<Options extends PackageOptions, T>(options: Options, host: Host, use: (monorepo: Monorepo<Options>) => Promise<T>): Promise<T>;
