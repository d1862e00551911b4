import { join } from 'node:path';
import { ZervError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { spliced, type Splice } from '../../base/syntax.js';
import { decode, encodingAsCause, readIfPresent } from '../../base/text.js';
import { parseToml } from '../../base/toml.js';
import { asBoolean, asText, optional, type Fields } from '../../base/values.js';
import { hatchBuildHooks, normalName, tableAt } from '../../workspaces/manifests.js';
import type { Editor } from '../changes.js';
import { staticVersions } from '../formats/pyproject.js';
import { TomlEdits } from '../syntax/toml-edits.js';
import { tomlTree } from '../syntax/toml.js';

/** Reads and edits the parts of pyproject.toml that say who gives a project its version. */

export type Pyproject = Fields;

export const PLUGIN_TABLE = 'poetry-dynamic-versioning';
const POETRY_BACKEND = 'poetry.core.masonry.api';

/** Undefined if there is no such file, or if it lacks the text `mentions`, which saves parsing it. */
export function readPyproject(root: string, mentions = ''): Pyproject | undefined {
  const bytes = readIfPresent(join(root, 'pyproject.toml'), LIMITS.fileSize);
  const content = bytes && decode('pyproject.toml', bytes);
  if (!content?.text.includes(mentions)) return undefined;
  try {
    return parseToml('pyproject.toml', content.text);
  } catch (error) {
    const cause = !content.isUnicode && error instanceof ZervError && encodingAsCause('pyproject.toml', error);
    throw cause ? new ZervError(cause) : error;
  }
}

export function isEnabled(pyproject: Pyproject, tool: 'zerv' | typeof PLUGIN_TABLE): boolean {
  return optional(asBoolean, `enable in [tool.${tool}]`, tableAt(pyproject, 'tool', tool)?.enable) ?? false;
}

export function hasDynamicVersion(pyproject: Pyproject): boolean {
  const { dynamic, version } = tableAt(pyproject, 'project') ?? {};
  return Array.isArray(dynamic) && dynamic.includes('version') && version === undefined;
}

function hasOurBackend(pyproject: Pyproject): boolean {
  return tableAt(pyproject, 'build-system')?.['build-backend'] === 'zerv_action.backend';
}

/** The backend that ours hands the build to. Undefined for poetry-core's, which is the default. */
export function wrappedBackend(pyproject: Pyproject): string | undefined {
  const backend = optional(asText, 'backend in [tool.zerv]', tableAt(pyproject, 'tool', 'zerv')?.backend);
  return backend === POETRY_BACKEND ? undefined : backend;
}

/** A project that names our backend wants the flow's version, unless it has a switch of ours or of the plugin. */
export function isEnabledByBackend(pyproject: Pyproject): boolean {
  const [own, plugin] = [tableAt(pyproject, 'tool', 'zerv'), tableAt(pyproject, 'tool', PLUGIN_TABLE)];
  const leavesItToPlugin = plugin && (plugin.enable === true || own?.backend === undefined);
  return hasOurBackend(pyproject) && own?.enable === undefined && !leavesItToPlugin;
}

/** An edit that makes the file fit for an sdist, which has no history to take a version from. */
type PyprojectEdit = (pyproject: Pyproject, edits: TomlEdits) => Splice[];

/** Otherwise a build would fail for lack of git, or take the version of whichever repository the sdist is unpacked in. */
const switchOff: PyprojectEdit = (pyproject, edits) => [
  ...['zerv', PLUGIN_TABLE]
    .filter((tool) => tableAt(pyproject, 'tool', tool)?.enable === true)
    .flatMap((tool) => edits.replacing(`tool.${tool}.enable`, false)),
  ...(isEnabledByBackend(pyproject) ? [edits.adding('tool.zerv', 'enable = false')] : []),
];

/** Every backend reads a version in `[project]`. Poetry's moves there from its own table, as with the original plugin. */
const makeVersionStatic: PyprojectEdit = (pyproject, edits) => {
  const poetry = tableAt(pyproject, 'tool', 'poetry');
  const isWrapped = wrappedBackend(pyproject) !== undefined;
  const movesFromPoetry = poetry?.version !== undefined && poetry.name === undefined;
  if (!hasDynamicVersion(pyproject) || !(isWrapped || movesFromPoetry)) return [];
  return [
    ...edits.replacingItem('project.dynamic', (field) => field === 'version'),
    edits.adding('project', 'version = "0.0.0"'),
    ...(isWrapped ? [] : edits.removing('tool.poetry.version')),
  ];
};

/** With the real backend in our place, nobody who builds the sdist has to download this package, Node or git. */
const restoreBackend: PyprojectEdit = (pyproject, edits) => {
  if (!hasOurBackend(pyproject)) return [];
  const wrapped = wrappedBackend(pyproject);
  const isOurs = (requirement: string): boolean => normalName(/[\w.-]+/.exec(requirement)?.[0] ?? '') === 'zerv-action';
  const backend = edits.replacing('build-system.build-backend', wrapped ?? POETRY_BACKEND);
  // Hatchling runs our build hook in the sdist too.
  if (hatchBuildHooks(pyproject, 'zerv').length) return backend;
  return [
    ...backend,
    ...edits.replacingItem('build-system.requires', isOurs, wrapped ? undefined : 'poetry-core>=1.9'),
  ];
};

function edited(text: string, steps: readonly PyprojectEdit[]): string | undefined {
  if (!text.includes('zerv') && !text.includes(PLUGIN_TABLE)) return undefined;
  const [pyproject, edits] = [parseToml('it', text), new TomlEdits(text)];
  const splices = steps.flatMap((step) => step(pyproject, edits));
  return spliced(text, splices);
}

export const editPyproject: Editor = (text, { pep440 }) => {
  const splices = staticVersions(tomlTree(text)).map(({ start, end }): Splice => [start, end, pep440]);
  return spliced(text, splices);
};

/** What the file holds while the Python package builds the project, and so in the sdist. */
export const forSdist: Editor = (text, stamp) => {
  const prepared = edited(text, [switchOff, makeVersionStatic, restoreBackend]);
  return editPyproject(prepared ?? text, stamp) ?? prepared;
};

/** For a command that follows `stamp`. A wrapped backend may have no other place for the version than the one we add. */
export const switchedOff: Editor = (text, stamp) => {
  const pyproject = text.includes('zerv_action') ? parseToml('it', text) : {};
  if (wrappedBackend(pyproject) === undefined) return edited(text, [switchOff]);
  if (tableAt(pyproject, 'tool', 'zerv')?.['version-file'] === undefined) return forSdist(text, stamp);
  // Only our backend writes that file, so it stays.
  return editPyproject(edited(text, [switchOff, makeVersionStatic]) ?? text, stamp);
};
