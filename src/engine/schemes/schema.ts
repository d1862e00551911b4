import { oneOf } from '../../base/choices.js';
import { ZervError } from '../../base/errors.js';
import type { CommonOptions } from '../../settings/options.js';
import { applyEdits, type Edits } from '../../version/edits.js';
import type { Schema, Vars, Version } from '../../version/model.js';
import { PRESETS, presetSchema, withTagExtras, type Preset } from '../../version/presets.js';

/** What the flow and the manual scheme share: choosing a schema, and building a version in it. */

export async function chosenSchema({ schema, schemaRon }: CommonOptions): Promise<Preset | Schema | undefined> {
  if (schema !== undefined && schemaRon !== undefined) {
    throw new ZervError('schema conflicts with schema-ron. Give only one of them.');
  }
  if (schemaRon !== undefined) return (await import('../../version/ron/read.js')).schemaFromRon(schemaRon);
  return schema === undefined ? undefined : oneOf('schema', schema, PRESETS);
}

/** `editsFor` gets the version before any edit, since the edits may be templates that refer to it. */
export async function buildVersion(
  schema: Preset | Schema,
  vars: Vars,
  editsFor: (unedited: Version) => Promise<Edits>,
): Promise<Version> {
  const unedited = { schema: typeof schema === 'string' ? presetSchema(schema, vars) : schema, vars };
  const version = applyEdits(unedited, await editsFor(unedited));
  return typeof schema === 'string' ? withTagExtras(schema, version) : version;
}
