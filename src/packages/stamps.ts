import type { DirtFilter } from '../engine/read/repository.js';
import { describe } from '../engine/render/describe.js';
import { flowScheme } from '../engine/schemes/flow.js';
import type { Scheme, Versioned } from '../engine/schemes/scheme.js';
import type { FlowOptions } from '../settings/options.js';
import type { Monorepo, Selection, View } from './monorepo.js';
import type { Package } from './package.js';
import { flowVersion, flowVersions } from './versions.js';

/** Which packages `stamp` writes into, and with which versions. */

type Stamped = Monorepo<FlowOptions & Selection>;

/** The selected packages, and the dependencies whose versions those will be published with. */
export function packagesToStamp({ all, selected }: Stamped): Package[] {
  const wanted = new Set(selected.flatMap(({ name, pins = [] }) => [name, ...pins]));
  return all.filter(({ name }) => wanted.has(name));
}

/** The version that the package had on its base tag, or undefined if it has none. */
async function lastTagged(view: View<FlowOptions>, scheme: Scheme): Promise<Versioned | undefined> {
  const { workspace, host } = view;
  const { tag } = await workspace.checkout.locate(workspace.target.commit);
  if (!tag) {
    host.log.warn(
      'It has no release, yet a released package depends on it. Release it, or set release = false for it.',
    );
    return undefined;
  }
  host.log.info(`Stamped as ${tag.name}, since a released package can require only a version that was released.`);
  const target = { ...workspace.target, commit: await workspace.checkout.commit(tag.commit), pushedTag: tag.name };
  return flowVersion({ ...view, workspace: { ...workspace, target } }, scheme, () => false);
}

/**
 * A dependency with commits that asked for no release has a version that nobody publishes, and a released package that
 * required it could not be installed. So a dependency whose version a released package names gets that of its last tag.
 */
export async function versionsToStamp(monorepo: Stamped, dirt: DirtFilter): Promise<Map<Package, Versioned>> {
  const { workspace } = monorepo;
  const dirty = new Set(workspace.checkout.status.dirtyFiles.length ? await dirt(workspace) : []);
  const rows = await flowVersions(monorepo, packagesToStamp(monorepo), (file) => dirty.has(file));
  const released = new Set(rows.filter(({ versioned }) => describe(versioned).isTagged).map(({ member }) => member));
  const required = new Set([...released].flatMap(({ pins, dependsOn }) => pins ?? dependsOn));
  const scheme = await flowScheme(monorepo.options);
  const versions = new Map<Package, Versioned>();
  for (const row of rows) {
    const { member, versioned } = row;
    const isUnpublished = required.has(member.name) && member.isReleased && !released.has(member);
    versions.set(member, (isUnpublished ? await lastTagged(row, scheme) : undefined) ?? versioned);
  }
  return versions;
}
