import { isRecord } from '../base/values.js';
import type { Client } from '../github/client.js';
import { isPermitted, type Scope } from '../github/probes.js';
import { letsActionsOpenPulls } from '../github/setup.js';
import { failed, passed, reading, unchecked, worstOf, type Check, type Finding } from './check.js';
import { scratchName } from './scratch.js';
import type { Target } from './targets.js';
import { describeJob, switchOf, type Job, type Use } from './workflows.js';

/** What each job needs, held against what its workflow grants and against the doctor's own token. */

interface Need {
  readonly scope: Scope | 'contents';
  readonly level: 'read' | 'write';
  /** Completes "It is needed for ...". */
  readonly purpose: string;
}

/** What the repository does with the action. */
export interface Usage {
  readonly uses: readonly Use[];
  readonly targets: readonly Target[];
  readonly jobs: readonly Job[];
  readonly hasReleasePull: boolean;
  readonly requiredChecks: readonly string[];
  /** The default branch's newest commit. */
  readonly head: string;
}

const NEEDS = {
  refs: { scope: 'contents', level: 'write', purpose: 'locks, the deployment state and tags' },
  labels: { scope: 'pull-requests', level: 'read', purpose: 'reading labels' },
  comment: { scope: 'pull-requests', level: 'write', purpose: 'the comment, unless comment is false' },
  releasePull: { scope: 'pull-requests', level: 'write', purpose: 'the release pull request' },
  runs: { scope: 'actions', level: 'read', purpose: 'freeing the lock of a run that has died' },
  dispatch: { scope: 'actions', level: 'write', purpose: 'dispatching the next run' },
  deployments: { scope: 'deployments', level: 'write', purpose: 'github_deployments' },
  checks: { scope: 'checks', level: 'read', purpose: 'required_checks' },
  statuses: { scope: 'statuses', level: 'read', purpose: 'required_checks' },
} as const satisfies Record<string, Need>;

const asYaml = ({ scope, level }: Need): string => `${scope}: ${level}`;

function deployNeeds(command: string, comments: boolean, targets: readonly Target[]): Need[] {
  return [
    NEEDS.refs,
    comments ? NEEDS.comment : NEEDS.labels,
    targets.some(({ handOver }) => handOver) ? NEEDS.dispatch : NEEDS.runs,
    ...(command === 'lock' && targets.some(({ filesDeployments }) => filesDeployments) ? [NEEDS.deployments] : []),
  ];
}

/** The environments that a step acts on: those of its own workflow or, if that plans none, any. */
function targetsFor({ file }: Use, targets: readonly Target[]): readonly Target[] {
  const own = targets.filter(({ plan }) => plan?.file === file);
  return own.length ? own : targets;
}

function commandNeeds(use: Use, { targets, hasReleasePull }: Usage): Need[] {
  const { command } = use;
  if (switchOf(use, 'dry-run') && command !== 'plan') return [];
  if (command === 'release' && hasReleasePull) return [NEEDS.refs, NEEDS.releasePull];
  if (command === 'release' || command === 'tag') return [NEEDS.refs];
  if (command === 'plan') {
    const own = targets.filter(({ plan }) => plan === use);
    const comments = switchOf(use, 'comment') !== false && own.some(({ pullBranches }) => pullBranches.length);
    return own.length ? deployNeeds(command, comments, own) : [];
  }
  const writes = command === 'lock' || command === 'unlock' || (command === 'status' && switchOf(use, 'sweep'));
  if (!writes) return [];
  // A freeze deploys nothing.
  return deployNeeds(use.inputs.owner ? 'freeze' : command, false, targetsFor(use, targets));
}

/** Whatever releases, deploys, reports or dispatches the next run reads checks. A freeze does none of these. */
function needsOf(use: Use, usage: Usage): Need[] {
  const needs = commandNeeds(use, usage);
  const readsChecks = use.command === 'status' || (needs.length && use.command !== 'tag' && !use.inputs.owner);
  return usage.requiredChecks.length && readsChecks ? [...needs, NEEDS.checks, NEEDS.statuses] : needs;
}

