import { code, escape, table } from '../base/markdown.js';
import { listed } from '../engine/render/explain.js';
import { namesOne } from '../packages/entry-points.js';
import type { ByPullRequest } from '../prepare/propose.js';
import type { Next } from '../release/numbering/next-release.js';
import { explainNext } from '../release/plan/explain.js';
import { nextVersion, type Preview } from '../release/plan/preview.js';
import { firstOrThrow } from '../release/plan/project.js';
import type { Released } from '../release/publish/apply.js';
import type { Inputs } from '../settings/options.js';
import type { ReleaseRow } from './packages.js';
import { setOutputs, writeSummary, type Outputs } from './runner.js';
import { reportVersion, versionOutputs } from './version-outputs.js';

/** The outputs and the summary of `release`. */

export interface Outcome extends Released {
  readonly preview?: Preview;
}

/** A step's summary may hold 1 MiB. The log of a dry run lists every commit. */
const MOST_IN_SUMMARY = 30;

function reasonsTable(next: Next): string {
  const rows = explainNext(next, code).map(({ heading, lines }) => [
    heading,
    listed(lines, MOST_IN_SUMMARY).join('<br>'),
  ]);
  return table(['Why this release?', ''], rows);
}

function releaseSummary({ next, release, url = '', isDraft }: Released, dryRun: boolean): string {
  const done = dryRun ? 'A real run would release' : isDraft ? 'Tagged, with a draft release, as' : 'Released as';
  return `${release ? `${done} ${code(release.tag.name)}. ${url}` : 'There is nothing to release.'}\n\n${reasonsTable(next)}`;
}

function previewSummary({ next, ifSquashed, problem }: Preview): string {
  if (problem) return `### No version can be given for the merge\n\n${escape(problem)}`;
  const section = (how: string, result: Next): string =>
    `### ${how} would release ${result.kind === 'none' ? 'nothing' : code(result.tag.name)}\n\n${reasonsTable(result)}`;
  return [section('Merging', next), ...(ifSquashed ? [section('Squashing', ifSquashed)] : [])].join('\n\n');
}

/** A template may have had the name of one of these outputs before the output was added, and keeps it. */
function unlessTemplated(added: Outputs, outputs: Outputs): Outputs {
  const taken = new Set(Object.keys(outputs).map((name) => name.toLowerCase()));
  return Object.fromEntries(Object.entries(added).filter(([name]) => !taken.has(name)));
}

function releaseOutputs({ next, release, created = false, url, distTag, preview }: Outcome): Outputs {
  return {
    created,
    tag: release?.tag.name,
    'release-url': url,
    'dist-tag': distTag,
    'next-version': nextVersion(preview?.next ?? next),
  };
}

/** The entries of the output `publish`. */
function publishEntries(releases: readonly Released[]): object[] {
  return releases.flatMap(({ name, release, distTag }) => {
    if (!release) return [];
    const { tag, version } = release;
    return { tag: tag.name, sha: tag.commit, version, 'dist-tag': distTag, ...(name && { package: name }) };
  });
}

async function reportWhole(outcome: Outcome, publish: object[], inputs: Inputs<'release'>): Promise<void> {
  const { versioned, release, shortNotes: notes, preview } = outcome;
  const outputs = await versionOutputs(versioned, inputs);
  reportVersion(versioned, { ...outputs, ...unlessTemplated({ notes, publish, ...releaseOutputs(outcome) }, outputs) });
  if (release ?? !preview) writeSummary(() => releaseSummary(outcome, inputs.dryRun));
  if (preview) writeSummary(() => previewSummary(preview));
}

function rowOf(outcome: Outcome, inputs: Inputs<'release'>): ReleaseRow {
  const { name, versioned, release, url, shortNotes: notes, preview } = outcome;
  const remarks = [
    preview?.problem,
    preview?.ifSquashed && `squashing would release ${nextVersion(preview.ifSquashed) ?? 'nothing'}`,
    preview && release && `this commit has the candidate ${release.tag.name}`,
  ];
  return {
    name,
    versioned,
    next: preview?.next ?? outcome.next,
    url: preview ? undefined : url,
    remark: remarks.filter(Boolean).join('; '),
    // The notes of many packages would not fit into a job's outputs.
    more: { ...releaseOutputs(outcome), ...(namesOne(inputs) && { notes }) },
  };
}

export function reportPullRequest({ pull, earlier = [], released }: ByPullRequest, dryRun: boolean): void {
  const tags = earlier.flatMap(({ release }) => release?.tag.name ?? []);
  setOutputs({ 'release-pull-request': pull?.number, 'earlier-tags': dryRun ? [] : tags });
  if (released.some(({ release }) => release)) return;
  const link = pull ? `[the release pull request](${pull.url})` : 'a release pull request';
  writeSummary(() => `Releases are tagged when ${link} is merged.`);
}

export async function reportRelease(
  outcomes: readonly Outcome[],
  toPublish: readonly Released[],
  inputs: Inputs<'release'>,
): Promise<void> {
  const publish = publishEntries(toPublish);
  if (!inputs.packages) return reportWhole(firstOrThrow(outcomes), publish, inputs);
  const { packageOutputs, releasesTable } = await import('./packages.js');
  const rows = outcomes.map((outcome) => rowOf(outcome, inputs));
  const released = outcomes.filter(({ release }) => release).map(({ name }) => name);
  setOutputs({ 'released-packages': released, publish, ...(await packageOutputs(rows, inputs)) });
  const isPreview = outcomes.some(({ preview }) => preview);
  const heading = isPreview ? 'Merging would release' : inputs.dryRun ? 'A real run would release' : 'Release';
  writeSummary(() => releasesTable(heading, rows));
}
