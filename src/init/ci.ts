import { posix } from 'node:path';
import { quote } from '../base/errors.js';
import type { Fields } from '../base/values.js';
import { matchesCheck } from '../github/required-checks.js';
import { admitsBranch, branchTriggerOf, listOf } from '../github/triggers.js';
import { tableAt, textAt, valueAt } from '../workspaces/manifests.js';
import type { Draft } from './draft.js';
import type { Survey, Workflow } from './survey.js';
import { hasFile } from './tools/common.js';
import type { Ci, WorkflowOptions } from './workflow-options.js';

/** Finds the team's tests, and the names of the checks that they file. */

export type Tests = Required<Pick<WorkflowOptions, 'ciJob'>> & Pick<WorkflowOptions, 'ci'>;

const LOCK_FILES = { pnpm: ['pnpm-lock.yaml'], yarn: ['yarn.lock'], bun: ['bun.lock', 'bun.lockb'] } as const;
/** The names of a workflow that runs the tests, the likeliest first. */
const CI_NAMES = [
  /^(ci|tests?)$/i,
  /(^|[-_. ])(ci|tests?)($|[-_. ])/i,
  /(^|[-_. ])(build|checks?|main|verify|node|rust|go|python)/i,
];
/** Checks of zerv.yml's own jobs. A required pattern that matched one would wait for itself. */
const OWN_CHECKS = ['flow / flow', 'build 1.0.0 api', 'deploy staging api', 'publish v1.0.0', 'preview'];
const IS_TEST = /test|^ci$/i;

/** A job with a condition may be skipped, as may those that need it, and a check that is skipped never passes. */
function alwaysRuns(jobs: Fields, id: string, seen = new Set<string>()): boolean {
  if (seen.has(id)) return true;
  const condition = textAt(jobs[id], 'if');
  if (condition !== undefined) return /^(\$\{\{)?\s*(always\(\)|!\s*cancelled\(\))\s*(\}\})?$/.test(condition.trim());
  const needs = [valueAt(jobs[id], 'needs') ?? []].flat();
  return id in jobs && needs.every((other) => typeof other === 'string' && alwaysRuns(jobs, other, seen.add(id)));
}

/** A matrix adds its values to a job's name, and a called workflow the names of its jobs. */
function checksOf({ jobs }: Workflow, ciJob: string): string[] {
  const required = Object.entries(jobs).filter(([, job]) => (valueAt(job, 'continue-on-error') ?? 'false') === 'false');
  const named = required.flatMap(([id, job]) => {
    const name = (textAt(job, 'name') ?? id).replace(/\$\{\{.*?\}\}/gs, '*').trim();
    const isMatrix = valueAt(job, 'strategy', 'matrix') !== undefined && !name.includes('*');
    const endings = isMatrix ? ['*', ' (*)'] : [textAt(job, 'uses') ? ' / *' : ''];
    const patterns = [...endings.map((ending) => name + ending), `${ciJob} / ${name}*`];
    const pattern = patterns.find((each) => !OWN_CHECKS.some((own) => matchesCheck(each, own)));
    return pattern && alwaysRuns(jobs, id) ? pattern : [];
  });
  // The jobs with conditions count whenever they run.
  const takesAll = named.length < required.length && required.length === Object.keys(jobs).length;
  return [...new Set(named), ...(takesAll ? [`${ciJob} / *`] : [])];
}

/** The likeliest of the workflows that can be called, and that no other of them calls. */
function findCiWorkflow(workflows: readonly Workflow[]): Workflow | undefined {
  const usable = workflows.filter((workflow) => {
    const { pull_request: pull, push, workflow_call: call } = workflow.on;
    const needsInput = Object.values(tableAt(call, 'inputs') ?? {}).some(
      (input) => valueAt(input, 'required') === 'true',
    );
    return (pull ?? push ?? call) !== undefined && checksOf(workflow, 'ci').length > 0 && !needsInput;
  });
  const named = (pattern: RegExp): Workflow[] => usable.filter(({ file }) => pattern.test(posix.parse(file).name));
  const withTests = usable.filter(({ jobs }) => Object.keys(jobs).some((id) => IS_TEST.test(id)));
  const [exact = [], ...loose] = CI_NAMES.map(named);
  const ranked = [...exact.filter((workflow) => withTests.includes(workflow)), ...exact, ...withTests, ...loose.flat()];
  return ranked.find(({ file }) => !ranked.some(({ text }) => text.includes(`./${file}`)));
}

