import { oneOf } from '../base/choices.js';
import { code, escape, table } from '../base/markdown.js';
import { describe } from '../engine/render/describe.js';
import type { Versioned } from '../engine/schemes/scheme.js';
import { namesOne } from '../packages/entry-points.js';
import { readPackageStatuses, whyOf } from '../packages/overview.js';
import { versionOf, type Next } from '../release/numbering/next-release.js';
import type { FlowOptions } from '../settings/options.js';
import { log, outputText, setOutputs, writeSummary, type ActionHost, type Outputs } from './runner.js';
import { flowOptions, type VersionInputs } from './version-inputs.js';
import { versionOutputs } from './version-outputs.js';

/** The options, outputs and summary of a command with the input `packages`. */

export interface PackageReport {
  readonly name: string;
  readonly versioned: Versioned;
  /** Outputs besides those of `version`. */
  readonly more?: Outputs;
}

export function packageOptions<Given extends VersionInputs>(inputs: Given): Given & FlowOptions {
  oneOf('scheme for packages:', inputs.scheme, ['flow']);
  return flowOptions(inputs);
}

/** As the runner would hand them over, so that `== 'true'` means the same for a package as for a single version. */
function asText(outputs: Outputs): Record<string, string> {
  return Object.fromEntries(Object.entries(outputs).map(([name, value]) => [name, outputText(value)]));
}

/** Where just one package is named, its outputs are also those of the step. */
export async function packageOutputs(reports: readonly PackageReport[], inputs: VersionInputs): Promise<Outputs> {
  const all = new Map<string, Outputs>();
  for (const { name, versioned, more } of reports)
    all.set(name, { ...more, ...(await versionOutputs(versioned, inputs)) });
  const [only] = namesOne(inputs) ? all.values() : [];
  return { packages: Object.fromEntries([...all].map(([name, outputs]) => [name, asText(outputs)])), ...only };
}

export function versionsTable(reports: readonly PackageReport[]): string {
  const rows = reports.map(({ name, versioned }) => [code(name), code(describe(versioned).semver)]);
  return `### Packages\n\n${table(['Package', 'Version'], rows)}`;
}

export interface ReleaseRow extends PackageReport {
  readonly next: Next;
  readonly url?: string;
  /** Follows the reason. */
  readonly remark?: string;
}

/** `heading` says what the release is: one that is made, or one to come. */
export function releasesTable(heading: string, rows: readonly ReleaseRow[]): string {
  const cells = rows.map(({ name, versioned, next, url, remark }) => {
    const release = next.kind === 'none' ? 'none' : code(versionOf(next.tag));
    const why = [whyOf(next), remark].filter(Boolean).join('; ');
    return [code(name), code(describe(versioned).semver), url ? `[${release}](<${url}>)` : release, escape(why)];
  });
  return `### Packages\n\n${table(['Package', 'Version', heading, 'Why'], cells)}`;
}

export async function versionPackages(inputs: VersionInputs, host: ActionHost): Promise<void> {
  const statuses = await readPackageStatuses(packageOptions(inputs), host);
  const rows = statuses.map(({ member: { name }, versioned, next }) => ({ name, versioned, next }));
  setOutputs(await packageOutputs(rows, inputs));
  writeSummary(() => releasesTable('Next release', rows));
  for (const { name, versioned } of rows) log.info(`${name} ${describe(versioned).semver}`);
}
