import { withConfig } from '../engine/config.js';
import { flowScheme } from '../engine/schemes/flow.js';
import type { Options } from '../settings/options.js';
import type { StampRequest } from './stamp.js';

/** From the options of the CLI or the library to what is planned. */
export function requestOf(options: Options<'stamp'>): StampRequest {
  return {
    directory: options.directory ?? '.',
    files: options.files ?? [],
    version: options.version,
    isPublic: options.public ?? false,
    appVersion: options.appVersion ?? false,
    fetch: options.fetch,
    tagChoice: options,
    // The source is always git, since standard input belongs to the command that follows.
    scheme: async () => flowScheme(await withConfig({ ...options, source: 'git' as const }, 'flow')),
  };
}
