import { oneOf } from '../base/choices.js';
import { code, table } from '../base/markdown.js';
import { describe } from '../engine/render/describe.js';
import type { Versioned } from '../engine/schemes/scheme.js';
import { namesOne } from '../packages/fronts.js';
import type { FlowOptions } from '../settings/options.js';
import type { Outputs } from './runner.js';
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
  const text = (value: Outputs[string] = ''): string =>
    typeof value === 'object' ? JSON.stringify(value) : String(value);
  return Object.fromEntries(Object.entries(outputs).map(([name, value]) => [name, text(value)]));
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
