import { quote, ZervError } from '../base/errors.js';
import { isRecord, type Fields } from '../base/values.js';
import { parseYamlOrJson } from '../base/yaml.js';
import type { Client } from '../github/client.js';
import { Files } from '../github/files.js';
import { listWorkflowFiles } from '../github/setup.js';
import { listOf, triggersOf, WORKFLOWS, type Triggers } from '../github/triggers.js';
import { attempt } from './check.js';

/** Finds where a repository's workflows use the action. It reads them as they are written, and evaluates nothing. */

export interface Job {
  readonly file: string;
  readonly on: Triggers;
  readonly job: string;
  /** The job's `if`. */
  readonly condition: string;
  /** The name of its check. A matrix's values are left open. */
  readonly name: string;
  /** The file of the workflow that it calls, if that is in this repository. */
  readonly calls?: string;
  readonly needs: readonly string[];
  /** Undefined if neither the job nor the workflow says. */
  readonly permissions: unknown;
  /** The name of the job's GitHub Environment. */
  readonly environment?: string;
}

/** One command of the action in one job. A call of flow.yml counts as the commands that it runs. */
export interface Use extends Job {
  readonly command: string;
  readonly inputs: Fields;
  /** It is given another token than the job's. */
  readonly hasOwnToken: boolean;
  /** Whether the job has the run's own commit in its workspace. */
  readonly checksOutRun?: boolean;
  /** Whether the job reads the output `acquired`, or passes it on. */
  readonly readsAcquired?: boolean;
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

export function isExpression(value: unknown): boolean {
  return typeof value === 'string' && value.includes('${{');
}

/** A switch that is written out. Undefined if it is left out or is an expression. */
export function switchOf({ inputs }: Use, name: string): boolean | undefined {
  const text = String(inputs[name]).toLowerCase();
  return text === 'true' || text === 'false' ? text === 'true' : undefined;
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

function jobOf(file: string, workflow: Fields, id: string, fields: Fields): Job {
  return {
    file,
    on: triggersOf(workflow.on),
    job: id,
    condition: textOf(fields.if) ?? '',
    name: (textOf(fields.name) ?? id) + (fieldsOf(fields.strategy).matrix ? ' (…)' : ''),
    calls: /^\.\/\.github\/workflows\/(.+)/.exec(textOf(fields.uses) ?? '')?.[1],
    needs: listOf(fields.needs),
    permissions: fields.permissions ?? workflow.permissions,
    environment: textOf(fields.environment) ?? textOf(fieldsOf(fields.environment).name),
  };
}

function usesIn(job: Job, fields: Fields, isOurs: (text: string) => boolean): Use[] {
  const called = textOf(fields.uses) ?? '';
  if (isOurs(called) && called.includes('/flow.yml@')) {
    const hasOwnToken = isOwnToken(fieldsOf(fields.secrets).token);
    const plan = { ...job, command: 'plan', inputs: fieldsOf(fields.with), hasOwnToken };
    return switchOf(plan, 'release') === false ? [plan] : [plan, { ...plan, command: 'release' }];
  }
  const steps = (Array.isArray(fields.steps) ? fields.steps : []).map(fieldsOf);
  const checksOutRun = steps.some(isDefaultCheckout);
  const readsAcquired = JSON.stringify(fields).includes('acquired');
  const ours = steps.filter(({ uses }) => uses === './' || isOurs(textOf(uses) ?? ''));
  return ours.flatMap((step) => {
    const inputs = fieldsOf(step.with);
    const use = { ...job, checksOutRun, readsAcquired, inputs, hasOwnToken: isOwnToken(inputs.token) };
    return commandsOf(textOf(inputs.command)).map((command) => ({ ...use, command }));
  });
}

/** Other actions have a `command: plan` too, so ours is known by `zerv` in its name, or as `ownRepository`. */
export async function readWorkflows(client: Client, commit: string, ownRepository?: string): Promise<Workflows> {
  const marks = ['zerv', ...(ownRepository ? [`${ownRepository}@`, `${ownRepository}/`] : [])];
  const isOurs = (text: string): boolean => marks.some((mark) => text.toLowerCase().includes(mark.toLowerCase()));
  const [uses, jobs, faults]: [Use[], Job[], string[]] = [[], [], []];
  for (const file of await listWorkflowFiles(client, commit)) {
    const text = (await new Files(client).read(commit, `${WORKFLOWS}/${file}`, quote(file))) ?? '';
    const workflow = await attempt(async () => fieldsOf(await parseYamlOrJson(quote(file), text)));
    if (workflow instanceof ZervError) {
      if (isOurs(text)) faults.push(workflow.message);
      continue;
    }
    for (const [id, fields] of Object.entries(fieldsOf(workflow.jobs))) {
      const job = jobOf(file, workflow, id, fieldsOf(fields));
      jobs.push(job);
      uses.push(...usesIn(job, fieldsOf(fields), isOurs));
    }
  }
  return { uses, jobs, faults };
}

/** How a message names the job. */
export function describeJob({ file, job }: Job): string {
  return `job ${quote(job)} of ${quote(file)}`;
}

export function pullTriggerOf({ on }: Job): Fields | undefined {
  return on.pull_request ?? on.pull_request_target;
}

/** Its caller has the triggers and the permissions. */
export function isReusable({ on }: Use): boolean {
  return on.workflow_call !== undefined;
}
