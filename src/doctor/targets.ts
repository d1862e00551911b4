import { ZervError } from '../base/errors.js';
import { asRecord } from '../base/values.js';
import { parseYamlOrJson } from '../base/yaml.js';
import { environmentsIn, isSameName, type NamedEnvironment } from '../deploy/names.js';
import type { Declared, DeclaredEnvironment } from '../settings/environments.js';
import { readList } from '../settings/lists.js';
import { attempt, failed, unchecked, type Finding } from './check.js';
import { isExpression, isReusable, describeJob, pullTriggerOf, type Use } from './workflows.js';

/** Works out which environments there are, from zerv.toml, the workflows and the doctor's own inputs. */

/** The doctor's inputs, which replace those of a `plan` that it cannot find or read. */
export interface Given {
  readonly environments?: readonly string[];
  readonly labelPrefix: string;
  readonly lockPrefix?: string;
  readonly handOver: boolean;
}

type Rules = Pick<DeclaredEnvironment, 'name'> & Partial<DeclaredEnvironment>;

/** What the inputs of one `plan` say. */
interface Pipeline extends Omit<Given, 'environments'> {
  readonly environments: readonly Rules[];
  readonly services?: readonly string[];
}

/** An environment, as one `plan` deploys it. */
export interface Target extends NamedEnvironment, Pick<Rules, 'deploy' | 'holdFor' | 'require'> {
  /** Undefined if no workflow is known to plan it. */
  readonly plan?: Use;
  /** What it runs when no pull request holds it. */
  readonly branch: string;
  /** Patterns for the branches whose pull requests may take it. Empty if none may. */
  readonly pullBranches: readonly string[];
  readonly handOver: boolean;
  readonly filesDeployments: boolean;
}

export interface Sources {
  readonly uses: readonly Use[];
  readonly given: Given;
  /** What zerv.toml declares, which wins over inputs. */
  readonly declared?: Declared;
  readonly defaultBranch: string;
}

const DEFAULT_LABEL_PREFIX = 'deploy-';

function written({ inputs }: Use, name: string): string | undefined {
  const text = inputs[name];
  return typeof text === 'string' && text && !isExpression(text) ? text : undefined;
}

/** The inputs that decide names, but that only a run can work out. */
function openInputsOf({ inputs }: Use, declared: Declared | undefined): string[] {
  const settled = {
    environments: declared?.environments[0],
    'label-prefix': declared?.labelPrefix,
    'lock-prefix': declared?.lockPrefix,
  };
  return Object.entries(settled).flatMap(([name, value]) =>
    value === undefined && isExpression(inputs[name]) ? name : [],
  );
}

async function pipelineOf(plan: Use, given: Given): Promise<Pipeline> {
  const input = <T>(name: string, fallback: T): string | T | undefined =>
    isExpression(plan.inputs[name]) ? fallback : written(plan, name);
  const map = await parseYamlOrJson('allowed-branches', written(plan, 'allowed-branches') ?? '{}');
  const allowed = Object.entries(asRecord('allowed-branches', map));
  return {
    environments: readList('environments', input('environments', given.environments) ?? []).map((name) => {
      const entry = allowed.find(([other]) => isSameName(other, name));
      return { name, allowedBranches: entry && readList('allowed-branches', entry[1] ?? []) };
    }),
    services: readList('services', written(plan, 'services') ?? []),
    labelPrefix: input('label-prefix', given.labelPrefix) ?? DEFAULT_LABEL_PREFIX,
    lockPrefix: input('lock-prefix', given.lockPrefix),
    handOver: /^true$/i.test(String(input('hand-over', given.handOver))),
  };
}

function targetsOf(pipeline: Pipeline, { declared, defaultBranch }: Sources, plan?: Use): Target[] {
  const isDeclared = Boolean(declared?.environments.length);
  const all: readonly Rules[] = declared && isDeclared ? declared.environments : pipeline.environments;
  const prefix = declared?.lockPrefix ?? pipeline.lockPrefix ?? '';
  const labelPrefix = declared?.labelPrefix ?? pipeline.labelPrefix;
  const shared = {
    plan,
    handOver: isDeclared || pipeline.handOver,
    filesDeployments: isDeclared && declared?.githubDeployments === true,
  };
  const seesPulls = !plan || isReusable(plan) || pullTriggerOf(plan) !== undefined;
  // Only all names together show whether two of them would share a lock.
  environmentsIn({ prefix, labelPrefix, environments: all.map(({ name }) => name), services: [] });
  return all.flatMap(({ name, services = pipeline.services ?? [], branch = defaultBranch, ...rules }) => {
    const { deploy, holdFor, require, allowedBranches = ['**'] } = rules;
    const pullBranches = seesPulls && deploy !== 'manual' ? allowedBranches : [];
    const named = environmentsIn({ prefix, labelPrefix, environments: [name], services });
    return named.map((environment) => ({ ...environment, ...shared, deploy, holdFor, require, branch, pullBranches }));
  });
}

/** The findings are about the jobs whose inputs could not be read. */
export async function findTargets(sources: Sources): Promise<{ targets: Target[]; findings: Finding[] }> {
  const { uses, given, declared } = sources;
  const [targets, findings]: [Target[], Finding[]] = [[], []];
  for (const plan of uses.filter(({ command }) => command === 'plan')) {
    const open = openInputsOf(plan, declared);
    if (open.length && !given.environments?.length) {
      const fix = 'Give the doctor the environments and their prefixes.';
      findings.push(unchecked(`The ${describeJob(plan)} takes ${open.join(' and ')} from an expression. ${fix}`));
      continue;
    }
    const found = await attempt(async () => targetsOf(await pipelineOf(plan, given), sources, plan));
    if (found instanceof ZervError) findings.push(failed(`In the ${describeJob(plan)}: ${found.message}`));
    else targets.push(...found);
  }
  const others = targetsOf({ ...given, environments: (given.environments ?? []).map((name) => ({ name })) }, sources);
  const isPlanned = (other: Target): boolean =>
    targets.some(({ name }) => isSameName(name.environment, other.name.environment));
  return { targets: [...targets, ...others.filter((other) => !isPlanned(other))], findings };
}
