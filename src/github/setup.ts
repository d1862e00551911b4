import * as v from 'valibot';
import { quote } from '../base/errors.js';
import { ApiError, type Client } from './client.js';
import { encodePath, READ } from './refs.js';
import { itemsAt } from './shapes.js';
import { WORKFLOWS } from './triggers.js';

/** How a repository is set up: its workflow files, labels, rulesets and Environments. */

export async function listWorkflowFiles(client: Client, commit: string): Promise<string[]> {
  const reply = v.array(v.object({ name: v.string(), type: v.string() }));
  const path = `contents/${WORKFLOWS}?ref=${commit}`;
  const entries = (await client.find({ path, reply, doing: 'list the workflows', needs: READ })) ?? [];
  return entries.filter(({ name, type }) => type === 'file' && /\.ya?ml$/.test(name)).map(({ name }) => name);
}

const Workflow = v.object({ path: v.string(), state: v.string() });

/** The workflows that GitHub has seen. The `state` of one that cannot run starts with `disabled`. */
export function listWorkflowStates(client: Client): Promise<v.InferOutput<typeof Workflow>[]> {
  const reply = itemsAt('workflows', v.array(Workflow));
  return client.list({ path: 'actions/workflows', reply, doing: 'list the workflows', needs: '`actions: read`' });
}

export async function listRecentCommits(client: Client, head: string, count: number): Promise<string[]> {
  const [path, reply] = [`commits?sha=${head}&per_page=${count}`, v.array(v.object({ sha: v.string() }))];
  return (await client.get({ path, reply, doing: 'list commits', needs: READ })).map(({ sha }) => sha);
}

export async function listLabels(client: Client): Promise<string[]> {
  const reply = v.array(v.object({ name: v.string() }));
  const call = { path: 'labels', reply, doing: 'list the labels', needs: '`pull-requests: read`' };
  return (await client.list(call)).map(({ name }) => name);
}

const Rule = v.object({ type: v.string(), ruleset_id: v.number() });
export type Rule = v.InferOutput<typeof Rule>;

/** The rules of the rulesets that cover a branch, which need not exist. Classic branch protection is not among them. */
export async function rulesFor(client: Client, branch: string): Promise<Rule[]> {
  const path = `rules/branches/${encodePath(branch)}`;
  try {
    return await client.list({ path, reply: v.array(Rule), doing: `read the rules for ${quote(branch)}`, needs: READ });
  } catch (error) {
    // A private repository on the free plan has no rulesets, and says so with a 403.
    if (error instanceof ApiError && error.message.includes('Upgrade to GitHub')) return [];
    throw error;
  }
}

export interface Ruleset {
  readonly name: string;
  /** Whether this token may bypass it outside a pull request. Undefined if GitHub does not say. */
  readonly isBypassed?: boolean;
}

export async function readRuleset(client: Client, id: number): Promise<Ruleset> {
  const reply = v.object({ name: v.string(), current_user_can_bypass: v.optional(v.string()) });
  const found = await client.find({ path: `rulesets/${id}`, reply, doing: `read ruleset ${id}`, needs: READ });
  const bypass = found?.current_user_can_bypass;
  return { name: found?.name ?? String(id), isBypassed: bypass ? ['always', 'exempt'].includes(bypass) : undefined };
}

const READ_ENVIRONMENTS = '`actions: read`';

const GitHubEnvironment = v.object({
  name: v.string(),
  deployment_branch_policy: v.nullish(v.object({ protected_branches: v.boolean() })),
});
export type GitHubEnvironment = v.InferOutput<typeof GitHubEnvironment>;

export async function listEnvironments(client: Client): Promise<GitHubEnvironment[]> {
  const reply = itemsAt('environments', v.optional(v.array(GitHubEnvironment), []));
  return client.list({ path: 'environments', reply, doing: 'list the Environments', needs: READ_ENVIRONMENTS });
}

/** The patterns of an Environment's "Selected branches and tags", without those for tags. */
export async function branchPatternsOf(client: Client, environment: string): Promise<string[]> {
  const reply = itemsAt('branch_policies', v.array(v.object({ name: v.string(), type: v.optional(v.string()) })));
  const path = `environments/${encodeURIComponent(environment)}/deployment-branch-policies`;
  const call = { path, reply, doing: `read the branch rule of ${quote(environment)}`, needs: READ_ENVIRONMENTS };
  return (await client.list(call)).filter(({ type }) => type !== 'tag').map(({ name }) => name);
}

const ProtectedBranch = v.object({
  name: v.string(),
  /** Classic branch protection, as against a ruleset. */
  protection: v.optional(v.object({ enabled: v.optional(v.boolean()) })),
});

export function listProtectedBranches(client: Client): Promise<v.InferOutput<typeof ProtectedBranch>[]> {
  const reply = v.array(ProtectedBranch);
  return client.list({ path: 'branches?protected=true', reply, doing: 'list the protected branches', needs: READ });
}

/** Undefined if the token may not read the setting, as no `GITHUB_TOKEN` may. */
export async function letsActionsOpenPulls(client: Client): Promise<boolean | undefined> {
  const reply = v.object({ can_approve_pull_request_reviews: v.boolean() });
  const call = { path: 'actions/permissions/workflow', reply, doing: 'read the settings of Actions', needs: '' };
  try {
    return (await client.get(call)).can_approve_pull_request_reviews;
  } catch (error) {
    if (error instanceof ApiError && error.kind === 'refused') return undefined;
    throw error;
  }
}
