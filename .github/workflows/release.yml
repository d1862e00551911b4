# The action tags itself by the rules in zerv.toml, and moves v1.
name: release

on:
  push:
    branches: [main]
  workflow_dispatch:
    inputs:
      bump:
        description: Release at this level, whatever the commits say
        type: choice
        options: [auto, major, minor, patch]
        default: auto

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml
  release:
    needs: ci
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: ./
        with:
          command: release
          bump: ${{ inputs.bump }}
