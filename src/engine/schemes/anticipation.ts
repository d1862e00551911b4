import type { Stage } from '../../version/flow.js';
import { LABELS, type Vars } from '../../version/model.js';
import { compareParsed, numbersOf, parse, type Parsed } from '../../version/parse.js';
import { comparePep440 } from '../../version/pep440.js';
import { compareSemver } from '../../version/semver.js';
import type { Anticipated } from '../read/anticipated.js';

/** Where the flow starts when it builds on the release that a commit leads to, instead of on the base tag. */

export interface Start {
  readonly vars: Vars;
  readonly stage: Stage;
}

/** The post number goes on from that of the stage's own tags. */
function lastPost({ label, number }: Stage, preReleases: readonly Parsed[]): bigint {
  const own = preReleases.filter(({ pre }) => pre?.label === label && (pre.number ?? 0n) === number);
  return own.reduce((most, { post = 0n }) => (post > most ? post : most), 0n);
}

/** In SemVer and in PEP 440, which order words such as `next` differently. */
function sortsAbove(stage: Stage, preReleases: readonly Parsed[]): boolean {
  const suffix = `${stage.label}.${stage.number}.post.${lastPost(stage, preReleases) + 1n}`;
  return preReleases.every((tag) => {
    const [major = 0n, minor = 0n, patch = 0n] = tag.release;
    const ours = parse(`${major}.${minor}.${patch}-${suffix}`);
    const inPep440 = comparePep440({ ...ours, epoch: tag.epoch, local: [] }, { ...tag, local: [] });
    return inPep440 > 0 && (!ours.semver || !tag.semver || compareSemver(ours.semver, tag.semver) > 0);
  });
}

function stageFor(rule: Stage, { preReleases, channel }: Anticipated): Stage {
  // A channel's builds come between its last pre-release and its next.
  const channelLabel = LABELS.find((label) => label === channel?.label);
  const own = channel && channelLabel ? { ...rule, label: channelLabel, number: channel.count } : rule;
  const top = preReleases.toSorted(compareParsed).at(-1);
  if (!top || sortsAbove(own, preReleases)) return own;
  // Other branches may borrow the same label and number, so the commit's time has to tell their versions apart.
  const borrowed: Stage = { ...rule, label: top.pre?.label ?? 'alpha', number: top.pre?.number ?? 0n, postMode: 'tag' };
  const later = LABELS.slice(LABELS.indexOf(borrowed.label)).map((label) => ({ ...borrowed, label }));
  return later.find((stage) => sortsAbove(stage, preReleases)) ?? borrowed;
}

export function anticipatedStart({ vars, stage: rule }: Start, anticipated: Anticipated): Start {
  const stage = stageFor(rule, anticipated);
  const { epoch, major, minor = 0n, patch = 0n } = numbersOf(anticipated.version);
  // With a pre-release in place, the flow keeps the numbers instead of adding a patch.
  const preRelease = { label: stage.label };
  const post = lastPost(stage, anticipated.preReleases);
  return { stage, vars: { ...vars, epoch, major, minor, patch, preRelease, post, dev: undefined } };
}
