import { quote, unlessRefused } from '../../base/errors.js';
import { once } from '../../base/maps.js';
import {
  agreeing,
  placesOf,
  replacing,
  type Context,
  type Edit,
  type Format,
  type Place,
  type Stamped,
} from '../format.js';
import type { Move } from '../requirements.js';
import type { SourceFile, Sources } from '../sources.js';
import type { Span } from '../syntax/tree.js';
import { descendants, elementsAt, xmlTree, type Element } from '../syntax/xml.js';

/** Maven's pom.xml, with the modules that are built together with it. */

const projectOf = (pom: SourceFile): Element | undefined => pom.parsed(xmlTree);
const textIn = (parent: Element | undefined, ...names: string[]): Span | undefined =>
  elementsAt(parent, ...names)[0]?.text;
const isLiteral = ({ value }: Span): boolean => !value.includes('${');

function groupOf(pom: SourceFile): string {
  return (textIn(projectOf(pom), 'groupId') ?? textIn(projectOf(pom), 'parent', 'groupId'))?.value ?? '';
}

/** `group:artifact` of a project, or of an element in it that refers to one. */
function idOf(pom: SourceFile, element = projectOf(pom)): string {
  const group = textIn(element, 'groupId')?.value ?? (element === projectOf(pom) ? groupOf(pom) : '');
  return `${/^\$\{project\.(parent\.)?groupId\}$/.test(group) ? groupOf(pom) : group}:${textIn(element, 'artifactId')?.value ?? ''}`;
}

/** A module or a parent is given as a folder or as a file. */
function pomAt(from: SourceFile, path: string, sources: Sources): SourceFile | undefined {
  return path.endsWith('.xml') ? sources.get(from.folder, path) : sources.get(from.folder, path, 'pom.xml');
}

function parentOf(pom: SourceFile, sources: Sources): SourceFile | undefined {
  const [parent] = elementsAt(projectOf(pom), 'parent');
  const [path] = elementsAt(parent, 'relativePath');
  // An empty <relativePath/> says that the parent comes from a repository.
  const found = parent && (!path || path.text) ? pomAt(pom, path?.text?.value ?? '..', sources) : undefined;
  return found && idOf(found) === idOf(pom, parent) ? found : undefined;
}

/** The project and its parents, nearest first. */
function lineOf(pom: SourceFile, sources: Sources): SourceFile[] {
  const line = new Set([pom]);
  for (const each of line) line.add(parentOf(each, sources) ?? each);
  return [...line];
}

const foreignByPom = new WeakMap<SourceFile, Map<string | undefined, string>>();

/** From each version that a project asks of another group to that artifact. It is kept, since every module needs it. */
function foreignVersions(pom: SourceFile): ReadonlyMap<string | undefined, string> {
  const group = groupOf(pom);
  return once(
    foreignByPom,
    pom,
    () =>
      new Map(
        descendants(projectOf(pom))
          .map((element) => [textIn(element, 'version')?.value, idOf(pom, element)] as const)
          .filter(([, id]) => !id.startsWith(group)),
      ),
  );
}

/** The element that holds a project's version: its own <version>, or else that of the parent that it inherits from. */
function versionPlaces(pom: SourceFile, sources: Sources): Place[] {
  const line = lineOf(pom, sources);
  const owner = line.find((each) => elementsAt(projectOf(each), 'version').length);
  const version = owner && textIn(projectOf(owner), 'version');
  if (!version) return [];
  if (isLiteral(version)) return placesOf(owner, [version], 'text');

  // `${revision}`, perhaps followed by properties such as `${changelist}` that are empty.
  if (!/^(\$\{[\w.-]+\})+$/.test(version.value)) return [];
  const [name = '', ...suffixes] = version.value.slice(2, -1).split('}${');
  const definitions = (each: SourceFile, key: string): Element[] => [
    ...elementsAt(projectOf(each), 'properties', key),
    ...elementsAt(projectOf(each), 'profiles', 'profile', 'properties', key),
  ];
  const definer = line.find((each) => textIn(projectOf(each), 'properties', name));
  if (!definer) return [];
  const filled = suffixes.find((key) => line.some((each) => definitions(each, key).some(({ text }) => text)));
  if (filled)
    throw pom.refusal(
      `its version ends in the property ${quote(filled)}, which is not empty. Empty it, or give the version to Maven with -D.`,
    );
  const config = sources.get(line.at(-1)?.folder ?? '', '.mvn', 'maven.config');
  if (config?.text.includes(`${name}=`))
    throw pom.refusal(
      `${quote(config.name)} overrides the property ${quote(name)}. Remove it there, or give the version to Maven with -D.`,
    );
  const foreign = foreignVersions(definer).get(`\${${name}}`);
  if (foreign)
    throw pom.refusal(
      `the property ${quote(name)} is also the version of ${quote(foreign)}. Give the project a version of its own.`,
    );
  const values = agreeing(
    definer,
    definitions(definer, name).flatMap(({ text }) => text ?? []),
  );
  return values.every(isLiteral) ? placesOf(definer, values, 'text') : [];
}

