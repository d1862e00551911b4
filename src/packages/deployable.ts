import { short, ZervError } from '../base/errors.js';
import { withConfig } from '../engine/config.js';
import type { Host } from '../engine/host.js';
import { quietReadingOf } from '../engine/read/reading.js';
import { flowStateOf } from '../engine/read/repository.js';
import { withWorkspace, type Workspace } from '../engine/read/workspace.js';
import { flowScheme } from '../engine/schemes/flow.js';
import type { Versioned } from '../engine/schemes/scheme.js';
import type { FlowOptions } from '../settings/options.js';
import { ancestry, commitsAhead, type Commit } from '../vcs/git/graph.js';
import type { History } from '../vcs/git/history.js';
import { isFinal } from '../version/parse.js';
import { withMonorepo, withPackageConfig, type Monorepo, type Selection } from './monorepo.js';
import { Names } from './names.js';

/**
 * What deployments need to know of a checkout. A whole repository is one package with an empty name. A package changes
 * when any file of it, or of a dependency, does.
 */

interface Part {
  readonly workspace: Workspace;
  readonly options: FlowOptions;
  readonly host: Host;
}

/** The merge bases. There are none if the histories are unrelated. */
async function forkPoints(history: History, head: Commit, base: Commit): Promise<Commit[]> {
  const own = new Set(await history.settle([head, base], () => commitsAhead(head, base)));
  if (!own.size) return [head];
  const edge = [...new Set([...own].flatMap(({ parents = [] }) => parents))].filter((commit) => !own.has(commit));
  // Where the base was merged in on the way, the earlier fork points lie behind the last.
  const behind = ancestry(edge.flatMap(({ parents = [] }) => parents));
  return edge.filter((commit) => !behind.has(commit));
}

export class Deployables {
  constructor(
    private readonly whole: Part,
    /** The selected packages, with dependencies first. */
    private readonly parts: ReadonlyMap<string, Part>,
    private readonly monorepo?: Monorepo<FlowOptions & Selection>,
  ) {}

  /** In a pull request's run, the commit is its head. */
  packages(picked?: readonly string[]): { sha: string; names: string[] } {
    const all = [...this.parts.keys()];
    const wanted = new Set(picked?.flatMap((name) => new Names(all).expand(name, ' in services in zerv.toml')) ?? all);
    return { sha: this.whole.workspace.target.commit.id, names: all.filter((name) => wanted.has(name)) };
  }

  tagPrefixes(): Map<string, string> {
    return new Map([...this.parts].map(([name, { options }]) => [name, options.tagPrefix ?? '']));
  }

  /** A deployment checks the commit out afresh, so files that this job has changed are no part of it. */
  async versions(sha: string, branch: string): Promise<Map<string, Versioned>> {
    const { checkout, target: own } = this.whole.workspace;
    const target =
      sha === own.commit.id && own.branch === branch ? own : { commit: await checkout.commit(sha), branch };
    const scheme = await flowScheme(this.whole.options);
    return this.each(async ({ workspace, options, host }) => {
      const state = await flowStateOf({ ...workspace, target }, options, host);
      const isYetToCome = this.monorepo !== undefined && target !== own && !state.base && !state.distance;
      return isYetToCome ? undefined : scheme.apply(quietReadingOf({ ...state, dirtyFiles: [] }, options));
    });
  }

  /** The commit of the newest final release in this commit's history. */
  async releases(sha: string): Promise<Map<string, string>> {
    const head = await this.whole.workspace.checkout.commit(sha);
    return this.each(async ({ workspace }) => {
      const { tag } = await workspace.checkout.locate(head, { counts: ({ version }) => isFinal(version) });
      return tag?.commit;
    });
  }

  /** Undefined if one of the commits can no longer be had. */
  async differing(sha: string, other: string): Promise<ReadonlySet<string> | undefined> {
    try {
      return await this.between(sha, other);
    } catch (error) {
      if (!(error instanceof ZervError)) throw error;
      this.whole.host.log.info(`Cannot compare ${short(sha)} with ${short(other)}: ${error.message}`);
      return undefined;
    }
  }

  /** What the checked-out commit has changed since it left the history of `base`, as a pull request shows it. */
  async changedSince(base: string): Promise<ReadonlySet<string>> {
    const { checkout, target } = this.whole.workspace;
    const forks = await forkPoints(checkout.history, target.commit, checkout.history.graph.get(base));
    const starts = forks.length ? forks.map(({ id }) => id) : [base];
    const changed = await Promise.all(starts.map((id) => this.between(id, target.commit.id)));
    return new Set(changed.flatMap((names) => [...names]));
  }

  private async between(sha: string, other: string): Promise<ReadonlySet<string>> {
    return (await this.monorepo?.attribution.differing(sha, other)) ?? new Set(this.parts.keys());
  }

  /** Side by side, so that the packages share each git process. */
  private async each<T>(work: (part: Part) => Promise<T | undefined>): Promise<Map<string, T>> {
    const answers = await Promise.all([...this.parts].map(async ([name, part]) => [name, await work(part)] as const));
    return new Map(answers.flatMap(([name, answer]) => (answer === undefined ? [] : [[name, answer]])));
  }
}

async function withOpened(
  given: FlowOptions & Selection,
  host: Host,
  use: (opened: Deployables) => Promise<void>,
): Promise<void> {
  if (given.packages) {
    return withMonorepo(await withPackageConfig(given, 'flow', 'release'), host, (monorepo) => {
      const parts = new Map(monorepo.selected.map((member) => [member.name, monorepo.view(member)]));
      return use(new Deployables(monorepo, parts, monorepo));
    });
  }
  const options = await withConfig(given, 'flow');
  return withWorkspace(options, host, async (workspace) => {
    // An earlier step of the job may have made a tag that the clone lacks.
    if (options.fetch) await workspace.checkout.trustedTags();
    const whole = { workspace, options, host };
    return use(new Deployables(whole, new Map([['', whole]])));
  });
}

/** Reads the checkout, whose answers can be had until `close` is called. */
export function openDeployables(
  given: FlowOptions & Selection,
  host: Host,
): Promise<{ opened: Deployables; close: () => Promise<void> }> {
  return new Promise((resolve, reject) => {
    const closed: Promise<void> = withOpened(
      given,
      host,
      (opened) => new Promise((end) => resolve({ opened, close: () => (end(), closed) })),
    ).catch(reject);
  });
}
