import { existsSync, lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { quote, unlessRefused, ZervError } from '../base/errors.js';
import { findFiles, type FindOptions } from '../base/find-files.js';
import { contains, isFolder, pathFrom } from '../base/paths.js';
import { LIMITS } from '../base/limits.js';
import { once } from '../base/maps.js';
import { decode, encodingAsCause, readIfPresent } from '../base/text.js';
import { jsonTree } from './syntax/json.js';
import { tomlTree } from './syntax/toml.js';
import type { Tree } from './syntax/tree.js';
import { yamlTree } from './syntax/yaml.js';

/** The files that one stamp reads. Each is read and parsed once, however many packages refer to it. */

export class SourceFile {
  readonly folder: string;
  readonly basename: string;
  private decoded?: ReturnType<typeof decode>;
  private readonly results = new Map<unknown, unknown>();

  constructor(
    readonly path: string,
    /** From the project's root. */
    readonly name: string,
    readonly bytes: Buffer,
  ) {
    this.folder = dirname(path);
    this.basename = basename(path);
  }

  get content(): ReturnType<typeof decode> {
    return (this.decoded ??= decode(quote(this.name), this.bytes));
  }

  get text(): string {
    return this.content.text;
  }

  /** The file as JSON, TOML or else YAML, by its extension. */
  get tree(): Tree {
    const parser = this.basename.endsWith('.json') ? jsonTree : this.basename.endsWith('.toml') ? tomlTree : yamlTree;
    return this.parsed<Tree>(parser);
  }

  /** What a parser makes of the text. The result is kept for that parser, and its errors get the file's name. */
  parsed<T>(parser: (text: string) => T): T {
    const { text, isUnicode } = this.content;
    try {
      return once(this.results, parser, () => parser(text)) as T;
    } catch (error) {
      if (!(error instanceof ZervError)) throw error;
      throw this.refusal((isUnicode ? undefined : encodingAsCause('it', error)) ?? error.message);
    }
  }

  /** What a function makes of the file. The result is kept for that function. */
  derived<T>(derive: (file: SourceFile) => T): T {
    return once(this.results, derive, () => derive(this)) as T;
  }

  refusal(reason: string): ZervError {
    return new ZervError(`Cannot stamp ${quote(this.name)}: ${reason}`);
  }
}

/** Where a write to the path would land, through any links, although it need not exist yet. */
function destination(path: string): string | undefined {
  if (existsSync(path)) return realpathSync.native(path);
  // A link that leads nowhere could create its target anywhere.
  if (isFolder(dirname(path)) && lstatSync(path, { throwIfNoEntry: false })) return undefined;
  const parent = destination(dirname(path));
  return parent && join(parent, basename(path));
}

/** Also as Windows and macOS would read the name. */
const GIT_DIRECTORY = /(^|\/)(\.git|git~1)[. ]*(\/|$)/i;

/** The folder that is stamped. Nothing outside it is written, and nothing in `.git`, where a file can run commands. */
export class Sources {
  private readonly files = new Map<string, SourceFile | undefined>();
  private readonly reached = new Map<string, string | undefined>();

  constructor(
    readonly root: string,
    /** Bytes to use instead of those on disk, by path. Undefined stands for a file that is not there. */
    private readonly substitutes: ReadonlyMap<string, Buffer | undefined> = new Map(),
  ) {}

  nameOf(path: string): string {
    return pathFrom(this.root, path);
  }

  /** The real path, or undefined if that is not inside the project. */
  reach(path: string): string | undefined {
    return once(this.reached, path, () => {
      const real = destination(resolve(this.root, path));
      return real && contains(this.root, real) && !GIT_DIRECTORY.test(this.nameOf(real)) ? real : undefined;
    });
  }

  /** The real path, which must be inside the project. */
  inside(path: string): string {
    const real = this.reach(path);
    if (real !== undefined) return real;
    const name = quote(this.nameOf(resolve(this.root, path)));
    if (GIT_DIRECTORY.test(this.nameOf(destination(resolve(this.root, path)) ?? this.root))) {
      throw new ZervError(`${name} is in .git, or links into it. Use a file of the project instead.`);
    }
    throw new ZervError(
      `${name} is outside the project folder ${quote(this.root)}, or links out of it. Stamp from a folder that holds it.`,
    );
  }

  glob(patterns: readonly string[], cwd: string = this.root, { skip = [], planned }: FindOptions = {}): string[] {
    return findFiles(cwd, patterns, { skip: ['**/node_modules', '**/.git', ...skip], planned });
  }

  matching(patterns: readonly string[], folder: string): SourceFile[] {
    return this.glob(patterns, folder).flatMap((path) => this.get(path) ?? []);
  }

  /** Every path that was asked for so far. */
  get asked(): ReadonlyMap<string, SourceFile | undefined> {
    return this.files;
  }

  /** Undefined if there is no such file. Paths through linked folders give the same object as the real path. */
  get(...parts: readonly string[]): SourceFile | undefined {
    const path = resolve(this.root, ...parts);
    return once(this.files, path, () => this.load(path));
  }

  /** Undefined also for a file that cannot be read, such as one past the size limit. */
  ifReadable(...parts: readonly string[]): SourceFile | undefined {
    return unlessRefused(() => this.get(...parts));
  }

  private load(path: string): SourceFile | undefined {
    const exists = existsSync(path);
    const real = exists ? join(realpathSync.native(dirname(path)), basename(path)) : path;
    if (real !== path) return this.get(real);
    const bytes =
      exists && !this.substitutes.has(path) ? readIfPresent(path, LIMITS.fileSize) : this.substitutes.get(path);
    return bytes && new SourceFile(path, this.nameOf(path), bytes);
  }
}
