import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { quote, ZervError } from '../../base/errors.js';
import { LIMITS } from '../../base/limits.js';
import { once } from '../../base/maps.js';
import { decode, encodingAsCause, readIfPresent } from '../../base/text.js';
import type { Project } from './project.js';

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

export class Sources {
  private readonly files = new Map<string, SourceFile | undefined>();

  constructor(
    readonly project: Project,
    /** Bytes to use instead of those on disk, by path. Undefined stands for a file that is not there. */
    private readonly substitutes: ReadonlyMap<string, Buffer | undefined> = new Map(),
  ) {}

  /** Every path that was asked for so far. */
  get asked(): ReadonlyMap<string, SourceFile | undefined> {
    return this.files;
  }

  /** Undefined if there is no such file. Paths through linked folders give the same object as the real path. */
  get(...parts: readonly string[]): SourceFile | undefined {
    const path = resolve(this.project.root, ...parts);
    return once(this.files, path, () => this.load(path));
  }

  private load(path: string): SourceFile | undefined {
    const exists = existsSync(path);
    const real = exists ? join(realpathSync.native(dirname(path)), basename(path)) : path;
    if (real !== path) return this.get(real);
    const bytes =
      exists && !this.substitutes.has(path) ? readIfPresent(path, LIMITS.fileSize) : this.substitutes.get(path);
    return bytes && new SourceFile(path, this.project.nameOf(path), bytes);
  }
}
