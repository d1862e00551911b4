import { lstatSync, type Stats } from 'node:fs';
import { join } from 'node:path';
import { listNames, quote, ZervError } from '../base/errors.js';
import type { Log } from '../base/log.js';
import { isValidRefName } from '../base/ref-name.js';
import { environmentsIn } from '../deploy/names.js';
import { WORKFLOWS } from '../github/triggers.js';
import { readConfigText } from '../settings/config-file.js';
import type { Flags } from '../settings/options.js';
import { write } from '../stamp/write/write.js';
import { textAt } from '../workspaces/manifests.js';
import { setUpCi, type Tests } from './ci.js';
import { Draft } from './draft.js';
import { compareHistory, type History } from './history.js';
import { findOldTool, migrateFrom, TOOLS, type OldTool } from './old-tool.js';
import { surveyRepository, type Survey, type Workflow } from './survey.js';
import { followTags } from './tools/tags.js';
import { migrateZervFlow, sharedWorkflow, type ZervFlow } from './tools/zerv-flow.js';
import { dropImpliedPrefixes, withDraft } from './trial.js';
import { settleVersionFiles } from './version-files.js';
import { renderWorkflow } from './workflow.js';

/** The command `zerv init`: writes zerv.toml and the workflow, both or neither. */

export interface Setup extends History {
  /** The text of each file, by its path from the repository's root. */
  readonly files: Readonly<Record<string, string>>;
  readonly old?: OldTool;
  readonly warnings: readonly string[];
  readonly steps: readonly string[];
}

const [CONFIG, WORKFLOW] = ['zerv.toml', `${WORKFLOWS}/zerv.yml`];

function refuseExisting({ root }: Survey): void {
  const names = [CONFIG, `.${CONFIG}`, WORKFLOW, WORKFLOW.replace(/yml$/, 'yaml')];
  const statOf = (name: string): Stats | undefined => lstatSync(join(root, name), { throwIfNoEntry: false });
  const existing = ['.github', WORKFLOWS].find((name) => statOf(name)?.isFile()) ?? names.find(statOf);
  if (existing)
    throw new ZervError(`${quote(existing)} exists already, and init overwrites nothing. Move it away first.`);
}

async function actionOf(given: string | undefined, { git }: Survey, draft: Draft): Promise<string> {
  const example = 'as in --action acme/zerv-action@v1';
  if (given !== undefined) {
    const ref = /^(?!\.+\/)[\w.-]+\/[\w.-]+@([\w./-]+)$/.exec(given.trim())?.[1];
    if (ref && isValidRefName(ref)) return given.trim();
    throw new ZervError(`--action ${quote(given)} is no reference to an action. Give owner/name@ref, ${example}.`);
  }
  const address = await git.text(['config', 'remote.origin.url'], { accept: [1] });
  const owner = /^(?:\w+:\/\/[^/]+\/|[^/:]+:)([\w-]+)\/[^/]+\/?$/.exec(address.trim())?.[1];
  if (!owner) throw new ZervError(`There is no remote origin to take the action's owner from. Name it, ${example}.`);
  draft.warn(
    `The workflow uses ${owner}/zerv-action@v1, after the owner of origin. If it is hosted elsewhere, give --action.`,
  );
  return `${owner}/zerv-action@v1`;
}

/** A pull request has a required check only if the team's own workflow files it there, and not zerv.yml on a push. */
function conditionsFor({ ci, ciJob }: Tests, draft: Draft): string[] {
  const checks = (draft.get(undefined, 'required_checks') ?? []) as string[];
  const runOnPulls = ci && 'workflow' in ci && !checks.some((name) => name.startsWith(`${ciJob} / `));
  return runOnPulls ? ['approved', 'checks'] : ['approved'];
}

/** Environments that are named on the command line form a chain. zerv-flow deploys to all of its own at once. */
function setEnvironments(
  chain: readonly string[] | undefined,
  flow: ZervFlow,
  tests: Tests,
  draft: Draft,
): readonly string[] {
  const { labelPrefix = 'deploy-', lockPrefix: prefix = '', services } = flow;
  const environments = chain ?? flow.environments;
  if (!environments.length) return [];
  const checked = environmentsIn({ prefix, labelPrefix, environments, services: services ?? [] });
  // A promotion runs in the name of a bot, so GitHub tells nobody if it fails.
  const shared = { label_prefix: flow.labelPrefix, lock_prefix: flow.lockPrefix, comment_on_failure: chain && true };
  draft.addTable(['deploy'], shared, chain ? 'For all environments' : 'As before');
  for (const [index, name] of environments.entries()) {
    const after = chain?.[index - 1];
    const comment = after ? 'Gets what has succeeded in the one before' : 'Gets every commit of the default branch';
    // Otherwise a label alone would put any pull request into production.
    const require = after && index === environments.length - 1 ? conditionsFor(tests, draft) : undefined;
    draft.addTable(['environments', name], { after, require, services }, comment);
  }
  const labels = checked.map(({ label }) => label);
  draft.steps.push(
    'Write ./build.sh VERSION SERVICE and ./deploy.sh ENVIRONMENT VERSION SERVICE, or put your own steps in their place.',
    `Create the labels ${listNames(labels)}, with which a pull request takes an environment.`,
  );
  return environments;
}

