# The pipeline without flow.yml, for an App's token or a private copy of the action.
# Add environments in zerv.toml, the variable APP_ID and the secret APP_KEY. Without an App, remove the steps `app`
# and each `token`, and give flow and deploy the permissions of the README's workflow.
# It needs .github/workflows/ci.yml with the trigger workflow_call, and required_checks in zerv.toml.
name: zerv

on:
  push:
    branches: [main]
  pull_request:
    types: [opened, synchronize, reopened, ready_for_review, labeled, unlabeled, closed]
  pull_request_review:
    types: [submitted, dismissed]
  schedule:
    - cron: '17 */6 * * *' # recovers from lost events
  workflow_dispatch:
    inputs:
      order:
        description: A command, such as rollback production

permissions: {}

jobs:
  ci: # your tests, which run by themselves on pull requests
    if: github.event_name == 'push'
    uses: ./.github/workflows/ci.yml # zizmor: ignore[self-repository]
    permissions:
      contents: read

  flow:
    needs: ci
    # It runs after failed tests too. required_checks in zerv.toml holds that commit back.
    # A pull request without one of these labels starts no job.
    if: >-
      !cancelled() && (!github.event.pull_request
      || contains(toJSON(github.event.pull_request.labels.*.name), '"deploy-')
      || startsWith(github.event.label.name, 'deploy-'))
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pull-requests: read
      actions: read
      checks: read
      statuses: read
    env:
      HAS_KEY: ${{ secrets.APP_KEY != '' }}
    outputs:
      builds: ${{ steps.plan.outputs.builds }}
      deployments: ${{ steps.plan.outputs.deployments }}
    steps:
      - name: Get the App's token
        id: app
        if: env.HAS_KEY == 'true' # forks and Dependabot get no secrets, and go on with the job's token
        uses: actions/create-github-app-token@v2
        with:
          app-id: ${{ vars.APP_ID }}
          private-key: ${{ secrets.APP_KEY }}
          permission-contents: write
          permission-workflows: write # for refs to a commit whose workflow files no branch has
          permission-pull-requests: write
          permission-actions: write
          permission-checks: read
          permission-statuses: read
      - name: Check out
        uses: actions/checkout@v6
        with:
          persist-credentials: false
      - name: Version and release
        id: version
        uses: org/zerv-action@v1
        with:
          command: ${{ inputs.order && 'version' || 'release' }}
          token: ${{ steps.app.outputs.token || github.token }}
      - name: Plan deployments
        id: plan
        if: ${{ !cancelled() }} # so that a closed pull request always releases its locks
        uses: org/zerv-action@v1
        with:
          command: plan
          token: ${{ steps.app.outputs.token || github.token }}
          order: ${{ inputs.order }}
          version: ${{ steps.version.outputs.semver }}

  build: # each version that no environment has run yet
    name: build ${{ matrix.version }} ${{ matrix.service }}
    needs: flow
    if: ${{ !cancelled() && needs.flow.result == 'success' && needs.flow.outputs.builds != '[]' }}
    strategy:
      fail-fast: false
      matrix:
        include: ${{ fromJSON(needs.flow.outputs.builds || '[]') }}
    runs-on: ubuntu-latest
    concurrency: build-${{ matrix.version }}-${{ matrix.service }}
    permissions:
      contents: read
    steps:
      - name: Check out
        uses: actions/checkout@v6
        with:
          ref: ${{ matrix.sha }}
          persist-credentials: false
      - name: Build
        env:
          VERSION: ${{ matrix.version }}
          SERVICE: ${{ matrix.service }}
        run: ./build.sh "$VERSION" "$SERVICE"

  deploy:
    name: deploy ${{ matrix.environment }} ${{ matrix.service }}
    needs: [flow, build]
    if: ${{ !cancelled() && needs.flow.result == 'success' && needs.flow.outputs.deployments != '[]' }}
    strategy:
      fail-fast: false
      matrix:
        include: ${{ fromJSON(needs.flow.outputs.deployments || '[]') }}
    runs-on: ubuntu-latest
    timeout-minutes: 55 # an App's token lasts an hour, and lock's post step needs it
    concurrency: deploy-${{ matrix.environment }}-${{ matrix.service }}
    permissions:
      contents: read
    steps:
      - name: Stop if the build failed
        if: >-
          needs.build.result != 'success'
          && contains(fromJSON(needs.flow.outputs.builds).*.version, matrix.version)
        run: exit 1
      - name: Check out
        uses: actions/checkout@v6
        with:
          ref: ${{ matrix.sha }}
          persist-credentials: false
      - name: Get the App's token # before the steps that use it, so that it is revoked after their post steps
        id: app
        uses: actions/create-github-app-token@v2
        with:
          app-id: ${{ vars.APP_ID }}
          private-key: ${{ secrets.APP_KEY }}
          permission-contents: write
          permission-workflows: write # for refs to a commit whose workflow files no branch has
          permission-pull-requests: write
          permission-actions: write
          permission-checks: read
          permission-statuses: read
      - name: Lock the environment
        id: lock
        uses: org/zerv-action@v1
        with:
          command: lock
          token: ${{ steps.app.outputs.token }}
          if-blocked: skip
      - name: Deploy
        if: steps.lock.outputs.acquired == 'true'
        env:
          ENVIRONMENT: ${{ matrix.environment }}
          VERSION: ${{ matrix.version }}
          SERVICE: ${{ matrix.service }}
        run: ./deploy.sh "$ENVIRONMENT" "$VERSION" "$SERVICE"
