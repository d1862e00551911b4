import { posix } from 'node:path';
import { listNames, quote, ZervError } from '../../base/errors.js';
import { asText, type Fields } from '../../base/values.js';
import { lastPart } from '../../packages/package.js';
import type { ReleaseRuleOption } from '../../settings/table/release.js';
import { escapeGlob } from '../../vcs/git/glob.js';
import { textAt } from '../../workspaces/manifests.js';
import type { Draft, Owner } from '../draft.js';
import { readDocument, readText, Section } from '../section.js';
import { callsOf, lastRelease, tagsWith, type Survey } from '../survey.js';
import { anyOf, BREAKING_IS_MAJOR, countDevDependencies, hasFile, MARK_ADVICE, onlyTypes, ruleFor } from './common.js';
import { setFolder, setSections, setTagPrefix, useWorkspace, visibleSections, warnIfUntagged } from './common.js';

/** Carries over release-please's configuration. */

export const RELEASE_PLEASE_ACTION = /\/release-please-action@/;

const SECTIONS = {
  feat: 'Features',
  fix: 'Bug Fixes',
  perf: 'Performance Improvements',
  deps: 'Dependencies',
  revert: 'Reverts',
};
/** The further types that a `release-type` lists by default. Every type that is listed also releases. */
const EXTRA_SECTIONS: readonly (readonly [RegExp, string, string])[] = [
  [/^(python|java|maven|r$)|-yoshi$/, 'docs', 'Documentation'],
  [/^php$/, 'chore', 'Miscellaneous Chores'],
];
const STARTS_BELOW_1 = /^(python|rust|r$|terraform|krm|(go|java)-yoshi)/;
/** The manifest whose name is the default component. */
const NAMED_IN: Fields = { node: 'package.json', rust: 'Cargo.toml', dart: 'pubspec.yaml', helm: 'Chart.yaml' };
/** The version files that a `release-type` updates, and that `prepare` does not find by itself. */
const VERSION_FILES: Fields = { elixir: 'mix.exs', r: 'DESCRIPTION', bazel: 'MODULE.bazel' };

interface Component {
  readonly config: Section;
  /** The root is the empty string. */
  readonly folder: string;
  readonly type: string;
  /** As in its tags, or else its folder. */
  readonly name: string;
  readonly prefix: string;
  /** By the manifest. */
  readonly version?: string;
}

