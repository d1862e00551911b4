# Replaces zerv's shared-zerv-versioning.yml, with its inputs, defaults and output.
name: version

on:
  workflow_call:
    inputs:
      overridden_tag_version:
        description: The version to use instead of the base tag's.
        type: string
      schema:
        description: A schema preset.
        type: string
      branch_rules:
        description: Rules from branch names to pre-releases, in RON, YAML or JSON.
        type: string
      output_formats:
        description: A JSON map from a key of `versions` to an output format.
        type: string
        default: '{"semver": "semver", "pep440": "pep440"}'
      output_templates:
        description: A JSON map from a key of `versions` to a template.
        type: string
        default: >-
          {"docker_tag": "{{ semver_obj.docker }}",
          "v_major_custom": "v{{ major | default(value='0') }}",
          "v_major_minor_custom": "v{{ major | default(value='0') }}{{ prefix_if(value=minor, prefix='.') }}"}
      custom_outputs:
        description: A JSON map from a key of `versions` to arguments for `zerv version`.
        type: string
        default: >-
          {"v_semver": "--output-prefix v",
          "v_major": "--output-prefix v --output-format pep440 --schema-ron '(core: [var(Major)], extra_core: [], build: [])'",
          "v_major_minor": "--output-prefix v --output-format pep440 --schema-ron '(core: [var(Major), var(Minor)], extra_core: [], build: [])'"}
      runs-on:
        description: The runner's label.
        type: string
        default: ubuntu-latest
      action-repository:
        description: On Enterprise Server, the repository of this workflow.
        type: string
      action-ref:
        description: On Enterprise Server, the ref that this workflow is called at.
        type: string
    secrets:
      action-token:
        description: A token that can read this workflow's repository, if that is private.
        required: false
    outputs:
      versions:
        description: JSON with every version by its key.
        value: ${{ jobs.version.outputs.versions }}

permissions:
  contents: read

jobs:
  version:
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: 15
    outputs:
      versions: ${{ steps.version.outputs.versions }}
    steps:
      # `uses: ./` would be the caller's checkout, so this workflow fetches the action from its own commit.
      - name: Find this workflow's own commit
        if: ${{ !(inputs.action-repository || job.workflow_repository) || !(inputs.action-ref || job.workflow_sha) }}
        run: |
          echo "::error::This GitHub does not tell a reusable workflow where it comes from. Set the inputs action-repository and action-ref."
          exit 1
      - name: Check out the action
        uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          repository: ${{ inputs.action-repository || job.workflow_repository }}
          ref: ${{ inputs.action-ref || job.workflow_sha }}
          token: ${{ secrets.action-token || github.token }}
          path: zerv-action
          sparse-checkout: dist
          persist-credentials: false
      - name: Check out the caller
        uses: actions/checkout@d23441a48e516b6c34aea4fa41551a30e30af803 # v6.1.0
        with:
          path: caller
          persist-credentials: false
      - name: Version
        id: version
        uses: ./zerv-action
        with:
          working-directory: caller
          tag-version: ${{ inputs.overridden_tag_version }}
          schema: ${{ inputs.schema }}
          branch-rules: ${{ inputs.branch_rules }}
          output-formats: ${{ inputs.output_formats }}
          output-templates: ${{ inputs.output_templates }}
          custom-outputs: ${{ inputs.custom_outputs }}
