import { oneOf } from '../base/choices.js';
import { quote, ZervError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { LABEL_CODES, labelOf } from './pep440.js';
import { parseSemver } from './semver.js';

/** dunamai's three styles. Its PEP 440 is the normal form only, which is stricter than `zerv check --format`. */

export const STYLES = ['pep440', 'semver', 'pvp'] as const;
export type Style = (typeof STYLES)[number];

const RULES: Record<Style, [name: string, example: string, isValid: (text: string) => boolean]> = {
  pep440: [
    'PEP 440',
    '1.2.3rc1',
    (text) =>
      /^(\d+!)?\d+(\.\d+)*((a|b|rc)\d+)?(\.post\d+)?(\.dev\d+)?(\+[a-zA-Z\d]([a-zA-Z\d.]*[a-zA-Z\d])?)?$/.test(text),
  ],
  semver: [
    'Semantic Versioning',
    '1.2.3-rc.1',
    (text) => !text.startsWith('v') && parseSemver(text) !== undefined && !/^[^+]*-0\d+(?![^.+-])/.test(text),
  ],
  pvp: ['PVP', '1.2.3-rc-1', (text) => /^\d+(\.\d+)*(-[a-zA-Z\d]+)*$/.test(text)],
};

export function conforms(text: string, style: Style): boolean {
  return text.length <= LIMITS.versionLength && RULES[oneOf('style', style, STYLES)][2](text);
}

export function checked(text: string, style: Style): string {
  if (conforms(text, style)) return text;
  const [name, example] = RULES[style];
  throw new ZervError(`Version ${quote(text)} does not conform to the ${name} style. It must look like ${example}.`);
}

type Piece = string | number | bigint;

function after(mark: string, pieces: readonly Piece[] | undefined, separator: string): string {
  return pieces?.length ? mark + pieces.join(separator) : '';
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
