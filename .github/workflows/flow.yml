# Versions, the release and the deploy plan in one job. It asks for no permissions, and so has those that its caller
# grants: contents: write, pull-requests: write, and actions: write, for which read will do without hand-over.
# required_checks also needs checks: read and statuses: read.
name: flow

on:
  workflow_call:
    # An input without a description is the action's input of the same name.
    inputs:
      release:
        description: Whether to tag releases. Turn it off to keep another release tool.
        type: boolean
        default: true
      working-directory:
        type: string
      # Generated from src/settings: inputs
      config-file:
        type: string
      tag-prefix:
        type: string
      include-paths:
        type: string
      strict:
        type: boolean
        default: false
      packages:
        type: string
      schema:
        type: string
      schema-ron:
        type: string
      branch-rules:
        type: string
      anticipate:
        type: boolean
        default: false
      templates:
        type: string
      environments:
        type: string
      services:
        type: string
      label-prefix:
        type: string
      deploy-label:
        type: string
      lock-prefix:
        type: string
      allowed-branches:
        type: string
      require:
        type: string
      hand-over:
        type: boolean
        default: false
      rollback:
        type: string
      order:
        type: string
      comment:
        type: boolean
        default: true
      bump:
        type: string
      release-branches:
        type: string
      pre-release-tag-label:
        type: string
      pre-release-branches:
        type: string
      floating-tags:
        type: boolean
        default: true
      github-release:
        type: boolean
        default: true
      draft:
        type: boolean
        default: false
      dry-run:
        type: boolean
        default: false
      # End of what is generated
      runs-on:
        description: The runner's label.
        type: string
        default: ubuntu-latest
      action-repository:
        description: On Enterprise Server, the repository of this workflow.
        type: string
      action-ref:
        description: On Enterprise Server, the ref that this workflow is called at.
        type: string
    secrets:
      action-token:
        description: A token that can read this workflow's repository, if that is private.
        required: false
      token:
        description: A token to use instead of GITHUB_TOKEN, such as a personal access token, whose tags start workflows.
        required: false
    outputs:
      # Generated from src/settings: outputs
      semver:
        value: ${{ jobs.flow.outputs.semver }}
      pep440:
        value: ${{ jobs.flow.outputs.pep440 }}
      pep440-public:
        value: ${{ jobs.flow.outputs.pep440-public }}
      docker-tag:
        value: ${{ jobs.flow.outputs.docker-tag }}
      docker-tags:
        value: ${{ jobs.flow.outputs.docker-tags }}
      v-semver:
        value: ${{ jobs.flow.outputs.v-semver }}
      v-major:
        value: ${{ jobs.flow.outputs.v-major }}
      v-major-minor:
        value: ${{ jobs.flow.outputs.v-major-minor }}
      major:
        value: ${{ jobs.flow.outputs.major }}
      minor:
        value: ${{ jobs.flow.outputs.minor }}
      patch:
        value: ${{ jobs.flow.outputs.patch }}
      is-release:
        value: ${{ jobs.flow.outputs.is-release }}
      is-tagged:
        value: ${{ jobs.flow.outputs.is-tagged }}
      base-tag:
        value: ${{ jobs.flow.outputs.base-tag }}
      distance:
        value: ${{ jobs.flow.outputs.distance }}
      branch:
        value: ${{ jobs.flow.outputs.branch }}
      sha:
        value: ${{ jobs.flow.outputs.sha }}
      versions:
        value: ${{ jobs.flow.outputs.versions }}
      packages:
        value: ${{ jobs.flow.outputs.packages }}
      released-packages:
        value: ${{ jobs.flow.outputs.released-packages }}
      requested:
        value: ${{ jobs.flow.outputs.requested }}
      granted:
        value: ${{ jobs.flow.outputs.granted }}
      blocked:
        value: ${{ jobs.flow.outputs.blocked }}
      deployments:
        value: ${{ jobs.flow.outputs.deployments || (jobs.flow.outputs.deploy && '[{"dropped":true}]') || '' }}
      builds:
        value: ${{ jobs.flow.outputs.builds || '[]' }}
      deploy:
        value: ${{ jobs.flow.outputs.deploy }}
      released:
        value: ${{ jobs.flow.outputs.released }}
      created:
        value: ${{ jobs.flow.outputs.created }}
      tag:
        value: ${{ jobs.flow.outputs.tag }}
      publish:
        value: ${{ jobs.flow.outputs.publish || (!jobs.flow.outputs.deploy && '[]') || '' }}
      dist-tag:
        value: ${{ jobs.flow.outputs.dist-tag }}
      release-url:
        value: ${{ jobs.flow.outputs.release-url }}
      notes:
        value: ${{ jobs.flow.outputs.notes }}
      next-version:
        value: ${{ jobs.flow.outputs.next-version }}
      release-pull-request:
        value: ${{ jobs.flow.outputs.release-pull-request }}
      earlier-tags:
        value: ${{ jobs.flow.outputs.earlier-tags }}
      # End of what is generated

