import { spanAt, type Span } from '../../base/syntax.js';
import { replacing, type Edit } from '../format.js';
import type { SourceFile } from '../sources.js';
import { textAt, treeAt, type Tree } from '../syntax/tree.js';
import { yamlTree } from '../syntax/yaml.js';
import { folderIn, type Requirement, type Rewritten } from '../follow/requirements.js';

/**
 * yarn.lock of Yarn 2 and later. Each member has an entry, whose key lists every requirement that it meets and whose
 * body repeats its own requirements. Yarn 1 does not list members, so nothing is found in its file.
 */

interface Member {
  readonly key: Span;
  readonly body: Tree;
}

/** The members by their folders, and by each `name@range` in their keys. */
function readMembers(text: string): Record<'byFolder' | 'byDescriptor', ReadonlyMap<string, Member>> {
  const [byFolder, byDescriptor] = [new Map<string, Member>(), new Map<string, Member>()];
  const nextEntry = /^\S/gm;
  // A very long key is written after `? `, and its body after `: ` on the next line.
  const memberKey = /^(\? )?"(?=[^"\n]*@workspace:)([^"\n]*)"\s*:/gm;
  for (const { index, 1: mark = '', 2: value = '' } of text.matchAll(memberKey)) {
    const start = index + mark.length + 1;
    nextEntry.lastIndex = text.indexOf(':', start + value.length) + 1;
    const entry = yamlTree(text, index, nextEntry.exec(text)?.index);
    const member = { key: spanAt(start, value), body: treeAt(entry, value) };
    const folder = /^@?[^@]+@workspace:(.*)/.exec(textAt(member.body, 'resolution')?.value ?? '')?.[1];
    if (folder === undefined) continue;
    byFolder.set(folder, member);
    for (const descriptor of value.split(', ')) byDescriptor.set(descriptor, member);
  }
  return { byFolder, byDescriptor };
}

/** Yarn 4 writes `npm:` before a range that has no protocol. */
const PROTOCOLS = ['', 'npm:'];

export class YarnLock {
  constructor(private readonly file: SourceFile) {}

  /** Yarn can be set to take a plain range from the registry although a member meets it. `range` may be a catalog's. */
  isFetched({ manifest, name, span }: Requirement, range: string): boolean {
    const { byFolder, byDescriptor } = this.file.parsed(readMembers);
    const locked = textAt(byFolder.get(folderIn(this.file, manifest) || '.')?.body, 'dependencies', name)?.value;
    return (
      PROTOCOLS.some((protocol) => locked === protocol + span.value) &&
      !PROTOCOLS.some((protocol) => byDescriptor.has(`${name}@${protocol}${range}`))
    );
  }

  /** `yarn install --immutable` compares the text, so quotes and order must be as Yarn writes them. */
  edits(rewritten: readonly Rewritten[]): Edit[] {
    const { byFolder, byDescriptor } = this.file.parsed(readMembers);
    const renamed = new Map<string, string>();
    const copies = rewritten.flatMap(({ manifest, name, span, text, kind: own }) => {
      const { body } = byFolder.get(folderIn(this.file, manifest) || '.') ?? {};
      return PROTOCOLS.flatMap((protocol) => {
        const [before, after] = [protocol + span.value, protocol + text];
        renamed.set(`${name}@${before}`, `${name}@${after}`);
        const copy = textAt(body, own === 'peerDependencies' ? own : 'dependencies', name);
        if (copy?.value !== before) return [];
        const quotes = copy.kind === 'quoted' ? 1 : 0;
        const whole = { ...copy, start: copy.start - quotes, end: copy.end + quotes };
        return replacing(this.file, whole, /^>|:/.test(after) ? `"${after}"` : after);
      });
    });
    const required = new Set([...renamed.keys()].flatMap((descriptor) => byDescriptor.get(descriptor) ?? []));
    const keys = [...required].flatMap(({ key }) => {
      const descriptors = key.value.split(', ').map((descriptor) => renamed.get(descriptor) ?? descriptor);
      return replacing(this.file, key, [...new Set(descriptors)].sort().join(', '));
    });
    return [...copies, ...keys];
  }
}
