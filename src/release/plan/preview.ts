import * as v from 'valibot';
import { ZervError } from '../../base/errors.js';
import type { Workspace } from '../../engine/read/workspace.js';
import type { RunEvent } from '../../github/event.js';
import { commitsAhead, type Commit } from '../../vcs/git/graph.js';
import type { History } from '../../vcs/git/history.js';
import { commitText, readObjects } from '../../vcs/git/objects.js';
import type { Range } from '../commits/changes.js';
import { findNext, nothing, versionOf, type Next } from '../numbering/next-release.js';
import { readEntry, type LogEntry } from '../commits/log.js';
import { assemble } from './assemble.js';
import { isReleaseBranch, type ReleaseContext, type ReleaseOptions } from './context.js';
import type { PlannedPackage } from './plan.js';
import type { Project } from './project.js';

/** What merging a pull request would release: the next release of GitHub's test merge, under its real message. */

export interface Preview {
  /** By a merge commit, unless the repository allows only squashing. */
  readonly next: Next;
  /** Set if squashing is allowed too and would release something else. */
  readonly ifSquashed?: Next;
  /** Why the release would fail, or why there is no telling. */
  readonly problem?: string;
}

/** The event's payload tells how the repository lets pull requests be merged. What it leaves out has GitHub's default. */
const MergeSettings = v.object({
  allow_merge_commit: v.fallback(v.boolean(), true),
  allow_rebase_merge: v.fallback(v.boolean(), true),
  allow_squash_merge: v.fallback(v.boolean(), true),
  squash_merge_commit_title: v.fallback(v.string(), 'COMMIT_OR_PR_TITLE'),
  squash_merge_commit_message: v.fallback(v.string(), 'COMMIT_MESSAGES'),
  merge_commit_title: v.fallback(v.string(), 'MERGE_MESSAGE'),
  merge_commit_message: v.fallback(v.string(), 'PR_TITLE'),
});
const OpenPull = v.object({
  number: v.number(),
  state: v.optional(v.literal('open')),
  title: v.fallback(v.string(), ''),
  body: v.fallback(v.string(), ''),
  merge_commit_sha: v.fallback(v.string(), ''),
  head: v.object({ ref: v.string(), sha: v.string() }),
  base: v.object({ ref: v.string(), repo: v.fallback(MergeSettings, v.getFallbacks(MergeSettings)) }),
});
type OpenPull = v.InferOutput<typeof OpenPull>;

/** The checked-out commit or the event's, whichever merges the pull request's head. */
async function findTestMerge({ checkout }: Workspace, pull: OpenPull, { ref, sha }: RunEvent): Promise<Commit> {
  for (const id of [checkout.status.commit, ref.startsWith('refs/pull/') ? sha : pull.merge_commit_sha]) {
    const commit = id ? await checkout.commit(id) : undefined;
    if (commit?.parents?.[1]?.id === pull.head.sha) return commit;
  }
  throw new ZervError(
    "The event names no test merge of this pull request's head. Resolve any conflicts, and use the pull_request event, which waits for that merge.",
  );
}

function mergeMessage({ number, title, body, head, base: { repo } }: OpenPull): string {
  const first =
    repo.merge_commit_title === 'PR_TITLE'
      ? `${title} (#${number})`
      : `Merge pull request #${number} from owner/${head.ref}`;
  return `${first}\n\n${{ PR_TITLE: title, PR_BODY: body }[repo.merge_commit_message] ?? ''}`;
}

/** `messages` are those of the pull request's commits besides merges, oldest first. */
function squashMessage({ number, title, body, base: { repo } }: OpenPull, messages: readonly string[]): string {
  const [onlyTitle, ...onlyBody] = messages.length === 1 ? (messages[0] ?? '').split('\n') : [];
  const first = (repo.squash_merge_commit_title === 'PR_TITLE' ? undefined : onlyTitle) ?? title;
  const listed = onlyTitle === undefined ? messages.map((message) => `* ${message}`) : onlyBody;
  const rest = { COMMIT_MESSAGES: listed.join('\n'), PR_BODY: body }[repo.squash_merge_commit_message] ?? '';
  return `${first} (#${number})\n\n${rest}`;
}

