import { relative, sep } from 'node:path';
import { quote } from '../base/errors.js';
import { manifestTree } from './families.js';
import type { Context } from './format.js';
import { normalName, pyproject } from './formats/pyproject.js';
import { moduleVersion, setupArgument } from './formats/python.js';
import { metadataOf } from './formats/setup-cfg.js';
import { ifReadable, type SourceFile } from './sources.js';
import { textsAt } from './syntax/tree.js';

/** Tells the Python modules that are the project's own from other packages that were copied into it. */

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
  const [manifest, script, settings] = ['pyproject.toml', 'setup.py', 'setup.cfg'].map((name) =>
    sources.get(folder, name),
  );
  const spans = [
    ...NAMING_KEYS.flatMap((key) => textsAt(manifestTree(manifest), ...key.split('.'))),
    ...((script && ifReadable(() => setupArgument(script, 'name'))) ?? []),
    ...(settings ? [...metadataOf(settings, 'name'), ...metadataOf(settings, 'version')] : []),
  ];
  return new Set(spans.flatMap(({ value }) => [normalName(value), topName(value)]));
}

/**
 * The files in a folder whose `__version__` is the project's. A module counts if the project names it, if it holds a
 * placeholder or the project's version, or if the project names none and all modules hold one version.
 */
export function ownModules(folder: string, context: Context): SourceFile[] {
  const { sources, warn } = context;
  const paths = sources.project.glob(SOURCES, folder);
  const nameOf = (path: string): string => topName(relative(folder, path).split(sep).join('/'));
  const modules = paths.flatMap((path) => {
    const file = sources.get(path);
    const places = file ? moduleVersion(file) : [];
    return file && places[0] ? [{ file, name: nameOf(path), version: places[0].value }] : [];
  });
  if (!modules.length) return [];

  const declared = declaredNames(folder, context);
  const ownNames = new Set([...declared, ...ABOUT_THE_PROJECT.map(normalName)]);
  const manifest = sources.get(folder, 'pyproject.toml');
  const ownVersions = new Set([
    ...(manifest ? pyproject.places(manifest, context) : []).map(({ value }) => value),
    ...modules.filter(({ name }) => ownNames.has(name)).map(({ version }) => version),
  ]);
  const isOnlyVersion =
    !paths.some((path) => declared.has(nameOf(path))) && new Set(modules.map(({ version }) => version)).size === 1;
  const isPlaceholder = (version: string): boolean => !/[1-9]/.test(version);
  const own = new Set(
    modules
      .filter(
        ({ name, version }) =>
          isOnlyVersion || ownNames.has(name) || ownVersions.has(version) || isPlaceholder(version),
      )
      .map(({ name }) => name),
  );
  for (const { file, version } of modules.filter(({ name }) => !own.has(name))) {
    warn(
      `${quote(file.name)} keeps its version ${quote(version)}, since it seems to be another project's. Name it to stamp it.`,
    );
  }
  return modules.filter(({ name }) => own.has(name)).map(({ file }) => file);
}
