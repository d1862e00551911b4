import { quote, ZervError } from '../../base/errors.js';
import { quietReadingOf } from '../../engine/read/reading.js';
import { flowScheme } from '../../engine/schemes/flow.js';
import type { Versioned } from '../../engine/schemes/scheme.js';
import { Tags } from '../../github/tags.js';
import { formatsOf } from '../../version/format.js';
import { compareParsed, isFinal, tryParse } from '../../version/parse.js';
import { isLatest, type VersionTag } from '../../version/tags.js';
import type { ReleaseWorkspace } from '../member.js';
import { releaseNotes, subjectOf } from '../notes/notes.js';
import { maintainedLine } from '../numbering/bounds.js';
import { countIn, type Channels } from '../numbering/channels.js';
import { versionOf, type Next } from '../numbering/next-release.js';
import { policyOf } from '../policy.js';
import type { Asset } from '../publish/assets.js';
import type { ReleaseContext, ReleaseOptions } from './context.js';
import type { PlannedPackage, ReleasePlan } from './plan.js';
import { forEachPart, type PartView, type Project } from './project.js';

/** All that can still refuse a plan on GitHub, for every package before the first is written. */

export interface ReleaseSteps {
  readonly dryRun: boolean;
  readonly repositoryUrl: string;
  /** Gets each version before anything is written, and may refuse it. */
  readonly rehearse: (versioned: Versioned) => Promise<unknown>;
}

export interface CheckedPackage extends PlannedPackage {
  /** As it stands after tagging. */
  readonly versioned: Versioned;
  readonly distTag?: string;
  readonly notes?: string;
  /** The notes, cut to fit into an environment variable. */
  readonly shortNotes?: string;
  readonly assets?: readonly Asset[];
}

/** An environment variable holds 32,767 characters on Windows, and 128 KiB on Linux. */
const SHORT_NOTES_SIZE = 30_000;

/** The version that a tag gives its commit, made or not. Files that the job has changed or built do not count. */
async function versionAt(view: PartView<ReleaseOptions>, tag: VersionTag): Promise<Versioned> {
  const { checkout, target } = view.workspace;
  const options = { ...view.options, tagVersion: undefined, anticipate: false };
  const { time } = await checkout.commit(tag.commit);
  const trusted = isFinal(tag.version) ? await checkout.trustedTags() : undefined;
  const higher = trusted && (await checkout.higherThan(tag.version, trusted));
  const state = { commit: tag.commit, time, branch: target.branch, base: tag, baseTime: time, distance: 0, higher };
  return (await flowScheme(options)).apply(quietReadingOf({ ...state, dirtyFiles: [] }, options));
}

/** The dist-tag under which npm should publish a release. Only the highest final release ever gets `latest`. */
async function distTagOf(workspace: ReleaseWorkspace, tag: VersionTag, channels: Channels): Promise<string> {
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

/** What a tag is published as. A higher tag changes it, as it takes `latest` for Docker and npm. */
export async function publishedAs(
  view: PartView<ReleaseOptions>,
  tag: VersionTag,
): Promise<Pick<CheckedPackage, 'versioned' | 'distTag'>> {
  const { workspace, options } = view;
  const target = { ...workspace.target, branch: options.bumpedBranch ?? workspace.target.branch };
  return {
    versioned: await versionAt(view, tag),
    distTag: await distTagOf({ ...workspace, target }, tag, policyOf(options).channels),
  };
}

function refuseDisagreement(tag: VersionTag, { version }: Versioned): void {
  const { semver, pep440 } = formatsOf(version);
  // A tag such as 2025.04.1.0 has no exact form in SemVer.
  const shown = tag.version.semver ? semver : pep440;
  const parsed = tryParse(shown);
  if (parsed && !compareParsed(parsed, tag.version)) return;
  throw new ZervError(
    `The tag would be ${quote(tag.name)}, but the schema makes the outputs say ${quote(shown)}. Use a schema that shows the whole tag, such as standard. For releases by the calendar, set calver in the [release] table of zerv.toml instead of a calver schema.`,
  );
}

async function assetsOf({ assets = [], directory = '.' }: ReleaseOptions): Promise<Asset[]> {
  return assets.length ? (await import('../publish/assets.js')).findAssets(assets, directory) : [];
}

/** Without `fetch` the clone's tags decide, and a reused workspace can hold one that was deleted or moved since. */
async function refuseStaleBase({ kind, base }: Next, { client, policy }: ReleaseContext): Promise<void> {
  if (policy.fetch || kind !== 'new' || !base || (await new Tags(client).read(base.name))?.commit === base.commit)
    return;
  throw new ZervError(
    `The last release in this clone is ${quote(base.name)}, but GitHub has no such tag on that commit. Push the tag, delete it here, or set fetch: true.`,
  );
}

export async function check(
  { packages }: ReleasePlan,
  project: Project<ReleaseOptions>,
  context: ReleaseContext,
  steps: ReleaseSteps,
): Promise<CheckedPackage[]> {
  const idle = new Set(packages.flatMap(({ name, release }) => (release ? [] : name)));
  const versions = await project.versionsOf(project.selected.filter(({ name }) => idle.has(name)));
  let asked = Promise.resolve();
  return forEachPart(project, packages, async (planned) => {
    const { name, next, release } = planned;
    const view = project.view(planned);
    const { versioned, distTag } = release ? await publishedAs(view, release.tag) : { versioned: versions.get(name) };
    if (!versioned) throw new Error(`The package ${quote(name)} has no version.`);
    if (release) refuseDisagreement(release.tag, versioned);
    await steps.rehearse(versioned);
    if (!release) return { ...planned, versioned };
    // GitHub wants one request at a time.
    const ask = (): Promise<void> => refuseStaleBase(next, context);
    await (asked = asked.then(ask, ask));
    const subject = subjectOf(release, view.options, steps.repositoryUrl);
    const notes = releaseNotes(subject);
    return {
      ...planned,
      versioned,
      distTag,
      notes,
      shortNotes: notes.length > SHORT_NOTES_SIZE ? releaseNotes(subject, SHORT_NOTES_SIZE) : notes,
      assets: await assetsOf(view.options),
    };
  });
}
