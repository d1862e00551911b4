import { type Parsed } from '../version/parse.js';
import type { VersionTag } from '../version/tags.js';
import { type Numbered } from './number.js';
/** A channel is a branch whose releases are numbered pre-releases: 1.5.0-beta.1, 1.5.0-beta.2 and so on. */
/** Branch names or patterns, each with the label of its pre-releases. */
export type Channels = ReadonlyMap<string, string>;
export declare function readChannels(value: unknown): Channels;
export declare function channelOf(channels: Channels, branch: string | undefined): string | undefined;
/** 2 for `1.5.0-beta.2` in the channel `beta`, however it is spelt. Undefined for a version of no such channel. */
export declare function countIn(label: string | undefined, version: Parsed): bigint | undefined;
/** How many pre-releases of this release the channel has had. */
export declare function lastCount(label: string, release: Parsed, tags: readonly VersionTag[]): bigint;
export declare function inChannel(label: string, release: Numbered, tags: readonly VersionTag[]): Numbered;
