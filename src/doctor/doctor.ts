import { listNames, quote, short, ZervError } from '../base/errors.js';
import { GLOBAL, lockName } from '../deploy/names.js';
import { Refs } from '../github/refs.js';
import { attempt, failed, passed, reading, unchecked, worstOf, type Check, type Finding } from './check.js';
import { checkCalls, checkJobs, checkRequiredChecks } from './jobs.js';
import { checkConfig } from './config.js';
import { checkEnvironments } from './environments.js';
import { checkLabels } from './labels.js';
import { checkGrants, checkReleasePull, checkToken, type Token, type Usage } from './permissions.js';
import { checkRulesets } from './rulesets.js';
import { scratchBranch } from './scratch.js';
import { findTargets, type Given, type Target } from './targets.js';
import { tryWrites, withoutWrites } from './trial.js';
import { checkEnabled, checkTriggers } from './triggers.js';
import { readWorkflows } from './workflows.js';

/** Runs every check, in the order of the table. */

export interface DoctorOptions extends Token {
  readonly given: Given;
  readonly defaultBranch: string;
  /** False outside a workflow, where the token is a person's. */
  readonly isWorkflowToken: boolean;
  /** The commit whose workflows are read, if not the default branch's head. */
  readonly commit?: string;
  /** The repository that this action was taken from. */
  readonly actionRepository?: string;
}

async function readUsage(options: DoctorOptions, head: string): Promise<{ usage: Usage; checks: Check[] }> {
  const { client, given, defaultBranch, commit = head } = options;
  const { declared, checks, ...config } = await checkConfig(client, head, commit);
  const read = await attempt(() => readWorkflows(client, commit, options.actionRepository));
  const { uses, jobs, faults } = read instanceof ZervError ? { uses: [], jobs: [], faults: [] } : read;
  const { targets, findings } = await findTargets({ uses, given, declared, defaultBranch });
  const files = listNames([...new Set(uses.map(({ file }) => file))]);
  const found = files
    ? passed(`Read ${files} at ${short(commit)}.`)
    : unchecked(read instanceof ZervError ? read.message : `No workflow at ${short(commit)} runs the action.`);
  const finding = worstOf([...faults.map(failed), ...findings, ...checkCalls(jobs, uses)], found);
  return { usage: { uses, jobs, targets, head, ...config }, checks: [...checks, { check: 'Workflows', ...finding }] };
}

async function checkSetup({ client, defaultBranch }: DoctorOptions, usage: Usage): Promise<Check[]> {
  const { uses, targets } = usage;
  const ofTargets = (check: string, work: () => Finding | Promise<Finding>): Promise<Check> =>
    reading(check, async () => (targets.length ? work() : unchecked('No environment was found or given.')));
  return [
    await reading('Workflows are enabled', () => checkEnabled(client, uses)),
    await reading('Required checks', () => checkRequiredChecks(client, usage)),
    { check: 'Permissions of the jobs', ...checkGrants(usage) },
    { check: 'Jobs that deploy', ...checkJobs(uses) },
    await ofTargets('Triggers', () => checkTriggers(targets, uses)),
    await ofTargets('Labels', () => checkLabels(client, targets)),
    await ofTargets('Branch rules of Environments', () => checkEnvironments(client, usage, defaultBranch)),
    ...(await checkReleasePull(client, usage)),
  ];
}

async function checkWrites(options: DoctorOptions, targets: readonly Target[]): Promise<Check[]> {
  const { client, given, readOnly, isWorkflowToken } = options;
  const lockPrefix = targets[0]?.name.prefix ?? given.lockPrefix ?? '';
  const names = targets.flatMap(({ name, locks }) => [name, ...locks, GLOBAL]);
  const locks = [...new Set(names.map(({ branch }) => branch))];
  const scratch = scratchBranch(client, lockPrefix);
  const rules = await attempt(() => checkRulesets(client, { scratch, locks }, isWorkflowToken));
  const { finding, noBranch } = rules instanceof ZervError ? { finding: unchecked(rules.message) } : rules;
  const writes = readOnly ? withoutWrites(readOnly) : await tryWrites(client, lockPrefix, noBranch);
  return [{ check: 'Rulesets', ...finding }, ...writes];
}

export async function examine(options: DoctorOptions): Promise<Check[]> {
  const { client, defaultBranch } = options;
  // A prefix that no branch can have is bad input, not a fault of the repository.
  lockName(options.given.lockPrefix ?? '', 'environment');
  // If even this cannot be read, one error says more than a table of checks that could not be made.
  const head = await new Refs(client).read(`heads/${defaultBranch}`);
  if (!head) throw new ZervError(`The default branch ${quote(defaultBranch)} does not exist yet. Push it first.`);
  const { usage, checks } = await readUsage(options, head.sha);
  checks.push(...(await checkSetup(options, usage)));
  client.renewDeadline();
  checks.push(...(await checkToken(options, usage)), ...(await checkWrites(options, usage.targets)));
  const notOurs = unchecked('Nothing here was tried with it. Run command: doctor in a workflow too.');
  return options.isWorkflowToken ? checks : [...checks, { check: "The workflow's token", ...notOurs }];
}
