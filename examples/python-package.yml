# A Python package. Main publishes each release; the label `deploy` publishes a pull request's pre-release.
name: package

on:
  push:
    branches: [main]
  pull_request:
    types: [opened, synchronize, reopened, labeled]

permissions: {}

jobs:
  flow:
    uses: org/zerv-action/.github/workflows/flow.yml@v1
    permissions:
      contents: write # tags and releases
      pull-requests: read # the labels
    with:
      comment: false

  publish:
    needs: flow
    if: needs.flow.outputs.tag != '' || (github.event_name == 'pull_request' && needs.flow.outputs.deploy == 'true')
    runs-on: ubuntu-latest
    environment: pypi
    permissions:
      contents: read
      id-token: write # trusted publishing
    steps:
      - uses: actions/checkout@v6
        with:
          ref: ${{ needs.flow.outputs.sha }}
          persist-credentials: false
      - uses: org/zerv-action@v1
        with:
          command: stamp
          version: ${{ needs.flow.outputs.pep440-public }}
      - run: pipx run build
      - uses: pypa/gh-action-pypi-publish@release/v1
        with:
          skip-existing: true
