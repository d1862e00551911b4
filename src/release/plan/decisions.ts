import { ZervError } from '../../base/errors.js';
import { append, once } from '../../base/maps.js';
import type { Target } from '../../engine/read/target.js';
import { nothing, type Next } from '../numbering/next-release.js';
import type { PolicyOptions } from '../policy.js';
import { lastRequirable, requirableBy } from './requirable.js';
import type { Part, PartView, Project } from './project.js';

/** Each package's next release, once its siblings have had their say. A package is decided only if someone asks. */

export type Decide<Options> = (view: PartView<Options>) => Promise<Next>;

export class Decisions<Options extends PolicyOptions> {
  readonly selected: ReadonlySet<Part>;
  private readonly byName: ReadonlyMap<string, Part>;
  private readonly requirers = new Map<string, Part[]>();
  private readonly views = new Map<Part, PartView<Options>>();
  private readonly own = new Map<Part, Promise<Next>>();
  private readonly settled = new Map<Part, Promise<Next>>();
  private superseded?: Promise<Map<Part, string>>;

  constructor(
    private readonly project: Project<Options>,
    private readonly target: Target,
    private readonly decide: Decide<Options>,
  ) {
    this.selected = new Set(project.selected);
    this.byName = new Map(project.all.map((part) => [part.name, part]));
    for (const part of project.all) for (const name of part.requires) append(this.requirers, name, part);
  }

  view(part: Part): PartView<Options> {
    return once(this.views, part, () => {
      const view = this.project.view(part);
      // These are meant for the packages that are named.
      const own = this.selected.has(part) ? {} : { bump: undefined, tagVersion: undefined };
      return { ...view, options: { ...view.options, ...own }, workspace: { ...view.workspace, target: this.target } };
    });
  }

  named(names: Iterable<string>): Part[] {
    return [...new Set(names)].flatMap((name) => this.byName.get(name) ?? []);
  }

  of(part: Part): Promise<Next> {
    return once(this.settled, part, async () => {
      const next = await this.unlessSuperseded(part);
      if (next.kind !== 'none' || next.isSuperseded || !part.isReleased) return next;
      const requirer = await this.waitingFor(part);
      if (!requirer) return next;
      const view = this.view(part);
      const first = await this.decide({ ...view, options: { ...view.options, bump: 'patch' } });
      return first.kind === 'new' ? { ...first, why: `a first release, since ${requirer.name} requires it` } : next;
    });
  }

  /** What is wrong with a sibling is that sibling's error, and no reason to stop if it was not named. */
  ofSibling(part: Part): Promise<Next> {
    return this.of(part).catch(asNothing);
  }

  private alone(part: Part): Promise<Next> {
    return once(this.own, part, async () =>
      part.isReleased ? this.decide(this.view(part)) : nothing('zerv.toml says release = false'),
    );
  }

  /** At this commit a superseded dependency has changes and will never have a version, so nothing may be built on it. */
  private async unlessSuperseded(part: Part): Promise<Next> {
    const next = await this.alone(part);
    const cause = next.kind === 'new' ? (await (this.superseded ??= this.findSuperseded())).get(part) : undefined;
    if (cause === undefined) return next;
    const why = `a newer commit has released its dependency ${cause}, so its release is left to that commit`;
    return { ...nothing(why), isSuperseded: true };
  }

  /** The packages that depend on a selected and superseded one, each with that one's name. */
  private async findSuperseded(): Promise<Map<Part, string>> {
    const { all, selected } = this.project;
    const dependents = new Map<string, Part[]>();
    for (const part of all) for (const name of part.dependsOn) append(dependents, name, part);
    const nexts = await Promise.all(selected.map((part) => this.alone(part).catch(asNothing)));
    const causes = new Map<Part, string>();
    for (const [index, part] of selected.entries()) {
      const next = nexts[index];
      if (next?.kind === 'none' && next.isSuperseded) causes.set(part, part.name);
    }
    for (const [{ name }, cause] of causes) {
      for (const dependent of dependents.get(name) ?? []) if (!causes.has(dependent)) causes.set(dependent, cause);
    }
    return causes;
  }

  /** A package with a release on this commit that requires this one, which has none to offer. */
  private async waitingFor(part: Part): Promise<Part | undefined> {
    for (const kind of ['final', 'any'] as const) {
      // A requirer that has no release itself gets one in the same way, and so passes the need on.
      const lacking = new Set([part]);
      for (const lacker of lacking) {
        const requirers = this.requirers.get(lacker.name);
        if (!requirers || !lacker.isReleased || (await lastRequirable(this.view(lacker).workspace, kind))) continue;
        const nexts = await Promise.all(requirers.map((other) => this.unlessSuperseded(other).catch(asNothing)));
        const found = requirers[nexts.findIndex((next) => next.kind !== 'none' && requirableBy(next.tag) === kind)];
        if (found) return found;
        for (const other of requirers) lacking.add(other);
      }
    }
    return undefined;
  }
}

function asNothing(error: unknown): Next {
  if (error instanceof ZervError) return nothing(error.message);
  throw error;
}
