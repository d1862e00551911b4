import { LIMITS } from '../base/limits.js';
import { compareIdentifiers, compareLists, compareNumbers, type Order } from './order.js';

export interface SemVer {
  readonly release: readonly bigint[];
  readonly pre: readonly string[];
  readonly build: readonly string[];
}

const SHAPE = /^v?(0|[1-9]\d*)\.(0|[1-9]\d*)\.(0|[1-9]\d*)(?:-([0-9A-Za-z.-]+))?(?:\+([0-9A-Za-z.-]+))?$/;

export function parseSemver(text: string): SemVer | undefined {
  const match = text.length <= LIMITS.versionLength && SHAPE.exec(text);
  if (!match) return undefined;
  const pre = match[4]?.split('.') ?? [];
  const build = match[5]?.split('.') ?? [];
  if (build.includes('') || pre.some((identifier) => /^(0\d+)?$/.test(identifier))) return undefined;
  return { release: match.slice(1, 4).map(BigInt), pre, build };
}

export function formatSemver({ release, pre, build }: SemVer): string {
  return release.join('.') + (pre.length ? `-${pre.join('.')}` : '') + (build.length ? `+${build.join('.')}` : '');
}

export function compareSemver(a: SemVer, b: SemVer): Order {
  return (
    compareNumbers(a.release, b.release) ||
    Number(!a.pre.length) - Number(!b.pre.length) ||
    compareLists(a.pre, b.pre, (x, y) => compareIdentifiers(x, y, 'low'))
  );
}
