import { join } from 'node:path';
import { quote, ZervError } from '../base/errors.js';
import { contains } from '../base/paths.js';
import { LIMITS, refuseDeeper, refuseLarger } from '../base/limits.js';
import { decode, decodeUnicode, readIfPresent } from '../base/text.js';
import { asBoolean, asList, asRecord, asText, asTexts, optional, type Fields } from '../base/values.js';
import { MANIFEST_SIZE, parseWorkspaceFile } from '../packages/discovery/manifests.js';
import { textAt } from '../workspaces/manifests.js';

/** One table of another tool's configuration. It checks each value that is read, and knows which never were. */
export class Section {
  private readonly fields: Fields;
  private readonly read = new Set(['$schema']);
  private readonly children: Section[] = [];

  /** `path` leads to the table in its file. A key that it lacks is looked up in `parent`. */
  constructor(
    readonly file: string,
    value: unknown = {},
    private readonly path = '',
    private readonly parent?: Section,
  ) {
    this.fields = asRecord(path ? `${quote(path)} in ${quote(file)}` : quote(file), value);
  }

  get keys(): string[] {
    return Object.keys(this.fields);
  }

  get<T>(key: string, check: (what: string, value: unknown) => T): T | undefined {
    this.read.add(key);
    const inherited = this.parent?.get(key, check);
    return optional(check, `${quote(this.nameOf(key))} in ${quote(this.file)}`, this.fields[key]) ?? inherited;
  }

  text(key: string): string | undefined {
    return this.get(key, asText);
  }

  /** Text that is only looked at, and so is still named as not carried over. */
  peek(key: string): string | undefined {
    return textAt(this.fields, key) ?? this.parent?.peek(key);
  }

  /** Our YAML parser keeps `true` as text. */
  flag(key: string): boolean | undefined {
    return this.get(key, (what, value) =>
      value === 'true' || value === 'false' ? value === 'true' : asBoolean(what, value),
    );
  }

  /** A list, for which one entry may stand alone. */
  list(key: string): unknown[] | undefined {
    return this.get(key, (what, value) => (typeof value === 'number' ? asList(what, value) : [value].flat()));
  }

  texts(key: string): string[] | undefined {
    return this.get(key, (what, value) => asTexts(what, typeof value === 'string' ? [value] : value));
  }

  /** The table under this key, or `value` under this name. */
  child(key: string, parent?: Section, value = this.get(key, (_, found) => found)): Section {
    const child = new Section(this.file, value, this.nameOf(key), parent);
    this.children.push(child);
    return child;
  }

  /** The keys that were never read, here and in the tables below. */
  unread(): string[] {
    const own = this.keys.filter((key) => !this.read.has(key)).map((key) => this.nameOf(key));
    return [...own, ...this.children.flatMap((child) => child.unread())];
  }

  private nameOf(key: string): string {
    if (key === '.') return `${this.path}["."]`;
    return this.path ? `${this.path}.${key}` : key;
  }
}

/** The bytes of a file of the repository, or undefined if there is none. */
function readBytes(root: string, file: string): Buffer | undefined {
  if (contains(root, join(root, file))) return readIfPresent(join(root, file), LIMITS.fileSize);
  throw new ZervError(`The path ${quote(file)} leads out of the repository. Correct it where it is configured.`);
}

/** Whatever its encoding. A missing file is empty. */
export function readText(root: string, file: string): string {
  return decode(quote(file), readBytes(root, file) ?? Buffer.alloc(0)).text;
}

/** Parses JSON, YAML or TOML by the file's ending. `.releaserc` has none, and may be JSON or YAML. */
export async function readDocument(root: string, file: string): Promise<Fields | undefined> {
  const bytes = readBytes(root, file);
  if (!bytes) return undefined;
  refuseLarger(quote(file), bytes.length, MANIFEST_SIZE);
  let text = decodeUnicode(quote(file), bytes);
  // Lerna allows comments in its JSON.
  if (file === 'lerna.json') text = (await import('jsonc-parser/lib/esm/main.js')).stripComments(text, ' ');
  const document = await parseWorkspaceFile(file, text, /(\.ya?ml|releaserc)$/.test(file));
  refuseDeeper(quote(file), document);
  return document;
}
