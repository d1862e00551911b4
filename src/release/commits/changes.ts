import { once } from '../../base/maps.js';
import type { Commit } from '../../vcs/git/graph.js';
import type { VersionTag } from '../../version/tags.js';
import type { ReleaseMerge } from '../release-commit.js';
import { Effects, type Range } from './effects.js';
import type { LogEntry, EntryOf } from './log.js';
import { withoutPull, type Header } from './message.js';
import { judge, type Level, type Rule, type Traits } from './rules.js';
import type { Place } from './sequence.js';

/** What the commits since a release ask for, once reverts, copies and skips are taken out. Pure. */

export type { Range };

export interface CommitPolicy {
  readonly rules: readonly Rule[];
  readonly readBodies: boolean;
  /** Set if releases are made by pull request. */
  readonly releaseMerges?: readonly ReleaseMerge[];
  /** The same for policies that read every commit alike. */
  readonly key: string;
}

/** A commit, or a line of its body, that asks for a release. */
export interface Change extends Traits {
  readonly id: string;
  readonly level: Level;
  /** The place of the rule that gave the level, from 1. */
  readonly rule?: number;
  readonly footers: readonly string[];
  readonly pull?: string;
  /** The issues that the commit closes. Of a commit with several changes, the first has them. */
  readonly closes: readonly string[];
  readonly isMerge: boolean;
  /** The dependencies through which alone it counts. Its level is then a patch. */
  readonly dependencies: readonly string[];
}

/** A commit that asks for nothing, where someone may wonder why. */
export interface Ignored {
  readonly id: string;
  readonly title: string;
  readonly reason: 'unreadable' | 'type' | 'skipped' | 'rule' | 'reverted' | 'revert' | 'copy' | 'paths' | 'release';
}

/** A version that a `Release-As:` footer names, as it is written. */
export interface Named {
  readonly id: string;
  readonly text: string;
}

export interface Changes {
  /** Newest first. */
  readonly changes: readonly Change[];
  /** A function, since only an explanation needs the list, and on a long history it is long for every package. */
  readonly ignored: () => readonly Ignored[];
  /** By the newest such footer. */
  readonly named?: Named;
}

export interface ChangesSince extends Changes {
  /** The release since which the commits were read. */
  readonly base?: VersionTag;
}

/** What one commit asks for. */
interface Reading {
  readonly changes: readonly Change[];
  readonly ignored?: Ignored;
  readonly named?: Named;
  /** What it asks of a package that it reaches only through these dependencies. Unset if it asks for nothing. */
  readonly through?: (dependencies: readonly string[]) => readonly Change[];
}

/** A range, and by a policy's key what the commit at each of its places asks for, as far as anyone has asked. */
interface Shared {
  readonly effects: Effects;
  readonly readings: Map<string, Readings>;
}

interface Readings {
  readonly known: (Reading | undefined)[];
  /** Marks those that ask for nothing, which most do. */
  readonly isSilent: Uint8Array;
}

/** The packages of a monorepo that were last released together, or never, have one range. The last few are kept. */
const recentRanges = new WeakMap<EntryOf, Shared[]>();
const RANGES_KEPT = 8;

function sharedFor(range: Range): Shared {
  const { head, ahead, earlier, releasedElsewhere, entryOf } = range;
  const isPlain = (commit: Commit): boolean => (commit.parents?.length ?? 0) < 2 && !entryOf(commit).revert;
  const isLine = earlier.length > 0 && ahead.every(isPlain) && earlier.every(isPlain);
  const fresh = (): Shared => ({ effects: new Effects(range, isLine), readings: new Map() });
  if (isLine || releasedElsewhere.size) return fresh();
  const isSame = (a: readonly Commit[], b: readonly Commit[]): boolean =>
    a === b || (a.length === b.length && a.every((commit, index) => commit === b[index]));
  const recent = recentRanges.get(entryOf) ?? [];
  const shared =
    recent.find(
      ({ effects: { range: other } }) =>
        other.head === head && isSame(other.ahead, ahead) && isSame(other.earlier, earlier),
    ) ?? fresh();
  recentRanges.set(entryOf, [...new Set([shared, ...recent])].slice(0, RANGES_KEPT));
  return shared;
}

interface Statement {
  readonly traits: Traits;
  readonly footers: readonly string[];
}

/** What a commit says: its title and, if asked for, the commits that its body lists. */
function statementsOf(entry: LogEntry, isRevert: boolean, { readBodies }: CommitPolicy): Statement[] {
  const { header, breakingFooters: footers, bodyHeaders } = entry;
  const inner = (readBodies ? bodyHeaders : []).map((traits: Header) => ({
    traits: { ...traits, isRevert: traits.type?.toLowerCase() === 'revert' },
    footers: [],
  }));
  return [{ traits: { ...header, isBreaking: header.isBreaking || footers.length > 0, isRevert }, footers }, ...inner];
}

/** Whether the message alone asks for a release, whatever other commits do to it. */
export function asksForRelease(entry: LogEntry, policy: CommitPolicy): boolean {
  if (policy.releaseMerges && entry.isRelease) return false;
  const statements = statementsOf(entry, entry.revert !== undefined, policy);
  return entry.releaseAs !== undefined || statements.some(({ traits }) => judge(traits, policy.rules).level);
}

/** Any other type that asks for nothing may be a slip, such as `feature` or `bugfix`. */
const QUIET_TYPES = ['build', 'chore', 'ci', 'docs', 'refactor', 'style', 'test'];

