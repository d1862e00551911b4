import { quote, unlessRefused } from '../../base/errors.js';
import { pathFrom } from '../../base/paths.js';
import { compareParsed, tryParse } from '../../version/parse.js';
import { normalName } from '../../workspaces/manifests.js';
import { isPlaceholder } from '../../workspaces/ranges.js';
import { placesOf, type Chosen, type Context, type Place } from '../format.js';
import { formatOf, placesIfAny } from '../formats/index.js';
import { metadataOf, python, setupArgument, versionVariables } from '../formats/python.js';
import { text } from '../formats/text.js';
import type { SourceFile } from '../sources.js';
import { textAt, textsAt } from '../syntax/tree.js';

/** The files that hold a Python project's version. Other packages that were copied into it must keep theirs. */

const PYTHON_MANIFESTS = ['pyproject.toml', 'setup.py', 'setup.cfg'];

const SOURCES = ['*.py', '{,src/}*/{__init__,__version__,_version,__about__}.py', 'src/*.py'];

/** Top-level modules that can only be about the project itself. */
const ABOUT_THE_PROJECT = ['setup', 'version', '_version', '__version__', '__about__', '__init__'];

/** Where pyproject.toml names the project, its packages, or the file that holds its version. */
const NAMING_KEYS = [
  'project.name',
  'project.import-names',
  'tool.poetry.name',
  'tool.poetry.packages',
  'tool.hatch.version.path',
  'tool.hatch.build.targets.wheel.packages',
  'tool.setuptools.py-modules',
  'tool.setuptools.dynamic.version',
  'tool.flit.module.name',
  'tool.pdm.version.path',
  'tool.uv.build-backend.module-name',
];

/** The top-level package or module in a path, or in a dotted name. */
function topName(path: string): string {
  return normalName(path.replace(/^(attr:\s*)?(\.\/)?(src[/.])?/, '').split(/[/.]/, 1)[0] ?? '');
}

function declaredNames(folder: string, { sources }: Context): Set<string> {
  const [manifest, script, settings] = PYTHON_MANIFESTS.map((name) => sources.get(folder, name));
  const spans = [
    ...NAMING_KEYS.flatMap((key) => textsAt(manifest?.tree, ...key.split('.'))),
    ...((script && unlessRefused(() => setupArgument(script, 'name'))) ?? []),
    ...(settings ? [...metadataOf(settings, 'name'), ...metadataOf(settings, 'version')] : []),
  ];
  return new Set(spans.flatMap(({ value }) => [normalName(value), topName(value)]));
}

/** A stamp leaves PEP 440 in a module and SemVer in Cargo.toml, and those are still one version. */
function sameVersion(a: string, b: string): boolean {
  const [first, second] = [tryParse(a), tryParse(b)];
  return first && second ? !compareParsed(first, second) : a === b;
}

/**
 * The files in a folder whose `__version__` is the project's. A module counts if the project names it, or if it holds a
 * placeholder or the project's version. Where the manifests say nothing of either, modules count if they all agree.
 * `statedIn` gives the places in the folder's manifests, and is called only if there are modules.
 */
export function ownModules(folder: string, context: Context, statedIn: () => readonly Place[]): SourceFile[] {
  const { sources, warn } = context;
  const paths = sources.glob(SOURCES, folder);
  const nameOf = (path: string): string => topName(pathFrom(folder, path));
  const modules = paths.flatMap((path) => {
    const file = sources.get(path);
    const { strings = [], tuples = [] } = file ? versionVariables(file) : {};
    const place = strings[0] ?? tuples[0];
    return place ? [{ file: place.file, name: nameOf(path), version: place.value }] : [];
  });
  if (!modules.length) return [];

  const declared = declaredNames(folder, context);
  const ownNames = new Set([...declared, ...ABOUT_THE_PROJECT.map(normalName)]);
  // In a Python project, the version of a package.json for its tooling says nothing.
  const isPython = PYTHON_MANIFESTS.some((name) => sources.get(folder, name));
  const stated = statedIn();
  const isStated = stated.some(({ file }) => !isPython || PYTHON_MANIFESTS.includes(file.basename));
  const ownVersions = [
    ...stated.map(({ value }) => value),
    ...modules.filter(({ name }) => ownNames.has(name)).map(({ version }) => version),
  ];
  const isOnlyVersion =
    !isStated &&
    !paths.some((path) => declared.has(nameOf(path))) &&
    new Set(modules.map(({ version }) => version)).size === 1;
  const isOwnVersion = (version: string): boolean =>
    isOnlyVersion || isPlaceholder(version) || ownVersions.some((other) => sameVersion(version, other));
  const own = new Set(
    modules.filter(({ name, version }) => ownNames.has(name) || isOwnVersion(version)).map(({ name }) => name),
  );
  for (const { file, version } of modules.filter(({ name }) => !own.has(name))) {
    warn(
      `${quote(file.name)} keeps its version ${quote(version)}, since it seems to be another project's. Name it to stamp it.`,
      [file],
    );
  }
  return modules.filter(({ name }) => own.has(name)).map(({ file }) => file);
}

function placesIn(file: SourceFile, context: Context): Place[] {
  const format = formatOf(file);
  if (format === text) return placesOf(file, placesIfAny(file, context), 'pep440');
  return format === python ? placesIfAny(file, context) : [];
}

/** The files from which the project's settings say that its version is read. One has no places if it is not sure where. */
export function versionSources(folder: string, context: Context): Chosen[] {
  const { sources } = context;
  const tree = sources.get(folder, 'pyproject.toml')?.tree;
  const values = (key: string): string[] => textsAt(tree, 'tool', ...key.split('.')).map(({ value }) => value);
  const settings = sources.get(folder, 'setup.cfg');
  const directives = (kind: string): string[] =>
    (settings ? metadataOf(settings, 'version') : []).flatMap(({ value }) =>
      value.startsWith(kind) ? [value.slice(kind.length).trim()] : [],
    );
  const sourceAt = (path: string, isSure: (places: readonly Place[]) => boolean): Chosen[] => {
    const file = sources.ifReadable(folder, path);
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
