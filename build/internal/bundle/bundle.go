// Package bundle turns the checkout into the static site.
//
// The engine travels inside the script, and the script inside the page,
// because a page opened from disk may not fetch anything. Bundling is a Go
// program, with esbuild as a library, so that building needs no Node. The
// output depends only on the sources and the version of Go.
package bundle

import (
	"os"
	"path/filepath"
)

// Options says what to build.
type Options struct {
	// Root is the checkout.
	Root string
	// Dev trades size for speed, and leaves the JavaScript readable.
	Dev bool

	toolchain toolchain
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
	if o.toolchain, err = chooseToolchain(root); err != nil {
		return nil, err
	}
	program, err := o.program()
	if err != nil {
		return nil, err
	}
	site := Site{"nerode.js": []byte(program.script())}
	addPages := func(site Site) error { return o.addPages(site, program) }
	steps := []func(Site) error{o.addCopies, addPages, o.addArticles, o.addLicences, o.addOffline}
	for _, add := range steps {
		if err := add(site); err != nil {
			return nil, err
		}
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
