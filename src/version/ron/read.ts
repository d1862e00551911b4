import { oneOf } from '../../base/choices.js';
import { quote, ZervError } from '../../base/errors.js';
import { asBoolean, asList, asRecord, asText, asWholeNumber, isRecord, optional } from '../../base/values.js';
import { readRule, type BranchRule } from '../branch-rules.js';
import {
  LABELS,
  PRECEDENCE,
  PRIMARY,
  SECONDARY,
  VAR_NAMES,
  type Component,
  type PreRelease,
  type Schema,
  type Vars,
  type VarName,
  type Version,
} from '../model.js';
import { strftime, TIME_PATTERNS } from '../time.js';
import { parseRon, Variant, type Locate } from './parse.js';

/** zerv's three RON documents: a schema, a whole version, and branch rules. */

function nameOf(value: unknown): unknown {
  return value instanceof Variant && value.argument === undefined ? value.name : value;
}

function readVariable(value: unknown): Component {
  if (value instanceof Variant && value.name === 'custom') {
    return { kind: 'custom', value: asText('The key in custom(…)', value.argument) };
  }
  if (value instanceof Variant && value.name === 'ts') {
    const pattern = asText('The pattern in ts(…)', value.argument);
    // A strftime format is tried here, so that a bad one fails where it is written.
    if (pattern.startsWith('%')) strftime(pattern, 0n);
    else oneOf('time pattern', pattern, [...TIME_PATTERNS.keys()]);
    return { kind: 'ts', value: pattern };
  }
  return { kind: 'var', value: oneOf('variable', nameOf(value), VAR_NAMES) };
}

function readComponent(value: unknown): Component {
  if (value instanceof Variant && value.argument !== undefined) {
    if (value.name === 'var') return readVariable(value.argument);
    if (value.name === 'ts' || value.name === 'custom') return readVariable(value);
    if (value.name === 'str') return { kind: 'str', value: asText('The value in str(…)', value.argument) };
    if (value.name === 'uint') return { kind: 'uint', value: asWholeNumber('The value in uint(…)', value.argument) };
  }
  throw new ZervError(`${quote(value)} is no schema part. Write var(Major), str("text"), uint(1) or var(ts("YYYY")).`);
}

const SECTION_VARIABLES: Record<string, readonly VarName[]> = { core: PRIMARY, extra_core: SECONDARY };

function readSection(section: string, value: unknown, at: Locate): Component[] {
  const seen: VarName[] = [];
  return asList(`The schema's ${section}`, value).map((item) =>
    at(item, () => {
      const component = readComponent(item);
      if (component.kind !== 'var') return component;
      const name = component.value;
      const [ownSection, order] = Object.entries(SECTION_VARIABLES).find(([, names]) => names.includes(name)) ?? [];
      if (!order) return component;
      if (ownSection !== section)
        throw new ZervError(`var(${name}) cannot be in ${section}. Move it to ${ownSection ?? ''}.`);
      if (seen.includes(name)) throw new ZervError(`var(${name}) is there twice. Give it once.`);
      if (ownSection === 'core' && seen.some((earlier) => order.indexOf(earlier) > order.indexOf(name))) {
        throw new ZervError(`var(${name}) is out of order. Write Major, then Minor, then Patch.`);
      }
      seen.push(name);
      return component;
    }),
  );
}

function readSchema(value: unknown, at: Locate): Schema {
  return at(value, () => {
    const fields = asRecord('the schema', value, ['core', 'extra_core', 'build', 'precedence_order']);
    const order = optional(asList, 'precedence_order', fields.precedence_order);
    const steps = order?.map((step) => at(step, () => oneOf('precedence', nameOf(step), PRECEDENCE)));
    const schema = {
      core: readSection('core', fields.core, at),
      extraCore: readSection('extra_core', fields.extra_core, at),
      build: readSection('build', fields.build, at),
      precedence: steps ? [...new Set(steps)] : PRECEDENCE,
    };
    if (schema.core.length + schema.extraCore.length + schema.build.length) return schema;
    throw new ZervError('The schema is empty. Put at least var(Major) in core.');
  });
}

function readPreRelease(what: string, value: unknown): PreRelease {
  const fields = asRecord(what, value);
  const label = asText('The pre-release label', nameOf(fields.label)).toLowerCase();
  return {
    label: oneOf('pre-release label', label, LABELS),
    number: optional(asWholeNumber, 'The pre-release number', fields.number),
  };
}

/** Bare words become text, and integers numbers where they fit, as if the value had come from JSON. */
function plain(value: unknown): unknown {
  if (value instanceof Variant) return value.toJSON();
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  if (Array.isArray(value)) return value.map(plain);
  return isRecord(value) ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)])) : value;
}

/** Reads the variables. Unknown fields are ignored, so that RON from a newer zerv still opens. */
function readVars(value: unknown): Vars {
  const fields = asRecord('vars', value ?? (value === null ? {} : undefined));
  const number = (key: string): bigint | undefined => optional(asWholeNumber, key, fields[key]);
  const text = (key: string): string | undefined => optional(asText, key, fields[key]);
  return {
    major: number('major'),
    minor: number('minor'),
    patch: number('patch'),
    epoch: number('epoch'),
    preRelease: optional(readPreRelease, 'pre_release', fields.pre_release),
    post: number('post'),
    dev: number('dev'),
    distance: number('distance'),
    dirty: optional(asBoolean, 'dirty', fields.dirty),
    bumpedBranch: text('bumped_branch'),
    bumpedCommitHash: text('bumped_commit_hash'),
    bumpedTimestamp: number('bumped_timestamp'),
    lastBranch: text('last_branch'),
    lastCommitHash: text('last_commit_hash'),
    lastTimestamp: number('last_timestamp'),
    lastTagVersion: text('last_tag_version'),
    custom: plain(fields.custom) ?? undefined,
  };
}

export function schemaFromRon(text: string): Schema {
  const { value, at } = parseRon('The schema', text);
  return readSchema(value, at);
}

export function versionFromRon(text: string): Version {
  if (!/^\s*(Zerv\s*)?(\(|\/[/*]|#!)/.test(text)) {
    throw new ZervError(
      `The piped input ${quote(text.trim())} is not zerv's RON at line 1, column 1. Pipe from --output-format zerv, pass a plain version as --tag-version, or add --source git.`,
    );
  }
  const { value, at } = parseRon('The piped input', text);
  return at(value, () => {
    const fields = asRecord('The piped input', value);
    return { schema: readSchema(fields.schema, at), vars: at(fields.vars, () => readVars(fields.vars)) };
  });
}

export function rulesFromRon(text: string): BranchRule[] {
  const { value, at } = parseRon('The list of branch rules', text);
  return asList('The branch rules', value).map((rule, index) => at(rule, () => readRule(plain(rule), index)));
}
