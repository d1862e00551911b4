# Stops all deployments to one environment, or with `global` to all, until this is run again with `unfreeze`.
# With hand-over, whatever was turned away meanwhile then deploys by itself.
name: freeze

on:
  workflow_dispatch:
    inputs:
      action:
        description: What to do
        type: choice
        options: [freeze, unfreeze]
      environment:
        description: The environment, or global for all
        type: choice
        options: [p, n, d, global] # put your own environments here
      reason:
        description: Why, for those who are blocked
        type: string
      force:
        description: Freeze it even if someone holds it. A pull request gets it back afterwards.
        type: boolean
        default: false

permissions: {}

jobs:
  freeze:
    runs-on: ubuntu-latest
    permissions:
      contents: write # the lock and the record
      pull-requests: write # the comments of those who wait
      actions: write # starting the run of whoever is next
    steps:
      # A lock with an owner outlasts its job.
      - if: inputs.action == 'freeze'
        uses: org/zerv-action@v1
        with:
          command: lock
          environment: ${{ inputs.environment }}
          owner: freeze
          reason: ${{ inputs.reason }}
          force: ${{ inputs.force }}
      - if: inputs.action == 'unfreeze'
        uses: org/zerv-action@v1
        with:
          command: unlock
          environment: ${{ inputs.environment }}
          owner: freeze
