import { oneOf } from '../base/choices.js';
import { ZervError } from '../base/errors.js';
import { LIMITS, refuseLarger } from '../base/limits.js';
import { toDocker, toPep440, toSemver } from '../version/format.js';
import { hashText } from '../version/hash.js';
import { shortHash, type Version } from '../version/model.js';
import { formatPep440, LABEL_CODES, pep440Parts } from '../version/pep440.js';
import { identifiers, sanitize, sanitizeNumber } from '../version/sanitize.js';
import { formatSemver } from '../version/semver.js';
import { strftime, TIME_PATTERNS } from '../version/time.js';
import { renderTera } from './tera/render.js';
import { isList, isMap, toJson, toText, type Arguments, type Callable } from './tera/values.js';

/** The variables and functions that zerv gives a template. */

function variablesOf(version: Version, now: bigint): object {
  const { vars } = version;
  const { major, minor, patch, epoch, post, dev, distance, dirty, preRelease, custom } = vars;
  const [semver, pep440] = [toSemver(version), toPep440(version)];
  const { base, suffix, local } = pep440Parts(pep440);
  const code = preRelease && LABEL_CODES[preRelease.label];
  return {
    ...{ major, minor, patch, epoch, post, dev, distance, dirty, custom },
    pre_release: preRelease && {
      label: preRelease.label,
      number: preRelease.number,
      label_code: code,
      label_pep440: code,
    },
    current_timestamp: now,
    bumped_branch: vars.bumpedBranch,
    bumped_commit_hash: vars.bumpedCommitHash,
    bumped_commit_hash_short: shortHash(vars.bumpedCommitHash),
    bumped_timestamp: vars.bumpedTimestamp,
    last_commit_hash: vars.lastCommitHash,
    last_commit_hash_short: shortHash(vars.lastCommitHash),
    last_timestamp: vars.lastTimestamp,
    semver: formatSemver(semver),
    pep440: formatPep440(pep440),
    semver_obj: {
      base_part: semver.release.join('.'),
      pre_release_part: semver.pre.join('.') || null,
      build_part: semver.build.join('.') || null,
      docker: toDocker(version),
    },
    pep440_obj: { base_part: base, pre_release_part: suffix || null, build_part: local || null },
  };
}

function input(args: Arguments): string {
  const value = args.get('value');
  return isList(value) || isMap(value) ? toJson(value) : toText(value);
}

const PRESETS = ['semver', 'semver_str', 'dotted', 'pep440', 'pep440_local_str', 'lower_dotted', 'uint'];

function sanitizeValue(args: Arguments): string {
  if (!['separator', 'lowercase', 'keep_zeros', 'max_length'].some((name) => args.has(name))) {
    const preset = oneOf('sanitize preset', args.text('preset', 'semver'), PRESETS);
    if (preset === 'uint') return sanitizeNumber(input(args));
    const dotted = identifiers(input(args)).join('.');
    return /^(pep440|lower)/.test(preset) ? dotted.toLowerCase() : dotted;
  }
  if (args.has('preset')) throw new ZervError('sanitize takes a preset or its own settings. Give only one of them.');
  return sanitize(input(args), {
    separator: args.has('separator') ? args.text('separator') : undefined,
    lowercase: args.flag('lowercase'),
    keepZeros: args.flag('keep_zeros'),
    maxLength: args.integer('max_length', Infinity),
  });
}

function range(args: Arguments): bigint[] {
  const [start, step] = [args.integer('start', 0), args.integer('step_by', 1) || 1];
  const length = Math.ceil((args.integer('end') - start) / step);
  refuseLarger('the range', length, LIMITS.templateSteps);
  return Array.from({ length }, (_, index) => BigInt(start + index * step));
}

function functionsAt(now: bigint): Record<string, Callable> {
  return {
    sanitize: sanitizeValue,
    hash: (args) => hashText(input(args)).toString(16).slice(0, args.integer('length', 7)),
    hash_int: (args) => {
      const length = Math.min(args.integer('length', 7), LIMITS.versionLength);
      return String(hashText(input(args)))
        .padStart(args.flag('allow_leading_zero') ? length : 0, '0')
        .slice(0, length);
    },
    prefix: (args) => Array.from(input(args)).slice(0, args.integer('length', 10)).join(''),
    prefix_if: (args) => input(args) && args.text('prefix') + input(args),
    format_timestamp: (args) => {
      const format = args.text('format', '%Y-%m-%d');
      const named = format.startsWith('compact_') ? TIME_PATTERNS.get(format) : undefined;
      return strftime(named ?? format, BigInt(args.integer('value')));
    },
    range,
    now: (args) => (args.flag('timestamp') ? now : strftime('%+', now)),
    throw: (args) => {
      throw new ZervError(args.text('message'));
    },
  };
}

export function renderVersionTemplate(what: string, template: string, version: Version, now: bigint): string {
  return renderTera(what, template, variablesOf(version, now), functionsAt(now));
}
