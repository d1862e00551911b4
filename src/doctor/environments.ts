import { matchesBranch, patternMatcher } from '../base/patterns.js';
import { listNames, quote } from '../base/errors.js';
import { isSameName } from '../deploy/names.js';
import type { Client } from '../github/client.js';
import { branchPatternsOf, listEnvironments, listProtectedBranches, type GitHubEnvironment } from '../github/setup.js';
import { branchTriggerOf } from '../github/triggers.js';
import { failed, passed, unchecked, worstOf, type Finding } from './check.js';
import type { Usage } from './permissions.js';
import type { Target } from './targets.js';
import { isExpression, isReusable, describeJob, type Use } from './workflows.js';

/** Whether a GitHub Environment's branch rule lets in the runs that deploy. It judges a run's ref, not its commit. */

const PULL_PATTERN = 'refs/pull/*/merge';
const FROM_MATRIX = /\$\{\{\s*matrix\.environment\s*\}\}/g;

/** As Ruby's File.fnmatch with FNM_PATHNAME, in which `**` crosses slashes only as a whole part before a slash. */
function fits(pattern: string, name: string): boolean {
  const glob = pattern.replace(/\*{2,}(?!\/)|(?<=[^/*])\*{2,}/g, '*');
  return patternMatcher(glob.replace(/^!|[{}()|]/g, '\\$&'))(name);
}

const sampleOf = (pattern: string): string => pattern.replace(/\*+/g, 'x');

/** What the rule lacks, each as whom it refuses and the pattern that would let them in. */
function gapsIn(patterns: readonly string[], target: Target, defaultBranch: string): [who: string, add: string][] {
  const { plan, branch, pullBranches, handOver } = target;
  const admits = (name: string): boolean => patterns.some((pattern) => fits(pattern, name));
  // Commands and scheduled runs are on the default branch, whichever branch the environment follows.
  const own = [...new Set([defaultBranch, branch])];
  const runsOnBranch = handOver || !plan || branchTriggerOf(plan) !== undefined;
  const gaps = own
    .filter((name) => runsOnBranch && !admits(name))
    .map((name): [string, string] => [`runs on ${quote(name)}`, name]);
  const allowed = pullBranches.filter((pattern) => !pattern.startsWith('!'));
  if (!allowed.length) return gaps;
  const byLabel = !plan || plan.on.pull_request !== undefined || isReusable(plan);
  if (byLabel && !admits('refs/pull/1/merge')) gaps.push(['the runs of a labelled pull request', PULL_PATTERN]);
  // Branches that do not exist yet cannot be known, so it is enough that some allowed branch would get in.
  const others = patterns.filter((pattern) => !own.includes(pattern) && !pattern.startsWith('refs/'));
  const overlaps =
    allowed.some((pattern) => admits(sampleOf(pattern))) ||
    others.some((pattern) => matchesBranch(pullBranches, sampleOf(pattern)));
  if (handOver && !overlaps) {
    gaps.push(["dispatched runs on a pull request's branch", allowed[0]?.replace(/\*\*$/, '**/*') ?? '']);
  }
  return gaps;
}

/** Undefined where GitHub's documentation leaves it open. */
async function patternsOf(client: Client, environment: GitHubEnvironment): Promise<string[] | undefined> {
  const { name, deployment_branch_policy: policy } = environment;
  if (policy && !policy.protected_branches) return branchPatternsOf(client, name);
  const branches = policy ? await listProtectedBranches(client) : [];
  // "Protected branches only" lets everything in while no branch is protected.
  if (!branches.length) return ['**/*'];
  return branches.some(({ protection }) => protection?.enabled) ? branches.map((branch) => branch.name) : undefined;
}

interface Pairing {
  readonly target: Target;
  /** The GitHub Environment's name, which may still hold an expression. */
  readonly name: string;
  /** Undefined if the name is only assumed. */
  readonly job?: Use;
}

/** Only the jobs of a workflow that plans: any other runs on whatever ref a person chooses. */
function pairings({ uses, targets }: Usage): Pairing[] {
  return targets.flatMap((target): Pairing[] => {
    const { environment } = target.name;
    const jobs = uses.filter((use) => use.command === 'lock' && use.file === target.plan?.file);
    if (!jobs.length) return [{ target, name: environment }];
    return jobs.flatMap((job) => {
      const locked = job.inputs.environment;
      const isOthers = typeof locked === 'string' && !isExpression(locked) && !isSameName(locked, environment);
      const name = job.environment?.replace(FROM_MATRIX, () => environment);
      return name === undefined || isOthers ? [] : { target, name, job };
    });
  });
}

async function judge(client: Client, found: GitHubEnvironment, pairing: Pairing, main: string): Promise<Finding> {
  const subject = `The Environment ${quote(found.name)}`;
  const patterns = await patternsOf(client, found);
  if (!patterns) return unchecked(`${subject} takes protected branches only, and only rulesets protect them here.`);
  const gaps = gapsIn(patterns, pairing.target, main);
  if (!gaps.length) return passed();
  const refused = `${subject} refuses ${gaps.map(([who]) => who).join(', and ')}.`;
  const added = gaps.map(([, pattern]) => pattern);
  const orElse = added.includes(PULL_PATTERN) ? ', or give the environment an empty list of allowed branches' : '';
  const fix = `Add ${listNames(added)} to its selected branches${orElse}.`;
  if (pairing.job) return failed(`${refused} ${fix}`);
  return unchecked(`${refused} The job that deploys was not found, so it may not name this Environment. ${fix}`);
}

export async function checkEnvironments(client: Client, usage: Usage, defaultBranch: string): Promise<Finding> {
  const all = pairings(usage);
  if (!all.length) return passed('No job that deploys names an Environment.');
  const existing = await listEnvironments(client);
  const findings: Finding[] = [];
  for (const pairing of all) {
    const { name, job } = pairing;
    // GitHub creates a missing one, without rules.
    const found = existing.find((other) => other.name.toLowerCase() === name.toLowerCase());
    if (found) findings.push(await judge(client, found, pairing, defaultBranch));
    else if (job && isExpression(name) && existing.some((other) => other.deployment_branch_policy)) {
      findings.push(unchecked(`The ${describeJob(job)} takes its Environment from an expression.`));
    }
  }
  return worstOf(findings);
}
