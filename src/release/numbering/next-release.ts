import { quote, short, ZervError } from '../../base/errors.js';
import type { Position } from '../../vcs/git/checkout.js';
import { compareParsed, isFinal, type Parsed, parse } from '../../version/parse.js';
import { compareTags, highestTag, type VersionTag } from '../../version/tags.js';
import { isInLine, maintenanceOf } from './branches.js';
import { changesIn, type Changes, type ChangesSince, type Ignored, type Range } from '../commits/changes.js';
import { channelOf, countIn, inChannel } from './channels.js';
import { following, holdsCopies } from '../commits/elsewhere.js';
import { checkFreshStart, restartWarnings } from './fresh-start.js';
import type { ReleaseWorkspace } from '../member.js';
import { finalOf, levelOf, stepUp, type Numbered } from './number.js';
import { lastRelease, maintainedPackage, numberAfter, boundsOf, withoutStaleReleaseAs, type Bounds } from './bounds.js';
import { policyOf, type Policy, type PolicyOptions } from '../policy.js';
import { readRange } from '../commits/range.js';
import type { Level } from '../commits/rules.js';
import { findStrayFooters } from '../commits/stray-footers.js';

/** The next release of a commit, from the commits since the last one. */

interface NextDetails extends ChangesSince {
  readonly level?: Level;
  /** Why this number, or why there is none. */
  readonly why: string;
  readonly warnings: readonly string[];
}

export type Next = NextDetails &
  (
    | { readonly kind: 'none'; /** Whether a newer release contains the commit. */ readonly isSuperseded?: boolean }
    /** `released` if the commit has its tag already. */
    | { readonly kind: 'new' | 'released'; readonly tag: VersionTag }
  );

export function nothing(why: string): Next & { kind: 'none' } {
  return { kind: 'none', why, changes: [], ignored: () => [], warnings: [] };
}

export function alreadyTagged(tag: VersionTag, bump?: Level): Next {
  const why = `this commit is released as ${tag.name}`;
  const warning = `bump: ${bump ?? ''} does nothing, since this commit is already released as ${tag.name} and a commit gets one release. Add a commit, even an empty one, and bump that.`;
  return { ...nothing(why), kind: 'released', tag, base: tag, warnings: bump ? [warning] : [] };
}

/** A new tag, in the format of the base tag or else of the highest there is. */
export function formatTag(workspace: ReleaseWorkspace, version: string, base: VersionTag | undefined): VersionTag {
  const { checkout, target, member } = workspace;
  const { prefix } = checkout.tags.filter;
  const model = base ?? highestTag(checkout.tags.from());
  const first = member?.letter ?? (/(^|[^a-z])v$/i.test(prefix) ? '' : 'v');
  const text = (model ? (/^v/i.exec(model.text)?.[0] ?? '') : first) + version;
  return { name: prefix + text, text, commit: target.commit.id, version: parse(version) };
}

/** Without the tag's prefix and its `v`. */
export function versionOf({ text }: VersionTag): string {
  return text.replace(/^v/i, '');
}

function refuseOutsideLine(next: Numbered, { line, workspace }: Bounds): void {
  if (!line || isInLine(next.version, line)) return;
  throw new ZervError(
    `The next version would be ${next.text}, ${next.why}, but the maintenance branch ${quote(workspace.target.branch)} releases only ${line.join('.')}.x. Revert the commits that ask for more (zerv next --explain --bump patch lists them), or set bump or Release-As to stay in range.`,
  );
}

/** Whether the tag can take a number. A shorter one, such as `v1.4`, leaves 1.4.0 free. */
export function canTake({ version }: VersionTag, next: Parsed): boolean {
  return isFinal(version) && version.release.length >= Math.min(3, next.release.length);
}

const BEHIND =
  'This branch is probably behind: merge the branch that has that tag, or rebase onto it. If history was rewritten instead, cherry-pick the commits of that release, or choose a higher bump.';

