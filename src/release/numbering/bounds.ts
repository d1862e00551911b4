import type { Position } from '../../vcs/git/checkout.js';
import { compareParsed, isFinal, tryParse, type Parsed } from '../../version/parse.js';
import { compareTags, type VersionTag } from '../../version/tags.js';
import { isInLine, maintenanceOf, mergedBranch, namedByBranch, namesIn, withoutSeparator } from './branches.js';
import type { Changes, Range } from '../commits/changes.js';
import type { ReleaseWorkspace } from '../member.js';
import { finalOf, highestNumber, levelOf, readNamed, stepUp, type Numbered } from './number.js';
import type { Policy } from '../policy.js';

/** What bears on a commit's next number besides the commit messages: the tags in its history, and its branch. */
export interface Bounds {
  readonly workspace: ReleaseWorkspace;
  readonly policy: Policy;
  readonly time: number;
  /** The pre-release tags since the last final release. */
  readonly preReleases: readonly VersionTag[];
  /** Numbers that the release may not be below. */
  readonly floors: readonly Numbered[];
  /** The numbers that a maintenance branch keeps. */
  readonly line?: readonly bigint[];
}

export function lastRelease({ checkout, target }: ReleaseWorkspace): Promise<Position> {
  return checkout.locate(target.commit, { counts: ({ version }) => isFinal(version) });
}

/** What this branch, and those merged into it, are named for. A package's version is not the repository's. */
function branchFloors({ target, member }: ReleaseWorkspace, { ahead, counted, entryOf }: Range): Numbered[] {
  const merges = counted.length ? ahead.filter(({ parents = [] }) => parents.length > 1) : [];
  const branches = member ? [] : [target.branch, ...merges.map((commit) => mergedBranch(entryOf(commit).title))];
  return branches.flatMap((branch) => {
    const version = namedByBranch(branch);
    return version ? [finalOf(version, `named by the branch ${branch ?? ''}`)] : [];
  });
}

/** The package that a maintenance branch such as `ink-1.x` is named for. */
export function maintainedPackage({ target, member }: ReleaseWorkspace): string | undefined {
  const names = namesIn(maintenanceOf(target.branch)?.stem ?? '');
  return names.flatMap((name) => member?.packageCalled(name) ?? [])[0];
}

/** The numbers that the branch keeps for this project, whose last release has this version. */
export function maintainedLine(workspace: ReleaseWorkspace, last: Parsed | undefined): readonly bigint[] | undefined {
  const { checkout, target, member } = workspace;
  const { line, stem = '', isGeneral } = maintenanceOf(target.branch) ?? {};
  if (!line) return undefined;
  const owner = maintainedPackage(workspace);
  if (owner !== undefined) return owner === member?.name ? line : undefined;
  const { prefix } = checkout.tags.filter;
  const own = withoutSeparator(prefix);
  if (own && namesIn(stem).some((name) => own === name || own.endsWith(`/${name}`))) return line;
  // Under a tag prefix, a branch that is named for other numbers than ours maintains another package.
  return isGeneral && (!prefix || (last && isInLine(last, line))) ? line : undefined;
}

export function boundsOf(
  workspace: ReleaseWorkspace,
  base: VersionTag | undefined,
  range: Range,
  policy: Policy,
): Bounds {
  const { checkout, target } = workspace;
  const isPending = ({ version }: VersionTag): boolean =>
    !isFinal(version) && (!base || compareParsed(version, base.version) > 0);
  const pending = checkout.tags.from(base?.version).filter(isPending);
  const commits = new Set(pending.length ? [base?.commit, ...range.ahead.map(({ id }) => id)] : []);
  const preReleases = pending.filter(({ commit }) => commits.has(commit)).sort((a, b) => compareTags(b, a));
  // Whoever gives the version to go on from has set the tags aside.
  const floors = (policy.from ? [] : preReleases).map(({ name, version }) =>
    finalOf(version, `what ${name} leads to`, policy.calver),
  );
  return {
    workspace,
    policy,
    time: workspace.time ?? target.commit.time ?? 0,
    preReleases,
    floors: policy.anticipate ? [...floors, ...branchFloors(workspace, range)] : floors,
    line: maintainedLine(workspace, base?.version),
  };
}

/** Drops a `Release-As:` that `bump` overrules, or that names a pre-release which has been made since. */
export function withoutStaleReleaseAs(found: Changes, { policy, preReleases }: Bounds): Changes {
  const named = tryParse(found.named?.text ?? '');
  const isMade = named && !isFinal(named) && preReleases.some(({ version }) => compareParsed(version, named) >= 0);
  return isMade || policy.bump ? { ...found, named: undefined } : found;
}

/** The number that follows `from`. Changes that ask for nothing give a patch. */
export function numberAfter(from: Parsed | undefined, { changes, named }: Changes, bounds: Bounds): Numbered {
  const { policy, time, floors, line } = bounds;
  if (named) return readNamed(named, from, floors);
  const level = policy.bump ?? levelOf(changes, from, policy.earlyFeature) ?? 'patch';
  return highestNumber(
    stepUp({ from, level, time, line, calver: policy.calver, firstVersion: policy.firstVersion }),
    floors,
  );
}
