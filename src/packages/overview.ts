import type { Host } from '../engine/host.js';
import { describe } from '../engine/render/describe.js';
import type { Versioned } from '../engine/schemes/scheme.js';
import type { Change } from '../release/commits/changes.js';
import { versionOf, type Next } from '../release/numbering/next-release.js';
import { assemble } from '../release/plan/assemble.js';
import { warningsOf } from '../release/plan/plan.js';
import type { Part } from '../release/plan/project.js';
import type { FlowOptions } from '../settings/options.js';
import type { PackageInfo } from './info.js';
import { withPackageConfig, type Selection } from './monorepo.js';
import { withPackages } from './versions.js';

/** Each package's version, next release and the reason for it: `zerv packages`, and the action's summary. */

const MOST_WARNINGS = 5;

export interface PackageStatus {
  readonly member: Part;
  readonly tagPrefix: string;
  readonly versioned: Versioned;
  readonly next: Next;
}

export async function readPackageStatuses(given: FlowOptions & Selection, host: Host): Promise<PackageStatus[]> {
  return withPackages(await withPackageConfig(given, 'flow', 'release'), host, async (project) => {
    const { selected, workspace, options } = project;
    const target = { ...workspace.target, branch: options.bumpedBranch ?? workspace.target.branch };
    // A release that would fail is shown as such, since the versions are right all the same.
    const [plan, versions] = await Promise.all([
      assemble(project, { target, tolerant: true }),
      project.versionsOf(selected),
    ]);
    const warnings = warningsOf(plan);
    const more = warnings.length - MOST_WARNINGS;
    for (const warning of warnings.slice(0, MOST_WARNINGS)) host.log.warn(warning);
    if (more > 0)
      host.log.warn(`There are ${more} more such warnings. zerv next --package NAME shows a package's own.`);
    return selected.flatMap((member, index) => {
      const [versioned, next] = [versions.get(member.name), plan.packages[index]?.next];
      const { tagPrefix = '' } = project.view(member).options;
      return versioned && next ? [{ member, tagPrefix, versioned, next }] : [];
    });
  });
}

const KINDS = ['breaking change', 'feature', 'fix', 'other change'] as const;
const MOST_DEPENDENCIES = 5;

function kindOf({ isBreaking, type = '' }: Change): (typeof KINDS)[number] {
  if (isBreaking) return 'breaking change';
  return /^feat$/i.test(type) ? 'feature' : /^fix$/i.test(type) ? 'fix' : 'other change';
}

function inWords(items: readonly string[]): string {
  return [items.slice(0, -1).join(', '), ...items.slice(-1)].filter(Boolean).join(' and ');
}

/** One line, such as "1 feature and 2 fixes, and its dependency core changed since api/v1.2.0". */
export function whyOf(next: Next): string {
  if (next.kind !== 'new' || next.named || !next.changes.length) return next.why;
  const own = next.changes.filter(({ dependencies }) => !dependencies.length);
  const counts = KINDS.flatMap((kind) => {
    const count = own.filter((change) => kindOf(change) === kind).length;
    return count ? [`${count} ${kind}${count === 1 ? '' : kind === 'fix' ? 'es' : 's'}`] : [];
  });
  const through = new Set<string>();
  for (const { dependencies } of next.changes) for (const name of dependencies) through.add(name);
  const causes = [...through].sort();
  const more = causes.length - MOST_DEPENDENCIES;
  const named = inWords([...causes.slice(0, MOST_DEPENDENCIES), ...(more > 0 ? [`${more} more`] : [])]);
  const changed = causes.length ? `its ${causes.length > 1 ? 'dependencies' : 'dependency'} ${named} changed` : '';
  const reasons = [inWords(counts), changed].filter(Boolean).join(', and ');
  return `${reasons} ${next.base ? `since ${next.base.name}` : 'so far'}`;
}

export function infoOf({ member, tagPrefix, versioned, next }: PackageStatus): PackageInfo {
  const { name, folder, dependsOn } = member;
  const tag = next.kind === 'none' ? undefined : next.tag;
  return {
    name,
    folder: folder === '' ? '.' : folder,
    tagPrefix,
    dependsOn,
    ...describe(versioned),
    nextVersion: tag && versionOf(tag),
    nextTag: tag?.name,
    why: whyOf(next),
  };
}
