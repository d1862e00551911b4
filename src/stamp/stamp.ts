import { realDirectory } from '../base/folders.js';
import { describeReading } from '../dunamai/describe.js';
import type { Computed } from '../engine/compute.js';
import type { DirtFilter } from '../engine/facts.js';
import type { Host } from '../engine/host.js';
import { infoOf } from '../engine/info.js';
import type { VersionInfo } from '../engine/result.js';
import { runRender } from '../engine/run.js';
import { publicPart } from '../version/format.js';
import { Stamper, type Change } from './changes.js';
import { foundTargets, namedTargets } from './manifests.js';
import { readPoetryConfig } from './poetry/config.js';
import { BYPASS, Plugin } from './poetry/plugin.js';
import { Project } from './project.js';

/** Plans a stamp: which version, and which bytes in which files. */

export type Described = [Computed, VersionInfo];

export interface StampRequest {
  readonly directory: string;
  readonly files: readonly string[];
  /** Stamp this instead of computing a version. */
  readonly version?: string;
  /** Leave out the `+` part. */
  readonly isPublic: boolean;
  readonly fetch?: boolean;
  /** The version of a project that does not use poetry-dynamic-versioning. */
  readonly compute: (dirt: DirtFilter) => Promise<Described>;
}

export interface StampPlan {
  readonly root: string;
  readonly version: string;
  /** On demand, since the plugin's formats need not give a version that other formats can say. */
  readonly describe: () => Described;
  readonly changes: readonly Change[];
  /** For a build that follows: it keeps the plugin, should it be installed, from working out another version. */
  readonly env: NodeJS.ProcessEnv;
}

function fixed(version: string): Described {
  const computed = runRender(version, {});
  return [computed, infoOf(computed)];
}

export async function planStamp(request: StampRequest, host: Host): Promise<StampPlan> {
  const project = new Project(realDirectory(request.directory));
  const { root } = project;
  const named = namedTargets(request.files, project);
  const given = request.version === undefined ? undefined : fixed(request.version);
  const shown = (version: string): string => (request.isPublic ? publicPart(version) : version);
  const config = readPoetryConfig(root);

  if (!config) {
    const stamper = new Stamper(project, named.length ? named : foundTargets(project));
    const described = given ?? (await request.compute(stamper.dirt));
    const [semver, pep440] = [shown(described[1].semver), shown(described[1].pep440)];
    return { root, version: semver, describe: () => described, changes: stamper.changes({ semver, pep440 }), env: {} };
  }

  const plugin = new Plugin(config, project);
  const stamper = new Stamper(project, [...plugin.targets(), ...named]);
  const [version, reading] = await plugin.version({ ...request, version: given?.[1].pep440 }, host, stamper.dirt);
  const describe = (): Described => describeReading(reading, version);
  const semver = named.length ? describe()[1].semver : version;
  return { root, version, describe, changes: stamper.changes({ semver, pep440: version }), env: { [BYPASS]: version } };
}
