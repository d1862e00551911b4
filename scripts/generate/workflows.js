// The workflows that the docs show and the examples, all from the source that `zerv init` uses.
import { APP_FLOW, APP_TOKEN, DOCKER, NPM_PACKAGE, NPM_WORKSPACE, OIDC, PYPI } from './workflow-bodies.js';
import { product } from './table.js';

const BASE = { action: 'org/zerv-action@v1', defaultBranch: 'main', ci: { workflow: 'ci.yml' } };
const SERVICE = { environments: ['staging', 'production'] };
const render = (...options) => product.renderWorkflow(Object.assign({}, BASE, ...options));

const SHOWN = {
  pipeline: render(SERVICE, { publish: true }),
  service: render(SERVICE),
  release: render({ publish: true }),
};

/** Fills in each marked part of a page with the workflow that the mark names. */
export function withWorkflows(page) {
  const part = /^(<!-- Generated from src\/init: (.*) -->)\n[^]*?^(<!-- End of what is generated -->)$/gm;
  return page.replace(part, (_, start, name, end) => {
    if (!SHOWN[name]) throw new Error(`There is no workflow ${name}. Use one of: ${Object.keys(SHOWN).join(', ')}.`);
    return `${start}\n\`\`\`yaml\n${SHOWN[name]}\`\`\`\n${end}`;
  });
}

function replaced(text, ...pairs) {
  return pairs.reduce((result, [pattern, replacement]) => {
    if (!pattern.test(result)) throw new Error(`The workflow no longer has ${pattern}.`);
    return result.replace(pattern, replacement);
  }, text);
}

const indented = (text, depth) => text.replace(/^(?=.)/gm, ' '.repeat(depth));

/** An App's token cannot be passed to a reusable workflow, so flow.yml's steps are written out. */
function withAppToken(workflow) {
  return replaced(
    workflow,
    [/^ {4}uses: .*flow\.yml[^]*?\n\n/m, `${indented(APP_FLOW, 4)}\n\n`],
    [/^ {6}contents: write\n[^]*?statuses: read\n/m, '      contents: read\n'],
    [/^(?= {6}- name: Lock)/m, `${indented(APP_TOKEN, 6)}\n`],
    [/^(?= {10}if-blocked)/m, '          token: ${{ steps.app.outputs.token }}\n'],
    [
      /^(?= {4}concurrency: deploy)/m,
      "    timeout-minutes: 55 # an App's token lasts an hour, and lock's post step needs it\n",
    ],
  );
}

const NEEDS_CI = 'It needs .github/workflows/ci.yml with the trigger workflow_call, and required_checks in zerv.toml.';

function example(name, workflow, ...about) {
  const header = [...about, NEEDS_CI].map((line) => `# ${line}\n`).join('');
  return [`examples/${name}.yml`, header + workflow];
}

export const EXAMPLES = Object.fromEntries([
  example(
    'docker-service',
    render(SERVICE, DOCKER),
    'Builds one image for each version, and promotes that image. A rollback deploys the image that ran before.',
    "Add a Dockerfile, a deploy.sh, environments in zerv.toml, and the variable REGISTRY with GitHub's registry host.",
    'For a monorepo, give flow `packages: all`. Each package gets its own image, and the build argument SERVICE.',
  ),
  example(
    'github-environments',
    render(SERVICE, OIDC),
    'The pipeline with GitHub Environments, their reviewers and OIDC, and a merge queue.',
    'Name each Environment as zerv.toml does, and set github_deployments = true under [deploy] there.',
    'docs/reference/workflows.md#github-environments lists the traps.',
  ),
  example(
    'plain-steps',
    withAppToken(render(SERVICE)),
    "The pipeline without flow.yml, for an App's token or a private copy of the action.",
    'Add environments in zerv.toml, the variable APP_ID and the secret APP_KEY. Without an App, remove the steps `app`',
    "and each `token`, and give flow and deploy the permissions of the README's workflow.",
  ),
  example(
    'with-inputs',
    render(SERVICE, {
      inputs: "environments: staging, production\nhand-over: true\nrequire: 'production: [approved]'",
    }),
    'The pipeline with its environments as inputs. Each merge goes to both at once, since only zerv.toml has `after`.',
  ),
  example(
    'npm-package',
    render(NPM_PACKAGE),
    'Publishes each release to npm. package.json may keep a placeholder version.',
    "Add this file's name as the package's trusted publisher on npm.",
  ),
  example(
    'npm-monorepo',
    render(NPM_WORKSPACE),
    'Releases the packages of an npm workspace, and publishes them with dependencies first.',
    "Set discover_packages = true in zerv.toml, and add this file's name as each package's trusted publisher on npm.",
  ),
  example(
    'python-package',
    render(PYPI),
    'Publishes each release to PyPI, and a pre-release of a pull request that has the label `deploy`.',
    "Add this file's name and the Environment pypi as the project's trusted publisher on PyPI.",
  ),
]);
