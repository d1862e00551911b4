import { quote } from '../../base/errors.js';
import type { Span } from '../../base/syntax.js';
import { xmlTree, type Element } from '../../base/xml.js';
import { agreeing, placesOf, type Context, type Format, type Place, type Stamp } from '../format.js';
import type { SourceFile } from '../sources.js';

/** MSBuild's project and props files. `AssemblyVersion` and `FileVersion` take four numbers, and are left alone. */

interface Property {
  readonly element: Element;
  readonly isConditional: boolean;
}

/** Property groups in a <Target> are set while it runs, and are left out. Names match in any letter case. */
function definitions(parent: Element | undefined, name: string, isConditional = false): Property[] {
  return (parent?.children ?? []).flatMap((element) => {
    const under = isConditional || element.attributes.Condition !== undefined || element.name === 'Choose';
    if (parent?.name === 'PropertyGroup')
      return element.name.toLowerCase() === name.toLowerCase() ? [{ element, isConditional: under }] : [];
    return ['PropertyGroup', 'Choose', 'When', 'Otherwise'].includes(element.name)
      ? definitions(element, name, under)
      : [];
  });
}

function literalsOf(properties: readonly Property[]): Span[] {
  return properties.flatMap(({ element: { text } }) => (text && !/[$@%]\(/.test(text.value) ? [text] : []));
}

/** NuGet takes SemVer, or up to four numbers. */
function nugetVersion({ text, semver }: Stamp): string {
  return /^\d+(\.\d+){1,3}$/.test(text) ? text : semver;
}

/**
 * The version is `VersionPrefix-VersionSuffix`, or the prefix alone while the suffix is empty. The SDK would take a label in
 * the prefix too, but any other file or the command line can add a suffix to it, or use it as `$(VersionPrefix).0`.
 */
function splitPlaces(file: SourceFile, prefixes: readonly Span[], { warn }: Context): Place[] {
  const suffixes = definitions(file.parsed(xmlTree), 'VersionSuffix');
  const [suffix] = suffixes;
  if (!prefixes.length) return [];

  const { name = '', whole, text } = suffix?.element ?? {};
  const isOwn = suffixes.length === 1 && !suffix?.isConditional && (!text || literalsOf(suffixes).length);
  const split = (stamp: Stamp): string[] => {
    const [, numbers = '', label = ''] = /^([\d.]+)(?:-(.*))?/.exec(nugetVersion(stamp)) ?? [];
    if (label && !isOwn) {
      throw file.refusal(
        `its <VersionPrefix> takes only numbers, and ${quote(label)} has no place. Give it one plain <VersionSuffix>, which may be empty, or a <Version>.`,
      );
    }
    if (!label && nugetVersion(stamp) !== numbers)
      warn(
        `${quote(file.name)} gets ${quote(numbers)}, since <VersionPrefix> takes only numbers. Use <Version> to keep the + part.`,
      );
    if (suffix && !isOwn)
      warn(`${quote(file.name)} works out a <VersionSuffix>, which the build may add to the stamped version.`);
    return [numbers, label];
  };
  const joined = (span: Span): Span => ({
    ...span,
    value: `${prefixes[0]?.value ?? ''}${isOwn && text ? `-${text.value}` : ''}`,
  });
  const places = placesOf(file, prefixes.map(joined), (stamp) => split(stamp)[0] ?? '');
  if (!isOwn || !whole) return places;
  // The whole element is written, since an empty one has no text to replace.
  const write = (stamp: Stamp): string => {
    const label = split(stamp)[1] ?? '';
    if (text) return file.text.slice(whole.start, text.start) + label + file.text.slice(text.end, whole.end);
    return label ? `<${name}>${label}</${name}>` : whole.value;
  };
  return [...places, ...placesOf(file, [joined(whole)], write)];
}

export const msbuild: Format = {
  files: /\.((cs|fs|vb|vcx|sql|ms?build)?proj|props|targets)$/i,
  placeholder:
    'a placeholder such as <Version>0.0.0</Version> in a <PropertyGroup>, or name the .props file that has one',
  places(file, context) {
    const project = file.parsed(xmlTree);
    const literals = (name: string): readonly Span[] => agreeing(file, literalsOf(definitions(project, name)));
    const versions = literals('Version');
    // A <Version> that is computed overrides the prefix, unless it is computed from it.
    const isPrefixUsed = definitions(project, 'Version').every(({ element }) =>
      /\$\(VersionPrefix\)/i.test(element.whole.value),
    );
    return [
      ...placesOf(file, [...versions, ...literals('PackageVersion')], nugetVersion),
      ...(isPrefixUsed ? splitPlaces(file, literals('VersionPrefix'), context) : []),
    ];
  },
};
