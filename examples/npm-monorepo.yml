# Releases the packages of an npm workspace, and publishes them with dependencies first.
# Set discover_packages = true in zerv.toml, and add this file's name as each package's trusted publisher on npm.
# It needs .github/workflows/ci.yml with the trigger workflow_call, and required_checks in zerv.toml.
name: zerv

on:
  push:
    branches: [main]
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
    if: ${{ !cancelled() }}
    uses: org/zerv-action/.github/workflows/flow.yml@v1
    permissions:
      contents: write # tags and releases
      checks: read
      statuses: read
    with:
      bump: ${{ inputs.bump }}
      packages: all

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
    permissions:
      contents: read
      id-token: write # trusted publishing
    steps:
      - name: Check out
        uses: actions/checkout@v6
        with:
          ref: ${{ matrix.sha }}
          persist-credentials: false
      - name: Set up Node
        uses: actions/setup-node@v6
        with:
          node-version: 24 # its npm has trusted publishing
          package-manager-cache: false
      - name: Write the version
        uses: org/zerv-action@v1
        with:
          command: stamp
          packages: all
      - name: Install
        run: npm ci --ignore-scripts
      - name: Publish, unless this version is there
        env:
          PACKAGE: ${{ matrix.package }}
          VERSION: ${{ matrix.version }}
          # Without a tag, npm refuses to make an older version the latest, as a late re-run would.
          TAG: ${{ matrix.dist-tag != 'latest' && matrix.dist-tag || '' }}
        run: |
          if [ -z "$(npm view "$PACKAGE@$VERSION" version 2>/dev/null)" ]; then
            npm publish --workspace "$PACKAGE" ${TAG:+--tag "$TAG"}
          fi
