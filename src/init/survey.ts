import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ZervError } from '../base/errors.js';
import { isFolder } from '../base/paths.js';
import type { Log } from '../base/log.js';
import { lines } from '../base/text.js';
import type { Fields } from '../base/values.js';
import { triggersOf, WORKFLOWS, type Triggers } from '../github/triggers.js';
import { discoverPackages, type Discovered } from '../packages/discovery/discover.js';
import { NoWorkspaceError } from '../packages/discovery/workspaces.js';
import { Git } from '../vcs/git/process.js';
import { findRepository, notARepository } from '../vcs/git/repository.js';
import { isFinal } from '../version/parse.js';
import { highestTag, isShort, readTag, type VersionTag } from '../version/tags.js';
import { tableAt, valueAt } from '../workspaces/manifests.js';
import type { Draft } from './draft.js';
import { readDocument, readText } from './section.js';

/** What `zerv init` reads from the repository before it decides anything. */

export interface Workflow {
  /** From the repository's root. */
  readonly file: string;
  readonly text: string;
  readonly document: Fields;
  readonly on: Triggers;
  readonly jobs: Fields;
}

export interface Survey {
  readonly root: string;
  readonly git: Git;
  readonly hasCommits: boolean;
  /** The tags in HEAD's history, newest first. */
  readonly tags: readonly string[];
  /** Local branches, and those of `origin`. */
  readonly branches: ReadonlySet<string>;
  readonly defaultBranch: string;
  readonly workflows: readonly Workflow[];
  readonly packageJson?: Fields;
  /** The members of the workspace at the root, if there is one. */
  readonly workspace: readonly Discovered[];
}

/** A workflow that cannot be parsed does not run on GitHub either, so it is only named. */
async function readWorkflows(root: string, draft: Draft): Promise<Workflow[]> {
  const names = isFolder(join(root, WORKFLOWS)) ? readdirSync(join(root, WORKFLOWS)).sort() : [];
  const workflows: Workflow[] = [];
  for (const file of names.filter((name) => /\.ya?ml$/.test(name)).map((name) => `${WORKFLOWS}/${name}`)) {
    try {
      const document = (await readDocument(root, file)) ?? {};
      const text = readText(root, file).replace(/(^|[ \t])#.*/gm, '');
      workflows.push({ file, text, document, on: triggersOf(document.on), jobs: tableAt(document, 'jobs') ?? {} });
    } catch (error) {
      if (!(error instanceof ZervError)) throw error;
      draft.warn(`A workflow was not read. ${error.message}`);
    }
  }
  return workflows;
}

async function readWorkspace(root: string): Promise<Discovered[]> {
  try {
    return await discoverPackages(root, ['.']);
  } catch (error) {
    if (error instanceof NoWorkspaceError) return [];
    throw error;
  }
}

export async function surveyRepository(directory: string | undefined, draft: Draft, log: Log): Promise<Survey> {
  const repository = findRepository(directory);
  if (!repository || repository.bare) throw notARepository(directory ?? '.');
  const { root } = repository;
  const git = Git.open(repository, 'check', log);
  const ask = async (...args: string[]): Promise<string[]> => lines(await git.text(args, { accept: [1] }));
  if ((await ask('rev-parse', '--is-shallow-repository'))[0] === 'true') {
    throw new ZervError('This clone is shallow, and init reads the past releases. Run git fetch --unshallow --tags.');
  }
  const hasCommits = (await ask('rev-parse', '--quiet', '--verify', 'HEAD')).length > 0;
  const newestFirst = ['--merged=HEAD', '--sort=-v:refname', '--sort=-creatordate', '--format=%(refname:strip=2)'];
  const tags = hasCommits ? await ask('for-each-ref', ...newestFirst, 'refs/tags') : [];
  const branchOf = (ref: string): string => ref.replace(/^refs\/(heads|remotes\/origin)\//, '');
  const branchesIn = async (...args: string[]): Promise<string[]> => (await ask(...args)).map(branchOf);
  const branches = new Set(
    await branchesIn('for-each-ref', '--format=%(refname)', 'refs/heads', 'refs/remotes/origin'),
  );
  const [defaultBranch = 'main'] = [
    ...(await branchesIn('symbolic-ref', '--quiet', 'refs/remotes/origin/HEAD')),
    ...['main', 'master', 'trunk'].filter((name) => branches.has(name)),
    ...(await branchesIn('symbolic-ref', '--quiet', 'HEAD')),
  ];
  const [workflows, workspace] = [await readWorkflows(root, draft), await readWorkspace(root)];
  const packageJson = await readDocument(root, 'package.json');
  return { root, git, hasCommits, tags, branches, defaultBranch, workflows, packageJson, workspace };
}

/** The version tags with this prefix, which may end in the `v`. */
export function tagsWith({ tags }: Survey, prefix: string): VersionTag[] {
  const filter = { prefix: prefix.replace(/(?<![a-z])v$/i, ''), format: 'auto' } as const;
  return tags.map((name) => readTag(name, '', filter)).filter((tag) => typeof tag !== 'string');
}

export function lastRelease(survey: Survey, prefix: string): VersionTag | undefined {
  return highestTag(tagsWith(survey, prefix).filter((tag) => isFinal(tag.version) && !isShort(tag)));
}

/** The inputs of each step or job whose `uses` matches. */
export function callsOf({ workflows }: Survey, uses: RegExp): { file: string; inputs: Fields }[] {
  return workflows.flatMap(({ file, jobs }) =>
    Object.values(jobs)
      .flatMap((job) => [job, valueAt(job, 'steps')].flat())
      .filter((call) => uses.test(String(valueAt(call, 'uses'))))
      .map((call) => ({ file, inputs: tableAt(call, 'with') ?? {} })),
  );
}
