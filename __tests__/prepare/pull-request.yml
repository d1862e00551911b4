# A release pull request and npm publish, as plain steps.
on:
  push:
    branches: [main]
permissions: { contents: write, pull-requests: write, id-token: write }
jobs:
  release:
    runs-on: ubuntu-latest
    concurrency: release
    steps:
      - uses: actions/checkout@v6
        with: { persist-credentials: false }
      - uses: org/zerv-action@v1
        id: release
        with: { command: release }
      - if: steps.release.outputs.tag != ''
        run: npm ci && npm publish