async function readComponent(config: Section, path: string, versions: Section, survey: Survey): Promise<Component> {
  const folder = posix.join('.', path, '.').replace(/^\.$|\/$/, '');
  if (folder.startsWith('..') || !hasFile(survey, folder)) {
    throw new ZervError(
      `${quote(config.file)} has the package ${quote(path)}, but there is no such folder. Correct it.`,
    );
  }
  const type = config.text('release-type') ?? 'node';
  const manifestName = textAt(NAMED_IN, type === 'expo' ? 'node' : type);
  const manifest = manifestName && (await readDocument(survey.root, posix.join(folder, manifestName)));
  const packageName =
    config.text('package-name') ?? textAt(manifest, 'name') ?? textAt(manifest, 'package', 'name') ?? '';
  const component = config.text('component') ?? packageName.replace(/^@[^/]+\//, '');
  const separator = config.text('tag-separator') ?? '-';
  const letter = config.flag('include-v-in-tag') === false ? '' : 'v';
  const own = config.flag('include-component-in-tag') !== false && component ? component + separator + letter : letter;
  // The action's inputs can leave the component out too, so at the root the tags decide.
  const isPlain = !folder && !tagsWith(survey, own).length && tagsWith(survey, '').length > 0;
  const name = component || folder || 'root';
  return { config, folder, type, name, prefix: isPlain ? letter : own, version: versions.text(path) };
}

function sectionsOf({ config, type }: Component): Map<string, string> {
  const extra = EXTRA_SECTIONS.flatMap(([types, ...section]) => (types.test(type) ? [section] : []));
  return visibleSections(config, 'changelog-sections') ?? new Map([...Object.entries(SECTIONS), ...extra]);
}

function rulesOf(component: Component, isBelowOne: boolean, draft: Draft): ReleaseRuleOption[] {
  const { config } = component;
  const types = [...sectionsOf(component).keys()];
  const versioning = config.text('versioning') ?? 'default';
  const keepsBelowOne = config.flag('bump-minor-pre-major');
  const release = (['major', 'minor', 'patch'] as const).find((level) => versioning === `always-bump-${level}`);
  if (release) {
    const hidden = onlyTypes(types).filter((rule) => !rule.release);
    return [...(types.length ? [{ type: anyOf(types), release }] : []), { breaking: true, release }, ...hidden];
  }
  if (versioning !== 'default')
    draft.skip(config, `versioning ${quote(versioning)}`, 'For pre-releases, use [release.channels].');
  return [
    ...(isBelowOne && !keepsBelowOne ? [BREAKING_IS_MAJOR] : []),
    ...onlyTypes(types.filter((type) => type !== 'feature')),
    ...ruleFor(types.includes('feature') ? ['feature'] : [], 'minor'),
  ];
}

function setNumbering(component: Component, owner: Owner, survey: Survey, draft: Draft): void {
  const { config, type, prefix, version = '0.0.0' } = component;
  const first = config.text('initial-version') ?? (STARTS_BELOW_1.test(type) ? '0.1.0' : '1.0.0');
  const last = lastRelease(survey, prefix);
  if (!last && first !== '0.1.0') draft.set(owner, 'first_version', first, 'As with release-please');
  warnIfUntagged(survey, draft, prefix, version);
  const isBelowOne = last ? !last.version.release[0] : first.startsWith('0.') || /^0\.(?!0\.0)/.test(version);
  draft.set(owner, 'rules', rulesOf(component, isBelowOne, draft), 'What release-please releases');
  if (config.flag('bump-patch-for-minor-pre-major'))
    draft.set(owner, 'feat_below_1', 'patch', 'bump-patch-for-minor-pre-major');
}

/** A leading slash stands for the repository's root. */
function pathOf({ folder }: Component, file: string): string {
  return posix.join(file.startsWith('/') ? '.' : folder, file.replace(/^\/+/, ''));
}

function extraFilesOf(component: Component, survey: Survey, draft: Draft): unknown[] {
  const { config, type } = component;
  const own = [config.text('version-file') ?? textAt(VERSION_FILES, type) ?? []]
    .flat()
    .map((file) => pathOf(component, file));
  const listed = (config.list('extra-files') ?? []).flatMap((given, index): unknown[] => {
    const entry = new Section(config.file, typeof given === 'string' ? { path: given } : given, `extra-files.${index}`);
    const path = pathOf(component, asText(`The path of an extra file in ${quote(config.file)}`, entry.text('path')));
    const [kind, jsonpath, isGlob] = [entry.text('type'), entry.text('jsonpath'), entry.flag('glob')];
    const pattern = isGlob ? path : escapeGlob(path);
    if (jsonpath !== undefined) return [{ path: pattern, jsonpath }];
    const isData = kind === 'pom' || (kind === undefined && /\.(json|ya?ml|toml)$|pom\.xml$/.test(path));
    if (isData || (isGlob ? kind !== 'xml' : readText(survey.root, path).includes('x-release-please-')))
      return [pattern];
    draft.skip(config, `the extra file ${quote(path)}`, MARK_ADVICE);
    return [];
  });
  return [...own.filter((file) => hasFile(survey, file)).map(escapeGlob), ...listed];
}

function setFiles(component: Component, owner: Owner, survey: Survey, draft: Draft): void {
  const { config } = component;
  const changelog = config.text('changelog-path') ?? 'CHANGELOG.md';
  if (changelog !== 'CHANGELOG.md') draft.set(owner, 'changelog', pathOf(component, changelog), 'changelog-path');
  if (config.flag('skip-changelog')) draft.set(owner, 'changelog', false, 'skip-changelog');
  draft.set(owner, 'extra_files', extraFilesOf(component, survey, draft), 'These hold the version too');
}

function excludedBy({ config }: Component): string[] {
  return (config.texts('exclude-paths') ?? []).map((path) => `!${escapeGlob(path.replace(/^\/+|\/+$/g, ''))}`);
}

/** Names each component's package. Discovery is used if the workspace has every component under a manifest's name. */
function declarePackages(components: Component[], isLinked: boolean, survey: Survey, draft: Draft): string[] {
  const found = components.map(({ folder }) => survey.workspace.find((member) => member.folder === folder));
  const members = found.flatMap((member) => member ?? []);
  const isDiscovered = found.every((member) => member?.manifests.some((each) => each.name && each.ecosystem !== 'go'));
  const isUnique = new Set(components.map(({ name }) => lastPart(name))).size === components.length;
  const declared = components.map(({ name, folder }) => (isUnique ? name : folder || 'root'));
  const names = isDiscovered ? members.map(({ name }) => name) : declared;
  if (isDiscovered) useWorkspace(survey, draft, members, 'release-please did not release it');
  else draft.packages.push(...names);
  if (isDiscovered && isLinked) countDevDependencies(draft, members);
  const isUnlinked = isDiscovered && !isLinked && members.some(({ links }) => links.length);
  const ownerOf = new Map(found.map((member, index) => [member?.name, names[index]]));
  for (const [index, component] of components.entries()) {
    const [owner, { folder }, excluded] = [names[index], component, excludedBy(component)];
    // Unlike a discovered package, a component also has the files of the packages inside its folder.
    const isOuter = !folder || survey.workspace.some((other) => other.folder?.startsWith(`${folder}/`));
    if (!isDiscovered || isOuter || excluded.length) setFolder(draft, owner, folder, excluded);
    const needs = new Set(found[index]?.links.flatMap(({ name }) => ownerOf.get(name) ?? []));
    if (!isDiscovered && isLinked && needs.size) draft.set(owner, 'depends_on', [...needs], 'As in its manifest');
    if (isUnlinked) draft.set(owner, 'depends_on', [], 'Without a workspace plugin, dependents are not released');
  }
  return names;
}

function hasWorkspacePlugin(config: Section, draft: Draft): boolean {
  const plugins = (config.list('plugins') ?? []).map(
    (plugin) => textAt(plugin, 'type') ?? asText(`A plugin in ${quote(config.file)}`, plugin),
  );
  const others = plugins.filter((name) => !name.endsWith('-workspace'));
  if (others.length)
    draft.skip(config, `the plugins ${listNames(others)}`, 'Each package is numbered by its own commits.');
  return others.length < plugins.length;
}

export async function migrateReleasePlease(config: Section, survey: Survey, draft: Draft): Promise<void> {
  const inputs = callsOf(survey, RELEASE_PLEASE_ACTION)[0]?.inputs;
  const beside = posix.join(posix.dirname(config.file), '.release-please-manifest.json');
  const manifest =
    textAt(inputs, 'manifest-file') ?? (hasFile(survey, beside) ? beside : '.release-please-manifest.json');
  const versions = new Section(manifest, await readDocument(survey.root, manifest));
  const tables = config.child('packages');
  const components: Component[] = [];
  for (const path of tables.keys)
    components.push(await readComponent(tables.child(path, config), path, versions, survey));
  const [first, second] = components;
  if (!first)
    throw new ZervError(`${quote(config.file)} lists no packages. Add "packages": { ".": {} }, or delete the file.`);

  draft.put('pull_request', true, 'Each release is reviewed in a pull request');
  setSections(draft, new Map(components.flatMap((component) => [...sectionsOf(component)])));
  const linksPackages = hasWorkspacePlugin(config, draft);
  const isWhole = !second && !first.folder;
  const names = isWhole ? [] : declarePackages(components, linksPackages, survey, draft);
  if (isWhole && excludedBy(first).length) setFolder(draft, undefined, '', excludedBy(first));
  for (const [index, component] of components.entries()) {
    setTagPrefix(survey, draft, names[index], component.prefix);
    setNumbering(component, names[index], survey, draft);
    setFiles(component, names[index], survey, draft);
    draft.addReleaseTitle(component.config.peek('pull-request-title-pattern'));
    if (component.config.flag('draft')) draft.put('draft', true, 'The Release is a draft, but the tag is made at once');
  }
  const branch = textAt(inputs, 'target-branch') ?? survey.defaultBranch;
  if (branch !== survey.defaultBranch && !branch.includes('${{'))
    draft.put('release_branches', [branch], 'target-branch');
  draft.addReleaseTitle(config.peek('group-pull-request-title-pattern'));
  if (hasFile(survey, manifest)) draft.obsoleteFiles.push(manifest);
  draft.otherCause = 'BEGIN_COMMIT_OVERRIDE in a pull request, or a renamed tag';
  draft.steps.push("Close release-please's open pull request.");
  const secret = /\bsecrets\.(?!GITHUB_TOKEN\b)\w+/i.exec(textAt(inputs, 'token') ?? '')?.[0];
  if (secret)
    draft.steps.push(`To keep CI running on the release pull request, give flow ${secret} as its secret token.`);
}
