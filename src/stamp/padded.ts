import { tryParse } from '../version/parse.js';

/** Maven's `1.0-SNAPSHOT` is SemVer but for a missing number. Undefined for any other text, valid versions included. */
export function paddedSemver(text: string): string | undefined {
  const padded = text.replace(
    /^(\d+)(\.\d+)?(?=-[a-z])/i,
    (_, major: string, minor?: string) => `${major}${minor ?? '.0'}.0`,
  );
  return padded !== text && !tryParse(text) && tryParse(padded, 'semver') ? padded : undefined;
}
