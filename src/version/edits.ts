import { uncapitalized } from '../base/casing.js';
import { quote, ZervError } from '../base/errors.js';
import { asWholeNumber } from '../base/values.js';
import type { Component, Label, Precedence, Schema, Section, Vars, Version } from './model.js';

/** Overrides and bumps. They apply from the highest part down, and a bump resets every lower part. */

const NUMBER_FIELDS = ['epoch', 'major', 'minor', 'patch', 'preReleaseNum', 'post', 'dev'] as const;
export type NumberField = (typeof NUMBER_FIELDS)[number];

/** A change to a section of the schema is written `INDEX=VALUE`. The index `~1` or `-1` means its last part. */
export type Changes = Readonly<Partial<Record<NumberField, bigint> & Record<Section, readonly string[]>>> & {
  readonly preReleaseLabel?: Label;
};

export interface Edits {
  readonly set: Changes;
  readonly bump: Changes;
}

type Field = Uncapitalize<Precedence>;

function reset(vars: Vars, field: Field): Vars {
  switch (field) {
    case 'epoch':
    case 'major':
    case 'minor':
    case 'patch':
      return { ...vars, [field]: 0n };
    case 'post':
    case 'dev':
      return { ...vars, [field]: undefined };
    case 'preReleaseLabel':
      return { ...vars, preRelease: undefined };
    case 'preReleaseNum':
      return { ...vars, preRelease: vars.preRelease && { ...vars.preRelease, number: 0n } };
    default:
      return vars;
  }
}

function resetBelow(schema: Schema, vars: Vars, field: Field): Vars {
  const fields = schema.precedence.map(uncapitalized);
  return fields.slice(fields.indexOf(field) + 1).reduce(reset, vars);
}

function editNumber({ schema, vars }: Version, field: NumberField, set?: bigint, bump?: bigint): Version {
  if (set === undefined && bump === undefined) return { schema, vars };
  const number = (set ?? (field === 'preReleaseNum' ? vars.preRelease?.number : vars[field]) ?? 0n) + (bump ?? 0n);
  const edited: Vars =
    field === 'preReleaseNum'
      ? { ...vars, preRelease: { label: vars.preRelease?.label ?? 'alpha', number } }
      : { ...vars, [field]: number };
  return { schema, vars: bump === undefined ? edited : resetBelow(schema, edited, field) };
}

function editLabel({ schema, vars }: Version, set?: Label, bump?: Label): Version {
  const label = bump ?? set;
  const rest = bump ? { ...resetBelow(schema, vars, 'preReleaseLabel'), preRelease: undefined } : vars;
  return { schema, vars: label ? { ...rest, preRelease: { label, number: rest.preRelease?.number ?? 0n } } : vars };
}

/** Reads `INDEX=VALUE` arguments for a section of this length. An index on its own has the value `fallback`. */
function byIndex(flag: string, specs: readonly string[], length: number, fallback?: string): Map<number, string> {
  const values = new Map<number, string>();
  for (const spec of specs) {
    const [, fromEnd, digits, value = fallback] = /^([~-]?)(\d+)(?:=(.*))?$/s.exec(spec) ?? [];
    const problem = (text: string): ZervError => new ZervError(`${flag} ${quote(spec)} ${text}.`);
    if (digits === undefined || value === undefined) throw problem('must be INDEX=VALUE, such as 0=5 or ~1=5');
    const index = fromEnd ? length - Number(digits) : Number(digits);
    if (index < 0 || index >= length) {
      throw problem(length ? `is out of range. Use 0 to ${length - 1}` : 'has nothing to change. Pick another schema');
    }
    if (/^-\d+$/.test(value)) throw problem('is negative. Use 0 or more');
    if (values.has(index)) throw problem(`names index ${index} a second time. Give it once`);
    values.set(index, value);
  }
  return values;
}

function editSection(version: Version, section: Section, edits: Edits): Version {
  const name = section === 'extraCore' ? 'extra-core' : section;
  const components = version.schema[section];
  const sets = byIndex(`--${name}`, edits.set[section] ?? [], components.length);
  const bumps = byIndex(`--bump-${name}`, edits.bump[section] ?? [], components.length, '1');
  return components.reduce<Version>((current, component, index) => {
    const [set, bump] = [sets.get(index), bumps.get(index)];
    if (set === undefined && bump === undefined) return current;
    const what = `The value for ${name} part ${index}`;
    const number = (text?: string): bigint | undefined => (text === undefined ? undefined : asWholeNumber(what, text));
    const replaced = (by: Component): Version => ({
      ...current,
      schema: { ...current.schema, [section]: current.schema[section].with(index, by) },
    });
    if (component.kind === 'str') return replaced({ kind: 'str', value: bump ?? set ?? '' });
    if (component.kind === 'uint') {
      return replaced({ kind: 'uint', value: (number(set) ?? component.value) + (number(bump) ?? 0n) });
    }
    const variable = component.kind === 'var' && uncapitalized(component.value);
    const field = variable === 'preRelease' ? 'preReleaseNum' : NUMBER_FIELDS.find((each) => each === variable);
    if (field) return editNumber(current, field, number(set), number(bump));
    throw new ZervError(
      `The ${name} part ${index}, ${quote(component.value)}, comes from the commit or --custom and cannot be set or bumped. Pick another index.`,
    );
  }, version);
}

export function applyEdits(version: Version, edits: Edits): Version {
  const { schema, vars } = version.schema.precedence.map(uncapitalized).reduce((current, field) => {
    if (field === 'preReleaseLabel') return editLabel(current, edits.set[field], edits.bump[field]);
    if (field === 'core' || field === 'extraCore' || field === 'build') return editSection(current, field, edits);
    return editNumber(current, field, edits.set[field], edits.bump[field]);
  }, version);
  return { schema, vars: { ...vars, epoch: vars.epoch || undefined } };
}
