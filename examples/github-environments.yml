# The pipeline with GitHub Environments, their reviewers and OIDC, and a merge queue.
# Name each Environment as zerv.toml does, and set github_deployments = true under [deploy] there.
# docs/reference/workflows.md#github-environments lists the traps.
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
  merge_group: # it deploys nothing, but a queue stalls if a required workflow lacks this trigger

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
    uses: org/zerv-action/.github/workflows/flow.yml@v1
    permissions:
      contents: write # tags, releases and locks
      pull-requests: write # comments
      actions: write # dispatching the next run
      checks: read
      statuses: read
    with:
      order: ${{ inputs.order }}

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
    concurrency: deploy-${{ matrix.environment }}-${{ matrix.service }}
    environment:
      # Every kind of run then has one OIDC subject: repo:OWNER@ID/NAME@ID:environment:ENVIRONMENT.
      # A repository that was created and last renamed before 15 July 2026 has no @ID parts.
      name: ${{ matrix.environment }}
      # GitHub's own Deployment would name the run's commit, and be green even if lock blocked the job.
      deployment: false
    permissions:
      contents: write
      pull-requests: write
      actions: write
      checks: read
      statuses: read
      deployments: write # github_deployments
      id-token: write # OIDC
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
      - name: Lock the environment
        id: lock
        uses: org/zerv-action@v1
        with:
          command: lock
          if-blocked: skip
      - name: Sign in to the cloud
        if: steps.lock.outputs.acquired == 'true'
        uses: aws-actions/configure-aws-credentials@v5
        with:
          role-to-assume: ${{ vars.DEPLOY_ROLE }}
          aws-region: ${{ vars.REGION }}
      - name: Deploy
        if: steps.lock.outputs.acquired == 'true'
        env:
          ENVIRONMENT: ${{ matrix.environment }}
          VERSION: ${{ matrix.version }}
          SERVICE: ${{ matrix.service }}
        run: ./deploy.sh "$ENVIRONMENT" "$VERSION" "$SERVICE"
