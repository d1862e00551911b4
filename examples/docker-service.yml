# Builds one image for each version, and promotes that image. A rollback deploys the image that ran before.
# Add a Dockerfile, a deploy.sh, environments in zerv.toml, and the variable REGISTRY with GitHub's registry host.
# For a monorepo, give flow `packages: all`. Each package gets its own image, and the build argument SERVICE.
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
      packages: write
    steps:
      - name: Check out
        uses: actions/checkout@v6
        with:
          ref: ${{ matrix.sha }}
          persist-credentials: false
      - name: Name the image
        id: image
        env:
          REGISTRY: ${{ vars.REGISTRY }}
          SERVICE: ${{ matrix.service }}
          TAG: ${{ matrix.docker-tag }}
        run: |
          name=$REGISTRY/$GITHUB_REPOSITORY${SERVICE:+/${SERVICE#@}}
          echo "name=${name,,}:$TAG" >> "$GITHUB_OUTPUT"
      - name: Sign in to the registry
        env:
          REGISTRY: ${{ vars.REGISTRY }}
          PASSWORD: ${{ github.token }}
        run: echo "$PASSWORD" | docker login --username "$GITHUB_ACTOR" --password-stdin "$REGISTRY"
      - name: Build and push, unless the image exists
        env:
          IMAGE: ${{ steps.image.outputs.name }}
          SERVICE: ${{ matrix.service }}
          SHA: ${{ matrix.sha }}
          VERSION: ${{ matrix.version }}
        run: |
          if answer=$(docker pull --quiet "$IMAGE" 2>&1); then
            built=$(docker inspect --format '{{ index .Config.Labels "org.opencontainers.image.revision" }}' "$IMAGE")
            # A released package keeps its version through commits that do not change it.
            if [[ $built != "$SHA" && (-z $SERVICE || $VERSION == *-*) ]]; then
              echo "::error::$IMAGE exists, and was built from another commit. Use a schema that gives each commit a version."
              exit 1
            fi
          elif grep -qE 'manifest unknown|name unknown|: not found' <<< "$answer"; then
            docker build --tag "$IMAGE" --build-arg "SERVICE=$SERVICE" \
              --label "org.opencontainers.image.version=$VERSION" \
              --label "org.opencontainers.image.revision=$SHA" \
              --label "org.opencontainers.image.source=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY" .
            docker push "$IMAGE"
          else
            # The image may exist, and a push would overwrite it.
            echo "$answer"
            exit 1
          fi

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
      - name: Name the image
        id: image
        env:
          REGISTRY: ${{ vars.REGISTRY }}
          SERVICE: ${{ matrix.service }}
          TAG: ${{ matrix.docker-tag }}
        run: |
          name=$REGISTRY/$GITHUB_REPOSITORY${SERVICE:+/${SERVICE#@}}
          echo "name=${name,,}:$TAG" >> "$GITHUB_OUTPUT"
      - name: Deploy
        if: steps.lock.outputs.acquired == 'true'
        env:
          ENVIRONMENT: ${{ matrix.environment }}
          IMAGE: ${{ steps.image.outputs.name }}
          SERVICE: ${{ matrix.service }}
        run: ./deploy.sh "$ENVIRONMENT" "$IMAGE" "$SERVICE"
