import type { FromOptions, Parts, VCS_NAMES } from './dunamai/options.js';
import type { Computed } from './engine/compute.js';
import { localHost, type Host } from './engine/host.js';
import { infoOf } from './engine/info.js';
import type { FlowOptions, OutputOptions, RenderOptions, VersionOptions } from './engine/options.js';
import { formatOutput } from './engine/output.js';
import type { VersionInfo } from './engine/result.js';
import { runFlow, runRender, runVersion } from './engine/run.js';
import type { NextOptions } from './release/options.js';

export { ZervError } from './base/errors.js';
export { checkVersion as check, type CheckOptions, type CheckResult } from './engine/check.js';
export type { BranchRuleOption, FlowOptions, RenderOptions, VersionOptions } from './engine/options.js';
export type { FromOptions, NextOptions };

export interface VersionResult extends VersionInfo {
  /** What the CLI prints for the same options. */
  readonly output: string;
  readonly warnings: readonly string[];
}

export interface NextResult {
  /** Undefined if there is nothing to release. */
  readonly version?: string;
  readonly tag?: string;
  /** Whether the commit has this tag already. */
  readonly isReleased: boolean;
  /** The last final release. */
  readonly baseTag?: string;
  readonly warnings: readonly string[];
}

export interface FromResult extends Parts {
  /** What the CLI prints for the same options. */
  readonly output: string;
  readonly warnings: readonly string[];
}

/** A library prints nothing: warnings go into the result. */
async function quietly<T>(work: (host: Host) => Promise<T>): Promise<T & { warnings: string[] }> {
  const warnings: string[] = [];
  const ignore = (): void => undefined;
  const result = await work(localHost({ debug: ignore, info: ignore, warn: (message) => warnings.push(message) }));
  return { ...result, warnings };
}

async function present([computed, options]: [Computed, OutputOptions]): Promise<VersionInfo & { output: string }> {
  return { ...infoOf(computed), output: await formatOutput(computed, options) };
}

/** The version of the checked-out commit, by the branch rules. */
export function flow(options: FlowOptions = {}): Promise<VersionResult> {
  return quietly(async (host) => present(await runFlow(options, host)));
}

/** The base tag's version, with only the overrides and bumps that are asked for. */
export function version(options: VersionOptions = {}): Promise<VersionResult> {
  return quietly(async (host) => present(await runVersion(options, host)));
}

/** A given version in other formats. */
export function render(text: string, options: RenderOptions = {}): Promise<VersionResult> {
  return quietly(async () => present([runRender(text, options), options]));
}

/** The next release, by the Conventional Commits since the last. */
export function next(options: NextOptions = {}): Promise<NextResult> {
  return quietly(async (host) => {
    const { runNext, versionOf } = await import('./release/next.js');
    const result = await runNext(options, host);
    const tag = result.kind === 'none' ? undefined : result.tag;
    return {
      version: tag && versionOf(tag),
      tag: tag?.name,
      isReleased: result.kind === 'released',
      baseTag: result.base?.name,
    };
  });
}

/** The version by dunamai's scheme. */
export function from(vcs: (typeof VCS_NAMES)[number] = 'any', options: FromOptions = {}): Promise<FromResult> {
  return quietly(async (host) => {
    const [{ readVersion }, { textOf }] = await Promise.all([
      import('./dunamai/read.js'),
      import('./dunamai/describe.js'),
    ]);
    const { parts } = await readVersion(vcs, options, { ...host, event: undefined });
    return { ...parts, output: textOf(parts, options) };
  });
}