/** The range as it would be if the merge had this message and took the place of the `squashed` commits. */
function rewritten(range: Range, message: string, squashed: ReadonlySet<Commit>): Range {
  const { head, ahead, counted, entryOf, dependenciesIn } = range;
  const entry: LogEntry = readEntry(`author <> ${head.time ?? 0}\n\n${message}`);
  const replaced = counted.filter((commit) => squashed.has(commit));
  const through = replaced.map((commit) => dependenciesIn?.(commit) ?? []);
  const headThrough = through.every(({ length }) => length) ? [...new Set(through.flat())] : [];
  return {
    ...range,
    ahead: ahead.filter((commit) => !squashed.has(commit)),
    counted: [...new Set([...(replaced.length ? [head] : []), ...counted.filter((commit) => !squashed.has(commit))])],
    merges: range.merges.filter((commit) => !squashed.has(commit)),
    squash: squashed.size ? head : undefined,
    entryOf: (commit) => (commit === head ? entry : entryOf(commit)),
    dependenciesIn: (commit, byItself) =>
      commit === head && replaced.length ? headThrough : (dependenciesIn?.(commit, byItself) ?? []),
  };
}

/** The message and the commits of a squash. */
async function squashOf(history: History, testMerge: Commit, pull: OpenPull): Promise<[string, Set<Commit>]> {
  const [base, head = testMerge] = testMerge.parents ?? [];
  const own = await history.settle([testMerge], () => commitsAhead(head, base));
  const ids = own.flatMap(({ id, parents = [] }) => (parents.length < 2 ? id : [])).reverse();
  const texts = (await readObjects(history.git, ids)).flatMap((object) => (object ? commitText(object) : []));
  const messages = texts.map((text) => text.replace(/^[^]*?\n\n/, ''));
  return [squashMessage(pull, messages), new Set(own)];
}

async function previewsOf(project: Project<ReleaseOptions>, pull: OpenPull, run: ReleaseContext): Promise<Preview[]> {
  const commit = await findTestMerge(project.workspace, pull, run.host.event);
  const merged = async (message: string, squashed = new Set<Commit>()): Promise<readonly PlannedPackage[]> => {
    const rewrite = (range: Range): Range => rewritten(range, message, squashed);
    const { packages } = await assemble(project, {
      target: { commit, branch: pull.base.ref },
      decide: ({ workspace, options }) => findNext({ ...workspace, rewrite }, options),
      tolerant: true,
    });
    return packages;
  };
  const squashed = async (): Promise<readonly PlannedPackage[]> =>
    merged(...(await squashOf(project.workspace.checkout.history, commit, pull)));
  const { repo } = pull.base;
  const onlySquashes = !repo.allow_merge_commit && !repo.allow_rebase_merge;
  const planned = await (onlySquashes ? squashed() : merged(repo.allow_merge_commit ? mergeMessage(pull) : ''));
  const others = !onlySquashes && repo.allow_squash_merge && pull.title ? await squashed() : planned;
  return planned.map((own, index) => {
    const other = others[index] ?? own;
    const problem = own.problem ?? other.problem;
    if (problem !== undefined) return inDoubt(problem);
    return { next: own.next, ifSquashed: nextVersion(other.next) === nextVersion(own.next) ? undefined : other.next };
  });
}

function inDoubt(problem: string): Preview {
  return { next: nothing('it cannot be worked out'), problem };
}

export function nextVersion(next: Next): string | undefined {
  return next.kind === 'none' ? undefined : versionOf(next.tag);
}

/** One for each selected package, or none unless the event is for an open pull request. It never fails the run. */
export async function previewMerge(project: Project<ReleaseOptions>, context: ReleaseContext): Promise<Preview[]> {
  const { success, output: pull } = v.safeParse(OpenPull, context.host.event.payload.pull_request);
  if (!success) return [];
  try {
    if (await isReleaseBranch(pull.base.ref, context)) return await previewsOf(project, pull, context);
    return project.selected.map(() => ({ next: nothing(`${pull.base.ref} is no release branch`) }));
  } catch (error) {
    if (!(error instanceof ZervError)) throw error;
    return project.selected.map(() => inDoubt(error.message));
  }
}
