paths:
  .github/workflows/{flow,version}.yml:
    ignore:
      # GitHub has these two, which this version of actionlint does not know yet.
      - property "workflow_(repository|sha)" is not defined
