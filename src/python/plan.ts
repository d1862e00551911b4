import { join } from 'node:path';
import { quote, ZervError } from '../base/errors.js';
import { realDirectory } from '../base/folders.js';
import { decode } from '../base/text.js';
import type { Host } from '../engine/host.js';
import { describe } from '../engine/render/describe.js';
import { givenVersion } from '../engine/schemes/given.js';
import { changesFor, type Change, type Work } from '../stamp/changes.js';
import { foundModules, namedFiles } from '../stamp/choose.js';
import { earlierStamps } from '../stamp/earlier.js';
import { contextFor, type Context } from '../stamp/format.js';
import { poetryConfigOf } from '../stamp/poetry/config.js';
import { Plugin } from '../stamp/poetry/plugin.js';
import { forSdist } from '../stamp/poetry/pyproject-edits.js';
import { isEnabled, PLUGIN_TABLE, readPyproject, type Pyproject } from '../stamp/poetry/pyproject.js';
import { Project } from '../stamp/project.js';
import { editPyproject } from '../stamp/python.js';
import { publicPart } from '../version/format.js';
import { parsePep440 } from '../version/pep440.js';
import { tableAt } from '../workspaces/manifests.js';
import { flowVersion } from './flow.js';
import { checkForHatch, checkForPoetry, readBuildSettings, type BuildSettings } from './settings.js';
import { whenSettled } from './settle.js';

/** Plans the version of one Python project, and the files that hold it while the project is built. */

export interface BuildRequest {
  readonly directory: string;
  readonly tool: 'poetry' | 'hatch';
  /** `sources` is everything but pyproject.toml. */
  readonly writes: 'nothing' | 'sources' | 'all';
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
  const { dynamic, version } = tableAt(pyproject, 'project') ?? {};
  const poetry = tableAt(pyproject, 'tool', 'poetry');
  const isListed = Array.isArray(dynamic) && dynamic.includes('version') && version === undefined;
  return poetry?.version !== undefined && (poetry.name !== undefined || isListed);
}

async function byPluginTable(
  context: Context,
  pyproject: Pyproject,
  settings: BuildSettings,
  host: Host,
): Promise<Planned> {
  const { project } = context.sources;
  const plugin = new Plugin(poetryConfigOf(pyproject), project);
  const work = { context, chosen: [], targets: plugin.targets() };
  const { text: version } = await whenSettled(earlierStamps(work), (dirt) => plugin.version(settings, host, dirt));
  // The plugin leaves a generated file behind with its initial content, and editable installs import it.
  const leavingGenerated = (change: Change): Change => {
    const initial = plugin.generated.get(change.path);
    if (initial === undefined || change.isKept) return change;
    return change.after.toString() === initial
      ? { ...change, isKept: true }
      : { ...change, before: Buffer.from(initial) };
  };
  const stamps = new Map([[project.root, { semver: version, pep440: version, text: version }]]);
  return { version, changes: () => changesFor(work, stamps).map(leavingGenerated) };
}

async function byFlow(work: Work, settings: BuildSettings, host: Host): Promise<Planned> {
  const { root } = work.context.sources.project;
  const whole = describe(
    settings.version === undefined
      ? await whenSettled(earlierStamps(work), (dirt) => flowVersion(root, settings, host, dirt))
      : givenVersion(settings.version),
  );
  const shown = (version: string): string => (settings.isPublic ? publicPart(version) : version);
  const [semver, pep440] = [shown(whole.semver), shown(whole.pep440)];
  return { version: pep440, changes: () => changesFor(work, new Map([[root, { semver, pep440, text: semver }]])) };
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
  const { root } = context.sources.project;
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
    const chosen = settings.files ? namedFiles(settings.files, context) : foundModules(root, context);
    return byFlow({ context, chosen, targets: [{ path: 'pyproject.toml', edit: editPyproject }] }, settings, host);
  }
  if (usesPluginTable) {
    host.log.warn(
      `[tool.${PLUGIN_TABLE}] does nothing, since the version in ${quote(join(root, 'pyproject.toml'))} is static. Put "version" in project.dynamic, and version = "0.0.0" in [tool.poetry].`,
    );
  }
  return undefined;
}

function asInSdist(change: Change): Change {
  const { text, encode } = decode(change.name, change.after);
  return { ...change, after: encode(forSdist(text)), isKept: false };
}

export async function planBuild({ directory, tool, writes }: BuildRequest, host: Host): Promise<BuildPlan | undefined> {
  const project = new Project(realDirectory(directory));
  const plan = tool === 'hatch' ? planForHatch : planForPoetry;
  const planned = await plan(contextFor(project, host.log), readPyproject(project.root) ?? {}, host);
  if (!planned) return undefined;
  const { version } = planned;
  if (!parsePep440(version)) {
    throw new ZervError(
      `The version ${quote(version)} is not valid in Python. Choose a style or format that gives PEP 440, such as 1.2.3.post4+abc.`,
    );
  }
  const changes = (writes === 'nothing' ? [] : planned.changes()).flatMap((change) => {
    if (change.name !== 'pyproject.toml') return [change];
    return writes === 'all' ? [asInSdist(change)] : [];
  });
  return { version, changes };
}
