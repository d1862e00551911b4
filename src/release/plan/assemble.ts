import { listNames, quote, ZervError } from '../../base/errors.js';
import { reachable } from '../../base/maps.js';
import type { Target } from '../../engine/read/target.js';
import type { VersionTag } from '../../version/tags.js';
import { contentsOf } from '../commits/contents.js';
import { findNext, nothing, versionOf } from '../numbering/next-release.js';
import { checkedPolicy, policyOf, type PolicyOptions } from '../policy.js';
import { Decisions, type Decide } from './decisions.js';
import { goWarnings } from './go.js';
import type { PlannedPackage, PlannedRelease, ReleasePlan } from './plan.js';
import { forEachPart, type Part, type Project } from './project.js';
import { lastRequirable, requirableBy, unreleasedWarning } from './requirable.js';

/** Makes the release plan. It only reads, and leaves the checkout's tags as they are. */

export interface PlanRequest<Options> {
  /** The checkout's, by default. Manifests and zerv.toml are those of the working tree all the same. */
  readonly target?: Target;
  /** One package's release, without regard to its siblings. By default its commits decide, on any branch. */
  readonly decide?: Decide<Options>;
  /** Asks for each release's contents, and says whether all packages will be released or only the selected ones. */
  readonly details?: 'selected' | 'all';
  /** Whether a package's error becomes its `problem`, instead of being thrown. */
  readonly tolerant?: boolean;
}

class Assembly<Options extends PolicyOptions> {
  constructor(
    private readonly project: Project<Options>,
    private readonly decisions: Decisions<Options>,
    private readonly details: PlanRequest<Options>['details'],
  ) {}

  async plan(part: Part): Promise<PlannedPackage> {
    const { name, folder, goFolder } = part;
    const next = await this.decisions.of(part);
    if (next.kind === 'none') return { name, folder, next };
    const release = this.details && (await this.releaseOf(part, next.tag));
    const { root } = this.project.workspace.checkout.repository;
    const warnings = [
      ...next.warnings,
      ...(next.kind === 'new' && goFolder !== undefined ? goWarnings(root, goFolder, next.tag) : []),
      ...(release ? await this.checkSiblings(part, release, next.kind) : []),
    ];
    return { name, folder, next: { ...next, warnings }, release };
  }

  private async releaseOf(part: Part, tag: VersionTag): Promise<PlannedRelease> {
    const { workspace, options } = this.decisions.view(part);
    const { base, changes, ahead } = await contentsOf(workspace, tag, policyOf(options));
    const siblings = this.decisions.named([...part.requires, ...changes.flatMap(({ dependencies }) => dependencies)]);
    const dependencies = await Promise.all(
      siblings.map(async (sibling) => {
        const found = await this.releaseFor(tag, sibling);
        if (!found) return [];
        const isNew = ahead.some(({ id }) => id === found.commit);
        return [{ name: sibling.name, version: versionOf(found), tag: found.name, isNew }];
      }),
    );
    const previous = base && { tag: base };
    return { tag, version: versionOf(tag), previous, changes, dependencies: dependencies.flat() };
  }

  /** The sibling's release that one with this tag is published with. */
  private async releaseFor(tag: VersionTag, sibling: Part): Promise<VersionTag | undefined> {
    const kind = requirableBy(tag);
    const isPlanned = this.details === 'all' || this.decisions.selected.has(sibling);
    const next = isPlanned ? await this.decisions.ofSibling(sibling) : undefined;
    if (next && next.kind !== 'none' && (kind === 'any' || requirableBy(next.tag) === kind)) return next.tag;
    return lastRequirable(this.decisions.view(sibling).workspace, kind);
  }

  /** Throws, or returns the warnings. A private package is never installed from a registry, so it may need anything. */
  private async checkSiblings(part: Part, release: PlannedRelease, kind: 'new' | 'released'): Promise<string[]> {
    const { decisions } = this;
    const { selected } = decisions;
    const has = new Set(release.dependencies.map(({ name }) => name));
    const missing = part.isPublic ? decisions.named(part.requires).filter(({ name }) => !has.has(name)) : [];
    const unnamed = missing
      .filter((other) => other.isReleased && !selected.has(other) && part.pins?.includes(other.name))
      .map(({ name }) => name);
    if (unnamed.length && kind === 'new' && this.details === 'selected') {
      throw new ZervError(
        `${release.tag.name} would require ${listNames(unnamed)}, of which there is no release. Name each too, or use packages: all.`,
      );
    }
    const warnings = missing.map(unreleasedWarning);
    if (this.details === 'all' || selected.size === this.project.all.length) return warnings;
    const others = [...reachable([part], ({ dependsOn }) => decisions.named(dependsOn))].filter(
      (other) => !selected.has(other),
    );
    const nexts = await Promise.all(others.map((other) => decisions.ofSibling(other)));
    const behind = others.filter((_, index) => nexts[index]?.kind === 'new');
    return [...warnings, ...behind.map(({ name }) => leftBehindWarning(name))];
  }
}

function leftBehindWarning(name: string): string {
  return `The dependency ${quote(name)} has changes that are not released, and is not among the packages named. Name it too, or use packages: all.`;
}

export async function assemble<Options extends PolicyOptions>(
  project: Project<Options>,
  request: PlanRequest<Options> = {},
): Promise<ReleasePlan> {
  const { target = project.workspace.target } = request;
  const decide: Decide<Options> = request.decide ?? (({ workspace, options }) => findNext(workspace, options));
  const decisions = new Decisions(project, target, decide);
  // A mistake in the settings must not pass for a release that would fail.
  for (const part of project.selected) checkedPolicy(decisions.view(part).options, project.host.log);
  const assembly = new Assembly(project, decisions, request.details);
  const packages = await forEachPart(project, project.selected, (part) =>
    assembly.plan(part).catch((error: unknown): PlannedPackage => {
      if (!request.tolerant || !(error instanceof ZervError)) throw error;
      const { name, folder } = part;
      return { name, folder, next: nothing(`a release would fail: ${error.message}`), problem: error.message };
    }),
  );
  return { commit: target.commit.id, packages };
}
