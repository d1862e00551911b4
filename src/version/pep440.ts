import { LIMITS } from '../base/limits.js';
import { LABELS, type Label, type PreRelease } from './model.js';
import { compareIdentifiers, compareLists, compareNumbers, compareValues, isNumeric, type Order } from './order.js';

export interface Pep440 {
  readonly epoch?: bigint;
  readonly release: readonly bigint[];
  readonly pre?: PreRelease;
  readonly post?: bigint;
  readonly dev?: bigint;
  readonly local: readonly string[];
}

export const LABEL_CODES: Readonly<Record<Label, string>> = { alpha: 'a', beta: 'b', rc: 'rc' };

/** The label that one of PEP 440's spellings stands for. */
export function labelOf(word: string): Label | undefined {
  if (/^a(lpha)?$/i.test(word)) return 'alpha';
  if (/^b(eta)?$/i.test(word)) return 'beta';
  return /^(r?c|pre(view)?)$/i.test(word) ? 'rc' : undefined;
}

const SHAPE = new RegExp(
  [
    String.raw`^v?(?:(?<epoch>\d+)!)?(?<release>\d+(?:\.\d+)*)`,
    String.raw`(?:[-_.]?(?<label>alpha|a|beta|b|preview|pre|rc|c)[-_.]?(?<pre>\d*))?`,
    String.raw`(?:-(?<barePost>\d+)|[-_.]?(?:post|rev|r)[-_.]?(?<post>\d*))?`,
    String.raw`(?:[-_.]?dev[-_.]?(?<dev>\d*))?`,
    String.raw`(?:\+(?<local>[a-z0-9]+(?:[-_.][a-z0-9]+)*))?$`,
  ].join(''),
  'i',
);

/** In PEP 440 a part without digits, as in `1.0.dev`, has the number 0. So has BigInt(''). */
function numberOf(digits: string | undefined): bigint | undefined {
  return digits === undefined ? undefined : BigInt(digits);
}

export function parsePep440(text: string): Pep440 | undefined {
  const parts = text.length <= LIMITS.versionLength ? SHAPE.exec(text)?.groups : undefined;
  if (!parts?.release) return undefined;
  const label = labelOf(parts.label ?? '');
  const local = parts.local?.toLowerCase().split(/[-_.]/) ?? [];
  return {
    epoch: numberOf(parts.epoch) || undefined,
    release: parts.release.split('.').map(BigInt),
    pre: label && { label, number: numberOf(parts.pre) },
    post: numberOf(parts.barePost ?? parts.post),
    dev: numberOf(parts.dev),
    local: local.map((part) => (isNumeric(part) ? BigInt(part).toString() : part)),
  };
}

/** The text of `1!2.3rc4.dev5+linux` in three pieces: `1!2.3`, `rc4.dev5` and `linux`. */
export function pep440Parts(version: Pep440): { base: string; suffix: string; local: string } {
  const { epoch, release, pre, post, dev, local } = version;
  return {
    base: (epoch ? `${epoch}!` : '') + release.join('.'),
    suffix:
      (pre ? `${LABEL_CODES[pre.label]}${pre.number ?? 0}` : '') +
      (post === undefined ? '' : `.post${post}`) +
      (dev === undefined ? '' : `.dev${dev}`),
    local: local.join('.'),
  };
}

export function formatPep440(version: Pep440): string {
  const { base, suffix, local } = pep440Parts(version);
  return base + suffix + (local && `+${local}`);
}

/** A sort key for the pre, post and dev parts, so that 1.0.dev1 < 1.0a1 < 1.0 < 1.0.post1. */
function suffixRank({ pre, post, dev }: Pep440): bigint[] {
  const withoutLabel = post === undefined && dev !== undefined ? -1 : LABELS.length;
  const stage = pre ? LABELS.indexOf(pre.label) : withoutLabel;
  return [BigInt(stage), pre?.number ?? 0n, post ?? -1n, BigInt(dev === undefined), dev ?? 0n];
}

export function comparePep440(a: Pep440, b: Pep440): Order {
  return (
    compareValues(a.epoch ?? 0n, b.epoch ?? 0n) ||
    compareNumbers(a.release, b.release) ||
    compareNumbers(suffixRank(a), suffixRank(b)) ||
    compareLists(a.local, b.local, (x, y) => compareIdentifiers(x, y, 'high'))
  );
}
