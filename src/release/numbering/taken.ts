import { quote, short, ZervError } from '../../base/errors.js';
import type { VersionTag } from '../../version/tags.js';
import type { Changes } from '../commits/changes.js';
import type { ReleaseWorkspace } from '../member.js';
import { maintainedPackage, type Bounds } from './bounds.js';
import { maintenanceOf } from './branches.js';

const BEHIND =
  'This branch is probably behind: merge the branch that has that tag, or rebase onto it. If history was rewritten instead, cherry-pick the commits of that release, or choose a higher bump.';

/** A backport reaches the dependents of the package that it fixes, whose numbers have moved on elsewhere. */
function adviceFor(workspace: ReleaseWorkspace, { changes }: Changes, { line }: Bounds): string {
  const { member, target } = workspace;
  const [cause] = changes.every(({ dependencies }) => dependencies.length) ? (changes[0]?.dependencies ?? []) : [];
  const name = quote(maintainedPackage(workspace) ?? cause ?? 'NAME');
  const fix = `name only that one: packages: ${name} in the action, or --package ${name}.`;
  if (member && !line && maintenanceOf(target.branch)) {
    return `The branch ${quote(target.branch)} maintains another package, so ${fix}`;
  }
  if (cause === undefined) return BEHIND;
  return `Only a dependency has changed. If this is a backport to that package, ${fix} Otherwise the branch is behind.`;
}

export function takenError(tag: VersionTag, workspace: ReleaseWorkspace, found: Changes, bounds: Bounds): ZervError {
  return new ZervError(
    `The next version is taken: the tag ${quote(tag.name)} is on commit ${short(tag.commit)}, and this commit does not follow from it. ${adviceFor(workspace, found, bounds)}`,
  );
}
