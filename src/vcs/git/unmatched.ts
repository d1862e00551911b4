import { existsSync, lstatSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { quote, ZervError } from '../../base/errors.js';
import { contains, isFolder, listAdvice, pathFrom } from '../../base/paths.js';
import type { Changes } from './changes.js';
import type { Commit } from './graph.js';
import type { PathFilter, PathRule } from './path-filter.js';

/** Refuses include paths that no commit can touch. With those, every commit would get the last release's version. */

interface MatchCheck {
  /** The start of the error message. */
  readonly problem: string;
  /** The likely fix, where the pattern's form shows one. */
  readonly advice?: string;
  readonly within: string;
  readonly matches: (file: string) => boolean;
}

/** How many of the newest commits are searched in each round, for a path that is gone. */
const ROUNDS = [150, 4000, Infinity];

function adviceFor({ pattern, alternatives }: PathRule): string {
  const hasStrayBraces = !alternatives.length && /[{}]/.test(pattern.replace(/\\./gs, ''));
  return hasStrayBraces
    ? ' Braces need a closing brace and two or more choices, as in *.{js,ts}.'
    : listAdvice(pattern, '--include-path');
}

function checksOfRule(rule: PathRule): MatchCheck[] {
  const { pattern, excludes, alternatives, within, matches } = rule;
  const advice = adviceFor(rule);
  // An exclusion may be a precaution, so it has to match only if it looks miswritten.
  if (excludes && !advice) return [];
  const start = `The include path ${quote(excludes ? `!${pattern}` : pattern)} matches no file`;
  if (!alternatives.length) return [{ problem: start, advice, within, matches }];
  // Each file or folder that braces name must exist, while of `*.{js,ts}` one kind is enough.
  const places = [...new Set(alternatives.map((other) => other.within))];
  return places.map((place) => {
    const rules = [rule, ...alternatives.filter((other) => other.within === place)];
    const problem = places.length > 1 ? `${start} for ${quote(place)}` : start;
    return { problem, advice, within: '', matches: (file) => rules.some((other) => other.matches(file)) };
  });
}

function checksOf(filter: PathFilter): MatchCheck[] {
  const checks = filter.written.flatMap(checksOfRule);
  if (!filter.written.some(({ excludes }) => excludes)) return checks;
  const problem = `The list of include paths ${quote(filter.patterns.join(', '))} matches no file`;
  return [...checks, { problem, within: '', matches: (file) => filter.matches(file) }];
}

/** Refuses a path that is a link to a folder. Git stores the link as a file, which does not change with the folder. */
function refuseLinks(root: string, filter: PathFilter): void {
  for (const { excludes, within } of filter.rules) {
    const path = join(root, within);
    if (excludes || !existsSync(path) || !lstatSync(path).isSymbolicLink() || !isFolder(path)) continue;
    const target = realpathSync.native(path);
    const name = pathFrom(root, target);
    const isListed = filter.rules.some((rule) => !rule.excludes && `${name}/`.startsWith(`${rule.within}/`));
    if (!contains(root, target) || isListed) continue;
    throw new ZervError(
      `The include path ${quote(within)} is a symbolic link, and git does not follow it. Use ${quote(name)}.`,
    );
  }
}

/** Returns the checks that no file satisfies. The files are sorted, so that each check looks only in its own folder. */
function unsatisfied(checks: readonly MatchCheck[], unsorted: Iterable<string>): MatchCheck[] {
  const files = [...unsorted].sort();
  return checks.filter(({ within, matches }) => {
    let [low, high] = [0, files.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((files[middle] ?? '') < within) low = middle + 1;
      else high = middle;
    }
    for (let file = files[low]; file?.startsWith(within); file = files[++low]) if (matches(file)) return false;
    return true;
  });
}

export async function refuseUnmatched(changes: Changes, head: Commit, filters: readonly PathFilter[]): Promise<void> {
  const { history } = changes;
  const { root, bare } = history.repository;
  const names = (output: string): string[] => output.split('\0').filter(Boolean);
  for (const filter of filters) refuseLinks(root, filter);

  const listing = ['ls-tree', '-r', '-z', '--name-only', head.id, '--', ...changes.pathspecs];
  const committed = names(await history.withTrees([head], (git) => git.text(listing)));
  let checks = unsatisfied(filters.flatMap(checksOf), committed);
  if (checks.length && !bare) {
    checks = unsatisfied(checks, names(await history.git.text(['ls-files', '-z', '--', ...changes.pathspecs])));
  }
  for (const count of ROUNDS) {
    if (!checks.length) return;
    const commits = await history.newest(head, count);
    const changed = await changes.filesOf(commits);
    checks = unsatisfied(checks, new Set([...changed.values()].flat(2)));
    if (commits.length < count) break;
  }
  if (!checks[0]) return;
  if (checks[0].advice) throw new ZervError(`${checks[0].problem}.${checks[0].advice}`);
  throw new ZervError(
    history.isCutOff
      ? `${checks[0].problem} in this shallow clone. Correct or remove it; if it is only in older commits, add --fetch (in the action, fetch: true).`
      : `${checks[0].problem} that git has, now or in this commit's history. Correct or remove it. As in a workflow's paths, * stops at a slash and ** does not.`,
  );
}
