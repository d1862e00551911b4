import { unlessRefused, ZervError } from '../base/errors.js';
import type { Host } from '../engine/host.js';
import { withProject } from '../packages/entry-points.js';
import type { Selection } from '../packages/monorepo.js';
import type { Project } from '../release/plan/project.js';
import type { PolicyOptions } from '../release/policy.js';
import { readConfigText } from '../settings/config-file.js';
import type { Draft } from './draft.js';
import type { Survey } from './survey.js';

/** Runs the release code with the draft as its zerv.toml, before anything is written. */

export type TrialProject = Project<PolicyOptions & Selection>;

/** Logs nothing, and sees no CI event, so that the answers are those of the checked-out commit. */
const QUIET: Host = {
  log: { debug: () => undefined, info: () => undefined, warn: () => undefined },
  refreshesTags: false,
};

/** Gives the error's message in place of a result if the settings are refused. */
export async function withDraft<T extends object | undefined>(
  draft: Draft,
  { root }: Survey,
  use: (project: TrialProject) => T | Promise<T>,
): Promise<T | string> {
  try {
    const { top, flow, release } = readConfigText('zerv.toml', draft.toToml());
    const packages = draft.packages.length ? ['all'] : undefined;
    const place = { directory: root, configFile: '/dev/null', ignoreUntracked: true };
    const options = { ...top, ...flow, ...release, ...place, packages };
    return await withProject(options, QUIET, async (project) => use(project));
  } catch (error) {
    if (error instanceof ZervError) return error.message;
    throw error;
  }
}

/** Removes each package's `tag_prefix` that its existing tags would lead to anyway. */
export async function dropImpliedPrefixes(draft: Draft, survey: Survey): Promise<void> {
  const given = new Map(draft.packages.map((name) => [name, draft.delete(name, 'tag_prefix')]));
  const implied = await withDraft(draft, survey, (project) =>
    draft.packages.filter((name) => {
      const tags = unlessRefused(() => project.view({ name }).workspace.checkout.tags);
      return tags?.filter.prefix === given.get(name)?.value && tags?.from().length;
    }),
  );
  const isImplied = new Set(typeof implied === 'string' ? [] : implied);
  for (const [name, setting] of given)
    if (setting && !isImplied.has(name)) draft.set(name, 'tag_prefix', setting.value, setting.comment);
}
