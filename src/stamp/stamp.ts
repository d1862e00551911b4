import { join } from 'node:path';
import { realDirectory } from '../base/paths.js';
import { withConfig } from '../engine/config.js';
import type { DirtyFilesFilter, Host } from '../engine/host.js';
import { runScheme } from '../engine/pipeline.js';
import { describe } from '../engine/render/describe.js';
import { versionedAs } from '../engine/schemes/dunamai.js';
import { flowScheme } from '../engine/schemes/flow.js';
import type { Scheme, Versioned } from '../engine/schemes/scheme.js';
import type { Options } from '../settings/options.js';
import { tryParse } from '../version/parse.js';
import { changesFor, type Change, type Target } from './changes.js';
import { foundFiles, namedFiles } from './find/choose.js';
import { nothingFound } from './find/unstamped.js';
import { checkNoPackage, type TagChoice } from './find/whole-repository.js';
import { contextFor, type Chosen, type Context } from './format.js';
import { withVersion } from './formats/index.js';
import { readPoetryConfig } from './poetry/config.js';
import { BYPASS, Plugin } from './poetry/plugin.js';
import { readPyproject, switchedOff, wrappedBackend } from './poetry/pyproject.js';
import { despiteEarlierStamps, earlierStamps } from './replay.js';
import { Sources } from './sources.js';
import { asGiven, stampOf } from './version.js';

/** Plans a stamp: which version, and which bytes in which files. */

export interface StampRequest {
  readonly directory: string;
  readonly files: readonly string[];
  /** Stamp this instead of computing a version. */
  readonly version?: string;
  /** Leave out the `+` part. */
  readonly isPublic: boolean;
  /** Also stamp Helm's `appVersion`. */
  readonly appVersion: boolean;
  /** Whether a command follows, after which the files are restored. */
  readonly isTemporary?: boolean;
  readonly fetch?: boolean;
  /** What the user gave, without what zerv.toml adds. Undefined for a scheme that knows no packages. */
  readonly tagChoice?: TagChoice;
  /** Makes the scheme. It is not asked for if the version is given, or the project uses poetry-dynamic-versioning. */
  readonly scheme: () => Promise<Scheme>;
}

/** From the options of the CLI or the library to what is planned. */
export function requestOf(options: Options<'stamp'>): StampRequest {
  return {
    directory: options.directory ?? '.',
    files: options.files ?? [],
    version: options.version,
    isPublic: options.public ?? false,
    appVersion: options.appVersion ?? false,
    fetch: options.fetch,
    tagChoice: options,
    // The source is always git, since standard input belongs to the command that follows.
    scheme: async () => flowScheme(await withConfig({ ...options, source: 'git' as const }, 'flow')),
  };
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

/** A build plugin that stays switched on would overrule the stamp, now or when the sdist is built elsewhere. */
export function switches(folders: readonly string[], { isTemporary }: StampRequest): Target[] {
  return isTemporary ? folders.map((folder) => ({ path: join(folder, 'pyproject.toml'), edit: switchedOff })) : [];
}

/** The project's folder, and that of each pyproject.toml that is named. */
function switchesFor(root: string, chosen: readonly Chosen[], request: StampRequest): Target[] {
  const named = chosen.flatMap(({ file }) => (file.basename === 'pyproject.toml' ? [file.folder] : []));
  return switches([...new Set([root, ...named])], request);
}

async function planPlain(request: StampRequest, context: Context, host: Host): Promise<StampPlan> {
  const { root } = context.sources;
  const chosen = request.files.length ? namedFiles(request.files, context) : foundFiles(root, context);
  // For a command, `switches` writes such a project's dynamic version into pyproject.toml.
  const isWrapped = request.isTemporary && wrappedBackend(readPyproject(root, 'zerv_action') ?? {}) !== undefined;
  if (!chosen.length && !isWrapped) throw nothingFound([root], context);
  const work = { context, chosen, targets: switchesFor(root, chosen, request) };
  if (request.version === undefined && request.tagChoice) await checkNoPackage(context, chosen, request.tagChoice);
  const compute = async (dirt: DirtyFilesFilter): Promise<Versioned> =>
    runScheme(await request.scheme(), { ...host, filterDirty: dirt });
  const versioned =
    request.version === undefined
      ? await despiteEarlierStamps(work, compute, (result) => [stampOf(result, request)])
      : asGiven(request.version);
  const stamp = stampOf(versioned, request);
  const changes = changesFor(work, new Map([[root, stamp]]));
  if (!changes.length) throw nothingFound([root], context);
  return { root, version: stamp.semver, versioned: () => versioned, changes, env: {} };
}

async function planWithPlugin(plugin: Plugin, request: StampRequest, context: Context, host: Host): Promise<StampPlan> {
  const { root } = context.sources;
  const named = namedFiles(request.files, context);
  // The plugin knows nothing of uv.lock, which follows the manifest only if that is stamped as any other is.
  const manifest = context.sources.get('uv.lock') && context.sources.get('pyproject.toml');
  const chosen = [...named, ...withVersion(manifest ? [manifest] : [], context)];
  const work = { context, chosen, targets: [...plugin.targets(), ...switchesFor(root, chosen, request)] };
  const given = request.version === undefined ? undefined : stampOf(asGiven(request.version), request);
  // The plugin's styles include SemVer, so any version that Poetry can read stays as it is.
  const fixed = given && (tryParse(given.text, 'pep440') ? given.text : given.pep440);
  const { text: version, reading } = await plugin.version({ ...request, version: fixed }, host, earlierStamps(work));
  const versioned = (): Versioned => ({
    ...versionedAs(version, reading),
    formats: given && asGiven(given.text).formats,
  });
  const semver = given?.semver ?? (named.length ? describe(versioned()).semver : version);
  const changes = changesFor(work, new Map([[root, { semver, pep440: version, text: given?.text ?? semver }]]));
  if (!changes.length) throw nothingFound([root], context);
  return { root, version, versioned, changes, env: { [BYPASS]: version } };
}

export function planStamp(request: StampRequest, host: Host): Promise<StampPlan> {
  const sources = new Sources(realDirectory(request.directory));
  const context = contextFor(sources, host.log, { appVersion: request.appVersion });
  const config = readPoetryConfig(sources.root);
  return config
    ? planWithPlugin(new Plugin(config, sources), request, context, host)
    : planPlain(request, context, host);
}
