# Publishes each release to PyPI, and a pre-release of a pull request that has the label `deploy`.
# Add this file's name and the Environment pypi as the project's trusted publisher on PyPI.
# It needs .github/workflows/ci.yml with the trigger workflow_call, and required_checks in zerv.toml.
name: zerv

on:
  push:
    branches: [main]
  pull_request:
    types: [synchronize, labeled]
  workflow_dispatch:
    inputs:
      bump:
        description: Release at this level, whatever the commits say
        type: choice
        options: [auto, major, minor, patch]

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
      || contains(github.event.pull_request.labels.*.name, 'deploy'))
    uses: org/zerv-action/.github/workflows/flow.yml@v1
    permissions:
      contents: write # tags and releases
      pull-requests: read # labels
      checks: read
      statuses: read
    with:
      bump: ${{ inputs.bump }}
      comment: false
      # With post_mode: tag a version holds its commit's time, so an amended or rebased commit gets a new one.
      branch-rules: |
        - { pattern: 'release/*', pre_release_label: rc, post_mode: tag }
        - { pattern: '*', pre_release_label: alpha, post_mode: tag }

  publish: # each release
    name: publish ${{ matrix.tag }}
    needs: flow
    if: ${{ !cancelled() && needs.flow.result == 'success' && needs.flow.outputs.publish != '[]' }}
    strategy:
      max-parallel: 1
      matrix:
        include: ${{ fromJSON(needs.flow.outputs.publish || '[]') }}
    runs-on: ubuntu-latest
    concurrency: publish-${{ matrix.tag }}
    environment: pypi
    permissions:
      contents: read
      id-token: write # trusted publishing
    steps:
      - name: Check out
        uses: actions/checkout@v6
        with:
          ref: ${{ matrix.sha }}
          persist-credentials: false
      - name: Write the version
        id: stamp
        uses: org/zerv-action@v1
        with:
          command: stamp
          version: ${{ matrix.version }}
      - name: Build
        env: # a build backend that reads the version from git would overrule the stamp
          ZERV_BYPASS: ${{ steps.stamp.outputs.pep440-public }}
          POETRY_DYNAMIC_VERSIONING_BYPASS: ${{ steps.stamp.outputs.pep440-public }}
        run: pipx run build
      - name: Publish
        uses: pypa/gh-action-pypi-publish@release/v1
        with:
          skip-existing: true # several runs can list one release

  preview: # a pull request with the label deploy
    needs: flow
    if: >-
      !cancelled() && needs.flow.result == 'success'
      && needs.flow.outputs.deploy == 'true' && needs.flow.outputs.publish == '[]'
      && (github.event.action == 'synchronize'
      || github.event.action == 'labeled' && github.event.label.name == 'deploy')
    runs-on: ubuntu-latest
    environment: pypi
    permissions:
      contents: read
      id-token: write # trusted publishing
    steps:
      - name: Check out
        uses: actions/checkout@v6
        with:
          ref: ${{ needs.flow.outputs.sha }}
          persist-credentials: false
      - name: Write the version
        id: stamp
        uses: org/zerv-action@v1
        with:
          command: stamp
          version: ${{ needs.flow.outputs.pep440-public }}
      - name: Build
        env: # a build backend that reads the version from git would overrule the stamp
          ZERV_BYPASS: ${{ steps.stamp.outputs.pep440-public }}
          POETRY_DYNAMIC_VERSIONING_BYPASS: ${{ steps.stamp.outputs.pep440-public }}
        run: pipx run build
      - name: Publish
        uses: pypa/gh-action-pypi-publish@release/v1
