import { satisfies } from '@renovatebot/pep440';
import { spanAt, type Span } from '../../base/syntax.js';
import { isRecord } from '../../base/values.js';
import { normalName } from '../../workspaces/manifests.js';
import { isPlaceholder } from '../../workspaces/ranges.js';
import { editWorkspaces, linkedManifests, type WorkspaceFiles } from '../follow/workspaces.js';
import {
  editPins,
  followed,
  NPM,
  type Dialect,
  type Moves,
  type Requirement,
  type Rewritten,
} from '../follow/requirements.js';
import { placesOf, replacing, type Context, type Edit, type Format } from '../format.js';
import type { SourceFile, Sources } from '../sources.js';
import { packageTables } from '../syntax/toml.js';
import { entriesAt, itemsAt, textAt, textsAt, treeAt, type Tree } from '../syntax/tree.js';

/** pyproject.toml, with the members of a uv workspace and uv.lock. */

const PEP_440: Dialect = {
  simple: /^((?:===?|~=|>=)\s*)\d[\w.!+-]*$/,
  operator: '==',
  admits: (specifier, version) => satisfies(version, specifier, { prereleases: true }),
};

const REQUIREMENT_LISTS = [
  ['project', 'dependencies'],
  ['project', 'optional-dependencies'],
  ['dependency-groups'],
  ['build-system', 'requires'],
  ['tool', 'uv', 'dev-dependencies'],
];

/** The requirements that have a specifier. The span leaves out the name, the extras and the marker. */
function requirementsOf(manifest: SourceFile): Requirement[] {
  return REQUIREMENT_LISTS.flatMap((keys) => textsAt(manifest.tree, ...keys)).flatMap((entry) => {
    const written = manifest.text.slice(entry.start, entry.end);
    const [, before, name, specifier] =
      /^(\s*([\w.-]+)\s*(?:\[[^\]]*\]\s*)?(?:\(\s*)?)([<>=!~][^;)]*)/.exec(written) ?? [];
    if (!before || !name || !specifier) return [];
    return [{ manifest, name: normalName(name), span: spanAt(entry.start + before.length, specifier.trimEnd()) }];
  });
}

/** Poetry's own table, whose ranges read as npm's do. */
function poetryRequirementsOf(manifest: SourceFile): Requirement[] {
  return entriesAt(manifest.tree, 'tool', 'poetry', 'dependencies').flatMap(([name, entry]) => {
    const span = textAt(entry) ?? textAt(entry, 'version');
    return span ? [{ manifest, name: normalName(name), span }] : [];
  });
}

function nameOf({ tree }: SourceFile): string {
  return normalName((textAt(tree, 'project', 'name') ?? textAt(tree, 'tool', 'poetry', 'name'))?.value ?? '');
}

const LOCAL_SOURCES = ['editable', 'virtual', 'directory'];

/** uv drops the blanks in a specifier, and sorts its clauses. */
function canonical(specifier: string): string {
  return specifier.replace(/\s/g, '').split(',').sort().join();
}

/** In uv.lock, a local package has its folder as `source`. */
function editUvLock(lock: SourceFile, moves: Moves, rewritten: Map<SourceFile, Rewritten[]>, sources: Sources): Edit[] {
  const tables = lock.parsed((text) =>
    packageTables(text, ({ source }) => isRecord(source) && LOCAL_SOURCES.some((key) => key in source)),
  );
  return tables.flatMap((table) => {
    const folder = LOCAL_SOURCES.map((key) => textAt(table, 'source', key)).find(Boolean);
    const manifest = folder && sources.get(lock.folder, folder.value, 'pyproject.toml');
    if (!manifest) return [];
    // A requirement is repeated with its specifier only where it has no local source, as on the package's own extras.
    const texts = new Map(rewritten.get(manifest)?.map(({ name, span, text }) => [name + canonical(span.value), text]));
    const groups = entriesAt(table, 'metadata', 'requires-dev').flatMap(([, group]) => itemsAt(group));
    const specifiers = [...itemsAt(table, 'metadata', 'requires-dist'), ...groups].flatMap((entry) => {
      const [name, specifier] = [textAt(entry, 'name'), textAt(entry, 'specifier')];
      const text = name && specifier && texts.get(name.value + canonical(specifier.value));
      return replacing(lock, specifier, text && canonical(text));
    });
    return [...replacing(lock, textAt(table, 'version'), moves.get(manifest)?.to), ...specifiers];
  });
}

