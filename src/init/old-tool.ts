import { separated } from '../base/casing.js';
import { listNames, quote, ZervError } from '../base/errors.js';
import type { Fields } from '../base/values.js';
import { findToolFiles, RELEASE_PLEASE_APP, type Tool, type ToolFile } from '../engine/other-tools.js';
import { tableAt, textAt } from '../workspaces/manifests.js';
import type { Draft } from './draft.js';
import { readDocument, Section } from './section.js';
import { callsOf, type Survey } from './survey.js';
import { migrateLerna } from './tools/lerna.js';
import { migrateReleasePlease, RELEASE_PLEASE_ACTION } from './tools/release-please.js';
import { migrateReleasePlz } from './tools/release-plz.js';
import { migrateSemanticRelease } from './tools/semantic-release.js';

/** Finds the one tool that releases the repository today, and carries its configuration over. */

/** Writes a tool's settings into the draft. `config` is empty if the tool runs on its defaults. */
type Migrate = (config: Section, survey: Survey, draft: Draft) => void | Promise<void>;

export interface OldTool extends ToolFile {
  /** Set if `file` is not its configuration, but the file that calls it. */
  readonly settings?: object;
}

/** `runs` matches a workflow that runs the tool. Python's semantic-release is another tool, with subcommands. */
export const TOOLS: Record<Tool, { readonly migrate: Migrate; readonly runs: RegExp }> = {
  'release-please': { migrate: migrateReleasePlease, runs: /release-please(-action@|\s+(release-pr|github-release))/ },
  'semantic-release': {
    migrate: migrateSemanticRelease,
    runs: /(?<!python-)semantic-release(-action@|\.yml@|(?![\w/.-]| version| publish))/,
  },
  Lerna: { migrate: migrateLerna, runs: /lerna\s+(version|publish)/ },
  'release-plz': { migrate: migrateReleasePlz, runs: /release-plz(\/action@|-action@|\s+release)/ },
};

/** The settings of release-please's action or App for one package, in the form of its configuration file. */
function asOnePackage(settings: Fields): Fields {
  const given = Object.entries(settings).filter(([key]) => !/^(token|path|target-branch|handleGHRelease)$/.test(key));
  const packages = { [textAt(settings, 'path') ?? '.']: {} };
  const renamed = Object.fromEntries(given.map(([key, value]) => [separated(key, '-'), value]));
  return { 'include-component-in-tag': false, ...renamed, packages };
}

/** The tools that have no file in the usual place: those that a workflow configures, or that run on their defaults. */
function findWithoutFile(survey: Survey): OldTool[] {
  const found: OldTool[] = [];
  for (const { file, inputs } of callsOf(survey, RELEASE_PLEASE_ACTION)) {
    const named = textAt(inputs, 'config-file');
    if (named) found.push({ tool: 'release-please', file: named.replace(/^\.\//, '') });
    else if ('release-type' in inputs) found.push({ tool: 'release-please', file, settings: asOnePackage(inputs) });
  }
  for (const { inputs } of callsOf(survey, TOOLS['release-plz'].runs)) {
    found.push(...[textAt(inputs, 'config') ?? []].flat().map((file) => ({ tool: 'release-plz' as const, file })));
  }
  for (const tool of ['semantic-release', 'release-plz'] as const) {
    const isInstalled = tableAt(survey.packageJson, 'devDependencies')?.[tool] !== undefined;
    const file =
      survey.workflows.find(({ text }) => TOOLS[tool].runs.test(text))?.file ?? (isInstalled && 'package.json');
    if (file && !found.some((other) => other.tool === tool)) found.push({ tool, file, settings: {} });
  }
  return found.filter(
    (one, index) => !found.slice(0, index).some(({ tool, file }) => tool === one.tool && file === one.file),
  );
}

export async function findOldTool(survey: Survey): Promise<OldTool | undefined> {
  const files: OldTool[] = findToolFiles(survey.root);
  const found = [
    ...files,
    ...findWithoutFile(survey).filter(({ tool }) => !files.some((other) => other.tool === tool)),
  ];
  // Beside another tool, Lerna without release options is only the task runner.
  const commands = tableAt(await readDocument(survey.root, 'lerna.json'), 'command') ?? {};
  const isTaskRunner = found.length > 1 && !('version' in commands || 'publish' in commands);
  const candidates = found.filter(({ tool }) => tool !== 'Lerna' || !isTaskRunner);
  const configured = candidates.filter(({ settings }) => !settings || Object.keys(settings).length);
  const releasing = configured.length ? configured : candidates;
  if (releasing.length < 2) return releasing[0];
  throw new ZervError(
    `Releases are configured in more than one place: ${listNames(releasing.map(({ file }) => file))}. Remove all but the one that counts, and run zerv init again.`,
  );
}

async function readConfig({ tool, file, settings }: OldTool, { root }: Survey, draft: Draft): Promise<Section> {
  if (settings) return new Section(file, settings);
  if (/\.([cm]?js|ts)$/.test(file)) {
    draft.warn(
      `${quote(file)} is code, which init never runs, so the defaults of ${tool} were used. Compare its settings with zerv.toml.`,
    );
    return new Section(file);
  }
  const document = await readDocument(root, file);
  if (!document) throw new ZervError(`A workflow names ${quote(file)} for ${tool}, but it is missing. Correct that.`);
  if (file === RELEASE_PLEASE_APP) return new Section(file, asOnePackage(document));
  return new Section(file, file === 'package.json' ? document.release : document);
}

export async function migrateFrom(old: OldTool, survey: Survey, draft: Draft): Promise<void> {
  const config = await readConfig(old, survey, draft);
  if (!old.settings && !['lerna.json', 'package.json'].includes(old.file)) draft.obsoleteFiles.push(old.file);
  draft.put('floating_tags', false, `${old.tool} moved no tags such as v1`);
  await TOOLS[old.tool].migrate(config, survey, draft);
  draft.mergeShared();
  const unread = config.unread().map(quote).join(', ');
  if (unread) draft.skip(config, unread, 'See docs/moving.md for what is not offered.');
}
