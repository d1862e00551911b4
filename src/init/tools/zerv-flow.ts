import { listNames, ZervError } from '../../base/errors.js';
import type { Fields } from '../../base/values.js';
import { readList } from '../../settings/lists.js';
import type { Draft } from '../draft.js';
import { callsOf, type Survey } from '../survey.js';

/** Reads the environments, labels and lock prefix from the calls of zerv's shared workflows. */

export interface ZervFlow {
  readonly environments: readonly string[];
  readonly services?: readonly string[];
  readonly labelPrefix?: string;
  readonly lockPrefix?: string;
  readonly deployLabel?: string;
  readonly preReleaseLabel?: string;
}

export function sharedWorkflow(name = '[\\w-]+'): RegExp {
  return new RegExp(`/zerv/\\.github/workflows/shared-(${name})\\.ya?ml@`);
}

function plain(value: unknown): string[] {
  return typeof value === 'string' && !value.includes('${{') ? [value] : [];
}

function onlyValue(what: string, values: readonly string[]): string | undefined {
  const distinct = [...new Set(values)];
  if (distinct.length < 2) return distinct[0];
  throw new ZervError(`The workflows that call zerv's disagree on ${what}: ${listNames(distinct)}. Make them agree.`);
}

function listIn(inputs: Fields, key: string): string[] {
  return plain(inputs[key]).flatMap((text) => readList(key, text.replace(/^\s*\[\s*""\s*\]\s*$/, '')));
}

export function migrateZervFlow(survey: Survey, draft: Draft): ZervFlow {
  const calls = (name: string): Fields[] => callsOf(survey, sharedWorkflow(name)).map(({ inputs }) => inputs);
  const valuesOf = (name: string, key: string): string[] => calls(name).flatMap((inputs) => plain(inputs[key]));
  const listed = (key: string): string[] => [...new Set(calls('pr-unlock').flatMap((inputs) => listIn(inputs, key)))];
  const environments = listed('environments').length ? listed('environments') : [...new Set(valuesOf('lock', 'key'))];
  if (!environments.length && calls('lock').length) {
    draft.warn("The environments of zerv's shared-lock.yml could not be read. Name them with --environments.");
  }
  const labelPrefix = onlyValue('the label prefix', [
    ...valuesOf('pr-unlock', 'deploy_label_prefix'),
    ...valuesOf('check-pr-labels-with-prefix', 'prefix'),
  ]);
  const lockPrefix = onlyValue('key_prefix', valuesOf('lock|unlock|pr-unlock', 'key_prefix'));

  // The label for pre-releases is the one that is limited to some branches.
  const checks = calls('check-pr-label-and-branch').map((inputs) => ({
    label: plain(inputs.target_label),
    branches: [
      ...listIn(inputs, 'branch_prefixes').map((start) => (start.endsWith('/') ? `${start}**` : `${start}*`)),
      ...listIn(inputs, 'branch_names'),
    ],
  }));
  const preReleases = checks.filter(({ label, branches }) => branches.length > 0 || label.includes('pre-release'));
  const labelsOf = (some: typeof checks): string[] => some.flatMap(({ label }) => label);
  const preReleaseLabel = onlyValue('the label for pre-releases', labelsOf(preReleases));
  const deployLabel = onlyValue('the label that deploys', labelsOf(checks.filter((one) => !preReleases.includes(one))));
  const branches = [...new Set(preReleases.flatMap((check) => (check.branches.length ? check.branches : ['**'])))];
  if (preReleaseLabel !== 'pre-release') draft.put('pre_release_tag_label', preReleaseLabel, 'As in the old workflow');
  if (branches.join() !== 'release/**') draft.put('pre_release_branches', branches, 'As in the old workflow');

  for (const { file, inputs } of callsOf(survey, sharedWorkflow('zerv-versioning'))) {
    const [rules, schema] = [plain(inputs.branch_rules)[0], plain(inputs.schema)[0]];
    if (rules ?? schema) draft.addTable(['flow'], { branch_rules: rules, schema }, 'As in the old workflow');
    const others = Object.keys(inputs).filter((key) => !['branch_rules', 'schema'].includes(key));
    if (others.length) draft.skip({ file }, listNames(others), 'The reusable workflow version.yml takes these inputs.');
  }
  const services = listed('service_names');
  return {
    ...{ environments, deployLabel, preReleaseLabel },
    services: services.length ? services : undefined,
    labelPrefix: labelPrefix === 'deploy-' ? undefined : labelPrefix,
    lockPrefix: lockPrefix === '' ? undefined : lockPrefix,
  };
}
