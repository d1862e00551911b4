import { join } from 'node:path';
import { quote, unlessRefused, ZervError } from '../base/errors.js';
import { realDirectory } from '../base/paths.js';
import { LIMITS } from '../base/limits.js';
import { readTextIfPresent } from '../base/text.js';
import { parseToml } from '../base/toml.js';
import type { Host } from '../engine/host.js';
import { givenVersion } from '../engine/schemes/given.js';
import { changesFor, type Change, type Target, type Work } from '../stamp/changes.js';
import { contextFor, type Context } from '../stamp/format.js';
import { poetryConfigOf } from '../stamp/poetry/config.js';
import { Plugin } from '../stamp/poetry/plugin.js';
import {
  forSdist,
  hasDynamicVersion,
  isEnabled,
  PLUGIN_TABLE,
  readPyproject,
  wrappedBackend,
  type Pyproject,
} from '../stamp/poetry/pyproject.js';
import { earlierStamps } from '../stamp/replay.js';
import { Sources } from '../stamp/sources.js';
import { stampOf, verbatim } from '../stamp/version.js';
import { detect } from '../vcs/detect.js';
import { findArchive } from '../vcs/git/archive.js';
import { findRepository } from '../vcs/git/repository.js';
import { formatPep440, parsePep440 } from '../version/pep440.js';
import { tableAt } from '../workspaces/manifests.js';
import { filesToStamp, versionFiles } from './files.js';
import { flowVersion } from './flow.js';
import { refuseLeftovers } from './leftovers.js';
import { checkForHatch, checkForPoetry, checkVersionFile, readBuildSettings, type BuildSettings } from './settings.js';
import { whenSettled } from './tree.js';

/** Plans the version of one Python project, and the files that hold it while the project is built. */

export interface BuildRequest {
  readonly directory: string;
  /** `hatch` is the version source. `poetry` is the plugin, and the backend whichever one it wraps. */
  readonly tool: 'poetry' | 'hatch';
  /** `sources` is everything but pyproject.toml. */
  readonly writes: 'nothing' | 'sources' | 'all';
  /** A temporary file to write in place of pyproject.toml. */
  readonly pyprojectCopy?: string;
}

export interface BuildPlan {
  readonly version: string;
  readonly changes: readonly Change[];
}

interface Planned {
  readonly version: string;
  /** On demand, since most commands write nothing. */
  readonly changes: () => Change[];
}

/** The plugin acts on a project that has its name in `[tool.poetry]`, or whose version in `[project]` is dynamic. */
function isVersionDynamic(pyproject: Pyproject): boolean {
  const poetry = tableAt(pyproject, 'tool', 'poetry');
  return poetry?.version !== undefined && (poetry.name !== undefined || hasDynamicVersion(pyproject));
}

const MANIFEST: Target = { path: 'pyproject.toml', edit: forSdist };

/** Asked for only if no version is given outright. */
function fallbackIn(root: string, { fallback }: BuildSettings, host: Host): string | undefined {
  if (fallback === undefined || findRepository(root) || findArchive(root) || unlessRefused(() => detect(root)))
    return undefined;
  host.log.warn(`${quote(root)} is in no repository, so it gets the fallback-version ${quote(fallback)}.`);
  return fallback;
}

async function byPluginTable(
  context: Context,
  pyproject: Pyproject,
  settings: BuildSettings,
  host: Host,
): Promise<Planned> {
  const { sources } = context;
  const plugin = new Plugin(poetryConfigOf(pyproject), sources);
  const work = { context, chosen: [], targets: [...plugin.targets(), MANIFEST] };
  const given = { ...settings, otherwise: () => fallbackIn(sources.root, settings, host) };
  const { text: version } = await whenSettled(earlierStamps(work), (dirt) => plugin.version(given, host, dirt));
  // The plugin leaves a generated file behind with its initial content, and editable installs import it.
  const leavingGenerated = (change: Change): Change => {
    const initial = plugin.generated.get(change.path);
    if (initial === undefined || change.isKept) return change;
    return change.after.toString() === initial
      ? { ...change, isKept: true }
      : { ...change, before: Buffer.from(initial) };
  };
  const stamps = new Map([[sources.root, verbatim(version)]]);
  return { version, changes: () => changesFor(work, stamps).map(leavingGenerated) };
}

async function byFlow(work: Work, settings: BuildSettings, host: Host): Promise<Planned> {
  const { root } = work.context.sources;
  const given = settings.version ?? fallbackIn(root, settings, host);
  const versioned =
    given === undefined
      ? await whenSettled(earlierStamps(work), (dirt) => flowVersion(root, settings, host, dirt))
      : givenVersion(given);
  const stamp = stampOf(versioned, { isPublic: settings.isPublic });
  return { version: stamp.pep440, changes: () => changesFor(work, new Map([[root, stamp]])) };
}

