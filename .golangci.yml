version: "2"

run:
  allow-serial-runners: true

issues:
  max-issues-per-linter: 0
  max-same-issues: 0

formatters:
  enable: [gofmt]

linters:
  default: standard
  enable:
    - bidichk
    - bodyclose
    - copyloopvar
    - depguard
    - durationcheck
    - errorlint
    - gocheckcompilerdirectives
    - gocognit
    - gocritic
    - lll
    - nilnesserr
    - nolintlint
    - reassign
    - revive
    - unconvert
    - usestdlibvars
    - usetesting
    - wastedassign
  exclusions:
    presets: [std-error-handling]
    rules:
      # A line that is one long string, and little else, is easier to read and to search for when it is whole.
      - linters: [lll]
        source: '^\s*.{0,40}("([^"\\]|\\.){80,}"|`[^`]{80,}`).{0,30}$'
  settings:
    lll:
      line-length: 120
      tab-width: 4
    gocognit:
      min-complexity: 40
    gocritic:
      # These guess at what was meant, and here guess wrong.
      disabled-checks: [appendAssign, argOrder, mapKey, offBy1]
    staticcheck:
      checks: [all, -QF*, -ST1000] # QF are matters of taste; revive sees to package comments.
    nolintlint:
      require-explanation: true
      require-specific: true
    revive:
      rules:
        - name: context-as-argument
        - name: dot-imports
        - name: error-naming
        - name: error-return
        - name: errorf
        - name: exported
          arguments: [disable-checks-on-methods, disable-stuttering-check]
        - name: increment-decrement
        - name: indent-error-flow
        - name: package-comments
        - name: range
        - name: receiver-naming
        - name: superfluous-else
        - name: unreachable-code
        - name: var-declaration
    depguard:
      rules:
        engine:
          files: ["**/engine/**"]
          deny:
            - { pkg: nerode/wasm, desc: "imports run build → wasm → engine" }
            - { pkg: nerode/build, desc: "imports run build → wasm → engine" }
            - { pkg: github.com/hack-pad/safejs, desc: the engine knows nothing of browsers }
        shipped:
          files: ["**/engine/**", "**/wasm/**", "!$test", "!**/*test/*.go", "!**/specimen/*.go"]
          deny:
            - { pkg: syscall/js, desc: "it panics; use safejs" }
            - { pkg: archive/zip, desc: &heavy "the page must stay under 3 MiB" }
            - { pkg: encoding/json, desc: "JSON is read and written with github.com/goccy/go-json" }
            - { pkg: encoding/xml, desc: *heavy }
            - { pkg: html/template, desc: *heavy }
            - { pkg: net/http, desc: *heavy }
            - { pkg: regexp, desc: *heavy }
            - { pkg: text/template, desc: *heavy }
