import { quote } from '../../base/errors.js';
import { contains } from '../../base/paths.js';
import { reachable } from '../../base/maps.js';
import type { Span } from '../../base/syntax.js';
import { descendants, elementsAt, xmlTree, type Element } from '../../base/xml.js';
import { inAnyProfile, modulePaths, pomPath } from '../../workspaces/pom.js';
import { agreeing, placesOf, replacing, type Edit, type Place } from '../format.js';
import type { SourceFile, Sources } from '../sources.js';

/** What a pom.xml says of its parents and its modules, and where its version stands. */

export const projectOf = (pom: SourceFile): Element | undefined => pom.parsed(xmlTree);

export const textIn = (parent: Element | undefined, ...names: string[]): Span | undefined =>
  elementsAt(parent, ...names)[0]?.text;

function groupOf(pom: SourceFile): string {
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
export function lineageOf(pom: SourceFile, sources: Sources): SourceFile[] {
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

export interface PomVersion {
  /** Their value is the whole version, also where they hold only its start. */
  readonly places: readonly Place[];
  /** Empties the properties that Maven would append to a new version. */
  readonly emptying: readonly Edit[];
}

const NONE: PomVersion = { places: [], emptying: [] };

/** Maven's own names for the end of a version. Any other property may have a second use. */
const SUFFIXES = ['sha1', 'changelist'];

const isLiteral = ({ value }: Span): boolean => !value.includes('${');

function definitions(pom: SourceFile, property: string): Span[] {
  return inAnyProfile(projectOf(pom), 'properties', property).flatMap(({ text }) => text ?? []);
}

/** From each version that a project asks of another group to that artifact. */
function foreignVersions(pom: SourceFile): ReadonlyMap<string | undefined, string> {
  const group = groupOf(pom);
  return new Map(
    descendants(projectOf(pom))
      .map((element) => [textIn(element, 'version')?.value, idOf(pom, element)] as const)
      .filter(([, id]) => !id.startsWith(group)),
  );
}

function refuseOverridden(pom: SourceFile, config: SourceFile | undefined, properties: readonly string[]): void {
  const settings = config?.text.replace(/^#.*/gm, '').matchAll(/(?:-D|--define)[\s="]*([\w.-]+)=[^\s"]/g) ?? [];
  const overridden = Array.from(settings, ([, name = '']) => name).find((name) => properties.includes(name));
  if (!overridden) return;
  throw pom.refusal(
    `${quote(config?.name)} overrides the property ${quote(overridden)}. Move it to <properties>, or give the version to Maven with -D.`,
  );
}

/** For a version such as `${revision}${sha1}${changelist}`. The first property gets all of a new one. */
function byProperties(pom: SourceFile, properties: readonly string[], sources: Sources): PomVersion {
  const [name = '', ...suffixes] = properties;
  const lineage = lineageOf(pom, sources);
  refuseOverridden(pom, sources.get(lineage.at(-1)?.folder ?? '', '.mvn', 'maven.config'), properties);
  const definerOf = (key: string): SourceFile | undefined =>
    lineage.find((each) => elementsAt(projectOf(each), 'properties', key).length);
  const definer = definerOf(name);
  if (!definer) return NONE;
  const foreign = definer.derived(foreignVersions).get(`\${${name}}`);
  if (foreign) {
    throw pom.refusal(
      `the property ${quote(name)} is also the version of ${quote(foreign)}. Give the project a version of its own.`,
    );
  }

  const emptying = suffixes.flatMap((key) => {
    // A definition hides those of the parents above it.
    const visible = lineage.slice(0, lineage.indexOf(definerOf(key) ?? definer) + 1);
    const edits = visible.flatMap((each) => definitions(each, key).flatMap((span) => replacing(each, span, '')));
    const isShared = edits.some(({ file }) => lineage.indexOf(file) > lineage.indexOf(definer));
    if (!edits.length || (SUFFIXES.includes(key) && !isShared)) return edits;
    throw pom.refusal(
      `its version ends in the property ${quote(key)}, which is not empty. Empty it, or give the version to Maven with -D.`,
    );
  });
  const ending = suffixes.map((key) => textIn(projectOf(definerOf(key) ?? pom), 'properties', key)?.value).join('');
  const starts = agreeing(definer, definitions(definer, name));
  const spans = starts.map((span) => ({ ...span, value: span.value + ending }));
  return starts.every(isLiteral) ? { places: placesOf(definer, spans, 'text'), emptying } : NONE;
}

/** By the project's own <version>, or else by that of the parent that it inherits from. */
export function versionOf(pom: SourceFile, sources: Sources): PomVersion {
  const ownVersion = (each: SourceFile): Span | undefined => {
    const version = textIn(projectOf(each), 'version');
    return /^\$\{(project\.)?parent\.version\}$/.test(version?.value ?? '') ? undefined : version;
  };
  const owner = lineageOf(pom, sources).find(ownVersion);
  const version = owner && ownVersion(owner);
  if (!version) return NONE;
  if (isLiteral(version)) return { places: placesOf(owner, [version], 'text'), emptying: [] };
  const isOnlyProperties = /^(\$\{[\w.-]+\})+$/.test(version.value);
  return isOnlyProperties ? byProperties(pom, version.value.slice(2, -1).split('}${'), sources) : NONE;
}