function planForHatch(context: Context, pyproject: Pyproject, host: Host): Promise<Planned> {
  const settings = readBuildSettings(pyproject);
  checkForHatch(pyproject, settings);
  return isEnabled(pyproject, PLUGIN_TABLE)
    ? byPluginTable(context, pyproject, settings, host)
    : byFlow({ context, chosen: [], targets: [] }, settings, host);
}

/** Undefined if the project's settings leave its version alone. */
async function planForPoetry(context: Context, pyproject: Pyproject, host: Host): Promise<Planned | undefined> {
  const { root } = context.sources;
  const settings = readBuildSettings(pyproject);
  const usesPluginTable = isEnabled(pyproject, PLUGIN_TABLE);
  if (usesPluginTable && isVersionDynamic(pyproject)) {
    if (settings.isEnabled)
      host.log.warn(`[tool.${PLUGIN_TABLE}] gives the version. Turn it off to get that of [tool.zerv].`);
    return byPluginTable(context, pyproject, settings, host);
  }
  if (tableAt(pyproject, 'tool', 'poetry')?.['package-mode'] === false) return undefined;
  checkForPoetry(pyproject, settings);
  if (settings.isEnabled) {
    return byFlow({ context, chosen: filesToStamp(context, pyproject, settings), targets: [MANIFEST] }, settings, host);
  }
  if (usesPluginTable) {
    host.log.warn(
      `[tool.${PLUGIN_TABLE}] does nothing, since the version in ${quote(join(root, 'pyproject.toml'))} is static. Put "version" in project.dynamic, and version = "0.0.0" in [tool.poetry].`,
    );
  }
  return undefined;
}

/** For a backend other than poetry-core's. Undefined if the project's settings leave its version alone. */
async function planForWrapped(context: Context, pyproject: Pyproject, host: Host): Promise<Planned | undefined> {
  const settings = readBuildSettings(pyproject);
  const usesPluginTable = isEnabled(pyproject, PLUGIN_TABLE);
  if (!usesPluginTable && !settings.isEnabled) return undefined;
  refuseLeftovers(pyproject);
  if (usesPluginTable) return byPluginTable(context, pyproject, settings, host);
  const chosen = filesToStamp(context, pyproject, settings);
  if (!chosen.length && !hasDynamicVersion(pyproject) && tableAt(pyproject, 'project')?.version === undefined) {
    throw new ZervError(
      'The project has no version to replace. Add dynamic = ["version"] under [project] in pyproject.toml, or the placeholder 0.0.0 to setup.py or setup.cfg.',
    );
  }
  return byFlow({ context, chosen, targets: [MANIFEST] }, settings, host);
}

/** Hatch lets each table of hatch.toml replace that of `[tool.hatch]`. */
function withHatchToml(root: string, pyproject: Pyproject): Pyproject {
  const text = readTextIfPresent(join(root, 'hatch.toml'), LIMITS.manifestSize);
  if (text === undefined) return pyproject;
  const hatch = { ...tableAt(pyproject, 'tool', 'hatch'), ...parseToml('hatch.toml', text) };
  return { ...pyproject, tool: { ...tableAt(pyproject, 'tool'), hatch } };
}

export async function planBuild(request: BuildRequest, host: Host): Promise<BuildPlan | undefined> {
  const { directory, tool, writes, pyprojectCopy } = request;
  const sources = new Sources(realDirectory(directory));
  const own = readPyproject(sources.root) ?? {};
  const isHatch = tool === 'hatch' || wrappedBackend(own) === 'hatchling.build';
  const pyproject = isHatch ? withHatchToml(sources.root, own) : own;
  checkVersionFile(pyproject, isHatch);
  const isWrapped = tool !== 'hatch' && wrappedBackend(pyproject) !== undefined;
  const plan = tool === 'hatch' ? planForHatch : isWrapped ? planForWrapped : planForPoetry;
  const planned = await plan(contextFor(sources, host.log), pyproject, host);
  if (!planned) return undefined;
  const { version } = planned;
  const parsed = parsePep440(version);
  if (!parsed) {
    throw new ZervError(
      `The version ${quote(version)} is not valid in Python. Choose a style or format that gives PEP 440, such as 1.2.3.post4+abc.`,
    );
  }
  const generated = versionFiles(sources.root, pyproject);
  const changes = (writes === 'nothing' ? [] : planned.changes()).flatMap((change) => {
    if (generated.includes(change.path)) return [];
    if (change.name !== 'pyproject.toml') return [change];
    if (pyprojectCopy) return [{ ...change, path: pyprojectCopy, isKept: true }];
    return writes === 'all' ? [{ ...change, isKept: false }] : [];
  });
  // The backend compares it with the name of what was built, which has the normal form.
  return { version: isWrapped ? formatPep440(parsed) : version, changes };
}