/** A backport reaches the dependents of the package that it fixes, whose numbers have moved on elsewhere. */
function adviceForTaken({ changes }: Changes, { line, workspace }: Bounds): string {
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

function takenError(tag: VersionTag, found: Changes, bounds: Bounds): ZervError {
  return new ZervError(
    `The next version is taken: the tag ${quote(tag.name)} is on commit ${short(tag.commit)}, and this commit does not follow from it. ${adviceForTaken(found, bounds)}`,
  );
}

function asksForOne({ changes, named }: Changes, { bump }: Policy): boolean {
  return bump !== undefined || named !== undefined || changes.length > 0;
}

interface ReleaseBase {
  readonly range: Range;
  readonly found: Changes;
  readonly from?: Parsed;
}

/** Steps over each release up to our own number that was made off this line, and whose commits we hold as copies. */
async function stepOver(start: ReleaseBase, higher: readonly VersionTag[], bounds: Bounds): Promise<ReleaseBase> {
  const { history } = bounds.workspace.checkout;
  let current = start;
  for (const tag of higher.toSorted(compareTags)) {
    const { version } = numberAfter(current.from, current.found, bounds);
    const order = compareParsed(tag.version, finalOf(version).version);
    if (order > 0) break;
    if (!canTake(tag, version)) continue;
    if (await holdsCopies(history, tag, current.range, bounds.policy)) {
      const range = await following(history, tag, current.range);
      current = { range, found: withoutStaleReleaseAs(changesIn(range, bounds.policy), bounds), from: tag.version };
    } else if (order === 0) {
      if (current !== start && !asksForOne(current.found, bounds.policy)) break;
      throw takenError(tag, current.found, bounds);
    }
  }
  return current;
}

/** A channel's next pre-release. Its number moves on where a pre-release in the history would outrank it. */
function preReleaseOf(release: Numbered, label: string, tags: readonly VersionTag[], bounds: Bounds): Numbered {
  const next = inChannel(label, release, tags);
  const { preReleases, policy, time } = bounds;
  const above = preReleases.find(({ version }) => !policy.from && compareParsed(version, next.version) > 0);
  if (!above) return next;
  const after = stepUp({ from: release.version, level: 'patch', time, calver: policy.calver });
  return inChannel(label, { ...after, why: `the first number that sorts above ${above.name}` }, tags);
}

/** What has happened since the channel's last pre-release in this history, if there is one. */
async function sinceInChannel(label: string | undefined, bounds: Bounds): Promise<ChangesSince | undefined> {
  const { workspace, preReleases, policy } = bounds;
  const own = new Set(preReleases.flatMap(({ name, version }) => (countIn(label, version) === undefined ? [] : name)));
  if (!own.size) return undefined;
  const position = await workspace.checkout.locate(workspace.target.commit, { counts: ({ name }) => own.has(name) });
  return { ...changesIn(await readRange(workspace, position), policy), base: position.tag };
}

async function nextFrom(workspace: ReleaseWorkspace, position: Position, policy: Policy): Promise<Next> {
  const { checkout, target } = workspace;
  const { tag: last } = position;
  if (last?.commit === target.commit.id) return alreadyTagged(last, policy.bump);
  const from = policy.from ?? last?.version;
  if (!from && policy.strict) {
    throw new ZervError('There is no release tag in this history. Tag one, or turn off strict.');
  }

  const range = await readRange(workspace, position);
  const bounds = boundsOf(workspace, last, range, policy);
  const label = channelOf(policy.channels, target.branch);
  const all = changesIn(range, policy);
  const isMadeHere = (tag: VersionTag): boolean =>
    tag.commit === target.commit.id &&
    (countIn(label, tag.version) !== undefined || versionOf(tag) === all.named?.text.replace(/^v/i, ''));
  const madeHere = highestTag(bounds.preReleases.filter(isMadeHere));
  if (madeHere) return alreadyTagged(madeHere, policy.bump);

  const found = withoutStaleReleaseAs(all, bounds);
  const inChannelSince = await sinceInChannel(label, bounds);
  const recent = inChannelSince ?? { ...found, base: last };
  if (!asksForOne(recent, policy)) {
    const since = recent.base ? `since ${recent.base.name}` : 'so far';
    return { ...nothing(`no commit ${since} asks for a release`), ...recent };
  }

  // A newer release could be out of sight, on a commit that the clone does not have.
  checkout.requireAllTags();
  const isRelease = ({ version }: VersionTag): boolean => isFinal(version) || countIn(label, version) !== undefined;
  const aboveLast = await checkout.higherThan(last?.version);
  const newer = aboveLast.filter(isRelease).map(({ commit }) => commit);
  if (newer.length && (await checkout.history.reaches(newer, [target.commit.id]))) {
    return { ...nothing('a newer release already contains this commit'), base: last, isSuperseded: true };
  }

  // Tags behind the last release count too: numbering may have been restarted.
  const higher = policy.from ? await checkout.higherThan(policy.from) : aboveLast;
  const finals = higher.filter(({ version }) => isFinal(version));
  const first = numberAfter(from, found, bounds);
  refuseOutsideLine(first, bounds);
  const isFresh = !from && !found.named && !bounds.floors.some(({ text }) => text === first.text);
  const warnings = isFresh ? checkFreshStart(workspace, higher, first, policy) : [];
  if (!from && policy.packageAdvice)
    warnings.push(`This is a first release of the whole repository. ${policy.packageAdvice}`);

  const current = await stepOver({ range, found, from }, finals, bounds);
  const details = inChannelSince ?? { ...current.found, base: last };
  if (!inChannelSince && !asksForOne(current.found, policy)) {
    return { ...nothing('the commits that ask for a release are copies of released ones'), ...details };
  }
  const release = numberAfter(current.from, current.found, bounds);
  refuseOutsideLine(release, bounds);
  const next = label && isFinal(release.version) ? preReleaseOf(release, label, higher, bounds) : release;
  const tag = formatTag(workspace, next.text, last);
  const taken = higher.find(({ version }) => !isFinal(version) && !compareParsed(version, tag.version));
  if (taken) throw takenError(taken, current.found, bounds);
  if (workspace.member && !details.base) warnings.push(...restartWarnings(workspace.member, tag));
  const level = policy.bump ?? levelOf(current.found.changes, current.from, policy.earlyFeature);
  return { ...details, kind: 'new', tag, level, why: next.why, warnings };
}

export async function findNext(workspace: ReleaseWorkspace, options: PolicyOptions): Promise<Next> {
  const policy = policyOf(options);
  const position = await lastRelease(workspace);
  const strays = await findStrayFooters(workspace, position);
  const next = await nextFrom(workspace, position, policy);
  const ignored = (): Ignored[] => [...next.ignored(), ...strays.ignored];
  return { ...next, ignored, warnings: [...next.warnings, ...strays.warnings] };
}

/** `api/v1` or `api/v1.4` for `api/v1.4.2`, with this many of its numbers. */
export function floatingName(tag: VersionTag, length: number): string {
  const text = versionOf(tag);
  return tag.name.slice(0, -text.length) + text.split('.', length).join('.');
}
