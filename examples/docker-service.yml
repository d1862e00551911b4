# A Docker service with three environments. A label such as deploy-n deploys a pull request;
# main is released and deployed everywhere that no pull request holds.
# It needs a Dockerfile, a deploy.sh, and the repository variable REGISTRY with the host of GitHub's container registry.
name: service

on:
  push:
    branches: [main]
  pull_request:
    types: [opened, synchronize, reopened, labeled, unlabeled, closed]

permissions: {}

jobs:
  flow:
    uses: org/zerv-action/.github/workflows/flow.yml@v1
    permissions:
      contents: write # locks, tags and releases
      pull-requests: write # the comment
      actions: read # whether a run that holds a lock has ended
    with:
      environments: d, n, p
      allowed-branches: 'p: release/**'

  image:
    needs: flow
    if: needs.flow.outputs.requested != '[]' || needs.flow.outputs.deploy == 'true'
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
    needs: [flow, image]
    if: needs.flow.outputs.requested != '[]'
    strategy:
      fail-fast: false
      matrix:
        environment: ${{ fromJSON(needs.flow.outputs.requested) }}
    runs-on: ubuntu-latest
    concurrency: deploy-${{ matrix.environment }}
    permissions:
      contents: write
      pull-requests: read
      actions: read
    steps:
      # Fails this leg alone if someone else holds the environment.
      - uses: org/zerv-action@v1
        with:
          command: lock
          environment: ${{ matrix.environment }}
          allowed-branches: 'p: release/**'
      - uses: actions/checkout@v6
        with:
          ref: ${{ needs.flow.outputs.sha }}
          persist-credentials: false
      - name: Deploy
        env:
          ENVIRONMENT: ${{ matrix.environment }}
          TAG: ${{ needs.flow.outputs.docker-tag }}
        run: ./deploy.sh "$ENVIRONMENT" "$TAG"