jobs:
  flow:
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 15
    env:
      IS_ROLLBACK: ${{ github.event_name == 'workflow_dispatch' && inputs.rollback != '' }}
    outputs:
      # Generated from src/settings: job outputs
      semver: ${{ steps.version.outputs.semver }}
      pep440: ${{ steps.version.outputs.pep440 }}
      pep440-public: ${{ steps.version.outputs.pep440-public }}
      docker-tag: ${{ steps.version.outputs.docker-tag }}
      docker-tags: ${{ steps.version.outputs.docker-tags }}
      v-semver: ${{ steps.version.outputs.v-semver }}
      v-major: ${{ steps.version.outputs.v-major }}
      v-major-minor: ${{ steps.version.outputs.v-major-minor }}
      major: ${{ steps.version.outputs.major }}
      minor: ${{ steps.version.outputs.minor }}
      patch: ${{ steps.version.outputs.patch }}
      is-release: ${{ steps.version.outputs.is-release }}
      is-tagged: ${{ steps.version.outputs.is-tagged }}
      base-tag: ${{ steps.version.outputs.base-tag }}
      distance: ${{ steps.version.outputs.distance }}
      branch: ${{ steps.version.outputs.branch }}
      sha: ${{ steps.version.outputs.sha }}
      versions: ${{ steps.version.outputs.versions }}
      packages: ${{ steps.version.outputs.packages }}
      released-packages: ${{ steps.version.outputs.released-packages || (inputs.packages && '[]') || '' }}
      requested: ${{ steps.plan.outputs.requested }}
      granted: ${{ steps.plan.outputs.granted }}
      blocked: ${{ steps.plan.outputs.blocked }}
      deployments: ${{ steps.plan.outputs.deployments }}
      builds: ${{ steps.plan.outputs.builds }}
      deploy: ${{ steps.plan.outputs.deploy }}
      released: ${{ steps.plan.outputs.released }}
      created: ${{ steps.version.outputs.created }}
      tag: ${{ steps.version.outputs.tag }}
      publish: ${{ steps.version.outputs.publish || '[]' }}
      dist-tag: ${{ steps.version.outputs.dist-tag }}
      release-url: ${{ steps.version.outputs.release-url }}
      notes: ${{ steps.version.outputs.notes }}
      next-version: ${{ steps.version.outputs.next-version }}
      release-pull-request: ${{ steps.version.outputs.release-pull-request }}
      earlier-tags: ${{ steps.version.outputs.earlier-tags }}
      # End of what is generated
    steps:
      # `uses: ./` would be the caller's checkout, so this workflow fetches the action from its own commit.
      - name: Find this workflow's own commit
        if: ${{ !(inputs.action-repository || job.workflow_repository) || !(inputs.action-ref || job.workflow_sha) }}
        run: |
          echo "::error::This GitHub does not tell a reusable workflow where it comes from. Set the inputs action-repository and action-ref."
          exit 1
      - name: Check out the action
        id: action
        uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          repository: ${{ inputs.action-repository || job.workflow_repository }}
          ref: ${{ inputs.action-ref || job.workflow_sha }}
          token: ${{ secrets.action-token || github.token }}
          path: zerv-action
          sparse-checkout: dist
          persist-credentials: false
      - name: Check out the caller
        uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          path: caller
          persist-credentials: false
      - name: Version and release
        id: version
        uses: ./zerv-action
        with:
          # A rollback or a command releases nothing, and leaves `tag` empty so that nothing is published again.
          command: ${{ inputs.release && env.IS_ROLLBACK != 'true' && !inputs.order && 'release' || 'version' }}
          token: ${{ secrets.token || github.token }}
          working-directory: caller/${{ inputs.working-directory }}
          # Generated from src/settings: inputs of release
          config-file: ${{ inputs.config-file }}
          tag-prefix: ${{ inputs.tag-prefix }}
          include-paths: ${{ inputs.include-paths }}
          strict: ${{ inputs.strict }}
          packages: ${{ inputs.packages }}
          schema: ${{ inputs.schema }}
          schema-ron: ${{ inputs.schema-ron }}
          branch-rules: ${{ inputs.branch-rules }}
          anticipate: ${{ inputs.anticipate && 'true' || '' }}
          templates: ${{ inputs.templates }}
          bump: ${{ inputs.bump }}
          release-branches: ${{ inputs.release-branches }}
          pre-release-tag-label: ${{ inputs.pre-release-tag-label }}
          pre-release-branches: ${{ inputs.pre-release-branches }}
          floating-tags: ${{ !inputs.floating-tags && 'false' || '' }}
          github-release: ${{ !inputs.github-release && 'false' || '' }}
          draft: ${{ inputs.draft && 'true' || '' }}
          dry-run: ${{ inputs.dry-run }}
          # End of what is generated
      # It comes after the release, whose versions it records. It also runs after a failure, so that a closed pull
      # request always releases its locks.
      - name: Plan deployments
        id: plan
        if: ${{ !cancelled() && steps.action.outcome == 'success' }}
        uses: ./zerv-action
        with:
          command: plan
          token: ${{ secrets.token || github.token }}
          version: ${{ steps.version.outputs.semver }}
          working-directory: caller/${{ inputs.working-directory }}
          # Generated from src/settings: inputs of plan
          config-file: ${{ inputs.config-file }}
          tag-prefix: ${{ inputs.tag-prefix }}
          include-paths: ${{ inputs.include-paths }}
          packages: ${{ inputs.packages }}
          schema: ${{ inputs.schema }}
          schema-ron: ${{ inputs.schema-ron }}
          branch-rules: ${{ inputs.branch-rules }}
          anticipate: ${{ inputs.anticipate && 'true' || '' }}
          environments: ${{ inputs.environments }}
          services: ${{ inputs.services }}
          label-prefix: ${{ inputs.label-prefix }}
          deploy-label: ${{ inputs.deploy-label }}
          lock-prefix: ${{ inputs.lock-prefix }}
          allowed-branches: ${{ inputs.allowed-branches }}
          require: ${{ inputs.require }}
          hand-over: ${{ inputs.hand-over }}
          rollback: ${{ inputs.rollback }}
          order: ${{ inputs.order }}
          comment: ${{ inputs.comment }}
          # End of what is generated
      # The deployment queue retries a blocked deployment. Nothing retries a rollback, so that must not end green.
      - name: Refuse a blocked rollback
        if: ${{ env.IS_ROLLBACK == 'true' && steps.plan.outputs.blocked != '[]' }}
        run: |
          echo "::error::Nothing is rolled back, since an environment is blocked. The warning of the step before says why."
          exit 1
