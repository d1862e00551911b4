import { append } from '../../base/maps.js';
import type { PackedTags, Tag } from './packed-tags.js';

const NONE: readonly string[] = [];

/** Every tag of a repository, by name and by the object that it leads to. */
export class TagList {
  private readonly byName = new Map<string, string>();
  private readonly byTarget = new Map<string, string[]>();

  /** The tags that `parse` saw with a peeled line. */
  readonly annotated = new Set<string>();
  /** Goes up with every change, so that an answer can be kept until then. */
  revision = 0;
  /** The names for which what `packed` says no longer holds. */
  private readonly replaced = new Set<string>();

  /** Packed tags answer for themselves until a name is looked up, which most runs never need. */
  constructor(private packed?: PackedTags) {}

  /** Reads what show-ref and ls-remote print. A peeled line follows its tag's own and replaces it. */
  static parse(output: string): TagList {
    const list = new TagList();
    const targets = new Map<string, string>();
    for (const line of output.split('\n')) {
      const at = line.indexOf('refs/tags/');
      if (at <= 0) continue;
      const isPeeled = line.endsWith('^{}');
      const name = line.slice(at + 10, isPeeled ? -3 : undefined);
      targets.set(name, line.slice(0, at - 1));
      if (isPeeled) list.annotated.add(name);
    }
    for (const [name, target] of targets) list.set(name, target);
    return list;
  }

  get(name: string): string | undefined {
    return this.unpacked().get(name);
  }

  has(name: string): boolean {
    return this.unpacked().has(name);
  }

  keys(): Iterable<string> {
    return this.unpacked().keys();
  }

  namesOn(target: string): readonly string[] {
    const own = this.byTarget.get(target) ?? NONE;
    const packed = this.packed?.namesOn(target);
    return packed?.length ? [...packed.filter((name) => !this.replaced.has(name)), ...own] : own;
  }

  *[Symbol.iterator](): Generator<Tag> {
    for (const [name, target] of this.byName) yield { name, target };
    for (const tag of this.packed ?? []) if (!this.replaced.has(tag.name)) yield tag;
  }

  /** The tags whose names start with a match. */
  startingWith(start: RegExp): Tag[] {
    const tags = this.packed?.startingWith(start).filter(({ name }) => !this.replaced.has(name)) ?? [];
    const anchored = new RegExp(`^(?:${start.source})`);
    this.byName.forEach((target, name) => {
      if (anchored.test(name)) tags.push({ name, target });
    });
    return tags;
  }

  set(name: string, target: string): void {
    if (this.byName.get(name) === target) return;
    this.delete(name);
    this.byName.set(name, target);
    append(this.byTarget, target, name);
  }

  delete(name: string): void {
    this.revision++;
    if (this.packed) this.replaced.add(name);
    const target = this.byName.get(name);
    if (target === undefined) return;
    this.byName.delete(name);
    this.byTarget.set(target, this.byTarget.get(target)?.filter((other) => other !== name) ?? []);
  }

  private unpacked(): Map<string, string> {
    const { packed = [] } = this;
    this.packed = undefined;
    for (const { name, target } of packed) if (!this.replaced.has(name)) this.set(name, target);
    return this.byName;
  }
}
