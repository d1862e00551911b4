import { quote, ZervError } from '../base/errors.js';
import { LIMITS, refuseLarger } from '../base/limits.js';
import type { Numbers, PreRelease } from './model.js';
import { isNumeric, type Order } from './order.js';
import { comparePep440, labelOf, parsePep440, type Pep440 } from './pep440.js';
import { compareSemver, parseSemver, type SemVer } from './semver.js';

export const INPUT_FORMATS = ['auto', 'semver', 'pep440'] as const;
export type InputFormat = (typeof INPUT_FORMATS)[number];

/** A SemVer or PEP 440 version. Both are read into the fields of PEP 440, since it has more of them. */
export interface Parsed extends Omit<Pep440, 'local'> {
  /** The identifiers as they were written, if the text is SemVer. */
  readonly semver?: SemVer;
  /** Pre-release identifiers that no field stands for, such as SNAPSHOT. */
  readonly leftovers: readonly string[];
  readonly build: readonly string[];
}

/** Reads a SemVer pre-release the way zerv writes one (`epoch.1.rc.2.post.3.dev.4`), and spellings such as `rc2`. */
function fromSemver(semver: SemVer): Parsed {
  const fields: { epoch?: bigint; post?: bigint; dev?: bigint } = {};
  let pre: PreRelease | undefined;
  const leftovers: string[] = [];
  for (let index = 0; index < semver.pre.length; index++) {
    const identifier = semver.pre[index] ?? '';
    const [, word = '', attached, tail] = /^([a-z]+)(?:-?(\d+))?(?:-(.+))?$/i.exec(identifier) ?? [];
    const following = attached === undefined && tail === undefined ? semver.pre[index + 1] : undefined;
    const digits = attached ?? (following !== undefined && isNumeric(following) ? following : undefined);
    const number = digits === undefined ? undefined : BigInt(digits);
    const label = labelOf(word);
    const field = (['epoch', 'post', 'dev'] as const).find((name) => name === word.toLowerCase());
    if (label && !pre) pre = { label, number };
    else if (field && !(field in fields) && (field === 'dev' || number !== undefined)) fields[field] = number ?? 0n;
    else {
      leftovers.push(identifier);
      continue;
    }
    if (tail !== undefined) leftovers.push(tail);
    if (attached === undefined && digits !== undefined) index++;
  }
  // An unknown word still marks a pre-release, so it must not come out as final in PEP 440.
  if (leftovers.length && !pre && fields.dev === undefined) {
    pre = { label: 'alpha', number: BigInt(leftovers.find(isNumeric) ?? 0) };
  }
  return {
    ...fields,
    epoch: fields.epoch || undefined,
    pre,
    release: semver.release,
    semver,
    leftovers,
    build: semver.build,
  };
}

export function tryParse(text: string, format: InputFormat = 'auto'): Parsed | undefined {
  const semver = format === 'pep440' ? undefined : parseSemver(text.replace(/^V/, 'v'));
  if (semver) return fromSemver(semver);
  const pep440 = format === 'semver' ? undefined : parsePep440(text);
  return pep440 && { ...pep440, leftovers: [], build: pep440.local };
}

const WANTED: Record<InputFormat, string> = {
  auto: 'SemVer (1.2.3-rc.1) or PEP 440 (1.2.3rc1)',
  semver: 'SemVer (1.2.3-rc.1)',
  pep440: 'PEP 440 (1.2.3rc1)',
};

export function parse(text: string, format: InputFormat = 'auto'): Parsed {
  refuseLarger('The version', text.length, LIMITS.versionLength);
  const parsed = tryParse(text.trim(), format);
  if (!parsed) throw new ZervError(`Invalid version ${quote(text)}. Write it as ${WANTED[format]}.`);
  return parsed;
}

export function numbersOf({ epoch, release: [major, minor, patch], pre, post, dev }: Parsed): Numbers {
  return { epoch, major, minor, patch, preRelease: pre, post, dev };
}

export function isFinal({ pre, dev }: Parsed): boolean {
  return !pre && dev === undefined;
}

/** Compares as PEP 440 does, which ranks rc10 above rc9. Versions with words that it lacks compare as in SemVer. */
export function compareParsed(a: Parsed, b: Parsed): Order {
  if (a.semver && b.semver && a.epoch === b.epoch && a.leftovers.length + b.leftovers.length > 0) {
    return compareSemver(a.semver, b.semver);
  }
  return comparePep440({ ...a, local: [] }, { ...b, local: [] });
}
