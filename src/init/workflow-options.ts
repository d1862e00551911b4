/** What can vary in the pipeline's workflow, and the helpers that write its YAML. */

/** The team's own part of a job. Each value is YAML without indentation. */
export interface JobBody {
  readonly steps: string;
  /** Keys of the job, such as `environment`. */
  readonly keys?: string;
  /** Further lines under `permissions`. */
  readonly permissions?: string;
}

/** The tests: a workflow with the trigger `workflow_call`, or a command of a Node project. */
export type Ci =
  | {
      readonly workflow: string;
      readonly secrets?: readonly string[];
      /** What its jobs ask for. A called workflow that asks for more than it is granted does not start. */
      readonly permissions?: Readonly<Record<string, string>>;
    }
  | { readonly script: string; readonly setup: 'npm' | 'pnpm' | 'yarn' | 'bun' };

export interface WorkflowOptions {
  /** Such as `acme/zerv-action@v1`. */
  readonly action: string;
  readonly defaultBranch: string;
  /** Patterns of further branches that release or deploy. */
  readonly branches?: readonly string[];
  /** zerv.toml must then have `required_checks`, since `flow` runs whatever the tests say. */
  readonly ci?: Ci;
  /** The id of the job that runs the tests. It is skipped on pull requests, so no other check may have its name. */
  readonly ciJob?: string;
  /** Without any, the workflow only releases. */
  readonly environments?: readonly string[];
  readonly labelPrefix?: string;
  readonly packages?: boolean;
  /** Whether releases go through a release pull request. */
  readonly pullRequest?: boolean;
  /** The label that tags a pull request as a pre-release, if the team uses it. */
  readonly preReleaseLabel?: string;
  /** The label that publishes a pull request without an environment, in the job `preview`. */
  readonly deployLabel?: string;
  /** Further lines under `on`, and under `with` of flow.yml. */
  readonly triggers?: string;
  readonly inputs?: string;
  /** Replace the calls of build.sh, deploy.sh and publish.sh. `true` adds the job `publish` with its script. */
  readonly build?: JobBody;
  readonly deploy?: JobBody;
  readonly publish?: JobBody | boolean;
  readonly preview?: JobBody;
}

type Part = string | false | undefined;

/** Joins the parts that are given, one a line. */
export const lines = (...parts: readonly Part[]): string => parts.filter(Boolean).join('\n');

export const indent = (text: string): string => text.replace(/^(?=.)/gm, '  ');

/** A key with the parts indented below it, or nothing if there are none. */
export function block(key: string, ...parts: readonly Part[]): string {
  return parts.some(Boolean) ? `${key}\n${indent(lines(...parts))}` : '';
}

/** Text in single quotes, which YAML and GitHub's expressions escape alike. */
export const literal = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** A name as a YAML value, in quotes unless it reads as text without them. */
export function scalar(text: string): string {
  return /^([a-z]|\.\/)[\w./-]*( [\w./-]+)*$/i.test(text) && !/^(true|false|null)$/i.test(text) ? text : literal(text);
}
