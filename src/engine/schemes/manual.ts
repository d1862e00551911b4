import type { VersionOptions } from '../../settings/options.js';
import { originOf } from '../read/origin.js';
import { readSource, type Reading } from '../read/reading.js';
import { readEdits } from './edits.js';
import { buildVersion, chosenSchema } from './schema.js';
import type { Scheme } from './scheme.js';

/** `zerv version`: the base tag's version, with only the overrides and bumps that are asked for. */
export async function manualScheme(options: VersionOptions): Promise<Scheme<Reading>> {
  const schema = await chosenSchema(options);
  return {
    read: (host) => readSource(options, host),
    apply: async ({ vars, pipedSchema, repository }) => ({
      version: await buildVersion(schema ?? pipedSchema ?? 'standard', vars, (start) => readEdits(options, start)),
      origin: originOf(vars, repository),
    }),
  };
}
