import { contains } from '../../base/folders.js';
import { reachable } from '../../base/maps.js';
import type { Span } from '../../base/syntax.js';
import { elementsAt, xmlTree, type Element } from '../../base/xml.js';
import { modulePaths, pomPath } from '../../workspaces/pom.js';
import type { SourceFile, Sources } from '../sources.js';

/** What a pom.xml says of itself, its parents and its modules. */

export const projectOf = (pom: SourceFile): Element | undefined => pom.parsed(xmlTree);

export const textIn = (parent: Element | undefined, ...names: string[]): Span | undefined =>
  elementsAt(parent, ...names)[0]?.text;

export function groupOf(pom: SourceFile): string {
  return (textIn(projectOf(pom), 'groupId') ?? textIn(projectOf(pom), 'parent', 'groupId'))?.value ?? '';
}

/** `group:artifact` of a project, or of an element in it that refers to one. */
export function idOf(pom: SourceFile, element = projectOf(pom)): string {
  const group = textIn(element, 'groupId')?.value ?? (element === projectOf(pom) ? groupOf(pom) : '');
  return `${/^\$\{project\.(parent\.)?groupId\}$/.test(group) ? groupOf(pom) : group}:${textIn(element, 'artifactId')?.value ?? ''}`;
}

function parentOf(pom: SourceFile, sources: Sources): SourceFile | undefined {
  const [parent] = elementsAt(projectOf(pom), 'parent');
  const [path] = elementsAt(parent, 'relativePath');
  // An empty <relativePath/> says that the parent comes from a repository.
  const found =
    parent && (!path || path.text) ? sources.get(pomPath(pom.folder, path?.text?.value ?? '..')) : undefined;
  return found && idOf(found) === idOf(pom, parent) ? found : undefined;
}

function modulesOf(pom: SourceFile, sources: Sources): SourceFile[] {
  return modulePaths(projectOf(pom), pom.folder).flatMap((path) => sources.get(path) ?? []);
}

function closure(first: readonly SourceFile[], next: (pom: SourceFile) => (SourceFile | undefined)[]): SourceFile[] {
  return [...reachable(first, (pom) => next(pom).filter((other) => other !== undefined))];
}

/** The project and its parents, nearest first. */
export function lineOf(pom: SourceFile, sources: Sources): SourceFile[] {
  return closure([pom], (each) => [parentOf(each, sources)]);
}

/** The project, its modules at any depth, and the parents that they have below its folder, as in `parent/`. */
export function builtWith(top: SourceFile, sources: Sources): SourceFile[] {
  return closure([top], (pom) => {
    const parent = parentOf(pom, sources);
    return [...modulesOf(pom, sources), parent && contains(top.folder, parent.folder) ? parent : undefined];
  });
}

/** Every project that can refer to one of these: their parents, and all the modules of those. */
export function reactorOf(poms: readonly SourceFile[], sources: Sources): SourceFile[] {
  return closure(poms, (pom) => [
    ...modulesOf(pom, sources),
    parentOf(pom, sources),
    // The project that lists a module need not be its parent.
    contains(sources.root, pom.folder) ? sources.get(pomPath(pom.folder, '..')) : undefined,
  ]);
}
