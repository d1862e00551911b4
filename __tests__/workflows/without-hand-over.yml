# A caller from before hand-over and `deployments`, which must go on working with no edit and no new permission.
on:
  push:
    branches: [main]
  pull_request:
    types: [opened, synchronize, reopened, labeled, unlabeled, closed]
permissions: { contents: write, pull-requests: write, actions: read }
jobs:
  flow:
    uses: org/zerv-action/.github/workflows/flow.yml@v1
    with: { environments: 'd, n, p' }
  deploy:
    needs: flow
    if: needs.flow.outputs.requested != '[]'
    strategy:
      fail-fast: false
      matrix: { environment: '${{ fromJSON(needs.flow.outputs.requested) }}' }
    runs-on: ubuntu-latest
    concurrency: deploy-${{ matrix.environment }}
    steps:
      - uses: org/zerv-action@v1 # fails this leg alone if someone else holds the environment
        with: { command: lock, environment: '${{ matrix.environment }}' }
      - uses: actions/checkout@v6
        with: { ref: '${{ needs.flow.outputs.sha }}' }
      - run: ./deploy.sh "$ENVIRONMENT"
        env: { ENVIRONMENT: '${{ matrix.environment }}' }
