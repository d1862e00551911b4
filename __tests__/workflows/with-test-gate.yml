# The README's workflow of 652b659 with the gate that its reference gave. It must keep working as it is.
on:
  push: { branches: [main] }
  pull_request: { types: [opened, synchronize, reopened, labeled, unlabeled, closed] }
  workflow_dispatch: { inputs: { order: { description: An order } } }
permissions: { contents: write, pull-requests: write, actions: write }
jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - run: ./test.sh
  flow:
    needs: test
    if: >-
      !cancelled() &&
      (needs.test.result == 'success' || github.event.action == 'closed' || github.event.action == 'unlabeled')
    uses: org/zerv-action/.github/workflows/flow.yml@v1
    with: { order: '${{ inputs.order }}' }
  deploy:
    needs: [test, flow]
    if: needs.flow.outputs.deployments != '[]'
    strategy:
      fail-fast: false
      matrix: { include: '${{ fromJSON(needs.flow.outputs.deployments) }}' }
    runs-on: ubuntu-latest
    concurrency: deploy-${{ matrix.environment }}-${{ matrix.service }}
    steps:
      - uses: actions/checkout@v6
        with: { ref: '${{ matrix.sha }}', persist-credentials: false }
      - uses: org/zerv-action@v1
        id: lock
        with: { command: lock, if-blocked: skip }
      - if: steps.lock.outputs.acquired == 'true'
        run: ./deploy.sh "$ENVIRONMENT" "$VERSION" "$SERVICE"
        env:
          {
            ENVIRONMENT: '${{ matrix.environment }}',
            VERSION: '${{ matrix.version }}',
            SERVICE: '${{ matrix.service }}',
          }
