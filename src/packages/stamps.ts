import type { DirtyFilesFilter } from '../engine/host.js';
import { describe } from '../engine/render/describe.js';
import { flowScheme } from '../engine/schemes/flow.js';
import type { Versioned } from '../engine/schemes/scheme.js';
import { lastRequirable, requirableBy, unreleasedWarning, type Requirable } from '../release/plan/requirable.js';
import type { FlowOptions } from '../settings/options.js';
import type { VersionTag } from '../version/tags.js';
import type { Monorepo, Selection, View } from './monorepo.js';
import type { Package } from './package.js';
import { flowVersion, flowVersions, type VersionedPackage } from './versions.js';

/** Which packages `stamp` writes into, and with which versions. */

type Stamped = Monorepo<FlowOptions & Selection>;

/** The selected packages, and the dependencies whose versions those will be published with. */
export function packagesToStamp({ all, selected }: Stamped): Package[] {
  const wanted = new Set(selected.flatMap(({ name, pins = [] }) => [name, ...pins]));
  return all.filter(({ name }) => wanted.has(name));
}

/** The version that a tag gave the package. */
async function versionOn(tag: VersionTag, view: View<FlowOptions>): Promise<Versioned> {
  const { workspace, options, host } = view;
  host.log.info(`Stamped as ${tag.name}, since a released package can require only a version that was released.`);
  const target = { ...workspace.target, commit: await workspace.checkout.commit(tag.commit), pushedTag: tag.name };
  return flowVersion({ ...view, workspace: { ...workspace, target } }, await flowScheme(options), () => false);
}

/** The tag whose version the package has, if it has no other changes. */
function tagOf({ workspace, versioned }: VersionedPackage<FlowOptions>): VersionTag | undefined {
  const { isTagged, baseTag } = describe(versioned);
  return isTagged && baseTag ? workspace.checkout.tags.get(baseTag) : undefined;
}

/** The siblings that released packages require, each with the kind of release that will do for all of them. */
function requiredBy(rows: readonly VersionedPackage<FlowOptions>[], monorepo: Stamped): Map<string, Requirable> {
  const selected = new Set(monorepo.selected.map(({ name }) => name));
  const required = new Map<string, Requirable>();
  for (const row of rows) {
    const { folder, pins = [], requires, dependsOn } = row.member;
    const tag = tagOf(row);
    if (!tag) continue;
    // A sibling whose commits do not count for the package may have moved on since that release, and is built as it is.
    const isBound = (name: string): boolean =>
      dependsOn.includes(name) || !selected.has(name) || tag.commit === monorepo.workspace.target.commit.id;
    for (const name of (folder === undefined ? requires : pins).filter(isBound)) {
      if (required.get(name) !== 'final') required.set(name, requirableBy(tag));
    }
  }
  return required;
}

/**
 * A sibling with commits that asked for no release has a version that nobody publishes, and a released package that
 * required it could not be installed. So such a sibling gets the version of its last release.
 */
export async function versionsToStamp(monorepo: Stamped, dirt: DirtyFilesFilter): Promise<Map<Package, Versioned>> {
  const { workspace } = monorepo;
  const dirty = new Set(workspace.checkout.status.dirtyFiles.length ? await dirt(workspace) : []);
  const rows = await flowVersions(monorepo, packagesToStamp(monorepo), (file) => dirty.has(file));
  const required = requiredBy(rows, monorepo);
  const ofPublic = requiredBy(
    rows.filter(({ member }) => member.isPublic),
    monorepo,
  );
  const versions = new Map<Package, Versioned>();
  for (const row of rows) {
    const { member, versioned } = row;
    const [kind, own] = [(member.isReleased ? required : ofPublic).get(member.name), tagOf(row)];
    const isFit = kind === undefined || (own !== undefined && (kind === 'any' || requirableBy(own) === kind));
    const last = isFit ? undefined : await lastRequirable(row.workspace, kind);
    if (!isFit && !last) monorepo.host.log.warn(unreleasedWarning(member));
    versions.set(member, last ? await versionOn(last, row) : versioned);
  }
  return versions;
}
