import { block, lines, literal, scalar, type Ci, type JobBody, type WorkflowOptions } from './workflow-options.js';

/** The jobs around `flow`: the tests before it, and one job for each entry of its outputs. */

const RUNS_ON = 'runs-on: ubuntu-latest';
const READ = 'contents: read';
export const READ_CHECKS = 'checks: read\nstatuses: read';

function checkout(ref?: string): string {
  const inputs = block('with:', ref && `ref: \${{ ${ref} }}`, 'persist-credentials: false');
  return block('- name: Check out', 'uses: actions/checkout@v6', inputs);
}

/** A step that runs one of the team's scripts. Values reach it through variables, so that they stay text. */
function script(name: string, values: Readonly<Record<string, string | false | undefined>>, when?: string): JobBody {
  const given = Object.entries(values).filter(([, value]) => value);
  const env = block('env:', ...given.map(([variable, value]) => `${variable}: \${{ ${String(value)} }}`));
  const run = `run: ./${name.toLowerCase()}.sh ${given.map(([variable]) => `"$${variable}"`).join(' ')}`;
  return { steps: block(`- name: ${name}`, when && `if: ${when}`, env, run) };
}

/**
 * GitHub skips a job if any job before it was skipped or failed, however far back, unless it tests the status. act
 * reads the matrix even of a job that it skips, so that must be JSON when `flow` did not run.
 */
function matrixOf(output: string, needs: string, strategy = 'fail-fast: false'): string {
  return lines(
    `needs: ${needs}`,
    `if: \${{ !cancelled() && needs.flow.result == 'success' && needs.flow.outputs.${output} != '[]' }}`,
    block('strategy:', strategy, block('matrix:', `include: \${{ fromJSON(needs.flow.outputs.${output} || '[]') }}`)),
    RUNS_ON,
  );
}

function rest({ keys, permissions, steps }: JobBody, granted: string, ...first: readonly string[]): string {
  return lines(keys, block('permissions:', granted, permissions), block('steps:', ...first, steps));
}

const INSTALL = {
  npm: 'npm ci',
  pnpm: 'corepack enable && pnpm install --frozen-lockfile',
  yarn: 'corepack enable && yarn install --frozen-lockfile',
  bun: 'npm install --global bun && bun install --frozen-lockfile',
};

export function ciJob(id: string, ci: Ci): string {
  const when = "if: github.event_name == 'push'";
  if ('script' in ci) {
    const steps = lines(
      block('- name: Install', `run: ${INSTALL[ci.setup]}`),
      block('- name: Test', `run: ${scalar(ci.script)}`),
    );
    return block(`${id}:`, when, RUNS_ON, rest({ steps }, READ, checkout()));
  }
  const permissions = Object.entries({ contents: 'read', ...ci.permissions });
  return block(
    `${id}: # your tests, which run by themselves on pull requests`,
    when,
    `uses: ${scalar(`./.github/workflows/${ci.workflow}`)} # zizmor: ignore[self-repository]`,
    block('permissions:', ...permissions.map(([scope, level]) => `${scope}: ${level}`)),
    block('secrets:', ...(ci.secrets ?? []).map((name) => `${name}: \${{ secrets.${name} }}`)),
  );
}

export function buildJob(options: WorkflowOptions): string {
  const { build = script('Build', { VERSION: 'matrix.version', SERVICE: 'matrix.service' }) } = options;
  return block(
    'build: # each version that no environment has run yet',
    'name: build ${{ matrix.version }} ${{ matrix.service }}',
    matrixOf('builds', 'flow'),
    'concurrency: build-${{ matrix.version }}-${{ matrix.service }}',
    rest(build, READ, checkout('matrix.sha')),
  );
}

/** A matrix has one result, so the entry is looked up in `builds`. This precedes `lock`, as nothing was deployed. */
function buildGuard({ packages }: WorkflowOptions): string {
  const tests = (packages ? ['service', 'sha', 'version'] : ['version']).map(
    (key) => `&& contains(fromJSON(needs.flow.outputs.builds).*.${key}, matrix.${key})`,
  );
  const when = block('if: >-', "needs.build.result != 'success'", ...tests);
  return block('- name: Stop if the build failed', when, 'run: exit 1');
}

export function deployJob(options: WorkflowOptions): string {
  const values = { ENVIRONMENT: 'matrix.environment', VERSION: 'matrix.version', SERVICE: 'matrix.service' };
  const inputs = block('with:', 'command: lock', 'if-blocked: skip');
  return block(
    'deploy:',
    'name: deploy ${{ matrix.environment }} ${{ matrix.service }}',
    matrixOf('deployments', '[flow, build]'),
    'concurrency: deploy-${{ matrix.environment }}-${{ matrix.service }}',
    rest(
      options.deploy ?? script('Deploy', values, "steps.lock.outputs.acquired == 'true'"),
      lines('contents: write\npull-requests: write\nactions: write', options.ci && READ_CHECKS),
      buildGuard(options),
      checkout('matrix.sha'),
      block('- name: Lock the environment', 'id: lock', `uses: ${options.action}`, inputs),
    ),
  );
}

export function publishJob({ publish, packages }: WorkflowOptions): string {
  const values = { VERSION: 'matrix.version', PACKAGE: packages && 'matrix.package' };
  return block(
    'publish: # each release',
    'name: publish ${{ matrix.tag }}',
    matrixOf('publish', 'flow', 'max-parallel: 1'),
    'concurrency: publish-${{ matrix.tag }}',
    rest(typeof publish === 'object' ? publish : script('Publish', values), READ, checkout('matrix.sha')),
  );
}

/** Only a new commit or the label itself publishes, since a registry takes each version once. */
export function previewJob(label: string, options: WorkflowOptions): string {
  const { preview = script('Publish', { VERSION: 'needs.flow.outputs.semver' }) } = options;
  return block(
    `preview: # a pull request with the label ${label}`,
    'needs: flow',
    block(
      'if: >-',
      "!cancelled() && needs.flow.result == 'success'",
      "&& needs.flow.outputs.deploy == 'true' && needs.flow.outputs.publish == '[]'",
      `&& (github.event.action == 'synchronize'`,
      `|| github.event.action == 'labeled' && github.event.label.name == ${literal(label)})`,
    ),
    RUNS_ON,
    rest(preview, READ, checkout('needs.flow.outputs.sha')),
  );
}
