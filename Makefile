# `make` needs only Go. The other targets set up whatever else they need.

# The same flags everywhere let every step share the build cache.
GO_RUN  = go run -trimpath
GO_TEST = go test -trimpath -timeout 45m
BIN     = .cache/bin
NPM_BIN = build/node_modules/.bin
WASM    = GOOS=js GOARCH=wasm

.PHONY: dist dev serve package test native module browser chromium lint lint-go lint-js bench bench-page handwriting clean

# Several targets write dist/, and browsers compete badly for cores.
.NOTPARALLEL:

# The site, packed as tightly as it ships.
dist:
	$(GO_RUN) ./build

# The same in a few seconds, but larger.
dev:
	$(GO_RUN) ./build -dev

# Serves the site on loopback, and builds it again when a page is loaded after an edit.
PORT = 8080
serve:
	$(GO_RUN) ./build -dev -serve $(PORT)

# The site, and in dist/packages a zip of it and an npm tarball of the module.
package:
	$(GO_RUN) ./build -package

# Every test, on what ships. Those of build/ read dist/, so their results cannot be cached.
test: chromium build/node_modules native package
	node --test --test-reporter=spec build/module/*.test.js
	$(GO_TEST) -count=1 -p 1 ./build/...

# The parts of `make test`, on a quick build. RUN chooses Go tests: make browser RUN=TestDraw
native:
	$(GO_TEST) -run '$(RUN)' ./engine/... ./site/... ./wasm/...

module: dev
	node --test --test-reporter=spec build/module/*.test.js

browser: chromium dev build/node_modules
	$(GO_TEST) -count=1 -run '$(RUN)' ./build/browser

chromium:
	@sh build/chromium.sh

lint: lint-go lint-js

# PACKAGES narrows the native run. Only wasm/ has files that it cannot see.
PACKAGES = ./...
lint-go: $(BIN)/golangci-lint
	go mod tidy -diff
	GOFLAGS=-trimpath $(BIN)/golangci-lint run $(PACKAGES)
	GOFLAGS=-trimpath $(WASM) $(BIN)/golangci-lint run ./wasm/...
	GOFLAGS=-trimpath $(WASM) go vet -vettool=$(BIN)/jsguard ./wasm/...

lint-js: build/node_modules
	$(NPM_BIN)/eslint --config build/lint/eslint.config.js --max-warnings 0 site build
	$(NPM_BIN)/tsc --project build/lint

# BENCH passes flags; see site/docs/performance.md.
bench: dist build/node_modules
	node build/bench/main.js $(BENCH)

# The page's start-up, frames and longest tasks in Chromium: make bench-page RUN=StartUp
bench-page: chromium dist
	$(GO_TEST) -run '^$$' -bench '$(or $(RUN),.)' -benchtime 1x ./build/browser

# Trains the handwriting reader again, in a few minutes. Only this needs the samples; see site/docs/handwriting.md.
handwriting:
	$(GO_RUN) ./build/train -o wasm/handwriting/weights.bin

# This builds jsguard too.
$(BIN)/golangci-lint: build/lint/go.mod
	cd build/lint && GOBIN="$(CURDIR)/$(BIN)" go install -trimpath -ldflags='-s -w' tool
	touch $@

build/node_modules: build/package-lock.json
	cd build && npm ci
	touch $@

clean:
	rm -rf dist .cache
