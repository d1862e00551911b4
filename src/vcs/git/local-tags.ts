import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { quote } from '../../base/errors.js';
import { isFolder } from '../../base/paths.js';
import { tryParse } from '../../version/parse.js';
import { prefixIn } from '../../version/tags.js';
import { identify } from './objects.js';
import { PackedTags, type Tag } from './packed-tags.js';
import type { Git } from './process.js';
import { readGitFile, type Repository } from './repository.js';
import { TagList } from './tag-list.js';

/** Lists the clone's own tags. Git is asked only about those whose target its files do not state. */

/** What `git check-ref-format` refuses in a file's name: lock files, editors' backups and the like. */
// eslint-disable-next-line no-control-regex
const NO_REF = /^\.|\.\.|\.lock$|\.$|@\{|[\x00-\x20\x7f~^:?*[\\]/;

function looseNames(folder: string): string[] {
  if (!isFolder(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const { name } = entry;
    if (NO_REF.test(name)) return [];
    const isNested = entry.isDirectory() || (entry.isSymbolicLink() && isFolder(join(folder, name)));
    return isNested ? looseNames(join(folder, name)).map((inner) => `${name}/${inner}`) : [name];
  });
}

/** Points each of the tags that is on a tag object at what that object leads to. */
export async function peel(git: Git, list: TagList, tags: readonly Tag[]): Promise<void> {
  const names = tags.map(({ target }) => `${target}^{}`);
  const peeled = await identify(git, names);
  tags.forEach(({ name, target }, index) => list.set(name, peeled[index]?.id ?? target));
}

export async function listTags(git: Git, { commonDir }: Repository): Promise<TagList> {
  if (existsSync(join(commonDir, 'reftable')) || process.env.GIT_COMMON_DIR) {
    return TagList.parse(await git.text(['show-ref', '--tags', '--dereference'], { accept: [1] }));
  }
  // In git's own order: a tag that is being packed meanwhile is then seen in one place or the other.
  const loose = looseNames(join(commonDir, 'refs', 'tags'));
  const packed = new PackedTags(readGitFile(commonDir, 'packed-refs'));
  const list = new TagList(packed);

  // `git refs migrate` calls its file fully peeled and peels nothing, so only an object's type shows a lightweight tag.
  const { unpeeled } = packed;
  const names = [...unpeeled.map(({ target }) => target), ...loose.map((name) => `refs/tags/${name}^{}`)];
  const objects = await identify(git, names);
  const annotated = unpeeled.filter((_, index) => objects[index]?.type === 'tag');
  await peel(git, list, annotated);
  loose.forEach((name, index) => {
    const object = objects[unpeeled.length + index];
    if (object) return list.set(name, object.id);
    list.delete(name);
    if (tryParse(name) ?? prefixIn(name)) {
      git.log.warn(
        `The tag ${quote(name)} is damaged, and is ignored as git ignores it. Fetch it again, or delete it.`,
      );
    }
  });
  return list;
}
