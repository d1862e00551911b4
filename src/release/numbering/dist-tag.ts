import { isFinal } from '../../version/parse.js';
import { isLatest, type VersionTag } from '../../version/tags.js';
import type { ReleaseWorkspace } from '../member.js';
import { maintainedLine } from './bounds.js';
import { countIn, type Channels } from './channels.js';
import { versionOf } from './next-release.js';

/** The dist-tag under which npm should publish a release. Only the highest final release ever gets `latest`. */
export async function distTagOf(workspace: ReleaseWorkspace, tag: VersionTag, channels: Channels): Promise<string> {
  const { version } = tag;
  if (!isFinal(version)) {
    const channel = [...channels.values()].find((label) => countIn(label, version) !== undefined);
    return channel ?? /^[^+]*?([a-z]{2,})/i.exec(versionOf(tag))?.[1]?.toLowerCase() ?? 'next';
  }
  const higher = await workspace.checkout.higherThan(version);
  const length = [0, 1, 2].find((count) => isLatest(version, count, higher));
  const line = maintainedLine(workspace, version);
  // A release that is not the highest of the branch's line must not take that line's dist-tag either.
  const numbers = version.release.slice(0, Math.max(line?.length ?? 0, length ?? 3));
  return numbers.length ? `release-${numbers.join('.')}${numbers.length < 3 ? '.x' : ''}` : 'latest';
}
