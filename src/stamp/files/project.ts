import { existsSync, lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { quote, ZervError } from '../../base/errors.js';
import { findFiles, type FindOptions } from '../../base/find-files.js';
import { contains, isFolder, pathFrom } from '../../base/folders.js';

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
export class Project {
  constructor(readonly root: string) {}

  nameOf(path: string): string {
    return pathFrom(this.root, path);
  }

  /** The real path, or undefined if that is not inside the project. */
  reach(path: string): string | undefined {
    const real = destination(resolve(this.root, path));
    return real !== undefined && this.contains(real) && !GIT_DIRECTORY.test(this.nameOf(real)) ? real : undefined;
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

  contains(path: string): boolean {
    return contains(this.root, path);
  }
}