function editWorkspace(workspace: WorkspaceFiles, moves: Moves, context: Context): Edit[] {
  const { folder, root, members } = workspace;
  const { sources } = context;
  if (!root) return [];
  const byName = new Map([root, ...members].map((file) => [nameOf(file), file]));

  /** What `[tool.uv.sources]` says of each name: the manifest that it points at, or undefined for a remote source. */
  const sourcesOf = (file: SourceFile): Map<string, SourceFile | undefined> => {
    const manifestAt = (name: string, source: Tree): SourceFile | undefined => {
      const path = textAt(source, 'path');
      if (path) return sources.get(file.folder, path.value, 'pyproject.toml');
      return treeAt(source, 'workspace') && byName.get(name);
    };
    const pointers = entriesAt(file.tree, 'tool', 'uv', 'sources').map(([key, choices]) => {
      const name = normalName(key);
      return [name, itemsAt(choices).flatMap((source) => manifestAt(name, source) ?? [])[0]] as const;
    });
    return new Map(pointers);
  };
  const inherited = sourcesOf(root);
  const isMember = new Set([root, ...members]);
  const rewrite = (file: SourceFile): Rewritten[] => {
    const tables = isMember.has(file) ? [sourcesOf(file), inherited, byName] : [sourcesOf(file)];
    return requirementsOf(file).flatMap((requirement) => {
      const sibling = tables.find((table) => table.has(requirement.name))?.get(requirement.name);
      const move = sibling && moves.get(sibling);
      // uv links a member whatever the specifier says. One that never admitted the member is about its other releases.
      if (!move || !(isPlaceholder(move.from) || PEP_440.admits(requirement.span.value, move.from))) return [];
      const text = followed(requirement.span.value, move, PEP_440);
      return text ? [{ ...requirement, text }] : [];
    });
  };

  const lock = sources.get(folder, 'uv.lock');
  const manifests = linkedManifests(workspace, lock, (file) =>
    [...sourcesOf(file).values()].filter((other) => other !== undefined),
  );
  const rewritten = new Map(manifests.map((file) => [file, rewrite(file)]));
  return [
    ...[...rewritten.values()].flat().flatMap(({ manifest, span, text }) => replacing(manifest, span, text)),
    ...(lock ? editUvLock(lock, moves, rewritten, sources) : []),
  ];
}

/** A version beside `dynamic = ["version"]` is an error to every backend. */
function whyNone({ tree }: SourceFile): string | undefined {
  if (!textsAt(tree, 'project', 'dynamic').some(({ value }) => value === 'version')) return undefined;
  const source = textAt(tree, 'tool', 'hatch', 'version', 'source')?.value;
  const isOurs = source === 'zerv' || treeAt(tree, 'tool', 'zerv', 'backend');
  const isScm = source === 'vcs' || treeAt(tree, 'tool', 'setuptools_scm');
  const otherwise = isOurs
    ? 'give the build the variable ZERV_BYPASS'
    : isScm
      ? 'give the build the variable SETUPTOOLS_SCM_PRETEND_VERSION'
      : treeAt(tree, 'tool', 'poetry')
        ? 'keep it, and put the placeholder under [tool.poetry]'
        : 'name the file that the version comes from';
  return `Its version is dynamic. Remove "version" from dynamic and add version = "0.0.0" under [project], or ${otherwise}.`;
}

export function staticVersions(tree: Tree): Span[] {
  return [['project'], ['tool', 'poetry']].flatMap((table) => textAt(tree, ...table, 'version') ?? []);
}

export const pyproject: Format = {
  files: /^pyproject\.toml$/,
  placeholder: 'a placeholder such as version = "0.0.0" under [project]',
  whyNone,
  locks: { names: ['uv.lock'], manifest: 'pyproject.toml' },
  places: (file) => placesOf(file, staticVersions(file.tree), 'pep440'),
  follow(stamped, context) {
    const moves = new Map(stamped.map(({ place, stamp }) => [place.file, { from: place.value, to: stamp.pep440 }]));
    const files = [...moves.keys()];
    return [
      ...editWorkspaces('uv', stamped, context, (workspace) => editWorkspace(workspace, moves, context)),
      ...editPins(files.flatMap(requirementsOf), moves, nameOf, PEP_440),
      ...editPins(files.flatMap(poetryRequirementsOf), moves, nameOf, NPM),
    ];
  },
};
