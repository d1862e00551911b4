import { posix } from 'node:path';
import { oneOf } from '../../base/choices.js';
import { quote, ZervError } from '../../base/errors.js';
import type { Discovered } from '../../packages/discovery/discover.js';
import { readManifests } from '../../packages/discovery/workspaces.js';
import type { ReleaseRuleOption } from '../../settings/table/release.js';
import { escapeGlob } from '../../vcs/git/glob.js';
import { textAt } from '../../workspaces/manifests.js';
import type { Draft, Owner } from '../draft.js';
import type { Section } from '../section.js';
import { lastRelease, tagsWith, type Survey } from '../survey.js';
import { EVERY_CHANGE, isPublic, onlyTypes, prefixOfTemplate, setTagPrefix } from './common.js';
import { useWorkspace, warnIfUntagged } from './common.js';

/** Carries over release-plz's configuration. */

interface Crate extends Pick<Discovered, 'name' | 'folder' | 'statedVersion'> {
  readonly isPublic: boolean;
  readonly config: Section;
}

async function readCrates(config: Section, defaults: Section, { root, workspace }: Survey): Promise<Crate[]> {
  const file = quote(config.file);
  const members = workspace.filter(({ manifests }) => manifests.some(({ ecosystem }) => ecosystem === 'cargo'));
  const alone = (await readManifests([root], root)).find(({ ecosystem }) => ecosystem === 'cargo')?.members ?? [];
  const crates = members.length
    ? members.map((member) => ({ ...member, isPublic: isPublic(member) }))
    : alone.map(({ name = '', version, isPublic }) => ({ name, folder: '', statedVersion: version, isPublic }));
  if (!crates.length) throw new ZervError(`${file} is for crates, but the root has none. Write zerv.toml by hand.`);
  const names = crates.map(({ name }) => name);
  const tables = new Map<string, Section>();
  for (const given of config.list('package') ?? []) {
    const table = config.child(`package.${textAt(given, 'name') ?? ''}`, defaults, given);
    const name = oneOf(`name of a [[package]] in ${file}:`, table.text('name'), names);
    if (tables.has(name)) throw new ZervError(`${file} has two tables for ${quote(name)}. Keep one of them.`);
    tables.set(name, table);
  }
  return crates.map((crate) => ({ ...crate, config: tables.get(crate.name) ?? defaults }));
}

/** `release_commits` is a regular expression, of which a list of types such as `^(feat|fix)[(:]` is understood. */
function rulesOf(defaults: Section, draft: Draft): readonly ReleaseRuleOption[] {
  const pattern = defaults.text('release_commits');
  if (pattern === undefined) return EVERY_CHANGE;
  const [, one, several] =
    /^\^(?:(\w+)|\((?:\?:)?([\w|]+)\))(?:\[[(:!\\]+\]|(?:\(\\\(\.[*+]\\\)\)\?)?(?:!\?)?:? ?)$/.exec(pattern) ?? [];
  const types = (one ?? several)?.split('|');
  if (types) return onlyTypes(types);
  draft.skip(defaults, `release_commits ${quote(pattern)}`, 'Every change releases until you narrow the rules.');
  return EVERY_CHANGE;
}

function setCrate(crate: Crate, owner: Owner, prefix: string, survey: Survey, draft: Draft): void {
  const { config, statedVersion: version = '0.0.0' } = crate;
  setTagPrefix(survey, draft, owner, prefix);
  if (!config.flag('features_always_increment_minor')) draft.set(owner, 'feat_below_1', 'patch', 'As with release-plz');
  const changelog = config.text('changelog_path');
  if (changelog) draft.set(owner, 'changelog', posix.normalize(changelog), 'changelog_path');
  if (config.flag('changelog_update') === false) draft.set(owner, 'changelog', false, 'changelog_update');
  warnIfUntagged(survey, draft, prefix, version);
  const isFirst = !lastRelease(survey, prefix) && /^(?!0\.[01]\.0$)\d+\.\d+\.\d+$/.test(version);
  if (isFirst) draft.set(owner, 'first_version', version, 'As in Cargo.toml');
}

export async function migrateReleasePlz(config: Section, survey: Survey, draft: Draft): Promise<void> {
  const defaults = config.child('workspace');
  const crates = await readCrates(config, defaults, survey);
  const isOn = (key: string) => (crate: Crate) => crate.config.flag(key) !== false;
  const managed = crates.filter((crate) => crate.config.flag('git_only') === true || crate.isPublic);
  const prefixOf = ({ name, config: own }: Crate): string => {
    const template = own.text('git_tag_name') ?? `${managed.length > 1 ? `${name}-` : ''}v{{ version }}`;
    return prefixOfTemplate(template.replace(/\{\{\s*package\s*\}\}/g, name), own);
  };
  // With `publish = false` in its own configuration, release-plz still tags.
  const tagsOnly = (crate: Crate): boolean => !isOn('publish')(crate) && tagsWith(survey, prefixOf(crate)).length > 0;
  const released = crates.filter(isOn('release')).filter((crate) => tagsOnly(crate) || managed.includes(crate));
  const tagged = released.filter(isOn('git_tag_enable'));
  const [first] = tagged;
  if (!first) throw new ZervError(`With ${quote(config.file)}, release-plz tags no crate. Write zerv.toml by hand.`);

  draft.otherCause = 'cargo-semver-checks, or an edit of the pull request';
  draft.steps.push("Close release-plz's open pull request.");
  draft.addReleaseTitle(defaults.peek('pr_name'));
  draft.put('pull_request', true, 'Each release is reviewed in a pull request');
  draft.put('rules', rulesOf(defaults, draft), 'What release-plz releases');
  const { length } = tagged.filter(isOn('git_release_enable'));
  if (!length) draft.put('github_release', false, 'git_release_enable');
  else if (length < tagged.length) draft.skip(config, 'git_release_enable for some crates', 'All get a Release.');
  if (length && first.config.flag('git_release_draft')) draft.put('draft', true, 'git_release_draft');
  const published = released.filter(isOn('publish')).filter((crate) => !crate.config.flag('git_only'));
  if (published.length) draft.publishes = 'cargo publish';

  const isOneTag = tagged.every((crate) => prefixOf(crate) === prefixOf(first));
  const isOneVersion = tagged.length > 1 || released.every((crate) => crate.statedVersion === first.statedVersion);
  if ((crates.length === 1 && !first.folder) || (released.length > 1 && isOneTag && isOneVersion)) {
    const manifests = released.flatMap(({ folder }) => (folder ? `${escapeGlob(folder)}/Cargo.toml` : []));
    draft.put('extra_files', manifests, 'All crates share one version');
    setCrate(first, undefined, prefixOf(first), survey, draft);
    return;
  }
  const members = survey.workspace.filter(({ name }) => tagged.some((crate) => crate.name === name));
  useWorkspace(survey, draft, members, 'release-plz did not tag it');
  for (const crate of tagged) setCrate(crate, crate.name, prefixOf(crate), survey, draft);
  for (const { name } of released.filter((crate) => !tagged.includes(crate))) {
    draft.skip(config, `git_tag_enable for ${quote(name)}`, 'Tag its last version, and remove release = false.');
  }
}
