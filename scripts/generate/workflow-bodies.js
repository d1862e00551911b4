// The parts of the examples that `zerv init` does not write. Each export holds options of `renderWorkflow`.

/** YAML as it is written here, but for `@{{ }}` and `@{ }`, whose dollar signs JavaScript would take for its own. */
const yaml = (texts, ...values) =>
  String.raw({ raw: texts }, ...values)
    .trim()
    .replaceAll('@{', '${');

const NAME_IMAGE = yaml`
- name: Name the image
  id: image
  env:
    REGISTRY: @{{ vars.REGISTRY }}
    SERVICE: @{{ matrix.service }}
    TAG: @{{ matrix.docker-tag }}
  run: |
    name=$REGISTRY/$GITHUB_REPOSITORY@{SERVICE:+/@{SERVICE#@}}
    echo "name=@{name,,}:$TAG" >> "$GITHUB_OUTPUT"
`;

const BUILD_IMAGE = yaml`
- name: Sign in to the registry
  env:
    REGISTRY: @{{ vars.REGISTRY }}
    PASSWORD: @{{ github.token }}
  run: echo "$PASSWORD" | docker login --username "$GITHUB_ACTOR" --password-stdin "$REGISTRY"
- name: Build and push, unless the image exists
  env:
    IMAGE: @{{ steps.image.outputs.name }}
    SERVICE: @{{ matrix.service }}
    SHA: @{{ matrix.sha }}
    VERSION: @{{ matrix.version }}
  run: |
    if answer=$(docker pull --quiet "$IMAGE" 2>&1); then
      built=$(docker inspect --format '{{ index .Config.Labels "org.opencontainers.image.revision" }}' "$IMAGE")
      # A released package keeps its version through commits that do not change it.
      if [[ $built != "$SHA" && (-z $SERVICE || $VERSION == *-*) ]]; then
        echo "::error::$IMAGE exists, and was built from another commit. Use a schema that gives each commit a version."
        exit 1
      fi
    elif grep -qE 'manifest unknown|name unknown|: not found' <<< "$answer"; then
      docker build --tag "$IMAGE" --build-arg "SERVICE=$SERVICE" \\
        --label "org.opencontainers.image.version=$VERSION" \\
        --label "org.opencontainers.image.revision=$SHA" \\
        --label "org.opencontainers.image.source=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY" .
      docker push "$IMAGE"
    else
      # The image may exist, and a push would overwrite it.
      echo "$answer"
      exit 1
    fi
`;

const DEPLOY_IMAGE = yaml`
- name: Deploy
  if: steps.lock.outputs.acquired == 'true'
  env:
    ENVIRONMENT: @{{ matrix.environment }}
    IMAGE: @{{ steps.image.outputs.name }}
    SERVICE: @{{ matrix.service }}
  run: ./deploy.sh "$ENVIRONMENT" "$IMAGE" "$SERVICE"
`;

export const DOCKER = {
  build: { permissions: 'packages: write', steps: `${NAME_IMAGE}\n${BUILD_IMAGE}` },
  deploy: { steps: `${NAME_IMAGE}\n${DEPLOY_IMAGE}` },
};

export const OIDC = {
  triggers: 'merge_group: # it deploys nothing, but a queue stalls if a required workflow lacks this trigger',
  deploy: {
    keys: yaml`
environment:
  # Every kind of run then has one OIDC subject: repo:OWNER@ID/NAME@ID:environment:ENVIRONMENT.
  # A repository that was created and last renamed before 15 July 2026 has no @ID parts.
  name: @{{ matrix.environment }}
  # GitHub's own Deployment would name the run's commit, and be green even if lock blocked the job.
  deployment: false
`,
    permissions: 'deployments: write # github_deployments\nid-token: write # OIDC',
    steps: yaml`
- name: Sign in to the cloud
  if: steps.lock.outputs.acquired == 'true'
  uses: aws-actions/configure-aws-credentials@v5
  with:
    role-to-assume: @{{ vars.DEPLOY_ROLE }}
    aws-region: @{{ vars.REGION }}
- name: Deploy
  if: steps.lock.outputs.acquired == 'true'
  env:
    ENVIRONMENT: @{{ matrix.environment }}
    VERSION: @{{ matrix.version }}
    SERVICE: @{{ matrix.service }}
  run: ./deploy.sh "$ENVIRONMENT" "$VERSION" "$SERVICE"
`,
  },
};