function unreadBecause({ type }: Header, isMerge: boolean): Ignored['reason'] | undefined {
  if (type === undefined) return isMerge ? undefined : 'unreadable';
  return QUIET_TYPES.includes(type.toLowerCase()) ? undefined : 'type';
}

/** Whether the commit is a release pull request's own. Its title and text can be edited, and ask for nothing. */
function isReleaseItself({ id }: Commit, { isRelease, pull }: LogEntry, { releaseMerges }: CommitPolicy): boolean {
  return (
    releaseMerges !== undefined &&
    (isRelease || releaseMerges.some((merge) => merge.commit === id && (merge.pull ?? pull) === pull))
  );
}

function read(commit: Commit, effects: Effects, policy: CommitPolicy): Reading {
  const { entryOf, squash } = effects.range;
  const entry = entryOf(commit);
  const { id } = commit;
  const { title, releaseAs } = entry;
  const reason = isReleaseItself(commit, entry, policy) ? 'release' : effects.ignoredBecause(commit);
  if (reason) return { changes: [], ignored: { id, title, reason } };
  const isMerge = (commit.parents?.length ?? 0) > 1 && commit !== squash;
  const isRevert = entry.revert?.isTitled === true || effects.revertsReleased(commit);
  const restored = effects.restoredBy(commit).flatMap((other) => statementsOf(entryOf(other), false, policy));
  const judged = [...statementsOf(entry, isRevert, policy), ...restored].map(({ traits, footers }) => ({
    traits,
    footers,
    ...judge(traits, policy.rules),
  }));
  if (releaseAs === undefined && !judged.some(({ level }) => level)) {
    const why = judged.some(({ rule }) => rule !== undefined) ? 'rule' : unreadBecause(entry.header, isMerge);
    return { changes: [], ignored: why && { id, title, reason: why } };
  }
  const changesFor = (dependencies: readonly string[]): Change[] =>
    judged
      .filter(({ level }) => level ?? (dependencies.length && releaseAs !== undefined))
      .map(({ traits, footers, level = 'patch', rule }, index) => ({
        ...traits,
        ...{ id, rule, footers, isMerge, dependencies, pull: effects.pulls.get(commit) },
        subject: withoutPull(traits.subject),
        level: dependencies.length ? 'patch' : level,
        closes: index ? [] : entry.closes,
      }));
  const known = new Map<string, Change[]>();
  return {
    changes: changesFor([]),
    named: releaseAs === undefined ? undefined : { id, text: releaseAs },
    through: (dependencies) => once(known, dependencies.join('\n'), () => changesFor(dependencies)),
  };
}

/** The places of the commits whose messages count, newest first. */
function countedPlaces({ places, size }: Effects, { counted, merges }: Range, isLeftOut?: Uint8Array): Place[] {
  const [isCounted, isMerge] = [new Uint8Array(size), new Uint8Array(size)];
  for (const { index } of counted) isCounted[index] = 1;
  for (const { index } of merges) isMerge[index] = 1;
  let lastCounted = -1;
  const counts = ({ commit, index, start }: Place): boolean => {
    if (isCounted[commit.index]) lastCounted = index;
    if (isLeftOut?.[index]) return false;
    return lastCounted === index || (lastCounted >= start && isMerge[commit.index] === 1);
  };
  return places.filter(counts).reverse();
}

/**
 * Gives the dependencies through which a commit counts. A merge may bring only released changes of the package. Its
 * message is then not about the package, and counts like the dependencies' commits that it brings.
 */
function throughIn({ places }: Effects, { counted, dependenciesIn }: Range): (place: Place) => readonly string[] {
  let ownBefore: number[] | undefined;
  const countOwn = (): number[] => {
    const own = new Set(counted.filter((commit) => !dependenciesIn?.(commit, true).length));
    let count = 0;
    return [0, ...places.map(({ commit }) => (count += Number(own.has(commit))))];
  };
  return ({ commit, index, start }) => {
    const through = dependenciesIn?.(commit) ?? [];
    if (through.length || !dependenciesIn || (commit.parents?.length ?? 0) < 2) return through;
    ownBefore ??= countOwn();
    return ownBefore[index + 1] === ownBefore[start] ? dependenciesIn(commit, true) : through;
  };
}

export function changesIn(range: Range, policy: CommitPolicy): Changes {
  if (!range.counted.length) return { changes: [], ignored: () => [] };
  const { effects, readings } = sharedFor(range);
  const { length } = effects.places;
  const { known, isSilent } = once(readings, policy.key, () => ({
    known: new Array<Reading | undefined>(length),
    isSilent: new Uint8Array(length),
  }));
  const readingAt = ({ commit, index }: Place): Reading => (known[index] ??= read(commit, effects, policy));
  const changes: Change[] = [];
  const throughOf = throughIn(effects, range);
  let named: Named | undefined;
  for (const place of countedPlaces(effects, range, isSilent)) {
    const reading = readingAt(place);
    if (!reading.through) {
      isSilent[place.index] = 1;
      continue;
    }
    const dependencies = throughOf(place);
    if (!dependencies.length) named ??= reading.named;
    for (const change of dependencies.length ? reading.through(dependencies) : reading.changes) changes.push(change);
  }
  const ignored = (): Ignored[] => countedPlaces(effects, range).flatMap((place) => readingAt(place).ignored ?? []);
  return { changes, named, ignored };
}
