import { sep } from 'node:path';
import { quote } from '../../base/errors.js';
import { once } from '../../base/maps.js';
import { isPlaceholder } from '../../workspaces/ranges.js';
import { editWorkspaces, foldersAbove, linkedManifests, type WorkspaceFiles } from '../follow/workspaces.js';
import { CARGO, editPins, followed, type Move } from '../follow/requirements.js';
import { placesOf, replacing, type Context, type Edit, type Format, type Place } from '../format.js';
import type { SourceFile, Sources } from '../sources.js';
import { packageTables } from '../syntax/toml.js';
import { entriesAt, scalarAt, textAt, textsAt, treeAt, type Scalar, type Tree } from '../syntax/tree.js';

/** Cargo.toml. Cargo refuses to build if a crate's version, the requirements on it and Cargo.lock disagree. */

const MANIFEST = 'Cargo.toml';

interface Dependency {
  /** The crate's real name, also where the dependency is renamed. */
  readonly name: string;
  readonly requirement?: Scalar;
  readonly path?: string;
  /** Without a path: the registry or git address, as `[patch]` names it. */
  readonly source: string;
}

const nameOf = (file: SourceFile): string | undefined => textAt(file.tree, 'package', 'name')?.value;
const ownVersion = (file: SourceFile): Scalar | undefined => textAt(file.tree, 'package', 'version');
const sharedVersion = (file: SourceFile): Scalar | undefined => textAt(file.tree, 'workspace', 'package', 'version');
const inheritance = (file: SourceFile): Scalar | undefined => scalarAt(file.tree, 'package', 'version', 'workspace');

function workspaceOf(file: SourceFile, sources: Sources): SourceFile | undefined {
  const named = textAt(file.tree, 'package', 'workspace');
  if (named) return sources.get(file.folder, named.value, MANIFEST);
  for (const folder of foldersAbove([file.folder])) {
    const manifest = sources.get(folder, MANIFEST);
    if (treeAt(manifest?.tree, 'workspace')) return manifest;
  }
  return undefined;
}

function dependenciesIn(table: Tree): Dependency[] {
  return entriesAt(table).map(([key, entry]) => ({
    name: textAt(entry, 'package')?.value ?? key,
    requirement: textAt(entry) ?? textAt(entry, 'version'),
    path: textAt(entry, 'path')?.value,
    source: (textAt(entry, 'git') ?? textAt(entry, 'registry'))?.value ?? 'crates-io',
  }));
}

function patchesOf(file: SourceFile): Dependency[] {
  return entriesAt(file.tree, 'patch').flatMap(([source, table]) =>
    dependenciesIn(table).map((patch) => ({ ...patch, source })),
  );
}

function dependenciesOf({ tree }: SourceFile): Dependency[] {
  const sections = [tree, treeAt(tree, 'workspace'), ...entriesAt(tree, 'target').map(([, target]) => target)];
  const tables = sections
    .flatMap((section) => entriesAt(section))
    .filter(([key]) => /^((dev|build)[-_])?dependencies$/.test(key));
  return [...tables, ...entriesAt(tree, 'patch')].flatMap(([, table]) => dependenciesIn(table));
}

