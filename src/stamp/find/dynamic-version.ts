import { unlessRefused } from '../../base/errors.js';
import type { Context, Place } from '../format.js';
import { formatOf } from '../formats/index.js';
import { python } from '../formats/python.js';
import { metadataOf } from '../formats/setup-cfg.js';
import { text } from '../formats/text.js';
import type { SourceFile } from '../sources.js';
import { textAt, textsAt } from '../syntax/tree.js';

/** The files from which a Python project's settings say that its version is read. */

export interface VersionSource {
  readonly file: SourceFile;
  /** Empty if it is not sure which part of the file the build reads. */
  readonly places: readonly Place[];
}

function placesIn(file: SourceFile, context: Context): Place[] {
  const format = formatOf(file);
  const places = format === python || format === text ? unlessRefused(() => format.places(file, context)) : [];
  return (places ?? []).map((place) => (format === text ? { ...place, write: ({ pep440 }) => pep440 } : place));
}

export function versionSources(folder: string, context: Context): VersionSource[] {
  const { sources } = context;
  const tree = sources.get(folder, 'pyproject.toml')?.tree;
  const values = (key: string): string[] => textsAt(tree, 'tool', ...key.split('.')).map(({ value }) => value);
  const settings = sources.get(folder, 'setup.cfg');
  const directives = (kind: string): string[] =>
    (settings ? metadataOf(settings, 'version') : []).flatMap(({ value }) =>
      value.startsWith(kind) ? [value.slice(kind.length).trim()] : [],
    );
  const sourceAt = (path: string, isSure: (places: readonly Place[]) => boolean): VersionSource[] => {
    const file = unlessRefused(() => sources.get(folder, path));
    if (!file) return [];
    const places = placesIn(file, context);
    return [{ file, places: sources.reach(file.path) && isSure(places) ? places : [] }];
  };

  const files = [...values('setuptools.dynamic.version.file'), ...directives('file:')];
  const byTool = ['hatch', 'pdm'].flatMap((tool) => {
    const setting = (key: string): string | undefined => textAt(tree, 'tool', tool, 'version', key)?.value;
    const isPlain =
      !setting('pattern') && !setting('expression') && /^(regex|file|code|)$/.test(setting('source') ?? '');
    return values(`${tool}.version.path`).flatMap((path) => sourceAt(path, () => isPlain));
  });
  const byAttribute = [...values('setuptools.dynamic.version.attr'), ...directives('attr:')].flatMap((attribute) => {
    const names = attribute.split('.');
    const variable = names.pop() ?? '';
    // Without a __version__, the Python format guesses at a variable named version.
    const isThatVariable = ([place]: readonly Place[]): boolean =>
      place?.isGuess ? /^version$/i.test(variable) : variable === '__version__';
    return ['.', 'src']
      .flatMap((top) => ['.py', '/__init__.py'].map((end) => [top, ...names].join('/') + end))
      .flatMap((path) => sourceAt(path, isThatVariable));
  });
  return [...files.flatMap((path) => sourceAt(path, () => files.length === 1)), ...byTool, ...byAttribute];
}
