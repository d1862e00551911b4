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
      # With post_mode: tag a version holds its commit's time, so an amended or rebased commit gets a new one.
      branch-rules: |
        - { pattern: 'release/*', pre_release_label: rc, post_mode: tag }
        - { pattern: '*', pre_release_label: alpha, post_mode: tag }

  publish:
    needs: flow
    # Another label brings no new commit, and PyPI takes a version only once.
    if: >-
      needs.flow.outputs.tag != '' ||
      (github.event_name == 'pull_request' && needs.flow.outputs.deploy == 'true' &&
      (!github.event.label || github.event.label.name == 'deploy'))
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
        # A build backend that reads the version from git would overrule the stamp.
        env:
          ZERV_BYPASS: ${{ needs.flow.outputs.pep440-public }}
          POETRY_DYNAMIC_VERSIONING_BYPASS: ${{ needs.flow.outputs.pep440-public }}
      - uses: pypa/gh-action-pypi-publish@release/v1
        with:
          # A tag names one commit, so a re-run may skip what it has uploaded. Any other clash must fail.
          skip-existing: ${{ needs.flow.outputs.tag != '' }}
