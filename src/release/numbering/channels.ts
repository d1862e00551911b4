import { quote, ZervError } from '../../base/errors.js';
import { matchesBranch } from '../../base/patterns.js';
import { asRecord, asText } from '../../base/values.js';
import { compareParsed, isFinal, parse, tryParse, type Parsed } from '../../version/parse.js';
import type { VersionTag } from '../../version/tags.js';
import { finalOf, type Numbered } from './number.js';

/** A channel is a branch whose releases are numbered pre-releases: 1.5.0-beta.1, 1.5.0-beta.2 and so on. */

/** Branch names or patterns, each with the label of its pre-releases. */
export type Channels = ReadonlyMap<string, string>;

export function readChannels(value: unknown): Channels {
  const entries = Object.entries(asRecord('The release channels', value)).map(([branch, given]): [string, string] => {
    const what = `The label of the channel ${quote(branch)}`;
    const label = asText(what, given);
    const version = /^[a-z]+(-[a-z]+)*$/i.test(label) ? tryParse(`1.0.0-${label}.1`) : undefined;
    if (version && !isFinal(version)) return [branch, label];
    throw new ZervError(`${what}, ${quote(label)}, makes no pre-release. Use a word such as alpha, beta or rc.`);
  });
  return new Map(entries);
}

export function channelOf(channels: Channels, branch: string | undefined): string | undefined {
  return channels.get(branch ?? '') ?? [...channels].find(([pattern]) => matchesBranch([pattern], branch))?.[1];
}

/** 2 for `1.5.0-beta.2` in the channel `beta`, in either format. Undefined for a version of no such channel. */
export function countIn(label: string | undefined, version: Parsed): bigint | undefined {
  const count = version.pre?.number ?? version.dev;
  const regular = label && count !== undefined && tryParse(`${finalOf(version).text}-${label}.${count}`);
  return regular && !compareParsed(version, regular) ? count : undefined;
}

/** How many pre-releases of this release the channel has had. */
export function lastCount(label: string, release: Parsed, tags: readonly VersionTag[]): bigint {
  const own = tags.filter(({ version }) => !compareParsed(finalOf(version).version, release));
  return own.map(({ version }) => countIn(label, version) ?? 0n).reduce((a, b) => (a > b ? a : b), 0n);
}

export function inChannel(label: string, release: Numbered, tags: readonly VersionTag[]): Numbered {
  const text = `${release.text}-${label}.${lastCount(label, release.version, tags) + 1n}`;
  return { text, version: parse(text), why: `${release.why}, in the channel ${label}` };
}
