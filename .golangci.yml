version: "2"
linters:
  default: standard
  enable: [errorlint, gocritic, misspell, nilerr, revive, unconvert, unparam, wastedassign]
  settings:
    staticcheck:
      # Messages are sentences for users, and avo is written for dot imports.
      checks: [all, -ST1005, -ST1001, -QF1001, -QF1008]
  exclusions:
    rules:
      - {path: asmgen|^(main|loop|trajectory)\.go$, text: dot-imports}
formatters:
  enable: [gofmt]
