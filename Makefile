# `make` needs only Go. The other targets set up whatever else they need.

# The same flags everywhere let every step share the build cache.
GO_RUN  = go run -trimpath
GO_TEST = go test -trimpath

.PHONY: dist dev browser clean

# The site, packed as tightly as it ships.
dist:
	$(GO_RUN) ./build

# The same in a few seconds, but larger.
dev:
	$(GO_RUN) ./build -dev

# Some of the browser tests, on a quick build: make browser RUN=TestDraw
browser: dev build/node_modules
	$(GO_TEST) -count=1 -run '$(RUN)' ./build/browser

build/node_modules: build/package-lock.json
	cd build && npm ci
	touch $@

clean:
	rm -rf dist .cache
