import { basename, dirname, posix } from 'node:path';
import { quote, ZervError } from '../../base/errors.js';
import { findFiles } from '../../base/find-files.js';
import { pathFrom } from '../../base/folders.js';
import { escapeGlob } from '../../vcs/git/glob.js';
import { tableAt, textAt } from '../../workspaces/manifests.js';
import type { Draft } from '../draft.js';
import { readDocument, type Section } from '../section.js';
import { tagsWith, type Survey } from '../survey.js';
import { countDevDependencies, EVERY_CHANGE, setTagPrefix, useWorkspace, type Migrate } from './common.js';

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
    members.push({
      name: textAt(manifest, 'name') ?? basename(folder),
      folder,
      isPrivate: manifest?.private === true,
      needs,
    });
  }
  if (members.length) return members;
  throw new ZervError(
    `${quote(config.file)} leads to no package with a version. Correct its packages, or delete the file.`,
  );
}

function setIndependent(
  options: Section,
  members: readonly Member[],
  ignored: readonly string[],
  survey: Survey,
  draft: Draft,
): void {
  const separator = options.text('tagVersionSeparator') ?? '@';
  const released = members.filter(
    ({ name, folder, isPrivate }) => !isPrivate || folder || tagsWith(survey, name + separator).length,
  );
  const found = released.flatMap(({ name }) => survey.workspace.find((member) => member.name === name) ?? []);
  const isDiscovered = found.length === released.length;
  const names = new Set(released.map(({ name }) => name));
  if (isDiscovered) {
    useWorkspace(survey, draft, found, 'Lerna did not release it');
    countDevDependencies(draft, found);
  } else draft.packages.push(...names);
  for (const { name, folder, needs } of released) {
    setTagPrefix(survey, draft, name, name + separator);
    if (!isDiscovered || ignored.length)
      draft.set(name, 'include_paths', [escapeGlob(folder) || '**', ...ignored], 'The files that count for it');
    const siblings = [...new Set(needs.filter((other) => names.has(other)))];
    if (!isDiscovered && siblings.length) draft.set(name, 'depends_on', siblings, 'As in its manifest');
  }
}

function setFixed(
  options: Section,
  members: readonly Member[],
  ignored: readonly string[],
  survey: Survey,
  draft: Draft,
): void {
  const prefix = options.text('tagVersionPrefix') ?? 'v';
  setTagPrefix(survey, draft, undefined, prefix);
  const folders = members.map(({ folder }) => folder);
  // `packages/*` also covers a package that is added later.
  const patterns = [
    ...new Set(
      folders.map((folder) => {
        const pattern = folder.includes('/') ? `${escapeGlob(dirname(folder))}/*` : escapeGlob(folder);
        const all = findFiles(survey.root, [posix.join(pattern, 'package.json')]).map((path) =>
          pathFrom(survey.root, dirname(path)),
        );
        return all.every((other) => folders.includes(other)) ? pattern : escapeGlob(folder);
      }),
    ),
  ];
  const paths = folders.includes('') ? ignored : [...patterns.map((pattern) => `${pattern}/**`), ...ignored];
  draft.set(undefined, 'include_paths', paths, 'Only changes to the packages count');
  const manifests = patterns.filter(Boolean).map((pattern) => `${pattern}/package.json`);
  draft.set(undefined, 'extra_files', [...manifests, 'lerna.json'], 'All packages share one version');
  if (members.length > 1)
    draft.skip(options, 'a changelog for each package', 'There is one changelog, and every package gets each version.');
}

export const migrateLerna: Migrate = async (config, survey, draft) => {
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
  if (/^\d/.test(version) && version !== '0.0.0' && !survey.tags.some((tag) => tag.endsWith(version))) {
    draft.warnings.add(
      `${quote(config.file)} has ${quote(version)}, which has no tag in this history. Versions come from tags, so tag that release.`,
    );
  }

  draft.set(undefined, 'pull_request', true, 'The release commit comes as a pull request');
  draft.set(undefined, 'rules', EVERY_CHANGE, 'Any change is at least a patch, whatever its title');
  if (options.text('premajorVersionBump') === 'force-patch')
    draft.set(undefined, 'feat_below_1', 'patch', 'premajorVersionBump');
  const branches = options.texts('allowBranch') ?? [];
  if (branches.join() !== survey.defaultBranch) draft.set(undefined, 'release_branches', branches, 'allowBranch');
  const calls = [JSON.stringify(survey.packageJson?.scripts ?? ''), ...survey.workflows.map(({ text }) => text)].join();
  if (!options.text('createRelease') && !calls.includes('--create-release'))
    draft.set(undefined, 'github_release', false, 'Lerna had no createRelease');
  const isConventional = options.flag('conventionalCommits') ?? calls.includes('--conventional-commits');
  if (!isConventional)
    draft.warnings.add(
      'Lerna asked for each version. Now the commits decide: feat is a minor release, and a breaking change a major one.',
    );
  if (!(options.flag('changelog') ?? isConventional)) draft.set(undefined, 'changelog', false, 'Lerna wrote none');
  draft.releaseTitles.push(
    ...(options.peek('message')?.split('\n', 1) ?? []).map((title) => title.replace(/%[sv]/g, '*')),
  );
  if (members.some(({ isPrivate }) => !isPrivate)) draft.publishes = 'lerna publish from-package';
};