/** All that the workflow and its jobs ask for, with `write` winning over `read`. */
function permissionsOf({ document, jobs }: Workflow): Record<string, string> {
  const asked = [document, ...Object.values(jobs)].flatMap((each) =>
    Object.entries(tableAt(each, 'permissions') ?? {}),
  );
  const at = (level: string): [string, string][] =>
    asked.flatMap(([scope, given]) => (given === level && /^[a-z-]+$/.test(scope) ? [[scope, level]] : []));
  return Object.fromEntries([...at('read'), ...at('write')]);
}

/** zerv.yml runs the tests on the default branch. Without its only branch, the trigger would run on every push. */
function pushAdvice(workflow: Workflow, branch: string): string | undefined {
  const push = branchTriggerOf(workflow);
  if (!push || !admitsBranch(push, branch)) return undefined;
  const isOnlyRef = listOf(push.branches).join() === branch && (push.tags ?? push['tags-ignore']) === undefined;
  return `${isOnlyRef ? 'remove' : `take ${quote(branch)} out of`} the trigger push, or the tests run twice`;
}

function callWorkflow(workflow: Workflow, { defaultBranch }: Survey, draft: Draft): Ci {
  const { file, text, document, on, jobs } = workflow;
  const declared = Object.keys(tableAt(on.workflow_call, 'secrets') ?? {});
  const used = [...JSON.stringify([document.env, jobs]).matchAll(/\bsecrets\.(\w+)/g)].flatMap(([, name = '']) =>
    /^GITHUB_TOKEN$/i.test(name) ? [] : name,
  );
  const undeclared = [...new Set(used)].filter((name) => !declared.includes(name));
  const changes = [
    !on.workflow_call && 'add the trigger workflow_call',
    undeclared.length > 0 && `declare the secrets ${undeclared.join(', ')} under workflow_call`,
    !on.pull_request && 'add the trigger pull_request, unless a workflow that you keep calls it',
    pushAdvice(workflow, defaultBranch),
    /permissions:\s*(read|write)-all/.test(text) && 'replace read-all or write-all with the permissions that it needs',
  ].filter(Boolean);
  if (changes.length) draft.steps.push(`In ${quote(file)}, which zerv.yml calls: ${changes.join('; ')}.`);
  const secrets = [...declared, ...undeclared].filter((name) => /^\w+$/.test(name));
  return { workflow: posix.basename(file), secrets, permissions: permissionsOf(workflow) };
}

function testScript(survey: Survey): Ci | undefined {
  const script = textAt(survey.packageJson, 'scripts', 'test');
  if (!script || script.includes('no test specified')) return undefined;
  const managers = Object.keys(LOCK_FILES) as (keyof typeof LOCK_FILES)[];
  const setup = managers.find((name) => LOCK_FILES[name].some((file) => hasFile(survey, file))) ?? 'npm';
  return { script: setup === 'bun' ? 'bun run test' : `${setup} test`, setup };
}

/** `replaced` are the workflows that release today, without their release jobs. They are the last choice. */
export function setUpCi(survey: Survey, replaced: readonly Workflow[], draft: Draft): Tests {
  const jobNames = survey.workflows.flatMap(({ jobs }) =>
    Object.entries(jobs).map(([id, job]) => textAt(job, 'name') ?? id),
  );
  const ciJob = jobNames.includes('ci') ? 'ci-on-push' : 'ci';
  const workflow =
    findCiWorkflow(survey.workflows.filter(({ file }) => !replaced.some((other) => other.file === file))) ??
    findCiWorkflow(replaced.filter(({ on }) => on.pull_request));
  const ci = workflow ? callWorkflow(workflow, survey, draft) : testScript(survey);
  const checks = workflow ? checksOf(workflow, ciJob) : [ciJob];
  if (ci) draft.put('required_checks', checks, 'A commit is released only when these have passed');
  else
    draft.steps.push('No tests were found, so every commit is released untested. Name your checks in required_checks.');
  const hasLock = ['package-lock.json', 'npm-shrinkwrap.json'].some((file) => hasFile(survey, file));
  if (textAt(ci, 'setup') === 'npm' && !hasLock) draft.steps.push('Commit a package-lock.json, which npm ci needs.');
  return { ci, ciJob };
}
