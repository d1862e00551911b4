import { listNames, quote } from '../base/errors.js';
import type { Client } from '../github/client.js';
import { listLabels } from '../github/setup.js';
import { failed, passed, type Finding } from './check.js';
import type { Target } from './targets.js';

/** Whether each environment that a pull request may take has its label. GitHub ignores a label's case. */
export async function checkLabels(client: Client, targets: readonly Target[]): Promise<Finding> {
  const wanted = [...new Set(targets.flatMap(({ label, pullBranches }) => (pullBranches.length ? label : [])))];
  if (!wanted.length) return passed('No pull request can take an environment.');
  const existing = new Set((await listLabels(client)).map((label) => label.toLowerCase()));
  const missing = wanted.filter((label) => !existing.has(label.toLowerCase())).map(quote);
  if (!missing.length) return passed(listNames(wanted));
  const commands = missing.map((label) => `gh label create ${label}`);
  return failed(`There is no label ${missing.join(' or ')}. Run: ${commands.join(' && ')}`);
}
