import { buildJob, ciJob, deployJob, previewJob, publishJob, READ_CHECKS } from './workflow-jobs.js';
import { block, indent, lines, literal, scalar, type WorkflowOptions } from './workflow-options.js';

/** The pipeline's workflow. `zerv init`, the examples and the docs all take it from here, so they cannot drift. */

const deploys = ({ environments }: WorkflowOptions): boolean => Boolean(environments?.length);

function labelsOf({ preReleaseLabel, deployLabel }: WorkflowOptions): string[] {
  return [preReleaseLabel, deployLabel].filter((label) => label !== undefined);
}

const DEPLOY_TRIGGERS = `pull_request:
  types: [opened, synchronize, reopened, ready_for_review, labeled, unlabeled, closed]
pull_request_review:
  types: [submitted, dismissed]
schedule:
  - cron: '17 */6 * * *' # recovers from lost events
workflow_dispatch:
  inputs:
    order:
      description: A command, such as rollback production`;

const LABEL_TRIGGERS = `pull_request:
  types: [synchronize, labeled]`;

const BUMP_TRIGGER = `workflow_dispatch:
  inputs:
    bump:
      description: Release at this level, whatever the commits say
      type: choice
      options: [auto, major, minor, patch]`;

function triggers(options: WorkflowOptions): string {
  const branches = [...new Set([options.defaultBranch, ...(options.branches ?? [])])];
  return block(
    'on:',
    block('push:', `branches: [${branches.map(scalar).join(', ')}]`),
    deploys(options) ? DEPLOY_TRIGGERS : lines(labelsOf(options).length > 0 && LABEL_TRIGGERS, BUMP_TRIGGER),
    options.triggers,
  );
}

/**
 * The conditions under which a pull request starts `flow`. The event's own label counts too: the pull request no longer
 * has the last label that was removed, and must still release its lock.
 */
function labelTests(options: WorkflowOptions): string[] {
  const { labelPrefix = 'deploy-' } = options;
  const names = 'github.event.pull_request.labels.*.name';
  const byPrefix = [
    `contains(toJSON(${names}), ${literal(JSON.stringify(labelPrefix).slice(0, -1))})`,
    `startsWith(github.event.label.name, ${literal(labelPrefix)})`,
  ];
  const byName = labelsOf(options).map((label) => `contains(${names}, ${literal(label)})`);
  return [...(deploys(options) ? byPrefix : []), ...byName];
}

function flowCondition(options: WorkflowOptions): string {
  const tests = labelTests(options).map((test) => `|| ${test}`);
  const afterTests =
    options.ci && '# It runs after failed tests too. required_checks in zerv.toml holds that commit back.';
  if (!tests.length) return lines(afterTests, options.ci && 'if: ${{ !cancelled() }}');
  return lines(
    afterTests,
    '# A pull request without one of these labels starts no job.',
    block('if: >-', '!cancelled() && (!github.event.pull_request', `${lines(...tests)})`),
  );
}

function flowPermissions(options: WorkflowOptions): string {
  const writesPulls = deploys(options) || options.pullRequest === true;
  return block(
    'permissions:',
    `contents: write # tags${deploys(options) ? ', releases and locks' : ' and releases'}`,
    writesPulls && `pull-requests: write # ${deploys(options) ? 'comments' : 'the release pull request'}`,
    !writesPulls && labelsOf(options).length > 0 && 'pull-requests: read # labels',
    deploys(options) && 'actions: write # dispatching the next run',
    options.ci && READ_CHECKS,
  );
}

function flowJob(options: WorkflowOptions, testJob: string): string {
  const { action, deployLabel = 'deploy' } = options;
  return block(
    'flow:',
    options.ci && `needs: ${testJob}`,
    flowCondition(options),
    `uses: ${action.replace('@', '/.github/workflows/flow.yml@')}`,
    flowPermissions(options),
    block(
      'with:',
      deploys(options) ? 'order: ${{ inputs.order }}' : 'bump: ${{ inputs.bump }}',
      options.packages && 'packages: all',
      deployLabel !== 'deploy' && `deploy-label: ${scalar(deployLabel)}`,
      !deploys(options) && labelsOf(options).length > 0 && 'comment: false',
      options.inputs,
    ),
  );
}

/** The text of the workflow file. */
export function renderWorkflow(options: WorkflowOptions): string {
  const { ci, ciJob: testJob = 'ci', deployLabel } = options;
  const jobs = [
    ci && ciJob(testJob, ci),
    flowJob(options, testJob),
    ...(deploys(options) ? [buildJob(options), deployJob(options)] : []),
    (options.publish ?? deployLabel !== undefined) && publishJob(options),
    deployLabel !== undefined && previewJob(deployLabel, options),
  ];
  const body = indent(jobs.filter(Boolean).join('\n\n'));
  return `name: zerv\n\n${triggers(options)}\n\npermissions: {}\n\njobs:\n${body}\n`;
}
