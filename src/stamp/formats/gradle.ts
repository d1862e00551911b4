import { quote } from '../../base/errors.js';
import { agreeing, placesOf, type Format, type Place } from '../format.js';
import type { SourceFile } from '../sources.js';
import { settingLines, whyQuoted, type Setting } from '../syntax/settings.js';
import { GRADLE, isCode, ownerOf, tokenize, type Token } from '../syntax/tokens.js';

/** Gradle's build scripts, in Groovy or Kotlin, and gradle.properties. */

const PROPERTIES = 'gradle.properties';

/** In any other block, such as `cmake` or `ktlint`, `version` belongs to that tool. */
const PROJECT_BLOCKS = ['allprojects', 'subprojects'];
const CONDITIONS = ['if', 'else'];

/** A value that only reads a property: `name`, `"$name"`, `property("name")` and the like. */
const PROPERTY_READ =
  /^(?:(?:project|rootProject|providers)\.)?(?:(\w+)|\$\{?(\w+)\}?|(?:property|findProperty|gradleProperty)\(([\w.-]+)\)(?:\.get\(\)|\.toString\(\)|asString|!!)?)$/;

interface Assignment {
  readonly value: readonly Token[];
  readonly isConditional: boolean;
}

function gradleTokens(text: string): Token[] {
  return tokenize(text, GRADLE);
}

/** The rest of a statement, which a line that begins with an operator continues. */
function restOfStatement(tokens: readonly Token[], from: number, parent: Token | undefined): Token[] {
  const rest: Token[] = [];
  for (let index = from; index < tokens.length; index++) {
    const token = tokens[index];
    const ends = token?.kind === 'end' ? rest.length && !isCode(tokens[index + 1], '.', '?', ':') : isCode(token, '}');
    if (!token || (ends && token.parent === parent)) break;
    if (token.kind !== 'end') rest.push(token);
  }
  return rest;
}

/** `version = x`, `version += x`, `version x`, `project.version = x` and `setVersion(x)`, where they speak of the project. */
function assignmentsIn(file: SourceFile): Assignment[] {
  const tokens = file.parsed(gradleTokens);
  const assignments: Assignment[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    if (!token || !isCode(token, 'version', 'setVersion')) continue;
    const isQualified = isCode(tokens[index - 1], '.') && isCode(tokens[index - 2], 'project', 'rootProject');
    const before = tokens[index - (isQualified ? 3 : 1)];
    const startsStatement = !before || before.kind === 'end' || isCode(before, '{');
    if (!startsStatement && !CONDITIONS.includes(ownerOf(before) ?? '')) continue;

    let isConditional = !startsStatement;
    let block = token.parent;
    for (; block && [...PROJECT_BLOCKS, ...CONDITIONS].includes(block.owner ?? ''); block = block.parent) {
      isConditional ||= !PROJECT_BLOCKS.includes(block.owner ?? '');
    }
    const next = tokens[index + 1];
    if (block || !next || next.kind === 'end' || (next.kind === 'sign' && !isCode(next, '=', '+=', '('))) continue;
    const rest = restOfStatement(tokens, index + 1, token.parent);
    assignments.push({
      value: isCode(next, '(') ? rest.slice(1, -1) : rest.slice(Number(isCode(next, '='))),
      isConditional,
    });
    index += rest.length;
  }
  return assignments;
}

function propertyPlaces(file: SourceFile | undefined, key: RegExp): Place[] {
  const settings = file?.parsed(settingLines).filter((setting) => key.test(setting.key) && !setting.isContinued) ?? [];
  const literals = settings.filter(({ value }) => /^[\w.+-]+$/.test(value));
  return file ? placesOf(file, agreeing(file, literals), 'text') : [];
}

function versionSettings(file: SourceFile | undefined): Setting[] {
  return file?.parsed(settingLines).filter(({ key }) => /^version(_name)?$/i.test(key)) ?? [];
}

export const gradleProperties: Format = {
  files: /^gradle\.properties$/,
  placeholder: 'a placeholder such as version=0.0.0',
  whyNone: (file) => whyQuoted(versionSettings(file)),
  places(file) {
    // Gradle itself reads `version`. Publishing plugins read the others.
    const places = propertyPlaces(file, /^version$/);
    return places.length ? places : propertyPlaces(file, /^version(_name)?$/i);
  },
};

export const gradle: Format = {
  files: /\.gradle(\.kts)?$/,
  placeholder: 'a plain string such as version = "0.0.0" at its top level, or put version=0.0.0 in gradle.properties',
  whyNone: (file, { sources }) => whyQuoted(versionSettings(sources.get(file.folder, PROPERTIES)), PROPERTIES),
  places(file, { sources, warn }) {
    const properties = sources.get(file.folder, PROPERTIES);
    const assignments = assignmentsIn(file);
    const always = assignments.filter(({ isConditional }) => !isConditional);
    if (!assignments.length) return propertyPlaces(properties, /^version$/);

    const literalsOf = (some: readonly Assignment[]): Token[] =>
      some.flatMap(({ value }) => (value.length === 1 ? value.filter(({ kind }) => kind === 'text') : []));
    agreeing(file, literalsOf(assignments));
    if (always.length && literalsOf(always).length === always.length) {
      if (literalsOf(assignments).length < assignments.length)
        warn(`${quote(file.name)} changes its version under a condition, so a build may not get the stamped one.`);
      return placesOf(file, literalsOf(assignments), 'text');
    }

    const [only] = always;
    const read = only && assignments.length === 1 && PROPERTY_READ.exec(only.value.map(({ value }) => value).join(''));
    const key = read ? (read[1] ?? read[2] ?? read[3]) : undefined;
    return key ? propertyPlaces(properties, new RegExp(`^${key.replaceAll('.', '\\.')}$`)) : [];
  },
};
