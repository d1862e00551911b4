import { existsSync } from 'node:fs';
import { basename, dirname, extname, relative, resolve, sep } from 'node:path';
import { quote, ZervError } from '../base/errors.js';
import { tryParse } from '../version/parse.js';
import { cargoTargets } from './cargo.js';
import { at, jsonStrings, replace, tomlValues, yamlString, type Found } from './documents.js';
import type { Project } from './project.js';
import { editPyproject, substitute, VERSION_LINES } from './python.js';
import { spliced, type Editor, type Target } from './target.js';

/** Which files get the version, and in which format. */

const MANIFESTS = ['package.json', 'pyproject.toml', 'Cargo.toml', 'Chart.yaml'];
const PYTHON_SOURCES = ['*.py', '{,src/}*/{__init__,__version__,_version,__about__}.py', 'src/*.py'];

function semverAt(find: (text: string) => Found[]): Editor {
  return (text, { semver }) =>
    spliced(
      text,
      find(text).map((found) => replace(found, semver)),
    );
}

function npmLock(folder: string): Editor {
  return semverAt((text) => jsonStrings(text, [...(folder ? [] : [['version']]), ['packages', folder, 'version']]));
}

const NPM_LOCKS = ['npm-shrinkwrap.json', 'package-lock.json'];

/** A file that is a version and nothing else, or that has `version = "…"` lines. */
const editPlainText: Editor = (text, stamp) => {
  if (tryParse(text.trim())) return text.replace(/\d\S*/, stamp.semver);
  const assignments = text.matchAll(
    /(?<=^[ \t]*(?:(?:export|const|let|var|val)[ \t]+)*version[ \t]*[:=][ \t]*["']?v?)\d[\w.+!-]*/gim,
  );
  const splices = [...assignments].map(({ index, 0: old }) => [index, index + old.length, stamp.semver] as const);
  return substitute(VERSION_LINES)(text, stamp) ?? spliced(text, splices);
};

function editorFor(path: string): Editor {
  if (basename(path) === 'pyproject.toml') return editPyproject;
  if (NPM_LOCKS.includes(basename(path))) return npmLock('');
  const byExtension: Record<string, Editor | undefined> = {
    '.json': semverAt((text) => jsonStrings(text, [['version']])),
    '.toml': semverAt((text) => at(tomlValues(text), 'version', 'package.version', 'project.version')),
    '.yaml': semverAt((text) => yamlString(text, 'version')),
    '.py': substitute(VERSION_LINES),
  };
  return byExtension[extname(path).replace('.yml', '.yaml')] ?? editPlainText;
}

/** The file itself first, then the lock files that must agree with it. */
function targetsFor(path: string, project: Project): Target[] {
  if (basename(path) === 'Cargo.toml') return cargoTargets(path, project);
  if (basename(path) === 'Cargo.lock') return cargoTargets(resolve(path, '../Cargo.toml'), project).slice(-1);
  const lock = basename(path) === 'package.json' ? project.findAbove(path, NPM_LOCKS) : undefined;
  const folder = lock && relative(dirname(lock), dirname(path)).split(sep).join('/');
  return [{ path, edit: editorFor(path) }, ...(lock ? [{ path: lock, edit: npmLock(folder ?? '') }] : [])];
}

export function pythonSourceTargets(project: Project): Target[] {
  return project.glob(PYTHON_SOURCES).flatMap((path) => targetsFor(path, project));
}

export function foundTargets(project: Project): Target[] {
  return project.glob([...MANIFESTS, ...PYTHON_SOURCES]).flatMap((path) => targetsFor(path, project));
}

export function namedTargets(names: readonly string[], project: Project): Target[] {
  return names.flatMap((name) => {
    project.inside(name);
    const path = resolve(project.root, name);
    const paths = existsSync(path) ? [path] : project.glob([name]);
    if (!paths.length) throw new ZervError(`No file matches ${quote(name)}. Check the path.`);
    return paths.flatMap((file) => targetsFor(file, project).map((target, index) => ({ ...target, isNamed: !index })));
  });
}
