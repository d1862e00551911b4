# Makes up for events that GitHub never sent, such as the closing of a pull request that has a merge conflict.
# It unlocks what closed pull requests and dead runs still hold, and wakes whoever should deploy.
# The run's summary shows what runs where.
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
      contents: write # locks and the record
      pull-requests: write # the comments
      actions: write # starting the run of whoever is next
    steps:
      - uses: org/zerv-action@v1
        with:
          command: status
          environments: d, n, p
          sweep: true
