import { suggest } from '../../base/choices.js';
import { quote, ZervError } from '../../base/errors.js';
import { asText } from '../../base/values.js';
import { compareNumbers } from '../../version/order.js';
import { strftime, TIME_PATTERNS } from '../../version/time.js';
import type { Level } from '../commits/rules.js';

/** Release numbers by the calendar, in calver.org's tokens: a date, and then counters that start again with each date. */

export interface CalVer {
  readonly format: string;
  readonly dates: readonly string[];
  readonly counters: readonly string[];
}

const DATES = ['YYYY', 'YY', '0Y', 'MM', '0M', 'WW', '0W', 'DD', '0D'];
const COUNTERS = ['MAJOR', 'MINOR', 'MICRO'];
/** In any other order, a later release could sort below an earlier one. */
const ORDER = /^(YYYY|YY|0Y)(\.[M0]M(\.[D0]D)?|\.[W0]W)?(\.MAJOR)?(\.MINOR)?(\.MICRO)?$/;

export function readCalVer(value: unknown): CalVer {
  const format = asText('calver', value).trim();
  const tokens = format.split('.');
  const unknown = tokens.find((token) => !DATES.includes(token) && !COUNTERS.includes(token));
  if (unknown !== undefined) {
    const fix = suggest(unknown, [...DATES, ...COUNTERS]);
    throw new ZervError(`Unknown token ${quote(unknown)} in calver ${quote(format)}. ${fix} Join them with dots.`);
  }
  if (!ORDER.test(format) || tokens.length < 2) {
    throw new ZervError(
      `calver ${quote(format)} would not sort by time. Write two or more tokens from the year down, with the counters last, such as 'YYYY.MM.MICRO'.`,
    );
  }
  const dates = tokens.filter((token) => DATES.includes(token));
  return { format, dates, counters: tokens.slice(dates.length) };
}

/** The date's numbers for a Unix time, in UTC. */
export function dateOf({ dates }: CalVer, time: number): bigint[] {
  return dates.map((token) => BigInt(strftime(TIME_PATTERNS.get(token) ?? '%y', BigInt(time))));
}

export function formatCalVer({ dates }: CalVer, numbers: readonly bigint[]): string {
  return numbers.map((number, index) => String(number).padStart(dates[index]?.startsWith('0') ? 2 : 1, '0')).join('.');
}

/** The numbers that follow `last` on this date. They are not above `last` if the format has no way to get there. */
export function nextCalVer(
  { counters }: CalVer,
  date: readonly bigint[],
  last: readonly bigint[],
  level: Level,
): bigint[] {
  const counts = counters.map((_, index) => last[date.length + index] ?? 0n);
  if (!last.length || compareNumbers(date, last.slice(0, date.length))) return [...date, ...counts.fill(0n)];
  // A level without a counter of its own moves the next smaller one, or else the last.
  const fitting = COUNTERS.slice({ major: 0, minor: 1, patch: 2 }[level]);
  const own = counters.findIndex((counter) => fitting.includes(counter));
  const moved = own < 0 ? counters.length - 1 : own;
  return [...date, ...counts.map((count, index) => (index < moved ? count : index === moved ? count + 1n : 0n))];
}
