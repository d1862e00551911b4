import {
  PRECEDENCE,
  PRIMARY,
  SECONDARY,
  variables,
  type Component,
  type Schema,
  type Vars,
  type VarName,
  type Version,
} from './model.js';
import { numbersOf, parse, tryParse, type InputFormat, type Parsed } from './parse.js';

const FIXED = ['base', 'base-prerelease', 'base-prerelease-post', 'base-prerelease-post-dev'] as const;
const VARIANTS = [
  '',
  '-no-context',
  '-context',
  ...FIXED.flatMap((name) => [`-${name}`, `-${name}-context`] as const),
] as const;

export type Preset = `${'standard' | 'calver'}${(typeof VARIANTS)[number]}`;
export const PRESETS: readonly Preset[] = (['standard', 'calver'] as const).flatMap((family) =>
  VARIANTS.map((variant) => `${family}${variant}` as const),
);

const CALENDAR: readonly Component[] = ['YYYY', 'MM', 'DD'].map((value) => ({ kind: 'ts', value }));

/** How many of epoch, pre-release, post and dev are shown by a preset whose name does not list them. */
function smartDepth(vars: Vars, tag: Parsed | undefined): number {
  if (vars.dirty || (tag?.dev !== undefined && vars.dev !== undefined)) return 4;
  if (vars.distance || (vars.post !== undefined && (vars.preRelease || tag?.post !== undefined))) return 3;
  return vars.preRelease ? 2 : 1;
}

/** Picks the schema from the variables as they stand before any bump. */
export function presetSchema(preset: Preset, vars: Vars): Schema {
  const fixedDepth = FIXED.findLastIndex((name) => preset.includes(name)) + 1;
  const plain = !preset.includes('-');
  const context = plain ? Boolean(vars.dirty || vars.distance) : /(?<!-no)-context$/.test(preset);
  return {
    core: preset.startsWith('calver') ? [...CALENDAR, ...variables('Patch')] : variables(...PRIMARY),
    extraCore: variables(...SECONDARY.slice(0, fixedDepth || smartDepth(vars, tryParse(vars.lastTagVersion ?? '')))),
    build: context ? variables('BumpedBranch', 'Distance', 'BumpedCommitHashShort') : [],
    precedence: PRECEDENCE,
  };
}

function extraNumbers(tag: Parsed): Component[] {
  return tag.release.slice(3).map((value) => ({ kind: 'uint', value }));
}

function buildOf(tag: Parsed): Component[] {
  return tag.build.map((value) =>
    /^(0|[1-9]\d*)$/.test(value) ? { kind: 'uint', value: BigInt(value) } : { kind: 'str', value },
  );
}

/** While major, minor and patch are still the tag's, a standard preset also shows the tag's fourth number and `+` part. */
export function withTagExtras(preset: Preset, { schema, vars }: Version): Version {
  const tag = tryParse(vars.lastTagVersion ?? '');
  const unmoved = tag && [vars.major, vars.minor, vars.patch].every((number, index) => number === tag.release[index]);
  if (!unmoved || !preset.startsWith('standard')) return { schema, vars };
  const build = preset === 'standard' && !schema.build.length ? buildOf(tag) : schema.build;
  return { vars, schema: { ...schema, core: [...schema.core, ...extraNumbers(tag)], build } };
}

/** SemVer pre-releases that the variables hold in full, and that are therefore printed in their normal spelling. */
const REGULAR = /^(epoch\.\d+\.)?((a|alpha|b|beta|c|rc|pre|preview)\.(\d+\.)?)?(post\.\d+\.)?(dev\.\d+\.)?$/i;

/** Reads a version that comes from no repository, and gives it a schema that shows all of its parts. */
export function versionFromText(text: string, format: InputFormat = 'auto'): Version {
  const parsed = parse(text, format);
  const numbers = numbersOf(parsed);
  const held = [numbers.epoch, numbers.preRelease, numbers.post, numbers.dev];
  const shown: VarName[] = SECONDARY.filter((_, index) => !parsed.semver || held[index] !== undefined);
  const irregular = parsed.semver && !REGULAR.test(parsed.semver.pre.map((part) => `${part}.`).join(''));
  return {
    vars: { ...numbers, lastTagVersion: irregular ? text.trim() : undefined },
    schema: {
      core: [...variables(...PRIMARY), ...extraNumbers(parsed)],
      extraCore: variables(...shown),
      build: buildOf(parsed),
      precedence: PRECEDENCE,
    },
  };
}
