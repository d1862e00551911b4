# For the workflows that users copy. .github/zizmor.yml is for our own.
rules:
  unpinned-uses:
    config:
      # These are named by their major version, as their own READMEs do. Any other action needs a commit's hash.
      policies:
        actions/*: ref-pin
        aws-actions/*: ref-pin
        org/zerv-action/*: ref-pin
        pypa/gh-action-pypi-publish: ref-pin
