import { oneOf } from '../../base/choices.js';
import { quote, unlessRefused, ZervError } from '../../base/errors.js';
import { asText, defined, isRecord } from '../../base/values.js';
import { readReleaseRules } from '../../release/commits/rules.js';
import { readChannels } from '../../release/numbering/channels.js';
import { maintenanceOf } from '../../release/numbering/branches.js';
import type { ReleaseRuleOption } from '../../settings/table/release.js';
import type { Draft } from '../draft.js';
import { Section } from '../section.js';
import { lastRelease, type Survey } from '../survey.js';
import { BREAKING_IS_MAJOR, prefixOfTemplate, setSections, setTagPrefix, visibleSections } from './common.js';
import { prefixesInUse } from './tags.js';

/** Carries over semantic-release's configuration. */

const SCOPE = '@semantic-release/';
const AS_CHANNEL = 'For pre-releases, add it to [release.channels] and to the workflow.';
const LEVELS = ['major', 'minor', 'patch', 'false'];
const DEFAULT_PLUGINS = ['commit-analyzer', 'release-notes-generator', 'npm', 'github'];
/** Means the same in a workflow's `branches` and in `release_branches`, which semantic-release's own pattern does not. */
const MAINTENANCE = '[0-9]*.x';

/** semantic-release uses only those of its default branches that exist. */
function defaultBranches({ branches, defaultBranch }: Survey): unknown[] {
  const existing = ['master', 'main', 'next', 'next-major'].filter((name) => branches.has(name));
  const channels = ['beta', 'alpha'].map((name) => ({ name, prerelease: true }));
  return [...(existing.length ? existing : [defaultBranch]), MAINTENANCE, ...channels];
}

function setBranches(config: Section, survey: Survey, draft: Draft): void {
  const releasing: string[] = [];
  const channels = new Map<string, string>();
  const branches = config.list('branches') ?? config.list('branch') ?? defaultBranches(survey);
  for (const [index, given] of branches.entries()) {
    const branch = config.child(`branches.${index}`, undefined, typeof given === 'string' ? { name: given } : given);
    const written = asText(`The name of a branch in ${quote(config.file)}`, branch.text('name'));
    const name = written.replace(/^\+\(\[0-9\]\).*\.x$/, MAINTENANCE);
    const prerelease = branch.get('prerelease', (_, value) => String(value)) ?? 'false';
    const label = prerelease === 'true' ? name : prerelease;
    const skip = (advice: string): void => draft.skip(config, `the branch ${quote(written)}`, advice);
    const hasDistTag = /^next(-major)?$/.test(name) || (branch.peek('channel') !== undefined && !name.endsWith('.x'));
    if (/[(){}?+]/.test(name)) skip('Add it to release_branches and to the workflow, with only * as a wildcard.');
    else if (prerelease !== 'false' && unlessRefused(() => readChannels({ [name]: label }))) channels.set(name, label);
    else if (prerelease !== 'false') skip(`Its label is not one word. ${AS_CHANNEL}`);
    else if (branch.text('range') && !maintenanceOf(name)) skip('A maintenance branch needs a name such as 1.x.');
    else if (hasDistTag && name !== survey.defaultBranch) skip(`Its releases would be marked as latest. ${AS_CHANNEL}`);
    else releasing.push(name);
  }
  if (releasing.join() !== survey.defaultBranch) {
    draft.put('release_branches', [...new Set(releasing)], "semantic-release's branches");
  }
  draft.addTable(['release', 'channels'], Object.fromEntries(channels), 'Branches that make numbered pre-releases');
}

/** Each plugin's options, by its name without the scope. The options at the top level apply to all plugins. */
function readPlugins(config: Section): Map<string, Section> {
  const given = config.list('plugins') ?? DEFAULT_PLUGINS.map((name) => SCOPE + name);
  return new Map(
    given.map((plugin) => {
      const { path, ...others } = isRecord(plugin) ? plugin : {};
      const [name, options = {}] = isRecord(plugin) ? [path, others] : [plugin].flat();
      const whole = asText(`The name of a plugin in ${quote(config.file)}`, name);
      return [whole.replace(SCOPE, ''), config.child(whole, config, options)];
    }),
  );
}

