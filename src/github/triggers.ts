import { matchesBranch } from '../base/patterns.js';
import { isRecord, type Fields } from '../base/values.js';

/** What starts a workflow, by the key `on` of its file. Pure. */

export const WORKFLOWS = '.github/workflows';

/** Each event that starts the workflow, with its filters. */
export type Triggers = Readonly<Record<string, Fields>>;

/** A key such as `types` or `branches` takes one value or a list. */
export function listOf(value: unknown): string[] {
  return [value].flat().filter((entry) => typeof entry === 'string');
}

export function triggersOf(on: unknown): Triggers {
  const entries = isRecord(on) ? Object.entries(on) : listOf(on).map((name) => [name, {}] as const);
  return Object.fromEntries(entries.map(([name, filters]) => [name, isRecord(filters) ? filters : {}]));
}

/** The trigger `push`, unless it is for tags alone. */
export function branchTriggerOf({ on: { push } }: { readonly on: Triggers }): Fields | undefined {
  const has = (filter: string): boolean => (push?.[filter] ?? push?.[`${filter}-ignore`]) !== undefined;
  return has('branches') || !has('tags') ? push : undefined;
}

export function admitsBranch({ branches, 'branches-ignore': ignored }: Fields, branch: string): boolean {
  return branches === undefined ? !matchesBranch(listOf(ignored), branch) : matchesBranch(listOf(branches), branch);
}
