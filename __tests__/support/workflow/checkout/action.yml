name: Checkout
description: >-
  Stands in for actions/checkout under act, which cannot fetch the real one without a network.
  Like that, it leaves one commit and no tags.
inputs:
  repository: { description: Only this project can be named., default: '' }
  ref: { description: A commit., default: '' }
  path: { description: The folder to fill., default: . }
  token: { description: The token to fetch with., default: '${{ github.token }}' }
  sparse-checkout: { description: Ignored., default: '' }
  persist-credentials: { description: Ignored. None are kept., default: '' }
runs:
  using: composite
  steps:
    - shell: bash
      env:
        REPOSITORY: ${{ inputs.repository }}
        COMMIT: ${{ inputs.ref || github.sha }}
        REF: ${{ !inputs.ref && github.ref || '' }}
        FOLDER: ${{ inputs.path }}
        TOKEN: ${{ inputs.token }}
      run: |
        mkdir -p "$FOLDER" && cd "$FOLDER"
        if [ -n "$REPOSITORY" ]; then exec cp -r "$REMOTE_REPOSITORIES/$REPOSITORY/." .; fi
        git init -q
        git remote add origin "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
        header="Authorization: basic $(printf 'x-access-token:%s' "$TOKEN" | base64 -w0)"
        GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0=http.extraheader GIT_CONFIG_VALUE_0=$header \
          git fetch -q --no-tags --depth=1 origin "$COMMIT"
        case $REF in
          refs/heads/*) git checkout -q -B "${REF#refs/heads/}" "$COMMIT" ;;
          *) git checkout -q "$COMMIT" ;;
        esac
