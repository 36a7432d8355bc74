// Package bundle turns the checkout into the static site.
//
// The engine travels inside the script, and the script inside the page,
// because a page opened from disk may not fetch anything. Bundling is a Go
// program, with esbuild as a library, so that building needs no Node. The
// output depends only on the sources and the version of Go.
package bundle

import (
	"fmt"
	"os"
	"path/filepath"
)

// MaxPageBytes bounds index.html, which has to pass as an e-mail attachment
// and load over a school's network.
const MaxPageBytes = 3_000_000

// Options says what to build.
type Options struct {
	// Root is the checkout.
	Root string
	// Dev trades size for speed, and leaves the JavaScript readable.
	Dev bool
	// Engine is a main package to pack in place of ./wasm, for a benchmark to compare with.
	Engine string
}

// A Site is the built files, by their slash-separated paths.
type Site map[string][]byte

// Build compiles and bundles everything.
func Build(o Options) (Site, error) {
	root, err := filepath.Abs(o.Root)
	if err != nil {
		return nil, err
	}
	o.Root = root
	site := Site{}
	for _, add := range []func(Site) error{o.addScript, o.addCopies, o.addPages, o.addArticles, o.addLicences, o.addOffline} {
		if err := add(site); err != nil {
			return nil, err
		}
	}
	if size := len(site["index.html"]); size >= MaxPageBytes && !o.Dev {
		return nil, fmt.Errorf("index.html has %d bytes, and must stay under %d", size, MaxPageBytes)
	}
	return site, nil
}

// Write puts the site's files in dir.
func (s Site) Write(dir string) error {
	for name, content := range s {
		path := filepath.Join(dir, filepath.FromSlash(name))
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(path, content, 0o644); err != nil {
			return err
		}
	}
	return nil
}

// addCopies adds the files that are published as they are.
func (o Options) addCopies(site Site) error {
	for _, name := range []string{"nerode.d.ts", "LICENSE", "articles/icon.svg"} {
		content, err := os.ReadFile(o.source(name))
		if err != nil {
			return err
		}
		site[filepath.Base(name)] = content
	}
	return nil
}

// source returns the path of a file under site/.
func (o Options) source(name string) string {
	return filepath.Join(o.Root, "site", filepath.FromSlash(name))
}
