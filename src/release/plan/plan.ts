import { append } from '../../base/maps.js';
import type { VersionTag } from '../../version/tags.js';
import type { Change } from '../commits/changes.js';
import { nothing, type Next } from '../numbering/next-release.js';

/** The release plan: plain data, which `assemble` makes, the entry points show and `apply` writes. */

export interface ReleasePlan {
  readonly commit: string;
  /** The selected packages, in the order of publishing. */
  readonly packages: readonly PlannedPackage[];
}

export interface PlannedPackage {
  /** Empty for a whole repository. */
  readonly name: string;
  /** From the repository's root, which is the empty string. */
  readonly folder?: string;
  readonly next: Next;
  /** In a tolerant plan, why its release would fail. */
  readonly problem?: string;
  /** In a plan with details, unless there is nothing to release. */
  readonly release?: PlannedRelease;
}

/** It is the same before the tag is made and after, as a re-run needs. */
export interface PlannedRelease {
  readonly tag: VersionTag;
  readonly version: string;
  readonly previous?: { readonly tag: VersionTag };
  /** Newest first. */
  readonly changes: readonly Change[];
  /** The siblings that it requires or that a change names, each with its release in this plan or else its last one. */
  readonly dependencies: readonly PlannedDependency[];
}

export interface PlannedDependency {
  readonly name: string;
  readonly version: string;
  readonly tag: string;
  /** Whether it is newer than the dependent's previous release. */
  readonly isNew: boolean;
}

/** Each warning once, under its package's name unless several packages have it. */
export function warningsOf({ packages }: ReleasePlan): string[] {
  const names = new Map<string, string[]>();
  for (const { name, next } of packages) for (const warning of next.warnings) append(names, warning, name);
  return [...names].map(([warning, [name, other]]) => (name && !other ? `${name}: ${warning}` : warning));
}

/** The plan without the tags that it would create. `why` takes the place of their reasons. */
export function withoutNewTags(plan: ReleasePlan, why: string): ReleasePlan {
  const packages = plan.packages.map((planned) =>
    planned.next.kind === 'new'
      ? { ...planned, release: undefined, next: { ...nothing(why), warnings: planned.next.warnings } }
      : planned,
  );
  return { ...plan, packages };
}
