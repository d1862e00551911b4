import type { Span } from '../../base/syntax.js';
import { DEPENDENCY_KINDS } from '../../workspaces/manifests.js';
import { folderIn, type Requirement, type Rewritten } from '../follow/requirements.js';
import { replacing, type Edit } from '../format.js';
import type { SourceFile } from '../sources.js';
import { textAt, treeAt, type Tree } from '../syntax/tree.js';
import { yamlTree } from '../syntax/yaml.js';

/** pnpm-lock.yaml, which repeats each member's requirements under `importers`, but not its version. */

/**
 * Where each importer's text is, by folder. Only those that are asked for are parsed, since the file can be very large.
 * Where it holds two documents, the workspace's comes last.
 */
function findImporters(text: string): Map<string, () => Tree> {
  const importers = new Map<string, () => Tree>();
  const nextKey = /^(?: {2})?[^\s#].*/gm;
  for (const { index } of text.matchAll(/^importers:/gm)) {
    nextKey.lastIndex = index + 1;
    for (let key = nextKey.exec(text); key?.[0].startsWith(' ');) {
      const next = nextKey.exec(text);
      const [start, end] = [key.index, next?.index];
      const folder = key[0].trim().replace(/^['"]|['"]?:( \{\})?$/g, '');
      let tree: Tree;
      importers.set(folder, () => (tree ??= treeAt(yamlTree(text, start, end), folder)));
      key = next;
    }
  }
  return importers;
}

function findCatalogs(text: string): Tree {
  const [section] = [...text.matchAll(/^catalogs:.*(?:\r?\n(?: .*)?)*/gm)].slice(-1);
  return section && treeAt(yamlTree(text, section.index, section.index + section[0].length), 'catalogs');
}

export class PnpmLock {
  constructor(private readonly file: SourceFile) {}

  /** pnpm takes a plain range from the registry, unless it is set to link members. */
  isFetched(requirement: Requirement): boolean {
    return this.entries(requirement).some(({ resolved }) => resolved && !/^(link|file):/.test(resolved.value));
  }

  edits(rewritten: readonly Rewritten[]): Edit[] {
    return rewritten.flatMap((requirement) => {
      const { name, text, catalog, linked } = requirement;
      if (catalog === undefined)
        return this.entries(requirement).flatMap(({ specifier }) => replacing(this.file, specifier, text));
      const entry = treeAt(this.file.parsed(findCatalogs), catalog, name);
      return [
        ...replacing(this.file, textAt(entry, 'specifier'), text),
        ...replacing(this.file, textAt(entry, 'version'), linked),
      ];
    });
  }

  private entries({ manifest, name, span }: Requirement): { specifier?: Span; resolved?: Span }[] {
    const importer = this.file.parsed(findImporters).get(folderIn(this.file, manifest) || '.')?.();
    return DEPENDENCY_KINDS.filter((kind) => treeAt(importer, kind, name))
      .map((kind) => ({
        // Format 5 has the requirements in a table of their own.
        specifier: textAt(importer, kind, name, 'specifier') ?? textAt(importer, 'specifiers', name),
        resolved: textAt(importer, kind, name, 'version') ?? textAt(importer, kind, name),
      }))
      .filter(({ specifier }) => specifier?.value === span.value);
  }
}
