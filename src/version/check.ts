import { oneOf } from '../base/choices.js';
import { LIMITS, refuseLarger } from '../base/limits.js';
import { formatPep440, parsePep440 } from './pep440.js';
import { formatSemver, parseSemver } from './semver.js';
import { conforms, type Style } from './styles.js';

const CHECK_FORMATS = ['semver', 'pep440'] as const;

export interface CheckOptions {
  /** Without it, either format makes the version valid. */
  format?: (typeof CHECK_FORMATS)[number];
  /** Instead of `format`: dunamai's stricter rules for one of its styles. */
  style?: Style;
}

export interface CheckResult {
  readonly valid: boolean;
  /** The normalized version, in each format that it is valid in. */
  readonly semver?: string;
  readonly pep440?: string;
}

export function checkVersion(text: string, options: CheckOptions = {}): CheckResult {
  refuseLarger('The version', text.length, LIMITS.versionLength);
  const format = options.format === undefined ? undefined : oneOf('format', options.format, CHECK_FORMATS);
  const semver = format === 'pep440' ? undefined : parseSemver(text);
  const pep440 = format === 'semver' ? undefined : parsePep440(text);
  return {
    valid: options.style === undefined ? Boolean(semver ?? pep440) : conforms(text, options.style),
    semver: semver && formatSemver(semver),
    pep440: pep440 && formatPep440(pep440),
  };
}
