import { listNames, quote, ZervError } from '../base/errors.js';
import { findToolFiles, type Tool } from '../engine/other-tools.js';
import { tableAt, textAt } from '../workspaces/manifests.js';
import type { Draft } from './draft.js';
import { readDocument, Section } from './section.js';
import { callsOf, type Survey } from './survey.js';
import type { Migrate } from './tools/common.js';
import { migrateLerna } from './tools/lerna.js';
import { migrateReleasePlease, RELEASE_PLEASE_ACTION } from './tools/release-please.js';
import { migrateReleasePlz } from './tools/release-plz.js';
import { migrateSemanticRelease } from './tools/semantic-release.js';

/** Finds the one tool that releases the repository today, and carries its configuration over. */

export interface OldTool {
  readonly tool: Tool;
  /** Its configuration or, if it runs on its defaults, the file that calls it. */
  readonly file: string;
  /** Set if `file` is not its configuration. */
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

/** The inputs that say where release-please runs, and not how it releases. */
const ACTION_INPUTS = /^(token|path|target-branch|manifest-file|config-file)$/;

/** The tools that have no file in the usual place: those that a workflow configures, or that run on their defaults. */
function findWithoutFile(survey: Survey): OldTool[] {
  const found: OldTool[] = [];
  for (const { file, inputs } of callsOf(survey, RELEASE_PLEASE_ACTION)) {
    const given = Object.fromEntries(Object.entries(inputs).filter(([key]) => !ACTION_INPUTS.test(key)));
    const packages = { [textAt(inputs, 'path') ?? '.']: {} };
    const named = textAt(inputs, 'config-file');
    if (named) found.push({ tool: 'release-please', file: named.replace(/^\.\//, '') });
    else if ('release-type' in inputs)
      found.push({ tool: 'release-please', file, settings: { 'include-component-in-tag': false, ...given, packages } });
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

/** Beside another tool, Lerna is most often only the task runner. */
async function isTaskRunner({ tool, file }: OldTool, survey: Survey): Promise<boolean> {
  if (tool !== 'Lerna') return false;
  const commands = tableAt(await readDocument(survey.root, file), 'command') ?? {};
  return !('version' in commands || 'publish' in commands);
}

export async function findOldTool(survey: Survey): Promise<OldTool | undefined> {
  const files: OldTool[] = findToolFiles(survey.root);
  const others = findWithoutFile(survey).filter(({ tool }) => !files.some((other) => other.tool === tool));
  const configured = [...files, ...others.filter(({ settings = { file: true } }) => Object.keys(settings).length)];
  const candidates = configured.length ? configured : others;
  const releasing: OldTool[] = [];
  for (const found of candidates)
    if (candidates.length === 1 || !(await isTaskRunner(found, survey))) releasing.push(found);
  if (releasing.length < 2) return releasing[0];
  throw new ZervError(
    `Releases are configured in more than one place: ${listNames(releasing.map(({ file }) => file))}. Remove all but the one that counts, and run zerv init again.`,
  );
}

async function readConfig({ tool, file, settings }: OldTool, { root }: Survey, draft: Draft): Promise<Section> {
  if (settings) return new Section(file, settings);
  if (/\.([cm]?js|ts)$/.test(file)) {
    draft.warnings.add(
      `${quote(file)} is code, which init never runs, so the defaults of ${tool} were used. Compare its settings with zerv.toml.`,
    );
    return new Section(file);
  }
  const document = await readDocument(root, file);
  if (!document)
    throw new ZervError(
      `A workflow gives ${tool} the configuration ${quote(file)}, which does not exist. Correct the path.`,
    );
  return new Section(file, file === 'package.json' ? document.release : document);
}

export async function migrateFrom(old: OldTool, survey: Survey, draft: Draft): Promise<void> {
  const config = await readConfig(old, survey, draft);
  draft.set(undefined, 'floating_tags', false, `${old.tool} moved no tags such as v1`);
  await TOOLS[old.tool].migrate(config, survey, draft);
  draft.mergeShared();
  draft.skipUnread(config);
}
