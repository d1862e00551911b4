import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { quote, ZervError } from '../base/errors.js';
import { isFolder } from '../base/folders.js';
import { LIMITS } from '../base/limits.js';
import { decode, readIfPresent } from '../base/text.js';
import type { DirtFilter } from '../engine/read/repository.js';
import { readObjects } from '../vcs/git/objects.js';
import { findRepository } from '../vcs/git/repository.js';
import type { Project } from './project.js';
import type { Stamp, Target } from './target.js';

/** Works out every file's new bytes before any is written. */

export interface Change {
  readonly path: string;
  /** From the project's root. */
  readonly name: string;
  readonly before?: Buffer;
  readonly after: Buffer;
  readonly isKept: boolean;
}

export class Stamper {
  private readonly byFile = new Map<string, Target[]>();

  constructor(
    private readonly project: Project,
    targets: readonly Target[],
  ) {
    for (const target of targets) {
      const path = project.inside(target.path);
      this.byFile.set(path, [...(this.byFile.get(path) ?? []), target]);
    }
  }

  /** Every file that has a place for the version, whether or not it holds this one already. */
  changes(stamp: Stamp): Change[] {
    const changes = [...this.byFile].flatMap(([path, targets]) => {
      const name = this.project.nameOf(path);
      const before = readIfPresent(path, LIMITS.fileSize);
      const text = this.stamped(path, before, stamp);
      if (text === undefined && targets.some(({ isNamed }) => isNamed)) {
        throw new ZervError(`${quote(name)} has no version to replace. Give it a placeholder, such as version 0.0.0.`);
      }
      if (text === undefined) return [];
      const isNew = !before || targets.some(({ isGenerated }) => isGenerated);
      const after = isNew ? Buffer.from(text) : decode(name, before).encode(text);
      return [{ path, name, before, after, isKept: targets.some(({ isKept }) => isKept) }];
    });
    if (changes.length) return changes;
    throw new ZervError(
      `Nothing in ${quote(this.project.root)} has a version to replace. Put a placeholder such as 0.0.0 in package.json, pyproject.toml, Cargo.toml, Chart.yaml or a __version__ line, or name the files.`,
    );
  }

  /** An earlier stamp must not make the tree dirty, or stamping again would give another version. */
  readonly dirt: DirtFilter = async ({ checkout }) => {
    const root = findRepository(this.project.root)?.root ?? '';
    const { dirtyFiles } = checkout.status;
    const others = dirtyFiles.filter((name) => !this.isGenerated(join(root, name)));
    const ours = others.filter((name) => this.byFile.has(join(root, name)));
    const committed = await readObjects(
      checkout.history.git,
      ours.map((name) => `HEAD:${name}`),
    );
    // git may have changed the line ends on checkout.
    const blanked = (path: string, bytes: Buffer | undefined): string | undefined =>
      bytes && this.stamped(path, bytes, { semver: '0.0.0', pep440: '0.0.0' })?.replaceAll('\r\n', '\n');
    const onlyStamped = ours.filter((name, index) => {
      const path = join(root, name);
      const now = blanked(path, readIfPresent(path, LIMITS.fileSize));
      return now !== undefined && now === blanked(path, committed[index]);
    });
    return others.filter((name) => !onlyStamped.includes(name));
  };

  /** git lists a new folder instead of the files in it. */
  private isGenerated(path: string): boolean {
    const generated = [...this.byFile].flatMap(([file, targets]) =>
      targets.some(({ isGenerated }) => isGenerated) ? [file] : [],
    );
    if (generated.includes(path)) return true;
    const holdsOne = generated.some((file) => file.startsWith(path)) && isFolder(path);
    return holdsOne && readdirSync(path).every((entry) => this.isGenerated(join(path, entry)));
  }

  private stamped(path: string, bytes: Buffer | undefined, stamp: Stamp): string | undefined {
    const targets = this.byFile.get(path) ?? [];
    const edit = (text: string): string | undefined =>
      targets.reduce<string | undefined>((result, target) => target.edit(result ?? text, stamp) ?? result, undefined);
    return this.project.within(path, edit, bytes ?? Buffer.alloc(0));
  }
}
