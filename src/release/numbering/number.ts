import { quote, short, ZervError } from '../../base/errors.js';
import { compareNumbers } from '../../version/order.js';
import { compareParsed, isFinal, parse, tryParse, type Parsed } from '../../version/parse.js';
import { isInLine } from './branches.js';
import { dateOf, nextCalVer, formatCalVer, type CalVer } from './calver.js';
import type { Change, Named } from '../commits/changes.js';
import { highest, type Level } from '../commits/rules.js';

/** From the last release and what was asked for since, to the number of the next. Pure. */

/** A version, formatted as its tag will be, with the reason for it. */
export interface Numbered {
  readonly text: string;
  readonly version: Parsed;
  readonly why: string;
}

export interface Increment {
  readonly from?: Parsed;
  readonly level: Level;
  /** The commit's Unix time. */
  readonly time: number;
  readonly calver?: CalVer;
  readonly firstVersion?: Parsed;
  /** The numbers that a maintenance branch keeps. */
  readonly line?: readonly bigint[];
}

function numbered(epoch: bigint | undefined, numbers: string, why: string): Numbered {
  const text = (epoch ? `${epoch}!` : '') + numbers;
  return { text, version: parse(text), why };
}

/** The final release that a pre-release leads to. */
export function finalOf({ epoch, release }: Parsed, why = '', calver?: CalVer): Numbered {
  const padded = [...release, 0n, 0n].slice(0, Math.max(3, release.length));
  return numbered(epoch, calver ? formatCalVer(calver, release) : padded.join('.'), why);
}

/** Below 1.0.0 a breaking change is a minor one, and a feature may be a patch, unless a rule of the user's says more. */
export function levelOf(changes: readonly Change[], from: Parsed | undefined, earlyFeature: Level): Level | undefined {
  const early = { major: 'minor', minor: earlyFeature, patch: 'patch' } as const;
  const levels = new Set<Level>();
  const isStable = Boolean(from?.release[0]);
  for (const { level, rule } of changes) levels.add(isStable || rule ? level : early[level]);
  return highest([...levels]);
}

function byCalendar({ from, level, time, line }: Increment, calver: CalVer): Numbered {
  const last = from?.release ?? [];
  const today = dateOf(calver, time);
  // A maintenance branch keeps the date of the release that it maintains.
  const isMaintained =
    from && line && isInLine(from, line) && compareNumbers(today.slice(0, line.length), line.slice(0, today.length));
  const numbers = nextCalVer(calver, isMaintained ? last.slice(0, today.length) : today, last, level);
  const next = numbered(from?.epoch, formatCalVer(calver, numbers), `calver ${calver.format}, by the commit's date`);
  const order = from ? compareNumbers(numbers, last) : 1;
  if (order > 0) return next;
  const fix = order ? "Check the format and the commit's date" : 'Add .MICRO to the format, or wait for the next date';
  throw new ZervError(
    `calver ${quote(calver.format)} gives ${next.text} for this commit, which is not above the last release, ${last.join('.')}. ${fix}.`,
  );
}

export function stepUp(step: Increment): Numbered {
  const { from, level, calver } = step;
  if (calver) return byCalendar(step, calver);
  if (!from) {
    const first = finalOf(step.firstVersion ?? parse('0.1.0'), 'the first release');
    return level === 'major' ? highestNumber(first, [numbered(undefined, '1.0.0', first.why)]) : first;
  }
  const [major = 0n, minor = 0n, patch = 0n] = from.release;
  const numbers = { major: [major + 1n, 0, 0], minor: [major, minor + 1n, 0], patch: [major, minor, patch + 1n] };
  return numbered(from.epoch, numbers[level].join('.'), `a ${level} release`);
}

/** The highest, and of equals the first. */
export function highestNumber(first: Numbered, others: readonly Numbered[]): Numbered {
  return others.reduce((best, other) => (compareParsed(other.version, best.version) > 0 ? other : best), first);
}

/** The version of a `Release-As:` footer, which must be above `above` and at least each of the `floors`. */
export function readNamed({ id, text }: Named, above: Parsed | undefined, floors: readonly Numbered[]): Numbered {
  const bare = text.replace(/^v/i, '');
  const version = /^\d+(!\d+)?\.\d[^+]{0,200}$/.test(bare) ? tryParse(bare) : undefined;
  const problem = (fault: string): ZervError =>
    new ZervError(
      `Release-As: ${quote(text)} in commit ${short(id)} ${fault}. Name another version in a newer commit, or set bump to overrule it.`,
    );
  if (!version) throw problem('is no version such as 1.2.0');
  if (above && compareParsed(version, above) <= 0)
    throw problem(`is not above ${above.release.join('.')}, the last release`);
  const why = `named by Release-As in commit ${short(id)}`;
  const final = finalOf(version, why);
  const floor = highestNumber(final, floors);
  if (floor !== final) throw problem(`is below ${floor.text}, which is ${floor.why}`);
  return isFinal(version) && version.release.length < 3 ? final : { text: bare, version, why };
}
