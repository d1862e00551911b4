import { quote, unlessRefused } from '../../base/errors.js';
import { pathFrom } from '../../base/folders.js';
import { compareParsed, tryParse } from '../../version/parse.js';
import { normalName } from '../../workspaces/manifests.js';
import type { Context, Place } from '../format.js';
import { setupArgument, versionVariables } from '../formats/python.js';
import { metadataOf } from '../formats/setup-cfg.js';
import { isPlaceholder } from '../../workspaces/ranges.js';
import type { SourceFile } from '../sources.js';
import { textsAt } from '../syntax/tree.js';

/** Tells the Python modules that are the project's own from other packages that were copied into it. */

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
