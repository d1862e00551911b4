import { listNames, quote } from '../base/errors.js';
import { matchesWildcards } from '../base/wildcards.js';

/** Decides whether a commit's checks satisfy `required_checks`. Pure. */

/** A check run, or a commit status. */
export interface Check {
  readonly kind: 'run' | 'status';
  /** Among checks of one kind, the highest is the newest. */
  readonly id: number;
  readonly name: string;
  readonly state: 'passed' | 'pending' | 'failed' | 'skipped';
}

export interface ChecksResult {
  /** A failure outranks a check that is pending or missing. A missing check counts as pending. */
  readonly state: 'passed' | 'pending' | 'failed';
  /** The names of the matching checks that have failed. */
  readonly failed: readonly string[];
  /** The names of the matching checks that have not finished. */
  readonly pending: readonly string[];
  /** The patterns that match no check. */
  readonly missing: readonly string[];
}

/** Whether the pattern matches the name, with or without the `caller / ` that a called workflow's jobs get. */
export function matchesCheck(pattern: string, name: string): boolean {
  return matchesWildcards(pattern, name) || matchesWildcards(`* / ${pattern}`, name);
}

/** The newest check of each name. Skipped runs are ignored, since every scheduled or dispatched run adds some. */
function newestByName(checks: readonly Check[]): Check[] {
  const oldestFirst = checks.filter(({ state }) => state !== 'skipped').sort((a, b) => a.id - b.id);
  return [...new Map(oldestFirst.map((check) => [`${check.kind} ${check.name}`, check])).values()];
}

/** Passes when each pattern matches a check, and the newest check of every matching name has succeeded. */
export function evaluateChecks(patterns: readonly string[], checks: readonly Check[]): ChecksResult {
  const required = newestByName(checks).filter(({ name }) => patterns.some((pattern) => matchesCheck(pattern, name)));
  const namesIn = (wanted: Check['state']): string[] =>
    [...new Set(required.filter(({ state }) => state === wanted).map(({ name }) => name))].sort();
  const [failed, pending] = [namesIn('failed'), namesIn('pending')];
  const missing = patterns.filter((pattern) => !required.some(({ name }) => matchesCheck(pattern, name)));
  const state = failed.length ? 'failed' : pending.length || missing.length ? 'pending' : 'passed';
  return { state, failed, pending, missing };
}

/** Names the checks that have not passed, as in "'test' failed; no check matches 'lint'". Empty if all passed. */
export function describeChecks(
  { failed, pending, missing }: ChecksResult,
  literal: (name: string) => string = quote,
): string {
  const listed = (names: readonly string[]): string => listNames(names, undefined, literal);
  const parts = [
    failed.length && `${listed(failed)} failed`,
    pending.length && `${listed(pending)} ${pending.length > 1 ? 'are' : 'is'} pending`,
    missing.length && `no check matches ${listed(missing)}`,
  ];
  return parts.filter(Boolean).join('; ');
}
