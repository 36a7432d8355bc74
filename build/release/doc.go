// Package release holds the tests of what is handed to people: the zip, the npm
// tarball and the repository, each away from the checkout. They need `make package`.
package release
