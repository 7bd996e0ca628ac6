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
      # Generated code calls every operation in one way, so each returns an error.
      - {path: ^capi/, linters: [unparam], text: always nil}
formatters:
  enable: [gofmt]
