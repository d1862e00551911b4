import { quote, short } from '../base/errors.js';
import { highest, type Level } from '../release/commits/rules.js';
import type { Next } from '../release/numbering/next-release.js';
import type { PolicyOptions } from '../release/policy.js';
import type { ReleaseRuleOption } from '../settings/table/release.js';
import { compareParsed } from '../version/parse.js';
import { inline, type Draft } from './draft.js';
import { replay, type PastRelease, type Replayed } from './replay.js';
import { BREAKING_IS_MAJOR, ruleFor } from './tools/common.js';

/** Explains a past release that would have had another number, by trying the settings that could have given it. */

interface Candidate {
  readonly text: string;
  readonly change: (options: PolicyOptions) => PolicyOptions;
}

const MOST_TYPES = 8;

function withRules(rules: readonly ReleaseRuleOption[]): Candidate {
  const text = `${rules.map(inline).join(', ')} in rules`;
  return { text, change: (options) => ({ rules: [...(options.rules ?? []), ...rules] }) };
}

/** The step from the release before to this one. */
function levelTaken({ tag }: PastRelease, { base }: Next): Level {
  const differs = (index: number): boolean => tag.version.release[index] !== base?.version.release[index];
  return differs(0) ? 'major' : differs(1) ? 'minor' : 'patch';
}

function candidatesFor(past: PastRelease, { next, commits }: Replayed): Candidate[] {
  const level = levelTaken(past, next);
  const types = [...new Set(commits.map(({ header }) => header.type?.toLowerCase() ?? ''))].slice(0, MOST_TYPES);
  // Any type would explain a larger release, so it must be the only one, or one that teams release as a feature.
  const isPlausible = (type: string): boolean =>
    level === 'patch' ||
    (level === 'minor' && /^(feature|refactor|perf)$/.test(type)) ||
    (!types[1] && !/^(fix|feat|)$/.test(type));
  return [
    { text: 'feat_below_1 = "patch"', change: () => ({ featBelowOne: 'patch' }) },
    withRules([{ ...BREAKING_IS_MAJOR, release: level }]),
    { text: 'read_bodies = true', change: () => ({ readBodies: true }) },
    ...types.filter(isPlausible).map((type) => withRules(ruleFor([type], level))),
  ];
}

/** The commit that asks for the highest level, or else the newest one. */
function decidingCommit({ next: { changes, named }, commits }: Replayed, { tag }: PastRelease): string {
  const top = highest(changes.map(({ level }) => level));
  const id = named?.id ?? changes.find(({ level }) => level === top)?.id ?? commits[0]?.id ?? tag.commit;
  const title = commits.find((commit) => commit.id === id)?.title;
  return `commit ${short(id)}${title === undefined ? '' : ` ${quote(title)}`}`;
}

/** A setting is suggested only if it gives this number, and keeps those of the releases that were `reproduced`. */
export async function causeOf(
  past: PastRelease,
  result: Replayed,
  reproduced: readonly PastRelease[],
  { releaseTitles: titles, otherCause }: Draft,
): Promise<string> {
  if (result.refusal) return result.refusal;
  const tryOn = (release: PastRelease, { change }: Candidate): Promise<Replayed> =>
    replay(release, titles, change(release.view.options));
  const keepsOthers = async (candidate: Candidate): Promise<boolean> => {
    for (const other of reproduced)
      if (other.name === past.name && !(await tryOn(other, candidate)).isSame) return false;
    return true;
  };
  const { next } = result;
  const isOursHigher = next.kind !== 'none' && compareParsed(next.tag.version, past.tag.version) > 0;
  for (const candidate of candidatesFor(past, result)) {
    const tried = await tryOn(past, candidate);
    if (!tried.isSame || !(await keepsOthers(candidate))) continue;
    return `See ${decidingCommit(isOursHigher ? result : tried, past)}. Likely setting: ${candidate.text}.`;
  }
  if (!result.commits.length) {
    return `No commit since the release before changes its files, up to ${short(past.tag.commit)}. Unless the release was forced, see ${past.name ? 'depends_on and shared_paths' : 'include_paths'}.`;
  }
  return `See ${decidingCommit(result, past)}. No setting gives that number, so it likely came from ${otherCause}. Here that takes bump, or a Release-As: footer.`;
}