/** The stamped projects, their parents, and all the modules of those, also in profiles. */
function reactorOf(stamped: readonly Stamped[], sources: Sources): SourceFile[] {
  const poms = new Set(stamped.map(({ source }) => source));
  for (const pom of poms) {
    const lists = [projectOf(pom), ...elementsAt(projectOf(pom), 'profiles', 'profile')];
    const modules = lists.flatMap((list) => [
      ...elementsAt(list, 'modules', 'module'),
      ...elementsAt(list, 'subprojects', 'subproject'),
    ]);
    for (const { text } of modules) poms.add((text && pomAt(pom, text.value, sources)) ?? pom);
    // The project that lists a module need not be its parent.
    poms
      .add(parentOf(pom, sources) ?? pom)
      .add((sources.project.contains(pom.folder) && pomAt(pom, '..', sources)) || pom);
  }
  return [...poms];
}

function follow(stamped: readonly Stamped[], { sources, warn }: Context): Edit[] {
  const named = new Set(stamped.map(({ source }) => source));
  for (const { source, place } of stamped) {
    if (!named.has(place.file))
      throw source.refusal(`it takes its version from ${quote(place.file.name)}. Name that file.`);
  }
  const keyOf = ({ file, start }: Place): string => `${start} ${file.path}`;
  const texts = new Map(stamped.map(({ place, stamp }) => [keyOf(place), stamp.text]));
  const poms = reactorOf(stamped, sources);
  const versions = new Map<string, Move>();
  for (const pom of poms) {
    const [place] = unlessRefused(() => versionPlaces(pom, sources)) ?? [];
    if (place) versions.set(idOf(pom), { from: place.value, to: texts.get(keyOf(place)) ?? place.value });
  }

  // <parent>, <dependency>, <plugin> and the like all refer to a project by the same three elements.
  return poms.flatMap((pom) => {
    const own = versions.get(idOf(pom));
    return descendants(projectOf(pom)).flatMap((element) => {
      const version = textIn(element, 'version');
      const move = version && versions.get(idOf(pom, element));
      if (!move) return [];
      if (version.value === move.from) return move.from === move.to ? [] : replacing(pom, version, move.to);
      const name = /^\$\{(.*)\}$/.exec(version.value)?.[1] ?? '';
      if (name === 'project.version' && own?.from === move.from && own.to !== move.to) {
        warn(
          `${quote(pom.name)} requires ${quote(idOf(pom, element))} at its own version, which now differs. Name both files.`,
        );
      }
      const [property] = lineOf(pom, sources).flatMap((each) =>
        placesOf(each, [textIn(projectOf(each), 'properties', name)], 'text'),
      );
      if (property?.value === move.from && move.from !== move.to && !texts.has(keyOf(property))) {
        warn(
          `${quote(pom.name)} requires ${quote(idOf(pom, element))} through the property ${quote(name)}, which was not stamped. Use \${project.version} there.`,
        );
      }
      return [];
    });
  });
}

export const maven: Format = {
  files: /^pom(-[\w.-]+)?\.xml$|\.pom$/,
  placeholder: 'a placeholder such as <version>0.0.0</version> directly in <project>',
  places: (file, { sources }) => versionPlaces(file, sources),
  follow,
};
