import { quote } from '../../base/errors.js';
import type { Span } from '../../base/syntax.js';
import { descendants, elementsAt } from '../../base/xml.js';
import { inAnyProfile } from '../../workspaces/pom.js';
import { agreeing, placesOf, replacing, type Edit, type Place } from '../format.js';
import type { SourceFile, Sources } from '../sources.js';
import { groupOf, idOf, lineOf, projectOf, textIn } from './pom.js';

/** Where the version of one Maven project stands. */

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
  const line = lineOf(pom, sources);
  refuseOverridden(pom, sources.get(line.at(-1)?.folder ?? '', '.mvn', 'maven.config'), properties);
  const definerOf = (key: string): SourceFile | undefined =>
    line.find((each) => elementsAt(projectOf(each), 'properties', key).length);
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
    const heeded = line.slice(0, line.indexOf(definerOf(key) ?? definer) + 1);
    const edits = heeded.flatMap((each) => definitions(each, key).flatMap((span) => replacing(each, span, '')));
    const isShared = edits.some(({ file }) => line.indexOf(file) > line.indexOf(definer));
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
  const owner = lineOf(pom, sources).find(ownVersion);
  const version = owner && ownVersion(owner);
  if (!version) return NONE;
  if (isLiteral(version)) return { places: placesOf(owner, [version], 'text'), emptying: [] };
  const isOnlyProperties = /^(\$\{[\w.-]+\})+$/.test(version.value);
  return isOnlyProperties ? byProperties(pom, version.value.slice(2, -1).split('}${'), sources) : NONE;
}
