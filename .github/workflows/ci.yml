name: ci

on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          persist-credentials: false
      - name: Run the action on this checkout
        uses: ./
      - uses: actions/setup-node@249970729cb0ef3589644e2896645e5dc5ba9c38 # v6.5.0
        with:
          node-version: 20
          cache: npm
      - run: .ci/run

  # The test suite needs Linux, so these run the action and a smoke test of the CLI.
  smoke:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          persist-credentials: false
      - name: Run the action on this checkout
        id: version
        uses: ./
      - uses: actions/setup-node@249970729cb0ef3589644e2896645e5dc5ba9c38 # v6.5.0
        with:
          node-version: 20
      - name: Stamp package.json
        uses: ./
        with:
          command: stamp
          version: ${{ steps.version.outputs.semver }}
          files: package.json
      - name: Check the stamp
        env:
          VERSION: ${{ steps.version.outputs.semver }}
        run: test "$(node --print 'require("./package.json").version')" = "$VERSION"
      - run: .ci/smoke

  # The tests run against a test server. This job tries the same writes on GitHub itself.
  doctor:
    # A fork's token only reads.
    if: github.event_name != 'pull_request' || github.event.pull_request.head.repo.full_name == github.repository
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write # the scratch refs and the lock
      pull-requests: read
      actions: read
    steps:
      - uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          persist-credentials: false
      - name: Run the doctor
        uses: ./
        with:
          command: doctor
      # A lock with an owner needs no label and writes no deployment state. Each run has its own, so none waits for another.
      - name: Take a lock
        id: lock
        uses: ./
        with:
          command: lock
          environment: ci-${{ github.run_id }}
          owner: ci
      - name: Give it back
        id: unlock
        if: ${{ cancelled() || steps.lock.outcome != 'skipped' }}
        uses: ./
        with:
          command: unlock
          environment: ci-${{ github.run_id }}
          owner: ci
      - name: Check that both happened
        env:
          ACQUIRED: ${{ steps.lock.outputs.acquired }}
          RELEASED: ${{ steps.unlock.outputs.released }}
          NAME: ci-${{ github.run_id }}
        run: test "$ACQUIRED $RELEASED" = "true [\"$NAME\"]"
