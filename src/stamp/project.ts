import { existsSync, lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { globSync } from 'tinyglobby';
import { quote, ZervError } from '../base/errors.js';
import { isFolder, upwards } from '../base/folders.js';
import { LIMITS } from '../base/limits.js';
import { decode, readIfPresent } from '../base/text.js';

/** Where a write to the path would land, through any links, although it need not exist yet. */
function destination(path: string): string | undefined {
  if (existsSync(path)) return realpathSync.native(path);
  // A link that leads nowhere could create its target anywhere.
  if (isFolder(dirname(path)) && lstatSync(path, { throwIfNoEntry: false })) return undefined;
  const parent = destination(dirname(path));
  return parent && join(parent, basename(path));
}

/** The folder that is stamped. Nothing outside it is written. */
export class Project {
  constructor(readonly root: string) {}

  nameOf(path: string): string {
    return relative(this.root, path).split(sep).join('/');
  }

  /** The real path, if that is inside the project. */
  inside(path: string): string {
    const real = destination(resolve(this.root, path));
    if (real !== undefined && this.contains(real)) return real;
    throw new ZervError(
      `${quote(this.nameOf(resolve(this.root, path)))} is outside the project folder ${quote(this.root)}, or links out of it. Stamp from a folder that holds it.`,
    );
  }

  /** `planned` files match although they are not written yet. */
  glob(patterns: readonly string[], cwd: string = this.root, planned: readonly string[] = []): string[] {
    const options = {
      cwd,
      absolute: true,
      dot: true,
      expandDirectories: false,
      ignore: ['**/node_modules', '**/.git'],
    };
    const found = globSync([...patterns], options).map((path) => resolve(path));
    const matches = (path: string): boolean =>
      picomatch.isMatch(relative(cwd, path).split(sep).join('/'), [...patterns], { dot: true });
    return [...new Set([...found, ...planned.filter(matches)])].sort();
  }

  /** The nearest file of one of these names, beside the path or above it but in the project. */
  findAbove(path: string, names: readonly string[]): string | undefined {
    const folders = upwards(dirname(path)).filter((folder) => this.contains(folder));
    return folders.flatMap((folder) => names.map((name) => join(folder, name))).find((file) => existsSync(file));
  }

  /** Works on a file's text, and names the file in any error. */
  within<T>(path: string, work: (text: string) => T, bytes = readIfPresent(path, LIMITS.fileSize)): T {
    const { text } = decode(quote(this.nameOf(path)), bytes ?? Buffer.alloc(0));
    try {
      return work(text);
    } catch (error) {
      throw error instanceof ZervError
        ? new ZervError(`Cannot stamp ${quote(this.nameOf(path))}: ${error.message}`)
        : error;
    }
  }

  contains(path: string): boolean {
    const name = relative(this.root, path);
    return name.split(sep)[0] !== '..' && !isAbsolute(name);
  }
}
