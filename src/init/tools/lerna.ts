import { basename, dirname, posix } from 'node:path';
import { quote, ZervError } from '../../base/errors.js';
import { findFiles } from '../../base/find-files.js';
import { pathFrom } from '../../base/paths.js';
import { groupBy } from '../../base/maps.js';
import { escapeGlob } from '../../vcs/git/glob.js';
import { tableAt, textAt } from '../../workspaces/manifests.js';
import type { Draft } from '../draft.js';
import { readDocument, type Section } from '../section.js';
import { tagsWith, type Survey } from '../survey.js';
import { countDevDependencies, EVERY_CHANGE, setFolder, setTagPrefix, useWorkspace, warnIfUntagged } from './common.js';

/** Carries over Lerna's configuration. */

interface Member {
  readonly name: string;
  readonly folder: string;
  readonly isPrivate: boolean;
  /** The names of all its dependencies. */
  readonly needs: readonly string[];
}

/** Lerna's own list of packages wins over the package manager's workspace. It leaves out those without a version. */
async function readMembers(config: Section, { root, workspace }: Survey): Promise<Member[]> {
  const listed = config.texts('packages');
  const patterns = config.flag('useWorkspaces') || !listed ? (workspace.length ? [] : ['packages/*']) : listed;
  const manifests = patterns.map((pattern) => (pattern.startsWith('!') ? pattern : `${pattern}/package.json`));
  const folders = patterns.length
    ? findFiles(root, manifests, { skip: ['**/node_modules/**'] }).map((path) => pathFrom(root, dirname(path)))
    : workspace.flatMap(({ folder }) => folder ?? []);
  const members: Member[] = [];
  for (const folder of folders) {
    const manifest = await readDocument(root, posix.join(folder, 'package.json'));
    if (textAt(manifest, 'version') === undefined) continue;
    const needs = ['dependencies', 'optionalDependencies', 'devDependencies'].flatMap((key) =>
      Object.keys(tableAt(manifest, key) ?? {}),
    );
    const name = textAt(manifest, 'name') ?? basename(folder);
    members.push({ name, folder, needs, isPrivate: manifest?.private === true });
  }
  if (members.length) return members;
  throw new ZervError(
    `${quote(config.file)} leads to no package with a version. Correct its packages, or delete the file.`,
  );
}

function setIndependent(options: Section, members: Member[], ignored: string[], survey: Survey, draft: Draft): void {
  const separator = options.text('tagVersionSeparator') ?? '@';
  const isTagged = ({ name }: Member): boolean => tagsWith(survey, name + separator).length > 0;
  const released = members.filter((member) => !member.isPrivate || member.folder || isTagged(member));
  const names = new Set(released.map(({ name }) => name));
  const found = survey.workspace.filter(({ name }) => names.has(name));
  const isDiscovered = found.length === released.length;
  if (isDiscovered) {
    useWorkspace(survey, draft, found, 'Lerna did not release it');
    countDevDependencies(draft, found);
  } else draft.packages.push(...names);
  for (const { name, folder, needs } of released) {
    setTagPrefix(survey, draft, name, name + separator);
    if (!isDiscovered || ignored.length) setFolder(draft, name, folder, ignored);
    const siblings = [...new Set(needs.filter((other) => names.has(other)))];
    if (!isDiscovered && siblings.length) draft.set(name, 'depends_on', siblings, 'As in its manifest');
  }
}

function setFixed(options: Section, members: Member[], ignored: string[], survey: Survey, draft: Draft): void {
  const prefix = options.text('tagVersionPrefix') ?? 'v';
  setTagPrefix(survey, draft, undefined, prefix);
  warnIfUntagged(survey, draft, prefix, options.peek('version'));
  const folders = members.map(({ folder }) => escapeGlob(folder));
  // `packages/*` also covers a package that is added later, so it is used where it matches nothing else.
  const patterns = [...groupBy(folders.filter(Boolean), dirname)].flatMap(([parent, own]) =>
    parent !== '.' && findFiles(survey.root, [`${parent}/*/package.json`]).length === own.length ? `${parent}/*` : own,
  );
  const paths = folders.includes('') ? ignored : [...patterns.map((pattern) => `${pattern}/**`), ...ignored];
  draft.put('include_paths', paths, 'Only changes to the packages count');
  const manifests = patterns.map((pattern) => `${pattern}/package.json`);
  draft.put('extra_files', [...manifests, 'lerna.json'], 'All packages share one version');
  if (members[1]) draft.skip(options, 'a changelog for each package', 'All packages share one, and get every version.');
}

export async function migrateLerna(config: Section, survey: Survey, draft: Draft): Promise<void> {
  const commands = config.child('command');
  // `lerna publish` runs `lerna version`, and reads the options of both.
  const options = commands.child('version', commands.child('publish', config));
  const version = config.text('version');
  if (version === undefined) throw new ZervError(`${quote(config.file)} has no version. Give one, or "independent".`);
  const skipsPrivate = options.flag('private') === false;
  const members = (await readMembers(config, survey)).filter(({ isPrivate }) => !(isPrivate && skipsPrivate));
  // A pattern without a slash matches in every folder.
  const ignored = (options.texts('ignoreChanges') ?? []).flatMap((pattern) => {
    if (!/[!(\s]/.test(pattern)) return `!${pattern.includes('/') ? '' : '**/'}${pattern}`;
    draft.skip(config, `${quote(pattern)} in ignoreChanges`, 'Write it as a ! pattern in include_paths.');
    return [];
  });
  (version === 'independent' ? setIndependent : setFixed)(options, members, ignored, survey, draft);

  draft.put('pull_request', true, 'The release commit comes as a pull request');
  draft.put('rules', EVERY_CHANGE, 'Any change is at least a patch, whatever its title');
  if (options.text('premajorVersionBump') === 'force-patch') draft.put('feat_below_1', 'patch', 'premajorVersionBump');
  const branches = options.texts('allowBranch') ?? [];
  if (branches.join() !== survey.defaultBranch) draft.put('release_branches', branches, 'allowBranch');
  const calls = [JSON.stringify(survey.packageJson?.scripts ?? ''), ...survey.workflows.map(({ text }) => text)].join();
  if (!options.text('createRelease') && !calls.includes('--create-release'))
    draft.put('github_release', false, 'Lerna had no createRelease');
  const isConventional = options.flag('conventionalCommits') ?? calls.includes('--conventional-commits');
  if (!isConventional) draft.warn('Lerna asked for each version. From now on, Conventional Commits decide it.');
  if (!(options.flag('changelog') ?? isConventional)) draft.put('changelog', false, 'Lerna wrote none');
  draft.addReleaseTitle(options.peek('message'));
  if (members.some(({ isPrivate }) => !isPrivate)) draft.publishes = 'lerna publish from-package';
}
