# Stops all deployments to one environment, or with `global` to all, until this is run again with `unfreeze`.
# Unlike the command `freeze`, it works while zerv.toml is broken. What was blocked then deploys by itself.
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
        options: [production, staging, global] # put your own environments here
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
      contents: write # the lock and the deployment state
      pull-requests: write # comments
      actions: write # dispatching the next run
      checks: read
      statuses: read
    steps:
      # A lock with an owner outlasts its job.
      - name: Freeze
        if: inputs.action == 'freeze'
        uses: org/zerv-action@v1
        with:
          command: lock
          environment: ${{ inputs.environment }}
          owner: freeze
          reason: ${{ inputs.reason }}
          force: ${{ inputs.force }}
      - name: Unfreeze
        if: inputs.action == 'unfreeze'
        uses: org/zerv-action@v1
        with:
          command: unlock
          environment: ${{ inputs.environment }}
          owner: freeze
