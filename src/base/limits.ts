import { ZervError } from './errors.js';

/** Every limit on input, far above real use. docs/limits.md lists them. */
export const LIMITS = {
  /** Characters of RON, YAML, JSON or TOML settings. */
  documentSize: 256 * 1024,
  nesting: 64,
  versionLength: 1024,
  /** Characters of one glob. */
  patternLength: 4096,
  /** Bytes of a commit that are read. Of a longer one, that is its start and its end. */
  commitSize: 1024 * 1024,
  templateSize: 64 * 1024,
  templateSteps: 200_000,
  templateOutput: 1024 * 1024,
  /** For what steps do not measure: a string that doubles, or a regular expression that backtracks. */
  cpuMilliseconds: 500,
  /** Bytes of a file to stamp; lock files get large. */
  fileSize: 64 * 1024 * 1024,
  /** Characters of a file to stamp that is parsed whole: a script, or a manifest in TOML, YAML or XML. */
  manifestSize: 2 * 1024 * 1024,
} as const;

export function refuseLarger(what: string, size: number, limit: number): void {
  if (size > limit) throw new ZervError(`${what} is too large: ${size} is past the limit of ${limit}. Shorten it.`);
}

export function tooDeep(what: string): ZervError {
  return new ZervError(`${what} is nested deeper than the limit of ${LIMITS.nesting} levels. Flatten it.`);
}

export function refuseDeeper(what: string, value: unknown, depth = 0): void {
  if (typeof value !== 'object' || value === null) return;
  if (depth >= LIMITS.nesting) throw tooDeep(what);
  for (const child of Object.values(value)) refuseDeeper(what, child, depth + 1);
}