/** Turns `version.workspace = true`, however it is written, into a version of the crate's own. */
function detaching(file: SourceFile, { start, end }: Scalar): Place[] {
  const lineStart = file.text.lastIndexOf('\n', start) + 1;
  const before = /\s*(?:\.|=\s*(\{))\s*["']?workspace["']?\s*=\s*$/.exec(file.text.slice(lineStart, start));
  if (!before) return [];
  const span = { value: '', start: lineStart + before.index, end: before[1] ? file.text.indexOf('}', end) + 1 : end };
  return placesOf(file, [span], ({ semver }) => ` = "${semver}"`);
}

/** Whether the crate gets a version of its own. A workspace that is one package as a whole keeps sharing its version. */
function isApart(file: SourceFile, { packageFolders, sources }: Context): boolean {
  if (!packageFolders) return false;
  const isInnerCrate = (folder: string): boolean =>
    folder.startsWith(file.folder + sep) && !!sources.get(folder, MANIFEST);
  return !sharedVersion(file) || packageFolders.some(isInnerCrate);
}

/** Naming some of the crates that share a version must not change the others without a word. */
function refusePartial(inheriting: readonly SourceFile[], root: SourceFile, named: ReadonlySet<SourceFile>): void {
  const [crate, other] = [inheriting.find((file) => named.has(file)), inheriting.find((file) => !named.has(file))];
  if (named.has(root) || !crate || !other) return;
  throw crate.refusal(
    `it shares the workspace's version with ${quote(other.name)}. Name ${quote(root.name)} to stamp both, or give it a version of its own.`,
  );
}

function nameIn(mention: unknown): string {
  return String(mention).split(' ', 1)[0] ?? '';
}

/** In Cargo.lock, crates that are found by path have no `source`, and where two share a name, a mention adds the version. */
function editCargoLock(lock: SourceFile, moves: ReadonlyMap<string, Move>, { warn }: Context): Edit[] {
  const tables = lock.parsed((text) =>
    packageTables(text, ({ name, source, dependencies }) => {
      const mentions: unknown[] = Array.isArray(dependencies) ? dependencies : [];
      const matters = (mention: unknown): boolean =>
        moves.has(nameIn(mention)) && (source !== undefined || mention !== nameIn(mention));
      return moves.has(String(name)) || mentions.some(matters);
    }),
  );
  const field = (table: Tree, key: string): string => textAt(table, key)?.value ?? '';
  const idOf = (table: Tree): string => `${field(table, 'name')} ${field(table, 'version')}`;
  const localIds = new Set(tables.filter((table) => !field(table, 'source')).map(idOf));

  const edits: Edit[] = [];
  const mentions = new Map<string, string>();
  const ours = new Map<string, Move>();
  for (const table of tables) {
    const [name, source] = [field(table, 'name'), field(table, 'source')];
    const move = moves.get(name);
    if (!move) continue;
    if (source) {
      // A crate from elsewhere that has our name and our new version must now be told apart by its source.
      if (field(table, 'version') === move.to && !localIds.has(idOf(table))) {
        mentions.set(idOf(table), `${idOf(table)} (${source.replace(/#.*/, '')})`);
      }
    } else if (field(table, 'version') === move.from || !localIds.has(`${name} ${move.from}`)) {
      edits.push(...replacing(lock, textAt(table, 'version'), move.to));
      mentions.set(idOf(table), `${name} ${move.to}`);
      ours.set(name, move).set(idOf(table), move);
    }
  }
  for (const table of tables) {
    for (const mention of textsAt(table, 'dependencies')) {
      edits.push(...replacing(lock, mention, mentions.get(mention.value)));
      const move = ours.get(mention.value);
      if (!move || !field(table, 'source') || CARGO.admits(move.from, move.to)) continue;
      warn(
        `${quote(field(table, 'name'))} in ${quote(lock.name)} gets ${quote(nameIn(mention.value))} through [patch], and may not accept the stamped version. Build without --locked.`,
      );
    }
  }
  return edits;
}

function editWorkspace(
  workspace: WorkspaceFiles,
  moveOf: (crate: SourceFile) => Move | undefined,
  context: Context,
): Edit[] {
  const { sources } = context;
  const { root } = workspace;
  if (!root) return [];
  const crateAt = (file: SourceFile, { path }: Dependency): SourceFile | undefined =>
    path === undefined ? undefined : sources.get(file.folder, path, MANIFEST);
  const lock = sources.get(workspace.folder, 'Cargo.lock');
  const manifests = linkedManifests(workspace, lock, (file) =>
    dependenciesOf(file).flatMap((each) => crateAt(file, each) ?? []),
  );

  const patched = new Map(patchesOf(root).map((patch) => [`${patch.source} ${patch.name}`, crateAt(root, patch)]));
  const requirements = manifests.flatMap((file) =>
    dependenciesOf(file).flatMap((dependency) => {
      const { name, requirement, path, source } = dependency;
      const crate = path === undefined ? patched.get(`${source} ${name}`) : crateAt(file, dependency);
      const move = crate && moveOf(crate);
      // A patch replaces only those requirements that its version meets.
      if (!move || !requirement || (path === undefined && !CARGO.admits(requirement.value, move.from))) return [];
      return replacing(file, requirement, followed(requirement.value, move, CARGO));
    }),
  );

  const moves = new Map<string, Move>();
  for (const file of manifests) {
    const [name, move] = [nameOf(file), moveOf(file)];
    if (name !== undefined && move) moves.set(name, move);
  }
  return [...requirements, ...(lock && moves.size ? editCargoLock(lock, moves, context) : [])];
}

export const cargo: Format = {
  files: /^Cargo\.toml$/,
  placeholder: 'a placeholder such as version = "0.0.0" under [package] or [workspace.package]',
  locks: { names: ['Cargo.lock'], manifest: MANIFEST },
  places(file, context) {
    const inherited = inheritance(file);
    const sharedIn = (root?: SourceFile): Place[] => (root ? placesOf(root, [sharedVersion(root)], 'semver') : []);
    const own = inherited ? detaching(file, inherited) : placesOf(file, [ownVersion(file)], 'semver');
    if (isApart(file, context)) return own;
    return inherited && !context.isReplay ? sharedIn(workspaceOf(file, context.sources)) : [...own, ...sharedIn(file)];
  },
  follow(stamped, context) {
    const { sources } = context;
    const [own, shared] = [new Map<SourceFile, string>(), new Map<SourceFile | undefined, string>()];
    for (const { place, stamp } of stamped) {
      (place.start === sharedVersion(place.file)?.start ? shared : own).set(place.file, stamp.semver);
    }
    const moves = new Map<SourceFile, Move | undefined>();
    const moveOf = (file: SourceFile): Move | undefined =>
      once(moves, file, () => {
        const root = inheritance(file) && workspaceOf(file, sources);
        const from = (root ? sharedVersion(root) : ownVersion(file))?.value;
        const to = own.get(file) ?? (root && shared.get(root));
        return from === undefined || to === undefined ? undefined : { from, to };
      });
    const named = new Set(stamped.map(({ source }) => source));
    const edits = editWorkspaces('cargo', stamped, context, (workspace) => {
      if (workspace.root && shared.has(workspace.root))
        refusePartial(workspace.members.filter(inheritance), workspace.root, named);
      return editWorkspace(workspace, moveOf, context);
    });
    // Cargo.lock holds what the registry gave for a real version, so only a placeholder can follow without a path.
    const placeholders = [...named].flatMap((file) => {
      const move = moveOf(file);
      return move && isPlaceholder(move.from) ? [[file, move] as const] : [];
    });
    const pins = [...named].flatMap((manifest) =>
      dependenciesOf(manifest).flatMap(({ name, requirement: span, path }) =>
        span && path === undefined ? [{ manifest, name, span }] : [],
      ),
    );
    return [...edits, ...editPins(pins, new Map(placeholders), nameOf, CARGO)];
  },
};
