import type { Level } from './rules.js';
/** Release numbers by the calendar, in calver.org's tokens: a date, and then counters that start again with each date. */
export interface CalVer {
    readonly format: string;
    readonly dates: readonly string[];
    readonly counters: readonly string[];
}
export declare function readCalVer(value: unknown): CalVer;
/** The date's numbers for a Unix time, in UTC. */
export declare function dateOf({ dates }: CalVer, time: number): bigint[];
export declare function spellCalVer({ dates }: CalVer, numbers: readonly bigint[]): string;
/** The numbers that follow `last` on this date. They are not above `last` if the format has no way to get there. */
export declare function nextCalVer({ counters }: CalVer, date: readonly bigint[], last: readonly bigint[], level: Level): bigint[];
