import { parseTOML, type AST } from 'toml-eslint-parser';
import { parseToml } from '../../base/toml.js';
import { tomlTree } from '../syntax/toml.js';
import { scalarAt } from '../syntax/tree.js';
import { spliced, type Splice } from '../target.js';
import { isEnabledByBackend, PLUGIN_TABLE } from './pyproject.js';

/** The edits that make pyproject.toml fit for an sdist, which has no history to take a version from. */

function lineEndOf(text: string): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}

/**
 * Sets `enable` to false. Otherwise a build from the sdist would fail for lack of git, or take the version of whichever
 * repository it was unpacked in. Undefined if nothing is enabled.
 */
export function switchedOff(text: string): string | undefined {
  if (!text.includes('zerv') && !text.includes(PLUGIN_TABLE)) return undefined;
  if (isEnabledByBackend(parseToml('it', text)))
    return text + '\n[tool.zerv]\nenable = false\n'.replaceAll('\n', lineEndOf(text));
  const tree = tomlTree(text);
  const switches = ['zerv', PLUGIN_TABLE].flatMap((tool) => scalarAt(tree, 'tool', tool, 'enable') ?? []);
  return spliced(
    text,
    switches.filter(({ value }) => value === 'true').map(({ start, end }) => [start, end, 'false']),
  );
}

function entryOf(table: AST.TOMLTable | undefined, name: string): AST.TOMLKeyValue | undefined {
  return table?.body.find(
    ({ key: { keys } }) => keys.map((key) => (key.type === 'TOMLBare' ? key.name : key.value)).join('.') === name,
  );
}

function endOfLine(text: string, offset: number): number {
  return offset + text.slice(offset).search(/\r?\n|$/);
}

/** An item of a list goes with the comma after it or, if it is the last, with the one before. */
function withoutItem(text: string, [start, end]: AST.Range): Splice {
  const after = /^(?:\s|#[^\n]*\n)*,[ \t]*/.exec(text.slice(end))?.[0];
  if (after) return [start, end + after.length, ''];
  return [text.endsWith(', ', start) ? start - 2 : start, end, ''];
}

/**
 * Moves `tool.poetry.version` into `[project]` and out of its `dynamic`, as the plugin does. Undefined if the version is
 * not dynamic or the two tables have no headers of their own; Poetry then still reads it from where it is.
 */
function withStaticVersion(text: string): string | undefined {
  const tables = parseTOML(text, { tomlVersion: 'latest' }).body[0].body.filter((node) => node.type === 'TOMLTable');
  const [project, poetry] = ['project', 'tool.poetry'].map((name) =>
    tables.find(({ resolvedKey }) => resolvedKey.join('.') === name),
  );
  const dynamic = entryOf(project, 'dynamic')?.value;
  const items = dynamic?.type === 'TOMLArray' ? dynamic.elements : [];
  const item = items.find((each) => each.type === 'TOMLValue' && each.value === 'version');
  const version = entryOf(poetry, 'version');
  if (!project || !item || !version || entryOf(poetry, 'name')) return undefined;
  const projectEnd = endOfLine(text, project.range[1]);
  const versionLine = text.slice(0, version.range[0]).search(/\r?\n[ \t]*$/);
  return spliced(text, [
    withoutItem(text, item.range),
    [projectEnd, projectEnd, `${lineEndOf(text)}version = ${text.slice(...version.value.range)}`],
    [versionLine, endOfLine(text, version.range[1]), ''],
  ]);
}

/** What an sdist that the Python front builds holds, once the version has been written. */
export function forSdist(text: string): string {
  const inactive = switchedOff(text) ?? text;
  return withStaticVersion(inactive) ?? inactive;
}
