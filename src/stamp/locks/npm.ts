import { quote } from '../../base/errors.js';
import { catalogTables } from '../../workspaces/catalogs.js';
import { DEPENDENCY_KINDS } from '../../workspaces/manifests.js';
import { folderIn, NPM, type Move, type Moves, type Rewritten } from '../follow/requirements.js';
import { replacing, type Context, type Edit } from '../format.js';
import type { SourceFile } from '../sources.js';
import { jsonTree, type Keep } from '../syntax/json.js';
import { entriesAt, textAt, treeAt, type Tree } from '../syntax/tree.js';

/** npm's and Bun's lock files, which repeat each local package's version and requirements under its folder. */

export const NPM_LOCKS = ['npm-shrinkwrap.json', 'package-lock.json', 'bun.lock'];

export interface NpmChanges {
  readonly moves: Moves;
  /** The stamped members of the lock file's workspace, by name. */
  readonly linked: ReadonlyMap<string, Move>;
  readonly rewritten: readonly Rewritten[];
}

/** Nearly all of a lock file is about installed packages. Of those, only requirements on our own are kept. */
function keeping(linked: NpmChanges['linked']): Keep {
  return (path, value) => {
    const [section, key = ''] = path;
    if (path.length < 2 || ['workspaces', 'catalog', 'catalogs'].includes(String(section))) return true;
    if (section === 'dependencies')
      return path.length > 2 || Boolean(textAt(value, 'version')?.value.startsWith('file:'));
    if (section !== 'packages' || Array.isArray(value)) return false;
    if (!key.includes('node_modules/')) return true;
    return value instanceof Map ? value.size > 0 : path.length === 4 && linked.has(path[3] ?? '');
  };
}

function warnOfInstalled(lock: SourceFile, tree: Tree, { linked }: NpmChanges, { warn }: Context): void {
  for (const [key, entry] of entriesAt(tree, 'packages').filter(([name]) => name.includes('node_modules/'))) {
    for (const [name, value] of DEPENDENCY_KINDS.flatMap((kind) => entriesAt(entry, kind))) {
      const [move, range] = [linked.get(name), textAt(value)?.value ?? ''];
      if (!move || !NPM.admits(range, move.from) || NPM.admits(range, move.to)) continue;
      warn(
        `${quote(key)} in ${quote(lock.name)} requires ${quote(`${name}@${range}`)}, which the stamped version does not meet. Run npm ci before the stamp, or npm install after it.`,
      );
    }
  }
}

export function editNpmLock(lock: SourceFile, changes: NpmChanges, context: Context): Edit[] {
  const tree = lock.parsed((text) => jsonTree(text, keeping(changes.linked)));
  warnOfInstalled(lock, tree, changes, context);
  const local = treeAt(tree, 'workspaces') ?? treeAt(tree, 'packages');
  // Formats 1 and 2 list the local packages once more, by name, for old versions of npm.
  const legacy = new Map(entriesAt(tree, 'dependencies').map(([, entry]) => [textAt(entry, 'version')?.value, entry]));

  const versions = entriesAt(local).flatMap(([folder, entry]) => {
    const manifest = folder.includes('node_modules/')
      ? undefined
      : context.sources.get(lock.folder, folder, 'package.json');
    return replacing(lock, textAt(entry, 'version'), manifest && changes.moves.get(manifest)?.to);
  });
  const root = context.sources.get(lock.folder, 'package.json');
  const requirements = changes.rewritten.flatMap(({ manifest, name, span, text, kind, catalog }) => {
    const folder = folderIn(lock, manifest);
    const copies =
      catalog === undefined
        ? [textAt(local, folder, kind ?? '', name)]
        : catalogTables(catalog).map((keys) => textAt(tree, ...keys, name));
    return [...copies, textAt(legacy.get(`file:${folder}`), 'requires', name)]
      .filter((copy) => copy?.value === span.value)
      .flatMap((copy) => replacing(lock, copy, text));
  });
  return [
    ...replacing(lock, textAt(tree, 'version'), root && changes.moves.get(root)?.to),
    ...versions,
    ...requirements,
  ];
}
