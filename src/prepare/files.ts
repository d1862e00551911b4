import { quote, ZervError } from '../base/errors.js';
import type { Project } from '../release/plan/project.js';
import type { PolicyOptions } from '../release/policy.js';
import type { Change } from '../stamp/edit/changes.js';
import type { Sources } from '../stamp/sources.js';
import { contextFor } from '../stamp/format.js';
import { changelogsFor, type Changelog } from './changelog/files.js';
import type { ReleasedLines } from './last-release.js';
import { layoutsOf, type Due } from './layout.js';
import { warnOfLeftBehind } from './left-behind.js';
import { stampsFor } from './versions.js';

/** What a release changes in the files: the versions and the changelogs. It reads through `Sources`, and writes nothing. */

export interface Prepared {
  /** Both lists hold a file whether or not it says so already. */
  readonly stamps: readonly Change[];
  readonly changelogs: readonly Changelog[];
  /** The files that change, each once. */
  readonly changes: readonly Change[];
  readonly warnings: readonly string[];
}

export function isChanged({ before, after }: Change): boolean {
  return !before?.equals(after);
}

/** `time` dates the entries. With `released`, it also warns of the files that keep the old version. */
export function prepared(
  due: readonly Due[],
  project: Project<PolicyOptions>,
  { time, released }: { readonly time: number; readonly released?: ReleasedLines },
  sources: Sources,
): Prepared {
  const warnings: string[] = [];
  const plain = contextFor(sources, { warn: (message) => warnings.push(message) });
  const layouts = layoutsOf(project, due, plain);
  const context = due[0]?.name ? { ...plain, packageFolders: layouts.flatMap(({ folders }) => folders) } : plain;

  const stamped = stampsFor(layouts, context);
  const { stamps } = stamped;
  const changelogs = changelogsFor(layouts, project, time, context);
  const byPath = new Map(changelogs.map((changelog) => [changelog.path, changelog]));
  const both = stamps.find(({ path }) => byPath.has(path));
  if (both)
    throw new ZervError(`${quote(both.name)} holds a version, and cannot be the changelog too. Name another file.`);
  if (released) warnOfLeftBehind(layouts, stamped, released, context);
  return { stamps, changelogs, changes: [...stamps, ...byPath.values()].filter(isChanged), warnings };
}
