# An example of 652b659, which must keep working as it is.
# Puts an environment of docker-service.yml back on an earlier release, whose image is there already.
# Choose that release's tag under "Use workflow from", or run:
#   gh workflow run rollback.yml --ref v1.4.2 --field environment=p
# GitHub runs this file as it is at that tag, so add it before you need it.
# The environment stays on that release until main gets a new commit.
name: rollback

on:
  workflow_dispatch:
    inputs:
      environment:
        description: The environment to put this ref on
        type: choice
        options: [p, n, d]

permissions: {}

jobs:
  rollback:
    runs-on: ubuntu-latest
    # The same group as the deploy job's, whose name ends in a service if there is one.
    concurrency: deploy-${{ inputs.environment }}-
    permissions:
      contents: write # the lock and the record
      pull-requests: write # the comments of those who wait
      actions: write # starting the run of whoever is next
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: org/zerv-action@v1
        id: version
      # This fails, and names the holder, if a pull request or a freeze has the environment.
      - uses: org/zerv-action@v1
        with:
          command: lock
          environment: ${{ inputs.environment }}
          rollback: ${{ inputs.environment }}
          version: ${{ steps.version.outputs.semver }}
          allowed-branches: 'p: release/**'
      - name: Deploy
        env:
          ENVIRONMENT: ${{ inputs.environment }}
          TAG: ${{ steps.version.outputs.docker-tag }}
        run: ./deploy.sh "$ENVIRONMENT" "$TAG"