/** semantic-release ignores `breaking: false` and `revert: false`, which are conditions here. */
function readRule(given: unknown, config: Section, draft: Draft): ReleaseRuleOption[] {
  if (typeof given === 'string') {
    draft.skip(config, `the releaseRules in ${quote(given)}`, 'JavaScript is never run. Copy them to rules.');
    return [];
  }
  const section = new Section(config.file, given, 'releaseRules');
  const [type, scope, subject] = ['type', 'scope', 'subject'].map((key) => section.text(key));
  const [breaking, revert] = ['breaking', 'revert'].map((key) => (section.flag(key) ? true : undefined));
  const level = section.get('release', (_, value) => value);
  if (!section.keys.includes('release'))
    throw new ZervError(`The rule ${quote(given)} in ${quote(config.file)} has no release. Add one.`);
  const release = level === 'false' ? false : (level ?? false);
  const rule = defined({ type, scope, subject, breaking, revert, release });
  const isForOtherPreset = section.unread().length > 0 || /^pre(major|minor|patch|release)$/.test(String(level));
  if (!isForOtherPreset)
    oneOf(`release of a rule in ${quote(config.file)}:`, JSON.stringify(rule.release).replaceAll('"', ''), LEVELS);
  if (!isForOtherPreset && unlessRefused(() => readReleaseRules([rule]))) return [rule as ReleaseRuleOption];
  draft.skip(config, `the rule ${quote(given)}`, 'A rule can test type, scope, subject, breaking and revert.');
  return [];
}

/** There a breaking change leaves 0.x unless a rule of the user's matches it, and here the highest matching rule wins. */
function breakingRule(rules: readonly ReleaseRuleOption[]): ReleaseRuleOption[] {
  const general = rules.filter(({ scope, subject, revert }) => scope === undefined && subject === undefined && !revert);
  if (general.some(({ type }) => type === undefined)) return [];
  const types = general.flatMap(({ type = '' }) => (/^(\w+|\{[\w,]+\})$/.test(type) ? (type.match(/\w+/g) ?? []) : []));
  return [types.length ? { type: `!(${[...new Set(types)].join('|')})`, ...BREAKING_IS_MAJOR } : BREAKING_IS_MAJOR];
}

function setNumbering(config: Section, analyzer: Section, survey: Survey, draft: Draft): void {
  // The format may be in a file that was not read, and then the tags show it.
  const [inUse = '', other] = prefixesInUse(survey);
  const format = config.text('tagFormat') ?? `${other === undefined ? inUse : ''}v\${version}`;
  const prefix = prefixOfTemplate(format, config);
  setTagPrefix(survey, draft, undefined, prefix);
  const last = lastRelease(survey, prefix);
  if (!last) draft.put('first_version', '1.0.0', 'As with semantic-release');
  const rules = (analyzer.list('releaseRules') ?? []).flatMap((rule) => readRule(rule, config, draft));
  const added = last && !last.version.release[0] ? breakingRule(rules) : [];
  draft.put('rules', [...rules, ...added], 'What semantic-release releases');
}

export function migrateSemanticRelease(config: Section, survey: Survey, draft: Draft): void {
  const plugins = readPlugins(config);
  const [analyzer = config, notes = config, npm, github] = DEFAULT_PLUGINS.map((name) => plugins.get(name));
  for (const shared of config.texts('extends') ?? []) {
    draft.skip(config, `extends ${quote(shared)}`, 'It is never loaded, so compare its settings with zerv.toml.');
  }
  setBranches(config, survey, draft);
  setNumbering(config, analyzer, survey, draft);
  for (const preset of [analyzer, notes].map((plugin) => plugin.text('preset') ?? 'angular')) {
    if (!/^(angular|conventionalcommits)$/i.test(preset))
      draft.skip(config, `the preset ${quote(preset)}`, 'Only Conventional Commits are read.');
  }
  setSections(draft, visibleSections(notes.child('presetConfig'), 'types') ?? new Map());

  const git = plugins.get('git');
  const changelog = plugins.has('changelog') && (plugins.get('changelog')?.text('changelogFile') ?? 'CHANGELOG.md');
  if (git) {
    draft.put('pull_request', true, 'The release commit comes as a pull request');
    if (changelog !== 'CHANGELOG.md') draft.put('changelog', changelog, 'As with @semantic-release/changelog');
    draft.addReleaseTitle(git.peek('message'));
  } else if (changelog)
    draft.skip(config, `the plugin '${SCOPE}changelog'`, 'To commit a changelog, set pull_request = true.');
  if (!github) draft.put('github_release', false, `There was no ${SCOPE}github`);
  if (github?.flag('draftRelease')) draft.put('draft', true, 'draftRelease');
  if (npm && npm.flag('npmPublish') !== false && survey.packageJson && !survey.packageJson.private)
    draft.publishes = 'npm publish';
  for (const name of [...plugins.keys()].filter((each) => ![...DEFAULT_PLUGINS, 'git', 'changelog'].includes(each))) {
    const whole = /^[a-z]+$/.test(name) ? SCOPE + name : name;
    draft.skip(config, `the plugin ${quote(whole)}`, 'Make what it does a job of the workflow.');
  }
}
