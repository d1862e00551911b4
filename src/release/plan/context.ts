import { ZervError } from '../../base/errors.js';
import { once } from '../../base/maps.js';
import { matchesBranch } from '../../base/patterns.js';
import type { Host } from '../../engine/host.js';
import type { Client } from '../../github/client.js';
import type { RunEvent } from '../../github/event.js';
import { defaultBranch, readPull, type Pull } from '../../github/pulls.js';
import type { Config, FlowOptions } from '../../settings/options.js';
import { configDefaults, type ConfigDefaults } from '../../settings/table.js';
import { channelOf, readChannels } from '../numbering/channels.js';
import { checkedPolicy, type PolicyOptions } from '../policy.js';

/** A run of the command `release`: its settings and its event. */

export type ReleaseOptions = FlowOptions & PolicyOptions & ConfigDefaults<'release'>;

export interface WorkflowRun {
  readonly id: string;
  readonly attempt: number;
  /** Whether a dispatch of ours would show the same actor as this run does. */
  readonly mayBeAutomatic: boolean;
}

interface ReleaseHost extends Host {
  readonly event: RunEvent;
  readonly run: WorkflowRun;
  readonly notice: (message: string) => void;
}

export interface ReleaseContext {
  readonly client: Client;
  readonly host: ReleaseHost;
  readonly policy: ReleaseOptions;
}

/** Fills in the defaults and checks the settings, whether or not this event releases anything. */
export function releaseContext(
  client: Client,
  host: ReleaseHost,
  options: FlowOptions & Config<'release'>,
): ReleaseContext {
  const policy = { ...configDefaults('release'), ...options };
  checkedPolicy(policy, host.log);
  if (!policy.githubRelease && (policy.draft || policy.assets?.length)) {
    throw new ZervError(
      'draft and assets need a GitHub Release, but github-release is false. Turn it on, or leave them out.',
    );
  }
  return { client, policy, host: { ...host, refreshesTags: true, remoteDecides: true } };
}

/** Each package of a monorepo asks the same questions, and GitHub is asked once. */
const pulls = new WeakMap<Client, Promise<Pull>>();
const defaultBranches = new WeakMap<Client, Promise<string>>();

/** `number` is that of the event's own pull request. */
export function pullOf({ client }: ReleaseContext, number: number): Promise<Pull> {
  return once(pulls, client, () => readPull(client, number));
}

export async function isReleaseBranch(
  branch: string | undefined,
  { client, host, policy }: ReleaseContext,
): Promise<boolean> {
  if (channelOf(readChannels(policy.channels ?? {}), branch) !== undefined) return true;
  if (policy.releaseBranches) return matchesBranch(policy.releaseBranches, branch);
  return branch === (await once(defaultBranches, client, () => defaultBranch(client, host.event)));
}
