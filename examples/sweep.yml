# Releases the locks of pull requests that closed or lost their label unseen, and of runs that died.
name: sweep

on:
  schedule:
    - cron: '17 * * * *'
  workflow_dispatch:

permissions: {}

jobs:
  sweep:
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: read
      actions: read
    steps:
      - uses: org/zerv-action@v1
        with:
          command: status
          environments: d, n, p
          sweep: true
