import { join, resolve } from 'node:path';
import { elementsAt, type Element } from '../base/xml.js';

/** The structure of a pom.xml, for stamping and for discovering packages. `project` is the root element. */

/** The elements at a path in the project and in each of its profiles. */
export function inAnyProfile(project: Element | undefined, ...names: string[]): Element[] {
  return [project, ...elementsAt(project, 'profiles', 'profile')].flatMap((each) => elementsAt(each, ...names));
}

/** The file of a module or a parent, which is given as a folder or as a file. */
export function pomPath(folder: string, given: string): string {
  const path = resolve(folder, given);
  return path.endsWith('.xml') ? path : join(path, 'pom.xml');
}

/** The files of the modules that the project in `folder` lists. */
export function modulePaths(project: Element | undefined, folder: string): string[] {
  const modules = [
    ...inAnyProfile(project, 'modules', 'module'),
    ...inAnyProfile(project, 'subprojects', 'subproject'),
  ];
  return modules.flatMap(({ value }) => (value ? [pomPath(folder, value)] : []));
}
