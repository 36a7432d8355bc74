# `make` needs only Go. The other targets set up whatever else they need.

.PHONY: dist dev clean

# The site, packed as tightly as it ships.
dist:
	go run -trimpath ./build

# The same in a few seconds, but larger.
dev:
	go run -trimpath ./build -dev

clean:
	rm -rf dist
