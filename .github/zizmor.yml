rules:
  unpinned-uses:
    config:
      # These are named by their major version, as their own READMEs do. Any other action needs a commit's hash.
      policies:
        actions/*: ref-pin
        org/zerv-action/*: ref-pin
        pypa/gh-action-pypi-publish: ref-pin
  # `uses: $/path` cannot name an action at a repository's root, and Enterprise Server does not have it.
  self-repository:
    disable: true
  excessive-permissions:
    # Every job of these needs each of the permissions, so they are given once.
    ignore: [README.yml, getting-started.yml]
