# The pipeline with its environments as inputs. Each merge goes to both at once, since only zerv.toml has `after`.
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
    uses: org/zerv-action/.github/workflows/flow.yml@v1
    permissions:
      contents: write # tags, releases and locks
      pull-requests: write # comments
      actions: write # dispatching the next run
      checks: read
      statuses: read
    with:
      order: ${{ inputs.order }}
      environments: staging, production
      hand-over: true
      require: 'production: [approved]'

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
    permissions:
      contents: write
      pull-requests: write
      actions: write
      checks: read
      statuses: read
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
      - name: Deploy
        if: steps.lock.outputs.acquired == 'true'
        env:
          ENVIRONMENT: ${{ matrix.environment }}
          VERSION: ${{ matrix.version }}
          SERVICE: ${{ matrix.service }}
        run: ./deploy.sh "$ENVIRONMENT" "$VERSION" "$SERVICE"
