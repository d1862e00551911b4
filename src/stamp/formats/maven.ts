import { quote, unlessRefused } from '../../base/errors.js';
import { contains, upwards } from '../../base/paths.js';
import { groupBy } from '../../base/maps.js';
import type { Span } from '../../base/syntax.js';
import { descendants } from '../../base/xml.js';
import type { Move } from '../follow/requirements.js';
import { placesOf, replacing, type Context, type Edit, type Format, type Place, type Stamped } from '../format.js';
import { builtWith, idOf, lineageOf, projectOf, reactorOf, textIn, versionOf } from './pom.js';
import type { SourceFile } from '../sources.js';

/** Maven's pom.xml, with the modules that are built together with it. */

/** <parent>, <dependency>, <plugin> and the like all refer to a project by the same three elements. */
interface Reference {
  readonly pom: SourceFile;
  readonly id: string;
  readonly version: Span;
  readonly move: Move;
}

const keyOf = ({ file, start }: Place): string => `${start} ${file.path}`;

/** The project's version, and that of each module that states the same one, unless it is another package's. */
function places(top: SourceFile, { sources, packageFolders, isReplay }: Context): Place[] {
  const own = versionOf(top, sources).places;
  // A replay comes to each changed module by itself.
  if (isReplay || !own.length) return [...own];
  const packageDirectories = new Set(packageFolders);
  const packageDirectoryOf = ({ folder }: SourceFile): string | undefined =>
    upwards(folder).find((each) => packageDirectories.has(each));
  const poms = new Set(builtWith(top, sources));
  const follows = ({ file, value }: Place): boolean =>
    value === own[0]?.value &&
    poms.has(file) &&
    packageDirectoryOf(file) === packageDirectoryOf(top) &&
    contains(sources.root, file.path);
  const shared = [...poms].flatMap((pom) => unlessRefused(() => versionOf(pom, sources).places) ?? []).filter(follows);
  return [...new Map([...own, ...shared].map((place) => [keyOf(place), place])).values()];
}

/** To stamp a module's parent would change the version of its siblings too, so that has to be asked for. */
function refuseInherited(stamped: readonly Stamped[], { sources }: Context): void {
  const isInherited = ({ source, place }: Stamped): boolean =>
    !contains(source.folder, place.file.folder) && lineageOf(source, sources).includes(place.file);
  const wanted = new Set(stamped.flatMap((each) => (isInherited(each) ? [] : [each.place.file])));
  const unwanted = stamped.find(({ place }) => !wanted.has(place.file));
  if (!unwanted) return;
  throw unwanted.source.refusal(`it takes its version from ${quote(unwanted.place.file.name)}. Name that file.`);
}

/** A property that holds a sibling's version follows it, if it has no other use. */
function followProperty(
  name: string,
  stale: readonly (Reference & { readonly property: Place })[],
  poms: readonly SourceFile[],
  { warn }: Context,
): Edit[] {
  const mentions = poms.reduce((sum, { text }) => sum + text.split(`\${${name}}`).length - 1, 0);
  if (mentions === stale.length && new Set(stale.map(({ move }) => move.to)).size === 1)
    return stale.flatMap(({ property, move }) => replacing(property.file, property, move.to));
  for (const { pom, id } of stale) {
    warn(
      `${quote(pom.name)} requires ${quote(id)} through the property ${quote(name)}, which has other uses and keeps its value. Use \${project.version} there.`,
    );
  }
  return [];
}

function follow(stamped: readonly Stamped[], context: Context): Edit[] {
  const { sources, warn } = context;
  refuseInherited(stamped, context);
  const texts = new Map(stamped.map(({ place, stamp }) => [keyOf(place), stamp.text]));
  const poms = reactorOf(
    stamped.map(({ source }) => source),
    sources,
  );
  const moves = new Map<string, Move>();
  const edits: Edit[] = [];
  for (const pom of poms) {
    const version = unlessRefused(() => versionOf(pom, sources));
    const place = version?.places[0];
    if (!place) continue;
    moves.set(idOf(pom), { from: place.value, to: texts.get(keyOf(place)) ?? place.value });
    if (texts.has(keyOf(place))) edits.push(...version.emptying);
  }

  const references = poms.flatMap((pom) =>
    descendants(projectOf(pom)).flatMap((element): Reference[] => {
      const version = textIn(element, 'version');
      const move = version && moves.get(idOf(pom, element));
      return move ? [{ pom, id: idOf(pom, element), version, move }] : [];
    }),
  );
  for (const { pom, id, version, move } of references) {
    if (version.value === move.from && move.from !== move.to) edits.push(...replacing(pom, version, move.to));
    const own = moves.get(idOf(pom));
    if (version.value === '${project.version}' && own?.from === move.from && own.to !== move.to)
      warn(`${quote(pom.name)} requires ${quote(id)} at its own version, which now differs. Name both files.`);
  }
  const stale = references.flatMap((reference) => {
    const { pom, version, move } = reference;
    const name = /^\$\{([\w.-]+)\}$/.exec(version.value)?.[1];
    if (!name || move.from === move.to) return [];
    const [property] = lineageOf(pom, sources).flatMap((each) =>
      placesOf(each, [textIn(projectOf(each), 'properties', name)], 'text'),
    );
    return property?.value === move.from && !texts.has(keyOf(property)) ? [{ ...reference, name, property }] : [];
  });
  const byName = [...groupBy(stale, ({ name }) => name)];
  return [...edits, ...byName.flatMap(([name, uses]) => followProperty(name, uses, poms, context))];
}

export const maven: Format = {
  files: /^pom(-[\w.-]+)?\.xml$|\.pom$/,
  placeholder: 'a placeholder such as <version>0.0.0</version> directly in <project>',
  places,
  follow,
  whyNone(file) {
    const version = textIn(projectOf(file), 'version')?.value;
    return (
      version &&
      `Its version is ${quote(version)}. Make that a plain value, or \${revision} with a plain value under <properties>.`
    );
  },
};