const toNpm = ({ stamp, name, flags }) => ({
  permissions: 'id-token: write # trusted publishing',
  steps: yaml`
- name: Set up Node
  uses: actions/setup-node@v6
  with:
    node-version: 24 # its npm has trusted publishing
    package-manager-cache: false
- name: Write the version
  uses: org/zerv-action@v1
  with:
    command: stamp
    ${stamp}
- name: Install
  run: npm ci --ignore-scripts
- name: Publish, unless this version is there
  env:${flags ? '\n    PACKAGE: @{{ matrix.package }}' : ''}
    VERSION: @{{ matrix.version }}
    # Without a tag, npm refuses to make an older version the latest, as a late re-run would.
    TAG: @{{ matrix.dist-tag != 'latest' && matrix.dist-tag || '' }}
  run: |
    if [ -z "$(npm view "${name}@$VERSION" version 2>/dev/null)" ]; then
      npm publish${flags} @{TAG:+--tag "$TAG"}
    fi
`,
});

export const NPM_PACKAGE = {
  publish: toNpm({
    stamp: 'version: @{{ matrix.version }}',
    name: `$(node -p 'require("./package.json").name')`,
    flags: '',
  }),
};

export const NPM_WORKSPACE = {
  packages: true,
  publish: toNpm({ stamp: 'packages: all', name: '$PACKAGE', flags: ' --workspace "$PACKAGE"' }),
};

const toPypi = (version, upload) => ({
  keys: 'environment: pypi',
  permissions: 'id-token: write # trusted publishing',
  steps: yaml`
- name: Write the version
  id: stamp
  uses: org/zerv-action@v1
  with:
    command: stamp
    version: @{{ ${version} }}
- name: Build
  env: # a build backend that reads the version from git would overrule the stamp
    ZERV_BYPASS: @{{ steps.stamp.outputs.pep440-public }}
    POETRY_DYNAMIC_VERSIONING_BYPASS: @{{ steps.stamp.outputs.pep440-public }}
  run: pipx run build
- name: Publish
  uses: pypa/gh-action-pypi-publish@release/v1${upload}
`,
});

export const PYPI = {
  deployLabel: 'deploy',
  inputs: yaml`
# With post_mode: tag a version holds its commit's time, so an amended or rebased commit gets a new one.
branch-rules: |
  - { pattern: 'release/*', pre_release_label: rc, post_mode: tag }
  - { pattern: '*', pre_release_label: alpha, post_mode: tag }
`,
  publish: toPypi('matrix.version', '\n  with:\n    skip-existing: true # several runs can list one release'),
  preview: toPypi('needs.flow.outputs.pep440-public', ''),
};

export const APP_TOKEN = yaml`
- name: Get the App's token # before the steps that use it, so that it is revoked after their post steps
  id: app
  uses: actions/create-github-app-token@v2
  with:
    app-id: @{{ vars.APP_ID }}
    private-key: @{{ secrets.APP_KEY }}
    permission-contents: write
    permission-workflows: write # for refs to a commit whose workflow files no branch has
    permission-pull-requests: write
    permission-actions: write
    permission-checks: read
    permission-statuses: read
`;

const IF_KEY = "  if: env.HAS_KEY == 'true' # forks and Dependabot get no secrets, and go on with the job's token";

export const APP_FLOW = [
  yaml`
runs-on: ubuntu-latest
permissions:
  contents: read
  pull-requests: read
  actions: read
  checks: read
  statuses: read
env:
  HAS_KEY: @{{ secrets.APP_KEY != '' }}
outputs:
  builds: @{{ steps.plan.outputs.builds }}
  deployments: @{{ steps.plan.outputs.deployments }}
steps:
`,
  [
    APP_TOKEN.replace(/ # before.*\n {2}id: app/, `\n  id: app\n${IF_KEY}`),
    yaml`
- name: Check out
  uses: actions/checkout@v6
  with:
    persist-credentials: false
- name: Version and release
  id: version
  uses: org/zerv-action@v1
  with:
    command: @{{ inputs.order && 'version' || 'release' }}
    token: @{{ steps.app.outputs.token || github.token }}
- name: Plan deployments
  id: plan
  if: @{{ !cancelled() }} # so that a closed pull request always releases its locks
  uses: org/zerv-action@v1
  with:
    command: plan
    token: @{{ steps.app.outputs.token || github.token }}
    order: @{{ inputs.order }}
    version: @{{ steps.version.outputs.semver }}
`,
  ]
    .join('\n')
    .replace(/^/gm, '  '),
].join('\n');