/** The workflows that release or deploy today, by themselves or through one that they call, without those jobs. */
function replacedWorkflows({ workflows, packageJson }: Survey, old: OldTool | undefined): Workflow[] {
  const replaced = new Map<string, Workflow>();
  const callsTool = (text: string): boolean =>
    sharedWorkflow().test(text) || (old !== undefined && TOOLS[old.tool].runs.test(text));
  const scriptsIn = (text: string): string[] =>
    [...text.matchAll(/\b(?:npm|pnpm|yarn|bun) (?:run )?([\w:-]+)/g)].flatMap(
      ([, name = '']) => textAt(packageJson, 'scripts', name) ?? [],
    );
  const releases = (text: string): boolean =>
    [text, ...scriptsIn(text)].some(callsTool) || [...replaced.keys()].some((file) => text.includes(`./${file}`));
  for (let known = -1; known < replaced.size;) {
    known = replaced.size;
    for (const workflow of workflows.filter(({ text }) => releases(text))) {
      const kept = Object.entries(workflow.jobs).filter(([, job]) => !releases(JSON.stringify(job)));
      replaced.set(workflow.file, { ...workflow, jobs: Object.fromEntries(kept) });
    }
  }
  return workflows.flatMap(({ file }) => replaced.get(file) ?? []);
}

function addLastSteps(old: OldTool | undefined, replaced: readonly Workflow[], flow: ZervFlow, draft: Draft): void {
  const { steps, publishes, obsoleteFiles } = draft;
  if (flow.deployLabel)
    steps.push(`Write ./publish.sh VERSION, which runs for each release and for the label ${quote(flow.deployLabel)}.`);
  else if (publishes)
    steps.push(`zerv.yml publishes to no registry. Add a job for ${publishes}, as docs/moving.md says.`);
  if (replaced.length) {
    steps.push(
      `Remove the old release and deploy jobs from ${listNames(replaced.map(({ file }) => file))}, and move what else they do to zerv.yml.`,
    );
  }
  if (old?.file === 'package.json' && !old.settings) steps.push("Delete the key release in 'package.json'.");
  if (obsoleteFiles.length) steps.push(`Delete ${listNames(obsoleteFiles)}.`);
  if (draft.get(undefined, 'pull_request'))
    steps.push("In the repository's settings, allow GitHub Actions to create pull requests.");
  steps.push('Commit and push, and then run zerv doctor.');
}

export async function runInit(flags: Flags<'init'>, log: Log, progress: (text: string) => void): Promise<Setup> {
  progress('Reading the repository');
  const draft = new Draft();
  const survey = await surveyRepository(flags.directory, draft, log);
  refuseExisting(survey);
  const action = await actionOf(flags.actionReference, survey, draft);
  const old = await findOldTool(survey);
  if (old) await migrateFrom(old, survey, draft);
  else followTags(survey, draft);
  const flow = migrateZervFlow(survey, draft);
  const replaced = replacedWorkflows(survey, old);
  const ci = setUpCi(survey, replaced, draft);
  const environments = setEnvironments(flags.environmentChain, flow, ci, draft);
  addLastSteps(old, replaced, flow, draft);

  let history: History | string = { past: [], next: [] };
  if (survey.hasCommits) {
    if (draft.packages.length) await dropImpliedPrefixes(draft, survey);
    progress('Trying the release commit');
    await settleVersionFiles(draft, survey);
    history = await withDraft(draft, survey, (project) => compareHistory(project, survey, draft, progress));
  }
  if (typeof history === 'string')
    throw new ZervError(`Nothing was written, since the settings would be refused. ${history}`);

  const toml = draft.toToml();
  const { releaseBranches = [], channels = {}, pullRequest } = readConfigText(CONFIG, toml).release;
  const workflow = renderWorkflow({
    ...{ ...flow, ...ci, action, environments, pullRequest },
    defaultBranch: survey.defaultBranch,
    branches: [...releaseBranches, ...Object.keys(channels)],
    packages: draft.packages.length > 0,
  });
  const files = { [CONFIG]: toml, [WORKFLOW]: workflow };
  const changes = Object.entries(files).map(([name, text]) => ({ name, after: Buffer.from(text), isKept: true }));
  if (!flags.dryRun) await write(changes.map((change) => ({ ...change, path: join(survey.root, change.name) })));
  return { ...history, files, old, warnings: [...draft.warnings], steps: draft.steps };
}
