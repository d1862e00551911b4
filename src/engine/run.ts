import { versionFromText } from '../version/presets.js';
import { flowScheme, manualScheme, type Computed } from './compute.js';
import { withConfig } from './config.js';
import { readDraft } from './draft.js';
import type { DirtFilter } from './facts.js';
import type { Host } from './host.js';
import type { FlowOptions, RenderOptions, VersionOptions } from './options.js';
import { tagFilter } from './workspace.js';

/** The engine's entry points. Those that read the config file also return the options as it has filled them in. */

export async function runFlow(given: FlowOptions, host: Host, dirt?: DirtFilter): Promise<[Computed, FlowOptions]> {
  const options = await withConfig('flow', given);
  const scheme = await flowScheme(options);
  return [await scheme(await readDraft(options, host, dirt)), options];
}

export async function runVersion(given: VersionOptions, host: Host): Promise<[Computed, VersionOptions]> {
  const options = await withConfig('version', given);
  const scheme = await manualScheme(options);
  return [await scheme(await readDraft(options, host)), options];
}

export function runRender(text: string, options: RenderOptions): Computed {
  const version = versionFromText(text, tagFilter(options).format);
  return { version, before: {} };
}
