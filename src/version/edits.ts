import { quote, ZervError } from '../base/errors.js';
import { asWholeNumber } from '../base/values.js';
import type { Component, Label, Precedence, Schema, Section, Vars, VarName, Version } from './model.js';

/** Overrides and bumps. They apply from the highest part down, and a bump resets every lower part. */

export type NumberField = 'epoch' | 'major' | 'minor' | 'patch' | 'preReleaseNum' | 'post' | 'dev';

/** A change to a section of the schema is written `INDEX=VALUE`. The index `~1` or `-1` means its last part. */
export type Changes = Readonly<Partial<Record<NumberField, bigint> & Record<Section, readonly string[]>>> & {
  readonly preReleaseLabel?: Label;
};

export interface Edits {
  readonly set: Changes;
  readonly bump: Changes;
}

const STEPS = {
  Epoch: 'epoch',
  Major: 'major',
  Minor: 'minor',
  Patch: 'patch',
  Core: 'core',
  PreReleaseLabel: 'preReleaseLabel',
  PreReleaseNum: 'preReleaseNum',
  Post: 'post',
  Dev: 'dev',
  ExtraCore: 'extraCore',
  Build: 'build',
} as const satisfies Record<Precedence, keyof Changes>;

type NumberStep = Exclude<Precedence, 'Core' | 'ExtraCore' | 'Build' | 'PreReleaseLabel'>;

const EDITABLE: Partial<Record<VarName, NumberStep>> = {
  Epoch: 'Epoch',
  Major: 'Major',
  Minor: 'Minor',
  Patch: 'Patch',
  PreRelease: 'PreReleaseNum',
  Post: 'Post',
  Dev: 'Dev',
};

function reset(vars: Vars, step: Precedence): Vars {
  switch (step) {
    case 'Epoch':
    case 'Major':
    case 'Minor':
    case 'Patch':
      return { ...vars, [STEPS[step]]: 0n };
    case 'Post':
    case 'Dev':
      return { ...vars, [STEPS[step]]: undefined };
    case 'PreReleaseLabel':
      return { ...vars, preRelease: undefined };
    case 'PreReleaseNum':
      return { ...vars, preRelease: vars.preRelease && { ...vars.preRelease, number: 0n } };
    default:
      return vars;
  }
}

function resetBelow(schema: Schema, vars: Vars, step: Precedence): Vars {
  return schema.precedence.slice(schema.precedence.indexOf(step) + 1).reduce(reset, vars);
}

function editNumber({ schema, vars }: Version, step: NumberStep, set?: bigint, bump?: bigint): Version {
  if (set === undefined && bump === undefined) return { schema, vars };
  const field = STEPS[step];
  const number = (set ?? (field === 'preReleaseNum' ? vars.preRelease?.number : vars[field]) ?? 0n) + (bump ?? 0n);
  const edited: Vars =
    field === 'preReleaseNum'
      ? { ...vars, preRelease: { label: vars.preRelease?.label ?? 'alpha', number } }
      : { ...vars, [field]: number };
  return { schema, vars: bump === undefined ? edited : resetBelow(schema, edited, step) };
}

function editLabel({ schema, vars }: Version, set?: Label, bump?: Label): Version {
  if (bump) {
    return {
      schema,
      vars: { ...resetBelow(schema, vars, 'PreReleaseLabel'), preRelease: { label: bump, number: 0n } },
    };
  }
  return { schema, vars: set ? { ...vars, preRelease: { label: set, number: vars.preRelease?.number ?? 0n } } : vars };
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
    const step = component.kind === 'var' && EDITABLE[component.value];
    if (step) return editNumber(current, step, number(set), number(bump));
    throw new ZervError(
      `The ${name} part ${index}, ${quote(component.value)}, comes from the commit or --custom and cannot be set or bumped. Pick another index.`,
    );
  }, version);
}

export function applyEdits(version: Version, edits: Edits): Version {
  const { schema, vars } = version.schema.precedence.reduce((current, step) => {
    if (step === 'PreReleaseLabel') return editLabel(current, edits.set.preReleaseLabel, edits.bump.preReleaseLabel);
    if (step === 'Core' || step === 'ExtraCore' || step === 'Build') return editSection(current, STEPS[step], edits);
    return editNumber(current, step, edits.set[STEPS[step]], edits.bump[STEPS[step]]);
  }, version);
  return { schema, vars: { ...vars, epoch: vars.epoch || undefined } };
}
