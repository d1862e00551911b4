import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { quote, unlessRefused, ZervError } from '../../base/errors.js';
import { groupBy } from '../../base/maps.js';
import { MANIFEST_NAMES, type Ecosystem } from '../../workspaces/manifests.js';
import { memberFolders } from '../../workspaces/members.js';
import { describeCargo } from './cargo.js';
import { manifestReader, type Describe, type Found } from './manifests.js';
import { describeNpm } from './npm.js';
import { describePython } from './python.js';

/** Reads the manifests of the workspaces in a folder, or those of packages that are in no workspace. */

export interface Group {
  readonly ecosystem: string;
  readonly members: readonly Found[];
}

export class NoWorkspaceError extends ZervError {}

const DESCRIBERS: Record<Ecosystem, Describe> = { npm: describeNpm, cargo: describeCargo, uv: describePython };
const ECOSYSTEMS = Object.keys(DESCRIBERS) as Ecosystem[];

function refuseNamesakes({ members }: Group): void {
  for (const [key, [first, second]] of groupBy(members, (member) => member.key)) {
    if (key === undefined || !first || !second || (first.mayHaveNamesake && second.mayHaveNamesake)) continue;
    throw new ZervError(
      `The workspace has two packages named ${quote(first.name)}, in ${quote(first.folder)} and ${quote(second.folder)}. Rename one, or take it out of the workspace.`,
    );
  }
}

/** Beside another workspace, a go.mod or pom.xml is more often a tool or a part of one of its packages. */
async function readModules(root: string, repository: string): Promise<Group[]> {
  const maven = existsSync(join(root, 'pom.xml')) ? (await import('./maven.js')).findMavenModules(root) : undefined;
  const go = (await import('./go.js')).findGoModules(root, repository);
  return Object.entries({ maven, go }).flatMap(([ecosystem, members]) => (members ? { ecosystem, members } : []));
}

export async function readWorkspaces(root: string, repository: string): Promise<Group[]> {
  const read = await manifestReader(root);
  const workspaces = ECOSYSTEMS.flatMap((ecosystem) => {
    const members = memberFolders(ecosystem, root, read)?.map((folder) => DESCRIBERS[ecosystem](folder, root, read));
    return members ? { ecosystem, members } : [];
  });
  workspaces.forEach(refuseNamesakes);
  const groups = workspaces.length ? workspaces : await readModules(root, repository);
  if (groups.length) return groups;
  throw new NoWorkspaceError(
    `discover_packages found no workspace in ${quote(root)}: no workspaces in package.json, packages in pnpm-workspace.yaml, [workspace] in Cargo.toml, [tool.uv.workspace] in pyproject.toml, <modules> in pom.xml, or go.mod. Name its folder, as in discover_packages = ["frontend"], or write [packages.NAME] tables.`,
  );
}

/** A declared package needs no manifest, so one that cannot be read is skipped. */
export async function readManifests(folders: readonly string[], repository: string): Promise<Group[]> {
  const read = await manifestReader(repository);
  return ECOSYSTEMS.map((ecosystem) => ({
    ecosystem,
    members: folders
      .filter((folder) => existsSync(join(folder, MANIFEST_NAMES[ecosystem])))
      .flatMap((folder) => unlessRefused(() => DESCRIBERS[ecosystem](folder, repository, read)) ?? []),
  }));
}
