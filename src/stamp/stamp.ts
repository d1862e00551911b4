import { realDirectory } from '../base/folders.js';
import type { Host } from '../engine/host.js';
import { runScheme } from '../engine/pipeline.js';
import { describe } from '../engine/render/describe.js';
import { versionedAs } from '../engine/schemes/dunamai.js';
import { givenVersion } from '../engine/schemes/given.js';
import type { Scheme, Versioned } from '../engine/schemes/scheme.js';
import { publicPart } from '../version/format.js';
import { Stamper, type Change } from './changes.js';
import { foundTargets, namedTargets } from './manifests.js';
import { readPoetryConfig } from './poetry/config.js';
import { BYPASS, Plugin } from './poetry/plugin.js';
import { Project } from './project.js';

/** Plans a stamp: which version, and which bytes in which files. */

export interface StampRequest {
  readonly directory: string;
  readonly files: readonly string[];
  /** Stamp this instead of computing a version. */
  readonly version?: string;
  /** Leave out the `+` part. */
  readonly isPublic: boolean;
  readonly fetch?: boolean;
  /** Makes the scheme. It is not asked for if the version is given, or the project uses poetry-dynamic-versioning. */
  readonly scheme: () => Promise<Scheme>;
}

export interface StampPlan {
  readonly root: string;
  readonly version: string;
  /** On demand, since the plugin's formats need not give a version that other formats can say. */
  readonly versioned: () => Versioned;
  readonly changes: readonly Change[];
  /** For a build that follows: it keeps the plugin, should it be installed, from working out another version. */
  readonly env: NodeJS.ProcessEnv;
}

export async function planStamp(request: StampRequest, host: Host): Promise<StampPlan> {
  const project = new Project(realDirectory(request.directory));
  const { root } = project;
  const named = namedTargets(request.files, project);
  const given = request.version === undefined ? undefined : givenVersion(request.version);
  const shown = (version: string): string => (request.isPublic ? publicPart(version) : version);
  const config = readPoetryConfig(root);

  if (!config) {
    const stamper = new Stamper(project, named.length ? named : foundTargets(project));
    const versioned = given ?? (await runScheme(await request.scheme(), host, stamper.dirt));
    const info = describe(versioned);
    const [semver, pep440] = [shown(info.semver), shown(info.pep440)];
    return { root, version: semver, versioned: () => versioned, changes: stamper.changes({ semver, pep440 }), env: {} };
  }

  const plugin = new Plugin(config, project);
  const stamper = new Stamper(project, [...plugin.targets(), ...named]);
  const { text: version, reading } = await plugin.version(
    { ...request, version: given && describe(given).pep440 },
    host,
    stamper.dirt,
  );
  const versioned = (): Versioned => versionedAs(version, reading);
  const semver = named.length ? describe(versioned()).semver : version;
  return {
    root,
    version,
    versioned,
    changes: stamper.changes({ semver, pep440: version }),
    env: { [BYPASS]: version },
  };
}
