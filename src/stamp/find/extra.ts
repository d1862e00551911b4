import { position, quote, unlessRefused } from '../../base/errors.js';
import { spansOf, type Span } from '../../base/syntax.js';
import { parseJsonPath } from '../../settings/json-path.js';
import type { ExtraFile } from '../../settings/table/prepare.js';
import { placesOf, type Context, type Place } from '../format.js';
import { formatOf, placesIfAny } from '../formats/index.js';
import type { SourceFile } from '../sources.js';
import { jsonTree } from '../syntax/json.js';
import { scalarAt, type Tree } from '../syntax/tree.js';
import { marksIn, versionFinder, type KnownVersions, type Mark } from './in-text.js';

/** The places in a file of `extra_files`: those that a JSONPath picks, those that are marked, or else its format's. */

const PROSE = /\.(md|mdx|markdown|rst|adoc)$/i;

/** Undefined unless the file is JSON, YAML or TOML. */
function dataIn(file: SourceFile): Tree {
  if (/\.(toml|ya?ml|cff)$/.test(file.basename)) return file.tree;
  return /\.jsonc?$/.test(file.basename) || /^\s*\{\s*"/.test(file.text) ? file.parsed(jsonTree) : undefined;
}

function keepingV(place: Place): Place {
  return /^v\d/.test(place.value) ? { ...place, write: (stamp) => place.write(stamp).replace(/^v?/, 'v') } : place;
}

/**
 * Gives the places in a span of the file. The format's own place comes first, so that lock files follow it. Of several
 * different versions only the known ones count, since the others may be a dependency's.
 */
function placeFinder(file: SourceFile, known: KnownVersions, context: Context): (span: Span) => Place[] {
  const own = placesIfAny(file, context);
  const find = versionFinder(known);
  const placeAt = (span: Span): Place[] => {
    // After a v or a slash it names a tag.
    const isPython = /\.py$|^pyproject\.toml$/.test(file.basename) && !/[v/]/.test(file.text.charAt(span.start - 1));
    const isPep440 = isPython || (/[a-z]/i.test(span.value) && !span.value.includes('-'));
    return placesOf(file, [span], isPep440 ? 'pep440' : 'semver').map((place) => ({ ...place, isLoose: true }));
  };
  return ({ start, end }) => {
    const inFormat = own.filter((each) => each.file === file && !each.isGuess && each.start < end && each.end > start);
    if (inFormat.length) return inFormat.map(keepingV);
    const text = file.text.slice(start, end);
    const found = /^\d+\.\d+$/.test(text) ? [{ value: text, start, end }] : find(text, start);
    const isOneVersion = found.every(({ value }) => value === found[0]?.value);
    return found.filter(({ value }) => isOneVersion || known.includes(value)).flatMap(placeAt);
  };
}

function atJsonPath(file: SourceFile, jsonpath: string, placesIn: (span: Span) => Place[]): Place[] {
  const tree = dataIn(file);
  if (!tree)
    throw file.refusal('jsonpath needs data in JSON, YAML or TOML, and it has none. Name another file, or use marks.');
  let nodes: Tree[] = [tree];
  for (const segment of parseJsonPath('jsonpath', jsonpath)) {
    nodes = nodes.flatMap((node): Tree[] => {
      if (node instanceof Map) return segment === null ? [...node.values()] : [node.get(String(segment))];
      return !Array.isArray(node) || typeof segment === 'string' ? [] : segment === null ? node : [node[segment]];
    });
  }
  const values = nodes.flatMap((node) => scalarAt(node) ?? []);
  if (!values.length) throw file.refusal(`the jsonpath ${quote(jsonpath)} matches no text in it. Correct the path.`);
  return values.flatMap((value) => {
    const places = placesIn(value);
    if (places.length) return places;
    throw file.refusal(
      `the jsonpath ${quote(jsonpath)} matches ${quote(value.value)}, which is not one version. Correct the path, or put 0.0.0 there.`,
    );
  });
}

/** A line that is marked for its major, minor or patch number must have just one number. */
function numberIn(file: SourceFile, line: Span, part: string): Place[] {
  const [span, other] = spansOf(/(?<=(?:^|[^\w.])v?)\d+(?!\.?\w)/g, line.value, line.start);
  if (!span || other) return [];
  const index = ['major', 'minor', 'patch'].indexOf(part);
  return [{ ...span, file, isLoose: true, write: ({ semver }) => semver.split(/\D/)[index] ?? '0' }];
}

export function extraPlaces(
  file: SourceFile,
  jsonpath: string | undefined,
  known: KnownVersions,
  context: Context,
): Place[] {
  if (jsonpath !== undefined) return atJsonPath(file, jsonpath, placeFinder(file, known, context));
  const marks = marksIn(file.text);
  if (!marks.length && !PROSE.test(file.basename)) return formatOf(file).places(file, context);
  // A version line in a manual is often an example of something else.
  if (!marks.length) return placesIfAny(file, context).filter(({ value }) => known.includes(value));
  const placesIn = placeFinder(file, known, context);
  const placesAt = ({ part, lines }: Mark): Place[] => {
    if (part !== 'version') return lines.flatMap((line) => numberIn(file, line, part));
    const places = lines.flatMap(placesIn);
    const sure = places.filter(({ value }) => known.includes(value.replace(/^v/, '')));
    return sure.length ? sure : places;
  };
  const found = marks.map(placesAt);
  const unused = marks.find((_, index) => !found[index]?.length);
  if (unused) {
    const fix = unused.lines.length ? 'Put it on a line with one version' : 'Close its block with x-release-please-end';
    context.warn(`The mark at ${position(file.text, unused.start)} of ${quote(file.name)} changes nothing. ${fix}.`);
  }
  return found.flat();
}

function jsonPathsIn(tree: Tree, path = '$'): { path: string; span: Span }[] {
  if (Array.isArray(tree)) return tree.flatMap((item, index) => jsonPathsIn(item, `${path}[${index}]`));
  if (!(tree instanceof Map)) return tree ? [{ path, span: tree }] : [];
  return [...tree].flatMap(([key, child]) =>
    /['\\]/.test(key) ? [] : jsonPathsIn(child, path + (/^[a-z_][\w-]*$/i.test(key) ? `.${key}` : `['${key}']`)),
  );
}

/** The entries of `extra_files` that would update these spans and no other version. None if they need marks. */
export function entriesFor(
  file: SourceFile,
  spans: readonly Span[],
  known: KnownVersions,
  context: Context,
): ExtraFile[] {
  const overlap = (a: Span, b: Span): boolean => a.start < b.end && a.end > b.start;
  const places = unlessRefused(() => extraPlaces(file, undefined, known, context)) ?? [];
  const isListed = (place: Place): boolean => !place.isGuess || spans.some((span) => overlap(span, place));
  const rest = places.every(isListed) ? spans.filter((span) => !places.some((place) => overlap(span, place))) : spans;
  // In a manifest, the other lines are requirements, which follow the siblings that they name.
  const isManifest = rest.length < spans.length && 'locks' in formatOf(file);
  if (spans.length && (!rest.length || isManifest)) return [{ path: file.name }];
  const values = jsonPathsIn(unlessRefused(() => dataIn(file)));
  const paths = spans.map((span) => values.find((value) => overlap(span, value.span))?.path);
  return paths.every(Boolean) ? [...new Set(paths)].map((jsonpath) => ({ path: file.name, jsonpath })) : [];
}
