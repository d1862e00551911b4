# An example of 652b659, which must keep working as it is.
# A Docker service with three environments. A label such as deploy-n deploys a pull request;
# main is released and deployed everywhere that no pull request holds.
# It needs a Dockerfile, a deploy.sh, and the repository variable REGISTRY with the host of GitHub's container registry.
name: service

on:
  push:
    branches: [main]
  pull_request:
    types: [opened, synchronize, reopened, labeled, unlabeled, closed]
  workflow_dispatch: # a hand-over starts the next run with this

permissions: {}

jobs:
  flow:
    uses: org/zerv-action/.github/workflows/flow.yml@v1
    permissions:
      contents: write # locks, the record, tags and releases
      pull-requests: write # the comment
      actions: write # starting the run of whoever is next
    with:
      environments: d, n, p
      hand-over: true
      allowed-branches: 'p: release/**'

  image:
    needs: flow
    if: needs.flow.outputs.deployments != '[]' || needs.flow.outputs.deploy == 'true'
    runs-on: ubuntu-latest
    permissions:
      contents: read
      packages: write
    steps:
      - uses: actions/checkout@v6
        with:
          ref: ${{ needs.flow.outputs.sha }}
          persist-credentials: false
      - name: Build and push
        env:
          TAGS: ${{ needs.flow.outputs.docker-tags }}
          REGISTRY: ${{ vars.REGISTRY }}
          PASSWORD: ${{ github.token }}
        run: |
          echo "$PASSWORD" | docker login "$REGISTRY" --username "$GITHUB_ACTOR" --password-stdin
          docker build --tag app .
          for tag in $TAGS; do
            docker tag app "$REGISTRY/${GITHUB_REPOSITORY,,}:$tag"
            docker push "$REGISTRY/${GITHUB_REPOSITORY,,}:$tag"
          done

  deploy:
    name: deploy ${{ matrix.environment }}
    needs: [flow, image]
    if: needs.flow.outputs.deployments != '[]'
    strategy:
      fail-fast: false
      matrix:
        include: ${{ fromJSON(needs.flow.outputs.deployments) }}
    runs-on: ubuntu-latest
    concurrency: deploy-${{ matrix.environment }}-${{ matrix.service }}
    permissions: # the same as above, since the end of this job writes the record and the comment, and hands over
      contents: write
      pull-requests: write
      actions: write
    steps:
      - uses: actions/checkout@v6
        with:
          ref: ${{ matrix.sha }}
          persist-credentials: false
      # While the image was built, someone may have taken the environment or deployed a newer commit.
      - uses: org/zerv-action@v1
        id: lock
        with:
          command: lock
          environment: ${{ matrix.environment }}
          service: ${{ matrix.service }} # empty, until flow has services or packages
          allowed-branches: 'p: release/**'
          if-blocked: skip
      - name: Deploy
        if: steps.lock.outputs.acquired == 'true'
        env:
          ENVIRONMENT: ${{ matrix.environment }}
          TAG: ${{ needs.flow.outputs.docker-tag }}
        run: ./deploy.sh "$ENVIRONMENT" "$TAG"
