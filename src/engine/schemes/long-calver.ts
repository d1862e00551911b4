import type { Vars, Version } from '../../version/model.js';
import { isFinal, tryParse } from '../../version/parse.js';

/**
 * Builds under a calver of more than three numbers. The third is then no patch number, and raising it would pass the
 * next release. Nor can the last be raised: SemVer writes 2026.12.19.1 as 2026.12.19-1, which sorts below
 * 2026.12.19-1.alpha. So a build keeps the tag's numbers and adds a 1, which lies between two releases in both formats.
 */

/** Whether the commit is past a final release that has all the numbers of such a format. */
export function followsLongCalVer({ lastTagVersion = '', distance, dirty }: Vars, calver = ''): boolean {
  const tag = calver.split('.').length > 3 && (distance || dirty) ? tryParse(lastTagVersion) : undefined;
  return tag !== undefined && tag.release.length > 3 && isFinal(tag);
}

export function withAddedNumber({ schema, vars }: Version): Version {
  // An override of major, minor or patch has dropped the tag's further numbers.
  if (schema.core.length <= 3) return { schema, vars };
  return { vars, schema: { ...schema, core: [...schema.core, { kind: 'uint', value: 1n }] } };
}
