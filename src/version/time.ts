import { quote, ZervError } from '../base/errors.js';

const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAY = 86_400_000;
const YEAR_10000 = 253_402_300_800n;

/** The names that `ts("…")` takes in a schema, as strftime formats. */
export const TIME_PATTERNS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    YYYY: '%Y',
    YY: '%y',
    MM: '%-m',
    '0M': '%m',
    WW: '%-W',
    '0W': '%W',
    DD: '%-d',
    '0D': '%d',
    HH: '%-H',
    '0H': '%H',
    mm: '%-M',
    '0m': '%M',
    SS: '%-S',
    '0S': '%S',
    compact_date: '%Y%m%d',
    compact_datetime: '%Y%m%d%H%M%S',
  }),
);

const SHORTHANDS: Record<string, string> = {
  c: '%a %b %e %T %Y',
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
  v: '%e-%b-%Y',
  x: '%D',
  X: '%T',
  '+': '%FT%T%:z',
};

function dayOfYear(date: Date): number {
  return Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0)) / DAY);
}

/** For each strftime letter: its text, or else its number, the width to pad that to, and the padding if it is not 0. */
function fields(date: Date): Record<string, string | [number, number, string?] | undefined> {
  const [year, month, hour, weekday] = [
    date.getUTCFullYear(),
    date.getUTCMonth(),
    date.getUTCHours(),
    date.getUTCDay(),
  ];
  const sinceMonday = (weekday + 6) % 7;
  // An ISO week belongs to the year of its Thursday.
  const thursday = new Date(date.getTime() + (3 - sinceMonday) * DAY);
  return {
    Y: [year, 4],
    y: [year % 100, 2],
    C: [Math.floor(year / 100), 2],
    q: [Math.floor(month / 3) + 1, 1],
    m: [month + 1, 2],
    B: MONTHS[month],
    b: MONTHS[month]?.slice(0, 3),
    h: MONTHS[month]?.slice(0, 3),
    d: [date.getUTCDate(), 2],
    e: [date.getUTCDate(), 2, ' '],
    j: [dayOfYear(date) + 1, 3],
    A: DAYS[weekday],
    a: DAYS[weekday]?.slice(0, 3),
    w: [weekday, 1],
    u: [sinceMonday + 1, 1],
    U: [Math.floor((dayOfYear(date) + 7 - weekday) / 7), 2],
    W: [Math.floor((dayOfYear(date) + 7 - sinceMonday) / 7), 2],
    V: [Math.floor(dayOfYear(thursday) / 7) + 1, 2],
    G: [thursday.getUTCFullYear(), 4],
    g: [thursday.getUTCFullYear() % 100, 2],
    H: [hour, 2],
    k: [hour, 2, ' '],
    I: [hour % 12 || 12, 2],
    l: [hour % 12 || 12, 2, ' '],
    p: hour < 12 ? 'AM' : 'PM',
    P: hour < 12 ? 'am' : 'pm',
    M: [date.getUTCMinutes(), 2],
    S: [date.getUTCSeconds(), 2],
    s: [date.getTime() / 1000, 1],
    Z: 'UTC',
    z: '+0000',
    ':z': '+00:00',
    n: '\n',
    t: '\t',
    '%': '%',
  };
}

/** Formats a Unix time in UTC, so that the machine's time zone never changes a version. */
export function strftime(format: string, seconds: bigint): string {
  if (seconds >= YEAR_10000) throw new ZervError(`The time ${seconds} is past the year 9999. Give it in seconds.`);
  const values = fields(new Date(Number(seconds) * 1000));
  return format.replace(/%([-_0]?)(:z|[^]?)/g, (whole, flag: string, letter: string) => {
    const shorthand = SHORTHANDS[letter];
    if (shorthand) return strftime(shorthand, seconds);
    const value = values[letter];
    if (value === undefined) {
      throw new ZervError(`Unknown time field ${quote(whole)} in ${quote(format)}. Use fields such as %Y, %m and %d.`);
    }
    if (typeof value === 'string') return value;
    const [number, width, padding = '0'] = value;
    return String(number).padStart(width, { '-': '', _: ' ', '0': '0' }[flag] ?? padding);
  });
}
