import { nearest, oneOf } from '../base/choices.js';
import { quote, ZervError } from '../base/errors.js';
import type { TableValues } from './options.js';

/** The environments that zerv.toml declares, checked against each other. */

export type Condition = NonNullable<TableValues<'environment'>['require']>[number];

export interface DeclaredEnvironment extends Readonly<TableValues<'environment'>> {
  readonly name: string;
  readonly deploy: 'commits' | 'releases' | 'manual';
  readonly after: readonly string[];
  readonly require: readonly Condition[];
}

export interface Declared extends Readonly<TableValues<'deploy'>> {
  readonly githubDeployments: boolean;
  readonly commentOnFailure: boolean;
  readonly requiredChecks: readonly string[];
  /** Each comes later than those that its `after` names. */
  readonly environments: readonly DeclaredEnvironment[];
}

/** Whether a key at the top of the file is about deployments, or was meant to be. */
export function isAboutDeployments(key: string): boolean {
  return /^(env|deploy)/i.test(key) || nearest(key, ['environments', 'deploy', 'required_checks']) !== undefined;
}

function upstreamFirst(file: string, all: readonly DeclaredEnvironment[]): DeclaredEnvironment[] {
  const byName = new Map(all.map((environment) => [environment.name, environment]));
  const ordered = new Set<DeclaredEnvironment>();
  // A depth-first walk with a stack of its own, since a chain may be longer than the call stack allows.
  for (const start of all) {
    const [path, onPath] = [[{ at: start, next: 0 }], new Set([start])];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const name = ordered.has(top.at) ? undefined : top.at.after[top.next++];
      const what = `environment in ${file}, in after of ${quote(top.at.name)}:`;
      const at =
        name === undefined ? undefined : (byName.get(name) ?? byName.get(oneOf(what, name, [...byName.keys()])));
      if (at && onPath.has(at)) {
        const circle = [...[...onPath].slice([...onPath].indexOf(at)), at].map((each) => quote(each.name));
        throw new ZervError(`In ${file}, the keys after make a circle: ${circle.join(' after ')}. Remove one of them.`);
      }
      if (at) {
        path.push({ at, next: 0 });
        onPath.add(at);
      } else {
        ordered.add(top.at);
        onPath.delete(top.at);
        path.pop();
      }
    }
  }
  return [...ordered];
}

/** Undefined if the file has neither table, and requires no checks. */
export function declaredIn(
  file: string,
  deploy: TableValues<'deploy'> | undefined,
  tables: ReadonlyMap<string, TableValues<'environment'>>,
  requiredChecks: readonly string[] = [],
): Declared | undefined {
  if (!deploy && !tables.size && !requiredChecks.length) return undefined;
  const [needy] = [...tables].find(([, table]) => table.require?.includes('checks')) ?? [];
  if (needy !== undefined && !requiredChecks.length)
    throw new ZervError(
      `In ${file}, ${quote(needy)} requires "checks", and none are named. Add required_checks at the top.`,
    );
  // Deployments compare environments as JSON, so the order of the fields must not follow the file's.
  const environments = [...tables].map(([name, table]) => {
    const { branch, deploy = 'commits', after = [], holdFor, require = [], allowedBranches, services } = table;
    return { name, branch, deploy, after, holdFor, require, allowedBranches, services };
  });
  return {
    labelPrefix: deploy?.labelPrefix,
    lockPrefix: deploy?.lockPrefix,
    githubDeployments: deploy?.githubDeployments ?? false,
    commentOnFailure: deploy?.commentOnFailure ?? false,
    requiredChecks,
    environments: upstreamFirst(file, environments),
  };
}
