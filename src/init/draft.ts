import { printable, quote } from '../base/errors.js';
import { once } from '../base/maps.js';
import { defined, isRecord, type Fields } from '../base/values.js';
import type { Section } from './section.js';

/** zerv.toml as it is being put together, with what the user must be told about it. */

interface Commented {
  readonly value: unknown;
  readonly comment: string;
}

/** A package's name, or undefined for the whole repository. */
export type Owner = string | undefined;

const TOP_KEYS = ['tag_prefix', 'include_paths', 'discover_packages', 'required_checks'];
/** The table that takes a key when every released package has the same value. */
const SHARED_IN: Readonly<Record<string, string>> = {
  rules: 'release',
  first_version: 'release',
  feat_below_1: 'release',
  depends_on: 'packages."*"',
  dev_dependencies: 'packages."*"',
};
const LINE_WIDTH = 100;

function keyOf(name: string): string {
  return /^[\w-]+$/.test(name) ? name : inline(name);
}

/** A value as TOML, on one line. */
export function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (!isRecord(value)) return JSON.stringify(value).replaceAll('\x7f', '\\u007f');
  const pairs = Object.entries(defined(value)).map(([key, inner]) => `${keyOf(key)} = ${inline(inner)}`);
  return `{ ${pairs.join(', ')} }`;
}

function linesOf(key: string, { value, comment }: Commented): string[] {
  const line = `${keyOf(key)} = ${inline(value)}`;
  const note = `# ${printable(comment)}`;
  if (line.length + note.length < LINE_WIDTH) return [comment ? `${line} ${note}` : line];
  if (line.length < LINE_WIDTH || !Array.isArray(value)) return [note, line];
  return [note, `${key} = [`, ...value.map((item) => `  ${inline(item)},`), ']'];
}

export class Draft {
  /** By heading. The top level has an empty one. */
  private readonly tables = new Map(['', 'release'].map((heading) => [heading, new Map<string, Commented>()]));
  private readonly tableComments = new Map<string, string>();
  /** The packages that get releases. It stays empty if the repository is released as a whole. */
  readonly packages: string[] = [];
  readonly warnings = new Set<string>();
  /** What the user has left to do. */
  readonly steps: string[] = [];
  /** The titles of the old tool's release commits, where `*` stands for any text. */
  readonly releaseTitles: string[] = [];
  /** The old tool's own files, which the user deletes. */
  readonly obsoleteFiles: string[] = [];
  /** What besides the commits can decide the old tool's number. */
  otherCause = 'a person or a renamed tag';
  /** The command by which the old tool published to a registry. */
  publishes?: string;

  /** Sets a key of a package, or of the whole repository. An empty list sets nothing, except for `depends_on`. */
  set(owner: Owner, key: string, value: unknown, comment: string): void {
    if (value === undefined || (Array.isArray(value) && !value.length && key !== 'depends_on')) return;
    this.tableOf(owner, key).set(key, { value, comment });
  }

  /** Sets a key of the whole repository, if it has a value. */
  put(key: string, value: unknown, comment: string): void {
    this.set(undefined, key, value, comment);
  }

  warn(message: string): void {
    this.warnings.add(message);
  }

  /** Takes the title from the old tool's template for a release commit, with `*` for each of its placeholders. */
  addReleaseTitle(template: string | undefined): void {
    const title = template?.split('\n', 1)[0]?.replace(/\$\{.*?\}|\{[{%].*[%}]\}|%[sv]/g, '*') ?? '';
    if (/[^*\s]/.test(title)) this.releaseTitles.push(title);
  }

  get(owner: Owner, key: string): unknown {
    return this.tableOf(owner, key).get(key)?.value;
  }

  delete(owner: Owner, key: string): Commented | undefined {
    const setting = this.tableOf(owner, key).get(key);
    this.tableOf(owner, key).delete(key);
    return setting;
  }

  /** Adds a table such as `[release.sections]`, with one comment for all its keys. */
  addTable(names: readonly string[], values: Fields, comment: string): void {
    const heading = names.map(keyOf).join('.');
    const entries = Object.entries(defined(values));
    if (!entries.length && names[0] !== 'environments') return;
    this.tables.set(heading, new Map(entries.map(([key, value]) => [key, { value, comment: '' }])));
    this.tableComments.set(heading, comment);
  }

  /** Names a setting of the old tool that has no equivalent here. */
  skip({ file }: Pick<Section, 'file'>, setting: string, advice: string): void {
    this.warnings.add(`Not carried over from ${quote(file)}: ${setting}. ${advice}`);
  }

  /** Moves each key on which all packages agree into a shared table. */
  mergeShared(): void {
    for (const [key, heading] of Object.entries(SHARED_IN)) {
      const [first, ...others] = this.packages.map((name) => this.tableOf(name, key).get(key));
      if (!first || others.some((other) => !other || inline(other.value) !== inline(first.value))) continue;
      for (const name of this.packages) this.delete(name, key);
      this.table(heading).set(key, first);
    }
  }

  toToml(): string {
    const parts = [...this.tables].flatMap(([heading, table]) => {
      const comment = this.tableComments.get(heading);
      if (!table.size && !comment) return [];
      const title = heading ? [`[${heading}]${comment ? ` # ${printable(comment)}` : ''}`] : [];
      return [...title, ...[...table].flatMap(([key, setting]) => linesOf(key, setting))].join('\n');
    });
    return `${['# Written by zerv init. Every other setting has its default.', ...parts].join('\n\n')}\n`;
  }

  private tableOf(owner: Owner, key: string): Map<string, Commented> {
    return this.table(owner === undefined ? (TOP_KEYS.includes(key) ? '' : 'release') : `packages.${keyOf(owner)}`);
  }

  private table(heading: string): Map<string, Commented> {
    return once(this.tables, heading, () => new Map<string, Commented>());
  }
}
