import { asText } from './base/values.js';
import type { Concern, Parts, VCS_NAMES } from './dunamai/options.js';
import { textOf } from './dunamai/serialize.js';
import { localHost, type Host } from './engine/host.js';
import type { Outcome } from './engine/pipeline.js';
import { describe } from './engine/render/describe.js';
import { renderText } from './engine/render/text.js';
import type { VersionInfo } from './engine/render/version-info.js';
import { givenVersion } from './engine/schemes/given.js';
import { runFlow, runManual, runNext } from './packages/entry-points.js';
import type { PackageInfo } from './packages/info.js';
import { anticipator } from './release/anticipator.js';
import { checkOptions } from './settings/library.js';
import type {
  FlowOptions,
  FromOptions,
  NextOptions,
  OutputOptions,
  PackagesOptions,
  PrepareOptions,
  RenderOptions,
  StampOptions,
  VersionOptions,
} from './settings/options.js';
import type { CliCommand } from './settings/setting.js';
import type { StampOutcome } from './stamp/outcome.js';
import type { Vcs } from './vcs/detect.js';
import { checkVersion, type CheckOptions, type CheckResult } from './version/check.js';

export { ZervError } from './base/errors.js';
export * as dunamai from './dunamai/library.js';
export type { BranchRuleOption } from './settings/options.js';
export type { CheckOptions, CheckResult, PackageInfo, PackagesOptions, PrepareOptions };
export type { FlowOptions, FromOptions, NextOptions, RenderOptions, StampOptions, VersionOptions };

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
  /** The release notes in Markdown, with the option `notes`. */
  readonly notes?: string;
  readonly warnings: readonly string[];
}

export interface PrepareResult {
  /** What `next` gives. Undefined if there is nothing to release, or if several packages are named. */
  readonly version?: string;
  /** With packages, the version of each that is due. */
  readonly packages: Readonly<Record<string, string>>;
  /** The files that it has changed, or that `dryRun` would change, from the repository's root. */
  readonly files: readonly string[];
  readonly warnings: readonly string[];
}

export interface PackagesResult {
  /** With dependencies first. */
  readonly packages: readonly PackageInfo[];
  readonly warnings: readonly string[];
}

export interface FromResult extends Parts {
  /** The version control system that was read. */
  readonly vcs: Vcs;
  readonly concerns: readonly Concern[];
  /** What the CLI prints for the same options. */
  readonly output: string;
  readonly warnings: readonly string[];
}

export interface StampResult extends StampOutcome {
  readonly warnings: readonly string[];
}

/** A library prints nothing: warnings go into the result. */
async function quietly<T>(
  command: CliCommand,
  options: unknown,
  work: (host: Host) => Promise<T>,
): Promise<T & { warnings: string[] }> {
  const warnings: string[] = [];
  const ignore = (): void => undefined;
  const warn = (message: string): void => void warnings.push(message);
  checkOptions(command, options, warn);
  const host = localHost({ debug: ignore, info: ignore, warn });
  const result = await work({ ...host, anticipate: anticipator });
  return { ...result, warnings };
}

async function present({ versioned, options }: Outcome<OutputOptions>): Promise<VersionInfo & { output: string }> {
  return { ...describe(versioned), output: await renderText(versioned, options) };
}

/** The version of the checked-out commit, by the branch rules. */
export function flow(options: FlowOptions = {}): Promise<VersionResult> {
  return quietly('flow', options, async (host) => present(await runFlow(options, host)));
}

/** The base tag's version, with only the overrides and bumps that are asked for. */
export function version(options: VersionOptions = {}): Promise<VersionResult> {
  return quietly('version', options, async (host) => present(await runManual(options, host)));
}

/** A given version in other formats. */
export function render(text: string, options: RenderOptions = {}): Promise<VersionResult> {
  return quietly('render', options, async () =>
    present({ versioned: givenVersion(asText('The version', text), options), options }),
  );
}

/** Whether a version is valid, and its normal form. */
export function check(text: string, options: CheckOptions = {}): CheckResult {
  checkOptions('check', options);
  return checkVersion(asText('The version', text), options);
}

/** The next release, by the Conventional Commits since the last. */
export function next(options: NextOptions = {}): Promise<NextResult> {
  return quietly('next', options, async (host) => {
    const { versionOf } = await import('./release/numbering/next-release.js');
    const { next: result, notes } = await runNext(options, host);
    const tag = result.kind === 'none' ? undefined : result.tag;
    return {
      version: tag && versionOf(tag),
      tag: tag?.name,
      isReleased: result.kind === 'released',
      baseTag: result.base?.name,
      notes,
    };
  });
}

/** Writes the next release into the manifests and the changelog, all of it or none. */
export function prepare(options: PrepareOptions = {}): Promise<PrepareResult> {
  return quietly('prepare', options, async (host) => {
    const { version, packages, files } = await (await import('./prepare/prepare.js')).runPrepare(options, host);
    return { version, packages, files };
  });
}

/** Writes the version into the project's files, all of them or none. */
export function stamp(options: StampOptions = {}): Promise<StampResult> {
  return quietly('stamp', options, async (host) => (await import('./stamp/library.js')).runStamp(options, host));
}

/** The version and the next release of each package of a monorepo. */
export function packages(options: PackagesOptions = {}): Promise<PackagesResult> {
  return quietly('packages', options, async (host) => {
    const { infoOf, readPackageStatuses } = await import('./packages/overview.js');
    return { packages: (await readPackageStatuses(options, host)).map(infoOf) };
  });
}

/** The version by dunamai's scheme. */
export function from(vcs: (typeof VCS_NAMES)[number] = 'any', options: FromOptions = {}): Promise<FromResult> {
  return quietly('from', options, async (host) => {
    const { readDunamai } = await import('./engine/read/dunamai.js');
    const { parts, vcs: found, concerns = [] } = await readDunamai(vcs, options, { ...host, event: undefined });
    return { ...parts, vcs: found, concerns, output: textOf(parts, options) };
  });
}