function isGranted(permissions: unknown, { scope, level }: Need): boolean {
  const granted = isRecord(permissions) ? permissions[scope] : String(permissions).replace(/-all$/, '');
  return granted === 'write' || granted === level;
}

function findingsFor(use: Use, usage: Usage): Finding[] {
  const needs = needsOf(use, usage);
  const job = `The ${describeJob(use)}`;
  const isOpen = use.command === 'plan' && Boolean(use.inputs.environments);
  if (!needs.length) return isOpen ? [unchecked(`${job} has environments that could not be read.`)] : [];
  if (use.hasOwnToken) return [unchecked(`${job} is given a token of its own. Run the doctor with that token.`)];
  if (use.permissions === undefined) {
    return [unchecked(`${job} has no permissions:, so it gets the repository's default or its caller's.`)];
  }
  return needs
    .filter((need) => !isGranted(use.permissions, need))
    .map((need) => failed(`${job} needs ${asYaml(need)} for ${need.purpose}. Add it under permissions:.`));
}

export function checkGrants(usage: Usage): Finding {
  if (!usage.uses.length) return unchecked('No job was found.');
  return worstOf(usage.uses.flatMap((use) => findingsFor(use, usage)));
}

/** The most that any job needs of each scope. The trial of writes stands for `contents`. */
function allNeeds(usage: Usage): (Need & { scope: Scope })[] {
  const { uses, targets } = usage;
  const unplanned = targets.filter(({ plan }) => !plan);
  const all = [
    ...uses.flatMap((use) => needsOf(use, usage)),
    ...(unplanned.length || !uses.length ? deployNeeds('lock', true, unplanned) : []),
  ];
  return (['pull-requests', 'actions', 'deployments', 'checks', 'statuses'] as const).flatMap((scope) => {
    const own = all.filter((need) => need.scope === scope);
    const need = own.find(({ level }) => level === 'write') ?? own[0];
    return need ? { ...need, scope } : [];
  });
}

export interface Token {
  readonly client: Client;
  /** Why the token says nothing of what a deployment may write. */
  readonly readOnly?: string;
  /** The file of the workflow that runs the doctor. */
  readonly workflow?: string;
}

export async function checkToken(token: Token, usage: Usage): Promise<Check[]> {
  const { client, readOnly } = token;
  const workflow = usage.targets.find(({ plan, handOver }) => plan && handOver)?.plan?.file ?? token.workflow;
  const probe = async (need: Need & { scope: Scope }): Promise<Finding> => {
    if (readOnly) return unchecked(readOnly);
    if (need.purpose === NEEDS.dispatch.purpose && !workflow) return unchecked('There is no workflow to try it on.');
    if (await isPermitted(client, { ...need, absentBranch: scratchName(client), workflow, commit: usage.head }))
      return passed();
    return failed(`It is needed for ${need.purpose}. Grant it to the token that the doctor and the deployment use.`);
  };
  const checks: Check[] = [];
  for (const need of allNeeds(usage)) checks.push(await reading(`Token has ${asYaml(need)}`, () => probe(need)));
  return checks;
}

const OPEN_PULLS = '"Allow GitHub Actions to create and approve pull requests", under Settings, Actions, General';

/** The setting binds only `GITHUB_TOKEN`. */
export async function checkReleasePull(client: Client, { uses, hasReleasePull }: Usage): Promise<Check[]> {
  if (!hasReleasePull || uses.some(({ command, hasOwnToken }) => command === 'release' && hasOwnToken)) return [];
  const check = await reading('Opening the release pull request', async () => {
    const isAllowed = await letsActionsOpenPulls(client);
    if (isAllowed === undefined) return unchecked(`Only an administrator can read ${OPEN_PULLS}. It must be on.`);
    return isAllowed ? passed() : failed(`GITHUB_TOKEN may not open it. Turn on ${OPEN_PULLS}.`);
  });
  return [check];
}
