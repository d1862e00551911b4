import { realDirectory } from '../base/paths.js';
import type { Host } from '../engine/host.js';
import { configFor, namesOne, withProject } from '../packages/entry-points.js';
import { assemble } from '../release/plan/assemble.js';
import { repositoryUrl } from '../release/plan/next.js';
import { warningsOf, type ReleasePlan } from '../release/plan/plan.js';
import type { PrepareOptions } from '../settings/options.js';
import { checkNoPackage } from '../stamp/find/whole-repository.js';
import { contextFor } from '../stamp/format.js';
import { Sources } from '../stamp/sources.js';
import { write } from '../stamp/write/write.js';
import { prepared } from './files.js';
import { releasedLines } from './last-release.js';
import { dueIn } from './layout.js';

/** The command `zerv prepare`: writes the next release into the working tree, all of it or none. */

export interface Preparation {
  readonly plan: ReleasePlan;
  /** Whether it is for the whole repository or for one package that was named. `version` is then what `next` gives. */
  readonly isOne: boolean;
  readonly version?: string;
  /** The packages that are due, with their versions. */
  readonly packages: Readonly<Record<string, string>>;
  /** Those that it has changed, or that a dry run would change, from the repository's root. */
  readonly files: readonly string[];
}

export async function runPrepare(given: PrepareOptions, host: Host): Promise<Preparation> {
  const { package: one, ...others } = given;
  const packages = one === undefined ? given.packages : [...(given.packages ?? []), one];
  const options = await configFor({ ...others, packages, ignoreUntracked: true }, 'flow', 'release');
  return withProject(options, { ...host, remoteDecides: true }, async (project) => {
    const { checkout, target } = project.workspace;
    const plan = await assemble(project, { details: 'selected' });
    for (const warning of warningsOf(plan)) host.log.warn(warning);
    const due = dueIn(plan, project, await repositoryUrl(project.workspace));
    const isOne = !packages || namesOne({ packages });
    const result = {
      plan,
      isOne,
      version: isOne ? plan.packages[0]?.release?.version : undefined,
      packages: Object.fromEntries(packages ? due.map(({ name, release }) => [name, release.version]) : []),
    };
    if (!due.length) return { ...result, files: [] };

    if (!packages) {
      const context = contextFor(new Sources(realDirectory(options.directory ?? '.')), host.log);
      await checkNoPackage(context, [], given);
    }
    const sources = new Sources(checkout.repository.root);
    const released = await releasedLines(checkout, due);
    const { changes, warnings } = prepared(due, project, { time: target.commit.time ?? 0, released }, sources);
    for (const warning of warnings) host.log.warn(warning);
    if (!options.dryRun) await write(changes);
    return { ...result, files: changes.map(({ name }) => name) };
  });
}
