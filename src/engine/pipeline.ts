import type { FlowOptions, VersionOptions } from '../settings/options.js';
import { withConfig } from './config.js';
import type { Host } from './host.js';
import { flowScheme } from './schemes/flow.js';
import { manualScheme } from './schemes/manual.js';
import type { Scheme, Versioned } from './schemes/scheme.js';

/**
 * The engine has three stages, each in a folder:
 *
 *   read/     from the repository to a `Reading`
 *   schemes/  from a `Reading` to a `Versioned`
 *   render/   from a `Versioned` to text, a `VersionInfo` or the reasons for it
 *
 * This file runs the first two. Each entry point then renders what it needs.
 */

export async function runScheme(scheme: Scheme, host: Host): Promise<Versioned> {
  return scheme.apply(await scheme.read(host));
}

export interface Outcome<Options> {
  readonly versioned: Versioned;
  /** The options, merged with zerv.toml. */
  readonly options: Options;
}

export async function runFlow<Options extends FlowOptions>(given: Options, host: Host): Promise<Outcome<Options>> {
  const options = await withConfig(given, 'flow');
  return { versioned: await runScheme(await flowScheme(options), host), options };
}

export async function runManual<Options extends VersionOptions>(given: Options, host: Host): Promise<Outcome<Options>> {
  const options = await withConfig(given, 'version');
  return { versioned: await runScheme(await manualScheme(options), host), options };
}
