import { posix } from 'node:path';
import { oneOf } from '../../base/choices.js';
import { quote, ZervError } from '../../base/errors.js';
import { asText } from '../../base/values.js';
import type { Discovered } from '../../packages/discovery/discover.js';
import { readManifests } from '../../packages/discovery/workspaces.js';
import type { ReleaseRuleOption } from '../../settings/table/release.js';
import { escapeGlob } from '../../vcs/git/glob.js';
import type { Draft, Owner } from '../draft.js';
import { Section } from '../section.js';
import { lastRelease, tagsWith, type Survey } from '../survey.js';
import { EVERY_CHANGE, isPublic, onlyTypes, setTagPrefix, useWorkspace, type Migrate } from './common.js';

/** Carries over release-plz's configuration. */

interface Crate {
  readonly name: string;
  readonly version?: string;
  readonly isPublic: boolean;
  readonly member?: Discovered;
  readonly config: Section;
}

async function readCrates(config: Section, defaults: Section, { root, workspace }: Survey): Promise<Crate[]> {
  const members = workspace.filter(({ manifests }) => manifests.some(({ ecosystem }) => ecosystem === 'cargo'));
  const alone = members.length ? [] : await readManifests([root], root);
  const crates = [
    ...members.map((member) => ({
      name: member.name,
      version: member.statedVersion,
      isPublic: isPublic(member),
      member,
    })),
    ...(alone.find(({ ecosystem }) => ecosystem === 'cargo')?.members ?? []).map((crate) => ({
      ...crate,
      name: crate.name ?? '',
    })),
  ];
  if (!crates.length)
    throw new ZervError(
      `${quote(config.file)} uses release-plz, but the root has no Cargo.toml that can be read. Write zerv.toml by hand.`,
    );
  const tables = new Map<string, Section>();
  for (const given of config.list('package') ?? []) {
    const what = `package in ${quote(config.file)}:`;
    const written = asText(
      `The name of a [[package]] in ${quote(config.file)}`,
      new Section(config.file, given, 'package').text('name'),
    );
    const name = oneOf(
      what,
      written,
      crates.map((crate) => crate.name),
    );
    if (tables.has(name))
      throw new ZervError(`${quote(config.file)} has two tables for ${quote(name)}. Keep one of them.`);
    const table = config.child(`package.${name}`, defaults, given);
    table.text('name');
    tables.set(name, table);
  }
  return crates.map((crate) => ({ ...crate, config: tables.get(crate.name) ?? defaults }));
}

function prefixOf({ name, config }: Crate, isOnlyPublic: boolean): string {
  const template = config.text('git_tag_name') ?? (isOnlyPublic ? 'v{{ version }}' : '{{ package }}-v{{ version }}');
  const [prefix = '', ...after] = template.replace(/\{\{\s*package\s*\}\}/g, name).split(/\{\{\s*version\s*\}\}/);
  if (after.length === 1 && !after[0] && !prefix.includes('{')) return prefix;
  throw new ZervError(
    `The git_tag_name ${quote(template)} in ${quote(config.file)} cannot be carried over. A tag must be plain text and then {{ version }}.`,
  );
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

function setCrate({ config, version }: Crate, owner: Owner, prefix: string, survey: Survey, draft: Draft): void {
  setTagPrefix(survey, draft, owner, prefix);
  if (!config.flag('features_always_increment_minor')) draft.set(owner, 'feat_below_1', 'patch', 'As with release-plz');
  const changelog = config.text('changelog_path');
  if (changelog) draft.set(owner, 'changelog', posix.normalize(changelog), 'changelog_path');
  if (config.flag('changelog_update') === false) draft.set(owner, 'changelog', false, 'changelog_update');
  if (lastRelease(survey, prefix) || !version || !/^(?!0\.0\.0)\d+\.\d+\.\d+$/.test(version)) return;
  if (version !== '0.1.0') draft.set(owner, 'first_version', version, 'As in Cargo.toml');
  draft.warnings.add(
    `There is no tag ${quote(prefix + version)}. Versions come from tags and not from the registry, so tag it if it was published.`,
  );
}

export const migrateReleasePlz: Migrate = async (config, survey, draft) => {
  const defaults = config.child('workspace');
  const crates = await readCrates(config, defaults, survey);
  const managed = crates.filter((crate) => crate.config.flag('git_only') === true || crate.isPublic);
  const prefixes = new Map(crates.map((crate) => [crate, prefixOf(crate, managed.length <= 1)]));
  // With `publish = false` in its own configuration, release-plz still tags.
  const isTaggedAnyway = (crate: Crate): boolean =>
    crate.config.flag('publish') === false && tagsWith(survey, prefixes.get(crate) ?? '').length > 0;
  const released = crates.filter(
    (crate) => crate.config.flag('release') !== false && (isTaggedAnyway(crate) || managed.includes(crate)),
  );
  const tagged = released.filter((crate) => crate.config.flag('git_tag_enable') !== false);
  const [first] = tagged;
  if (!first)
    throw new ZervError(
      `With ${quote(config.file)}, release-plz tags no crate. Write zerv.toml by hand, or delete that configuration.`,
    );

  draft.otherCause = 'cargo-semver-checks, or an edit of the pull request';
  draft.steps.push("Close release-plz's open pull request.");
  draft.set(undefined, 'pull_request', true, 'Each release is reviewed in a pull request');
  draft.set(undefined, 'rules', rulesOf(defaults, draft), 'What release-plz releases');
  const withRelease = tagged.filter((crate) => crate.config.flag('git_release_enable') !== false);
  if (!withRelease.length) draft.set(undefined, 'github_release', false, 'git_release_enable');
  else if (withRelease.length < tagged.length)
    draft.skip(config, 'git_release_enable for single crates', 'Every tag gets a GitHub Release.');
  if (withRelease.some((crate) => crate.config.flag('git_release_draft')))
    draft.set(undefined, 'draft', true, 'git_release_draft');
  if (
    released.some((crate) => crate.isPublic && crate.config.flag('publish') !== false && !crate.config.flag('git_only'))
  )
    draft.publishes = 'cargo publish';
  draft.releaseTitles.push(
    ...[defaults.peek('pr_name') ?? []].flat().map((title) => title.replace(/\{[{%].*[%}]\}/s, '*')),
  );

  const sharesOneTag = released.length > 1 && tagged.every((crate) => prefixes.get(crate) === prefixes.get(first));
  const isOneVersion =
    sharesOneTag && (tagged.length > 1 || released.every(({ version }) => version === first.version));
  if (crates.length === 1 && !first.member?.folder)
    return setCrate(first, undefined, prefixes.get(first) ?? '', survey, draft);
  if (isOneVersion) {
    const manifests = released.flatMap(({ member }) =>
      member?.folder ? `${escapeGlob(member.folder)}/Cargo.toml` : [],
    );
    draft.set(undefined, 'extra_files', manifests, 'All crates share one version');
    return setCrate(first, undefined, prefixes.get(first) ?? '', survey, draft);
  }
  useWorkspace(
    survey,
    draft,
    tagged.flatMap(({ member }) => member ?? []),
    'release-plz did not tag it',
  );
  for (const crate of tagged) setCrate(crate, crate.name, prefixes.get(crate) ?? '', survey, draft);
  for (const { name } of released.filter((crate) => !tagged.includes(crate))) {
    draft.skip(
      config,
      `git_tag_enable for ${quote(name)}`,
      'A release needs a tag, so tag its last version and remove release = false.',
    );
  }
};
