import { catalogOf, catalogPlaces } from '../../workspaces/catalogs.js';
import { DEPENDENCY_KINDS } from '../../workspaces/manifests.js';
import { editWorkspaces, type WorkspaceFiles } from '../follow/workspaces.js';
import { editPins, followed, NPM, type Moves, type Requirement, type Rewritten } from '../follow/requirements.js';
import { placesOf, replacing, type Context, type Edit, type Format } from '../format.js';
import { editNpmLock, NPM_LOCKS } from '../locks/npm.js';
import { PnpmLock } from '../locks/pnpm.js';
import { YarnLock } from '../locks/yarn.js';
import type { SourceFile, Sources } from '../sources.js';
import { entriesAt, textAt } from '../syntax/tree.js';

/** package.json, for npm, pnpm, Yarn and Bun. */

/** npm refuses an override that differs from the root's own requirement. */
const REQUIRING_KEYS = [...DEPENDENCY_KINDS, 'overrides'];

function requirementsOf(manifest: SourceFile): Requirement[] {
  return REQUIRING_KEYS.flatMap((kind) =>
    entriesAt(manifest.tree, kind).flatMap(([name, value]) => {
      const span = textAt(value);
      return span ? [{ manifest, name, span, kind }] : [];
    }),
  );
}

const nameOf = (manifest: SourceFile): string | undefined => textAt(manifest.tree, 'name')?.value;

/** Where the range really stands: in the manifest itself, or in the catalog that it refers to. */
function written(requirement: Requirement, folder: string, sources: Sources): Omit<Rewritten, 'text'> {
  const catalog = catalogOf(requirement.span.value);
  for (const { file, keys } of catalog === undefined ? [] : catalogPlaces(catalog, requirement.name)) {
    const holder = sources.get(folder, file);
    const span = textAt(holder?.tree, ...keys);
    if (holder && span) return { ...requirement, manifest: holder, span, catalog };
  }
  return requirement;
}

function editWorkspace(workspace: WorkspaceFiles, moves: Moves, context: Context): Edit[] {
  const { folder, root, members } = workspace;
  const { sources } = context;
  const manifests = new Set(root && members.length ? [root, ...members] : members);
  const byName = new Map([...manifests].map((file) => [nameOf(file), file]));
  const isMember = new Set(members);
  const [pnpm, yarn] = members.length ? [sources.get(folder, 'pnpm-lock.yaml'), sources.get(folder, 'yarn.lock')] : [];
  const locks = [pnpm && new PnpmLock(pnpm), yarn && new YarnLock(yarn)].filter((lock) => lock !== undefined);

  const rewrite = (requirement: Requirement): Rewritten[] => {
    const place = byName.has(requirement.name) ? written(requirement, folder, sources) : requirement;
    const [, protocol = '', alias, range = ''] = /^(workspace:(?:(@?[^@]+)@)?)?(.*)$/s.exec(place.span.value) ?? [];
    const sibling = byName.get(alias ?? requirement.name);
    const move = sibling && moves.get(sibling);
    // `workspace:^`, `workspace:~` and `workspace:../a` are filled in when the package is published.
    if (!move || (protocol && !/^[\s^~<>=v]*\d/.test(range))) return [];
    // Without the protocol, a range that the sibling does not meet is installed from the registry.
    const isLinked =
      protocol ||
      (isMember.has(sibling) &&
        NPM.admits(range, move.from) &&
        !locks.some((lock) => lock.isFetched(requirement, range)));
    // A peer's range says which versions the package works with, and raising it would shut out their users.
    const stays = requirement.kind === 'peerDependencies' && NPM.admits(range, move.to);
    const text = isLinked && !stays ? followed(range, move, NPM) : undefined;
    return text === undefined ? [] : [{ ...place, text: protocol + text, linked: move.to }];
  };
  const rewritten = [...manifests].flatMap(requirementsOf).flatMap(rewrite);
  const linked = new Map(
    [...byName].flatMap(([name, file]) => {
      const move = isMember.has(file) ? moves.get(file) : undefined;
      return name !== undefined && move ? [[name, move] as const] : [];
    }),
  );
  return [
    ...rewritten.flatMap(({ manifest, span, text }) => replacing(manifest, span, text)),
    ...NPM_LOCKS.flatMap((name) => sources.get(folder, name) ?? []).flatMap((lock) =>
      editNpmLock(lock, { moves, linked, rewritten }, context),
    ),
    ...(rewritten.length ? locks.flatMap((lock) => lock.edits(rewritten)) : []),
  ];
}

export const npm: Format = {
  files: /^package\.json$/,
  placeholder: 'a placeholder such as "version": "0.0.0"',
  locks: { names: [...NPM_LOCKS, 'pnpm-lock.yaml', 'yarn.lock'], manifest: 'package.json' },
  places: (file) => placesOf(file, [textAt(file.tree, 'version')], 'semver'),
  follow(stamped, context) {
    const moves = new Map(stamped.map(({ place, stamp }) => [place.file, { from: place.value, to: stamp.semver }]));
    const siblings = new Map<SourceFile, ReadonlySet<string | undefined>>();
    const edits = editWorkspaces('npm', stamped, context, (workspace) => {
      const { root, members } = workspace;
      const names = new Set(members.map(nameOf));
      for (const file of root && members.length ? [root, ...members] : members) siblings.set(file, names);
      return editWorkspace(workspace, moves, context);
    });
    const outside = [...moves.keys()]
      .flatMap(requirementsOf)
      .filter(({ manifest, name }) => !siblings.get(manifest)?.has(name));
    return [...edits, ...editPins(outside, moves, nameOf, NPM)];
  },
};
