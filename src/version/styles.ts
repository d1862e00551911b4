import { oneOf } from '../base/choices.js';
import { quote, ZervError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { asList } from '../base/values.js';
import { LABEL_CODES, labelOf } from './pep440.js';
import { parseSemver } from './semver.js';

/** dunamai's three styles. It accepts only the normal form of PEP 440, so it is stricter than `zerv check --format`. */

export const STYLES = ['pep440', 'semver', 'pvp'] as const;
export type Style = (typeof STYLES)[number];

const RULES: Record<Style, { name: string; example: string; isValid: (text: string) => boolean }> = {
  pep440: {
    name: 'PEP 440',
    example: '1.2.3rc1',
    isValid: (text) =>
      /^(\d+!)?\d+(\.\d+)*((a|b|rc)\d+)?(\.post\d+)?(\.dev\d+)?(\+[a-zA-Z\d]([a-zA-Z\d.]*[a-zA-Z\d])?)?$/.test(text),
  },
  semver: {
    name: 'Semantic Versioning',
    example: '1.2.3-rc.1',
    // dunamai also refuses a leading zero after a hyphen inside an identifier, as in `rc-01`.
    isValid: (text) => !text.startsWith('v') && parseSemver(text) !== undefined && !/^[^+]*-0\d+(?![^.+-])/.test(text),
  },
  pvp: { name: 'PVP', example: '1.2.3-rc-1', isValid: (text) => /^\d+(\.\d+)*(-[a-zA-Z\d]+)*$/.test(text) },
};

export function conforms(text: string, style: Style): boolean {
  return text.length <= LIMITS.versionLength && RULES[oneOf('style', style, STYLES)].isValid(text);
}

export function checked(text: string, style: Style): string {
  if (conforms(text, style)) return text;
  const { name, example } = RULES[style];
  throw new ZervError(`Version ${quote(text)} does not conform to the ${name} style. It must look like ${example}.`);
}

type Piece = string | number | bigint;

function after(mark: string, pieces: readonly Piece[] | undefined, separator: string): string {
  return pieces?.length ? mark + asList(`What follows the ${mark}`, pieces).join(separator) : '';
}

export interface Pep440Pieces {
  readonly stage?: string;
  readonly revision?: Piece;
  readonly post?: Piece;
  readonly dev?: Piece;
  readonly epoch?: Piece;
  readonly metadata?: readonly Piece[];
}

export function pep440Style(base: string, { stage, revision = 0, post, dev, epoch, metadata }: Pep440Pieces): string {
  const label = labelOf(stage ?? '');
  const pieces = [
    epoch === undefined ? '' : `${epoch}!`,
    base,
    stage === undefined ? '' : `${label ? LABEL_CODES[label] : stage.toLowerCase()}${revision}`,
    post === undefined ? '' : `.post${post}`,
    dev === undefined ? '' : `.dev${dev}`,
    after('+', metadata, '.'),
  ];
  return checked(pieces.join(''), 'pep440');
}

export function semverStyle(base: string, pre?: readonly Piece[], metadata?: readonly Piece[]): string {
  return checked(base + after('-', pre, '.') + after('+', metadata, '.'), 'semver');
}

export function pvpStyle(base: string, metadata?: readonly Piece[]): string {
  return checked(base + after('-', metadata, '-'), 'pvp');
}
