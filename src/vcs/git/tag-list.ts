import type { PackedTags, Tag } from './packed-tags.js';

/** Every tag of a repository, by name and by the object that it leads to. */
export class TagList {
  private readonly byName = new Map<string, string>();
  private readonly byTarget = new Map<string, string[]>();

  /** Packed tags answer for themselves until a name is looked up or the list changes, which most runs never need. */
  constructor(private packed?: PackedTags) {}

  /** Reads what show-ref and ls-remote print. A peeled line follows its tag's own and replaces it. */
  static parse(output: string): TagList {
    const targets = new Map<string, string>();
    for (const line of output.split('\n')) {
      const at = line.indexOf('refs/tags/');
      if (at > 0) targets.set(line.slice(at + 10, line.endsWith('^{}') ? -3 : undefined), line.slice(0, at - 1));
    }
    const list = new TagList();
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
    return this.packed?.namesOn(target) ?? this.byTarget.get(target) ?? [];
  }

  /** The tags whose names are wanted, up to `limit` of them. */
  select(isWanted: (name: string) => boolean = () => true, limit = Infinity): Tag[] {
    if (this.packed) return this.packed.select(isWanted, limit);
    const tags: Tag[] = [];
    this.byName.forEach((target, name) => {
      if (tags.length < limit && isWanted(name)) tags.push({ name, target });
    });
    return tags;
  }

  set(name: string, target: string): void {
    if (this.get(name) === target) return;
    this.delete(name);
    this.byName.set(name, target);
    const names = this.byTarget.get(target);
    if (names) names.push(name);
    else this.byTarget.set(target, [name]);
  }

  delete(name: string): void {
    const target = this.get(name);
    if (target === undefined) return;
    this.byName.delete(name);
    this.byTarget.set(
      target,
      this.namesOn(target).filter((other) => other !== name),
    );
  }

  private unpacked(): Map<string, string> {
    const { packed } = this;
    this.packed = undefined;
    if (packed) for (const { name, target } of packed.select(() => true, Infinity)) this.set(name, target);
    return this.byName;
  }
}
