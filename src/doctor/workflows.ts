import { quote, ZervError } from '../base/errors.js';
import { isRecord, type Fields } from '../base/values.js';
import { parseYamlOrJson } from '../base/yaml.js';
import type { Client } from '../github/client.js';
import { Files } from '../github/files.js';
import { listWorkflowFiles, WORKFLOWS } from '../github/setup.js';
import { attempt } from './check.js';

/** Finds where a repository's workflows use the action. It reads them as they are written, and evaluates nothing. */

/** One command of the action in one job. A call of flow.yml counts as the commands that it runs. */
export interface Use {
  readonly file: string;
  /** The workflow's triggers, each with its filters. */
  readonly on: Readonly<Record<string, Fields>>;
  readonly job: string;
  /** The job's `if`. */
  readonly condition: string;
  readonly command: string;
  readonly inputs: Fields;
  /** Undefined if neither the job nor the workflow says. */
  readonly permissions: unknown;
  /** It is given another token than the job's. */
  readonly hasOwnToken: boolean;
  /** The name of the job's GitHub Environment. */
  readonly environment?: string;
  /** Whether the job has the run's own commit in its workspace. */
  readonly checksOutRun?: boolean;
  /** Whether the job reads the output `acquired`, or passes it on. */
  readonly readsAcquired?: boolean;
}

export interface Job extends Pick<Use, 'file' | 'on' | 'job' | 'condition'> {
  /** The name of its check. A matrix's values are left open. */
  readonly name: string;
  /** The file of the workflow that it calls, if that is in this repository. */
  readonly calls?: string;
  readonly needs: readonly string[];
}

export interface Workflows {
  readonly uses: readonly Use[];
  /** The jobs of all workflows, also of those that do not use the action. */
  readonly jobs: readonly Job[];
  /** Why a workflow that names the action could not be parsed. */
  readonly faults: readonly string[];
}

const fieldsOf = (value: unknown): Fields => (isRecord(value) ? value : {});
const textOf = (value: unknown): string | undefined => (typeof value === 'string' && value ? value : undefined);

/** A key such as `types` or `branches` takes one value or a list. */
export function listOf(value: unknown): string[] {
  return [value].flat().filter((entry) => typeof entry === 'string');
}

export function isExpression(value: unknown): boolean {
  return typeof value === 'string' && value.includes('${{');
}

/** A switch that is written out. Undefined if it is left out or is an expression. */
export function switchOf({ inputs }: Use, name: string): boolean | undefined {
  const text = String(inputs[name]).toLowerCase();
  return text === 'true' || text === 'false' ? text === 'true' : undefined;
}

function triggersOf(on: unknown): Use['on'] {
  const entries = isRecord(on) ? Object.entries(on) : listOf(on).map((name) => [name, {}] as const);
  return Object.fromEntries(entries.map(([name, filters]) => [name, fieldsOf(filters)]));
}

/** An expression may choose among commands, which it then has in quotes. */
function commandsOf(command = ''): string[] {
  return isExpression(command) ? [...command.matchAll(/'(\w+)'/g)].map(([, word = '']) => word) : [command];
}

function isOwnToken(token: unknown): boolean {
  return Boolean(textOf(token)) && !/^\$\{\{\s*(github\.token|secrets\.GITHUB_TOKEN)\s*\}\}$/i.test(String(token));
}

function isDefaultCheckout(step: Fields): boolean {
  const { ref, path, repository } = fieldsOf(step.with);
  return /^actions\/checkout@/.test(textOf(step.uses) ?? '') && (ref ?? path ?? repository) === undefined;
}

function jobsIn(file: string, workflow: Fields): Job[] {
  return Object.entries(fieldsOf(workflow.jobs)).map(([job, value]) => {
    const { name, strategy, uses, needs, if: condition } = fieldsOf(value);
    return {
      ...{ file, on: triggersOf(workflow.on), job, condition: textOf(condition) ?? '', needs: listOf(needs) },
      name: (textOf(name) ?? job) + (fieldsOf(strategy).matrix ? ' (…)' : ''),
      calls: /^\.\/\.github\/workflows\/(.+)/.exec(textOf(uses) ?? '')?.[1],
    };
  });
}

function usesIn(file: string, workflow: Fields, isOurs: (text: string) => boolean): Use[] {
  return Object.entries(fieldsOf(workflow.jobs)).flatMap(([name, value]) => {
    const job = fieldsOf(value);
    const shared = {
      ...{ file, on: triggersOf(workflow.on), job: name, permissions: job.permissions ?? workflow.permissions },
      condition: textOf(job.if) ?? '',
      environment: textOf(job.environment) ?? textOf(fieldsOf(job.environment).name),
    };
    const called = textOf(job.uses) ?? '';
    if (isOurs(called) && called.includes('/flow.yml@')) {
      const hasOwnToken = isOwnToken(fieldsOf(job.secrets).token);
      const plan = { ...shared, command: 'plan', inputs: fieldsOf(job.with), hasOwnToken };
      return switchOf(plan, 'release') === false ? [plan] : [plan, { ...plan, command: 'release' }];
    }
    const steps = (Array.isArray(job.steps) ? job.steps : []).map(fieldsOf);
    const conduct = {
      checksOutRun: steps.some(isDefaultCheckout),
      readsAcquired: JSON.stringify(job).includes('acquired'),
    };
    return steps
      .filter(({ uses }) => uses === './' || isOurs(textOf(uses) ?? ''))
      .flatMap((step) => {
        const inputs = fieldsOf(step.with);
        const hasOwnToken = isOwnToken(inputs.token);
        return commandsOf(textOf(inputs.command)).map((command) => ({
          ...shared,
          ...conduct,
          command,
          inputs,
          hasOwnToken,
        }));
      });
  });
}

/** Other actions have a `command: plan` too, so ours is known by `zerv` in its name, or as `ownRepository`. */
export async function readWorkflows(client: Client, commit: string, ownRepository?: string): Promise<Workflows> {
  const marks = ['zerv', ...(ownRepository ? [`${ownRepository}@`, `${ownRepository}/`] : [])];
  const isOurs = (text: string): boolean => marks.some((mark) => text.toLowerCase().includes(mark.toLowerCase()));
  const [uses, jobs, faults]: [Use[], Job[], string[]] = [[], [], []];
  for (const file of await listWorkflowFiles(client, commit)) {
    const text = (await new Files(client).read(commit, `${WORKFLOWS}/${file}`, quote(file))) ?? '';
    const workflow = await attempt(() => parseYamlOrJson(quote(file), text));
    if (!(workflow instanceof ZervError)) {
      uses.push(...usesIn(file, fieldsOf(workflow), isOurs));
      jobs.push(...jobsIn(file, fieldsOf(workflow)));
    } else if (isOurs(text)) faults.push(workflow.message);
  }
  return { uses, jobs, faults };
}

/** How a message names the job. */
export function describeJob({ file, job }: Pick<Use, 'file' | 'job'>): string {
  return `job ${quote(job)} of ${quote(file)}`;
}

export function pullTriggerOf({ on }: Pick<Use, 'on'>): Fields | undefined {
  return on.pull_request ?? on.pull_request_target;
}

/** The trigger `push`, unless it is for tags alone. */
export function branchTriggerOf({ on: { push } }: Use): Fields | undefined {
  const has = (filter: string): boolean => (push?.[filter] ?? push?.[`${filter}-ignore`]) !== undefined;
  return has('branches') || !has('tags') ? push : undefined;
}

/** Its caller has the triggers and the permissions. */
export function isReusable({ on }: Use): boolean {
  return on.workflow_call !== undefined;
}
