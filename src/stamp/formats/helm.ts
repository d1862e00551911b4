import { dirname, resolve } from 'node:path';
import { quote, unlessRefused } from '../../base/errors.js';
import { asDockerTag } from '../../version/format.js';
import { asGuesses, placesOf, replacing, type Context, type Edit, type Format, type Place } from '../format.js';
import { followed, HELM, type Move } from '../follow/requirements.js';
import type { SourceFile } from '../sources.js';
import { itemsAt, textAt } from '../syntax/tree.js';

/** Helm's Chart.yaml, and the charts that depend on it as a subchart or through `file://`. */

const MANIFEST = 'Chart.yaml';

/** Charts of API version 1 list their dependencies in a file of their own. */
const LISTS = [
  { list: MANIFEST, lock: 'Chart.lock' },
  { list: 'requirements.yaml', lock: 'requirements.lock' },
];

/** `moves` has each chart by its file, and by `<parent>/charts/<name>`, since its name need not be its folder's. */
function editChart(folder: string, moves: ReadonlyMap<string, Move>, { sources, warn }: Context): Edit[] {
  return LISTS.flatMap(({ list, lock }) => {
    const file = sources.get(folder, list);
    if (!file) return [];
    return itemsAt(file.tree, 'dependencies').flatMap((dependency) => {
      const [name = '', repository] = ['name', 'repository'].map((key) => textAt(dependency, key)?.value);
      const local =
        repository?.startsWith('file://') && sources.get(folder, repository.slice('file://'.length), MANIFEST);
      const move = repository ? local && moves.get(local.path) : moves.get(resolve(file.folder, 'charts', name));
      if (!move) return [];
      const lockFile = move.from === move.to ? undefined : sources.get(folder, lock);
      // It holds a digest of Helm's own making.
      if (lockFile)
        warn(`${quote(lockFile.name)} still has the old version. Run helm dependency update before packaging.`);
      const range = textAt(dependency, 'version');
      return replacing(file, range, range && followed(range.value, move, HELM));
    });
  });
}

/** Charts use it as the image's tag and as a label, and neither may hold a `+`. A leading `v` is part of those tags. */
function appVersionPlaces(file: SourceFile, { warn }: Context): Place[] {
  const span = textAt(file.tree, 'appVersion');
  if (!span) warn(`${quote(file.name)} has no appVersion to replace. Give it a placeholder such as appVersion: 0.0.0.`);
  const skip = Number(/^v\d/.test(span?.value ?? ''));
  const version = span && { ...span, value: span.value.slice(skip), start: span.start + skip };
  // It is often the version of someone else's application.
  return asGuesses(placesOf(file, [version], ({ semver }) => asDockerTag(semver)));
}

export const helm: Format = {
  files: /^Chart\.yaml$/,
  placeholder: 'a placeholder such as version: 0.0.0',
  places(file, context) {
    const own = placesOf(file, [textAt(file.tree, 'version')], 'semver');
    return own.length && context.appVersion ? [...own, ...appVersionPlaces(file, context)] : own;
  },
  follow(stamped, context) {
    const moves = new Map<string, Move>();
    for (const { place, stamp } of stamped) {
      const { tree, path, folder } = place.file;
      if (place.start !== textAt(tree, 'version')?.start) continue;
      const move = { from: place.value, to: stamp.semver };
      moves.set(path, move).set(resolve(folder, '..', textAt(tree, 'name')?.value ?? ''), move);
    }
    const { sources } = context;
    const charts = [...sources.glob([`**/${MANIFEST}`]).map(dirname), resolve(sources.root, '../..')];
    // A repository can hold charts that are broken on purpose, as templates or for tests.
    return charts.flatMap((folder) => unlessRefused(() => editChart(folder, moves, context)) ?? []);
  },
};
