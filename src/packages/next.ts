import { quote } from '../base/errors.js';
import type { Host } from '../engine/host.js';
import { nothing, spellTag, type Next } from '../release/find-next.js';
import { nextIn, type NextOutcome } from '../release/next.js';
import type { PolicyOptions } from '../release/policy.js';
import { compareParsed, tryParse } from '../version/parse.js';
import { withMonorepo, withPackageConfig, type View } from './monorepo.js';
import { theOnly } from './versions.js';

/** `next` for a package. */

export const NEVER_RELEASED = nothing('zerv.toml says release = false');

/** A package that was published before it had tags would go back to 0.1.0. */
export function warnOfRestart({ member, workspace, host }: View<unknown>, next: Next): void {
  const { statedVersion = '' } = member;
  const stated = tryParse(statedVersion);
  if (next.kind !== 'new' || next.base || !stated || compareParsed(stated, next.tag.version) <= 0) return;
  host.log.warn(
    `Its manifest says ${statedVersion}, but it has no release tag, so it starts again at ${next.tag.name}. If ${statedVersion} was published, tag that commit as ${quote(spellTag(workspace, statedVersion, undefined).name)}.`,
  );
}

async function nextOf(view: View<PolicyOptions>): Promise<NextOutcome> {
  if (!view.member.isReleased) return { next: NEVER_RELEASED };
  const outcome = await nextIn(view.workspace, view.options, view.host);
  warnOfRestart(view, outcome.next);
  return outcome;
}

export async function packageNext(given: PolicyOptions, host: Host): Promise<NextOutcome> {
  const options = await withPackageConfig({ ...given, ignoreUntracked: true }, 'flow', 'release');
  const remoteDecides = { ...host, remoteDecides: true };
  return theOnly(await withMonorepo(options, remoteDecides, (monorepo) => monorepo.map(monorepo.selected, nextOf)));
}
