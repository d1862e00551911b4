# The pipeline's schedule as a workflow of its own. Remove `schedule` from zerv.yml when you add this.
# GitHub disables a public repository's scheduled workflows after 60 idle days, and rollbacks must outlast that.
# It releases the locks of closed pull requests and dead runs, and dispatches whatever should deploy.
name: sweep

on:
  schedule:
    - cron: '17 */6 * * *'
  workflow_dispatch:

permissions: {}

jobs:
  sweep:
    runs-on: ubuntu-latest
    permissions:
      contents: write # locks and the deployment state
      pull-requests: write # comments
      actions: write # dispatching the next run
      checks: read
      statuses: read
    steps:
      - name: Recover from lost events
        uses: org/zerv-action@v1
        with:
          command: status
          sweep: true
