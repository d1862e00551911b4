import { dirname, join } from 'node:path';
import { quote, ZervError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { reachable } from '../../base/maps.js';
import { decode, readIfPresent } from '../../base/text.js';
import { elementsAt, xmlTree, type Element } from '../../base/xml.js';
import { compareNumbers } from '../../version/order.js';
import { inAnyProfile, modulePaths } from '../../workspaces/pom.js';
import type { Found, Need } from './manifests.js';

/** The modules of a Maven build. A pom that only lists modules is a package only if it is the parent of one. */

interface Pom {
  readonly file: string;
  readonly project?: Element;
}

function textAt(element: Element | undefined, ...names: string[]): string | undefined {
  return elementsAt(element, ...names)[0]?.value;
}

function readPom(file: string): Pom {
  const bytes = readIfPresent(file, LIMITS.manifestSize);
  if (!bytes) {
    throw new ZervError(`The Maven module ${quote(file)} does not exist. Correct <modules>, or check out its folder.`);
  }
  const { text } = decode(quote(file), bytes);
  try {
    return { file, project: xmlTree(text) };
  } catch (error) {
    throw error instanceof ZervError ? new ZervError(`Cannot read ${quote(file)}: ${error.message}`) : error;
  }
}

const modulesOf = ({ file, project }: Pom): string[] => modulePaths(project, dirname(file));

/** A plain version means just that one. A range such as `[1.0,2.0)` is compared by its numbers alone. */
function admits(requirement: string, version: string): boolean {
  if (!/^[[(]/.test(requirement)) return requirement === version;
  const numbers = (text: string): bigint[] => (/^[\d.]*/.exec(text)?.[0].match(/\d+/g) ?? []).map(BigInt);
  const order = (bound: string): number => compareNumbers(numbers(version), numbers(bound));
  return [...requirement.replace(/\s/g, '').matchAll(/([[(])([^,[\]()]*)(?:,([^,[\]()]*))?([\])])/g)].some(
    ([, open, low = '', high = low, close]) =>
      (!low || order(low) > (open === '[' ? -1 : 0)) && (!high || order(high) < (close === ']' ? 1 : 0)),
  );
}

const inheritable = ({ project }: Pom, name: string): string | undefined =>
  textAt(project, name) ?? textAt(project, 'parent', name);
const keyOf = (pom: Pom): string => `${inheritable(pom, 'groupId') ?? ''}:${textAt(pom.project, 'artifactId') ?? ''}`;
const parentKey = ({ project }: Pom): string =>
  ['groupId', 'artifactId'].map((name) => textAt(project, 'parent', name)).join(':');

function describe(pom: Pom, byKey: ReadonlyMap<string, Pom>): Found {
  const lineage = [...reachable([pom], (each) => [byKey.get(parentKey(each)) ?? each])];
  const property = (name: string): string | undefined => {
    const [, parent, field] = /^(?:project\.|pom\.)(parent\.)?(version|groupId)$/.exec(name) ?? [];
    if (field) return parent ? textAt(pom.project, 'parent', field) : inheritable(pom, field);
    return lineage.flatMap(({ project }) => textAt(project, 'properties', name) ?? [])[0];
  };
  const expandOnce = (text: string): string =>
    text.slice(0, LIMITS.versionLength).replace(/\$\{([^${}]*)\}/g, (whole, name: string) => property(name) ?? whole);
  const expand = (text: string | undefined): string | undefined => text && expandOnce(expandOnce(expandOnce(text)));
  const required = (element: Element): string =>
    ['groupId', 'artifactId'].map((name) => expand(textAt(element, name))).join(':');
  const managedIn = (each: Pom): Element[] =>
    inAnyProfile(each.project, 'dependencyManagement', 'dependencies', 'dependency');
  const outermostFirst = lineage.flatMap(managedIn).reverse();
  const managed = new Map(outermostFirst.map((element) => [required(element), element]));
  const elements = [
    ...elementsAt(pom.project, 'parent'),
    ...inAnyProfile(pom.project, 'dependencies', 'dependency'),
    // An imported bill of materials must be published for the pom to be read.
    ...managedIn(pom).filter((element) => textAt(element, 'scope') === 'import'),
  ];
  const needs = elements.map((element): Need => {
    const key = required(element);
    const field = (name: string): string | undefined => expand(textAt(element, name) ?? textAt(managed.get(key), name));
    const range = field('version');
    const takes = range && !range.includes('${') ? (version: string): boolean => admits(range, version) : undefined;
    return { key, use: field('scope') === 'test' ? 'development' : 'runtime', hasVersion: true, takes };
  });
  return {
    folder: dirname(pom.file),
    name: textAt(pom.project, 'artifactId'),
    key: keyOf(pom),
    alias: keyOf(pom).replace(':', '.'),
    version: expand(inheritable(pom, 'version')),
    isPublic: property('maven.deploy.skip') !== 'true',
    onlyFile: modulesOf(pom).length ? pom.file : undefined,
    needs,
  };
}

export function findMavenModules(root: string): Found[] | undefined {
  const files = new Set([join(root, 'pom.xml')]);
  const poms: Pom[] = [];
  for (const file of files) {
    const pom = readPom(file);
    poms.push(pom);
    for (const module of modulesOf(pom)) files.add(module);
  }
  if (poms.length < 2) return undefined;
  const byKey = new Map(poms.map((pom) => [keyOf(pom), pom]));
  const parents = new Set(poms.map(parentKey));
  return poms.filter((pom) => parents.has(keyOf(pom)) || !modulesOf(pom).length).map((pom) => describe(pom, byKey));
}
