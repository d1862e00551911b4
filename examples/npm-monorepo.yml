# An npm monorepo. Each package has its own tags (api/v1.2.3), and is released by the commits that touch it.
# It needs the secret NPM_TOKEN, and an .npmrc that takes its token from that variable.
name: packages

on:
  push:
    branches: [main]

permissions: {}

jobs:
  release:
    strategy:
      fail-fast: false
      matrix:
        package: [api, web]
    runs-on: ubuntu-latest
    permissions:
      contents: write # tags and releases
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: org/zerv-action@v1
        id: release
        with:
          command: release
          tag-prefix: ${{ matrix.package }}/
          include-paths: packages/${{ matrix.package }}
      # `tag` is also set on a re-run, so a publish that failed can be tried again.
      - if: steps.release.outputs.tag != ''
        uses: org/zerv-action@v1
        with:
          command: stamp
          version: ${{ steps.release.outputs.semver }}
          files: packages/${{ matrix.package }}/package.json
      - if: steps.release.outputs.tag != ''
        name: Publish
        env:
          PACKAGE: ${{ matrix.package }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          npm ci --ignore-scripts
          npm publish --workspace "packages/$PACKAGE"
