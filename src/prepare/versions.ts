import { join } from 'node:path';
import { quote, ZervError } from '../base/errors.js';
import { changesFor, type Change } from '../stamp/changes.js';
import { forLock, foundFiles } from '../stamp/find/choose.js';
import { conventionalFiles } from '../stamp/find/conventional.js';
import { extraPlaces } from '../stamp/find/extra.js';
import type { Chosen, Context, Place } from '../stamp/format.js';
import { isLockFile } from '../stamp/formats/index.js';
import type { SourceFile } from '../stamp/sources.js';
import { asGiven, stampOf } from '../stamp/version.js';
import { compareParsed, tryParse } from '../version/parse.js';
import { modulePath, readDirectives } from '../workspaces/go.js';
import { versionTexts } from './last-release.js';
import type { Due, Layout } from './layout.js';

/** Writes the versions of a release into the files that hold them. */

export interface StampedFiles {
  readonly stamps: readonly Change[];
  /** By package, the files with a version that the search saw and left. */
  readonly leftOut: ReadonlyMap<string, readonly SourceFile[]>;
  /** The files whose own version is stamped. Others in `stamps` only follow. */
  readonly holders: ReadonlySet<SourceFile>;
}

/** Whether the text is the last release's version, the new one, or one between them. */
function isSinceLast(text: string, due: Due | undefined): boolean {
  const value = tryParse(text);
  if (!value || !due) return false;
  const { previous, tag } = due.release;
  return compareParsed(value, (previous?.tag ?? tag).version) >= 0 && compareParsed(value, tag.version) <= 0;
}

/** A higher number in a file was meant by someone: a release that was merged and never tagged, or an edit by hand. */
function warnIfLowered({ release }: Due, chosen: readonly Chosen[], { warn }: Context): void {
  for (const { file, value, isLoose } of chosen.flatMap(({ places }) => places)) {
    const version = isLoose ? undefined : tryParse(value);
    if (!version || compareParsed(version, release.tag.version) <= 0) continue;
    // A snapshot stands for the release that it leads to.
    const meant = /snapshot|dev/i.test(value) ? version.release.join('.') : value;
    const why = release.previous ? `the last release is ${release.previous.tag.name}` : 'there is no release tag';
    const keep = release.previous ? `commit with the footer Release-As: ${meant}` : 'set first_version';
    return warn(
      `${quote(file.name)} goes back from ${value} to ${release.version}, since ${why}. If ${meant} was released, tag its commit. To release it now, ${keep}.`,
    );
  }
}

/** go.mod is not changed, since go.sum would need the checksum of a tag that does not exist yet. */
function warnOfGoRequirements(layouts: readonly Layout[], { sources, warn }: Context): void {
  const modules = layouts.flatMap(({ due, folders }) =>
    folders.flatMap((folder) => {
      const path = join(folder, 'go.mod');
      const directives = due && readDirectives(path);
      return due && directives ? { path, directives, version: `v${due.release.version}` } : [];
    }),
  );
  const versions = new Map(modules.map(({ directives, version }) => [modulePath(directives), version]));
  for (const { path, directives } of modules) {
    for (const [verb, module = '', required = ''] of directives) {
      const version = versions.get(module);
      if (verb !== 'require' || !version || version === required) continue;
      warn(
        `${quote(sources.nameOf(path))} still requires ${quote(`${module} ${required}`)}, so its users do not get ${version}. Require ${version} there, and run go mod tidy once it is tagged.`,
      );
    }
  }
}

/** One place cannot hold the versions of two packages, even if only one of them is released now. */
function refuseSharedFiles(layouts: readonly Layout[], { sources }: Context): void {
  const owners = new Map<string, string>();
  for (const { name, extraFiles } of layouts) {
    for (const { path, jsonpath = '' } of extraFiles) {
      const owner = owners.get(`${path}\0${jsonpath}`) ?? name;
      owners.set(`${path}\0${jsonpath}`, owner);
      if (owner === name) continue;
      throw new ZervError(
        `${quote(sources.nameOf(path))} is in extra_files of both ${quote(owner)} and ${quote(name)}. List it for one package, or give each its own jsonpath.`,
      );
    }
  }
}

/** The extra files, and those that were found, without the places that an entry of `extra_files` has taken over. */
function withExtraFiles(
  { extraFiles }: Layout,
  found: readonly Chosen[],
  known: readonly string[],
  context: Context,
): Chosen[] {
  const entries = extraFiles.flatMap(({ path, jsonpath }) => {
    context.sources.inside(path);
    const file = context.sources.get(path);
    return file ? { file, jsonpath } : [];
  });
  const named = [...found, ...entries].map(({ file }) => file);
  const extras = entries.flatMap(({ file, jsonpath }): Chosen | Chosen[] => {
    if (isLockFile(file) && !jsonpath) return forLock(file, named, context);
    const isFound = found.some((each) => each.file === file);
    const places = extraPlaces(file, jsonpath, known, context).filter(({ isGuess }) => !isGuess || !isFound);
    if (places.length || isFound) return { file, places };
    context.warn(
      `${quote(file.name)} is in extra_files, but has no version to replace. Mark its line with x-release-please-version, or give a jsonpath.`,
    );
    return [];
  });
  const taken = extras.flatMap(({ places, lock }) => (lock ? [] : places.filter(({ isLoose }) => !isLoose)));
  const isFree = ({ file, start }: Place): boolean => !taken.some((each) => each.file === file && each.start === start);
  return [...found.map(({ file, places }) => ({ file, places: places.filter(isFree) })), ...extras];
}

export function stampsFor(layouts: readonly Layout[], context: Context): StampedFiles {
  refuseSharedFiles(layouts, context);
  warnOfGoRequirements(layouts, context);
  // A sibling with no release in this plan gets that of its last, in case its manifest holds a placeholder.
  const pinned = new Map(
    layouts.flatMap(({ due }) => due?.release.dependencies ?? []).map((each) => [each.name, each.version]),
  );
  const leftOut = new Map<string, SourceFile[]>();
  const chosen = layouts.flatMap((layout) => {
    const { name, due, folders } = layout;
    const version = due?.release.version ?? pinned.get(name);
    if (version === undefined) return [];
    const stamp = stampOf(asGiven(version), { version });
    const left: SourceFile[] = [];
    leftOut.set(name, left);
    const warn: Context['warn'] = (message, files) => (files ? void left.push(...files) : context.warn(message));
    const found = folders.flatMap((folder) => foundFiles(folder, { ...context, warn }));

    const known = [stamp.semver, stamp.pep440, ...(due?.lastTags ?? []).flatMap(versionTexts)];
    const listed = withExtraFiles(layout, found, known, context);
    const conventional = folders.flatMap((folder) =>
      conventionalFiles(folder, (text) => isSinceLast(text, due), context),
    );
    const all = [...listed, ...conventional.filter(({ file }) => !listed.some((each) => each.file === file))];
    if (due) warnIfLowered(due, all, context);
    return all.map((each) => ({ ...each, stamp }));
  });
  const holders = new Set(chosen.flatMap(({ places }) => places.map(({ file }) => file)));
  return { stamps: changesFor({ context, chosen, targets: [] }, new Map()), leftOut, holders };
}
