import { spliced, type Splice } from '../../base/syntax.js';
import { parseToml } from '../../base/toml.js';
import { hatchBuildHooks, normalName, tableAt } from '../../workspaces/manifests.js';
import type { Editor } from '../edit/changes.js';
import { TomlEdits } from '../syntax/toml-edits.js';
import {
  hasDynamicVersion,
  hasOurBackend,
  isEnabledByBackend,
  PLUGIN_TABLE,
  POETRY_BACKEND,
  wrappedBackend,
  type Pyproject,
} from './pyproject.js';
import { editPyproject } from './substitutions.js';

/** The edits that make pyproject.toml fit for an sdist, which has no history to take a version from. */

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
const handOver: PyprojectEdit = (pyproject, edits) => {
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
  return spliced(
    text,
    steps.flatMap((step) => step(pyproject, edits)),
  );
}

/** What the file holds while the Python package builds the project, and so in the sdist. */
export const forSdist: Editor = (text, stamp) => {
  const prepared = edited(text, [switchOff, makeVersionStatic, handOver]);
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
