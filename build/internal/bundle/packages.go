package bundle

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"io/fs"
	"os"
	"path"
	"testing/fstest"
	"time"
)

// packageDate is the date on every file in a package, so that the same sources give the same bytes.
var packageDate = time.Date(2000, time.January, 1, 0, 0, 0, 0, time.UTC)

// Packages returns a zip of the site and an npm tarball of the module, named by the version in site/npm/package.json.
func Packages(o Options, site Site) (Site, error) {
	module := Site{}
	for _, name := range []string{"nerode.js", "nerode.d.ts", "LICENSE", "THIRD-PARTY-LICENSES.txt"} {
		module[name] = site[name]
	}
	// npm links the command to this file, so it must say what runs it. Browsers and bundlers skip such a line.
	module["nerode.js"] = append([]byte("#!/usr/bin/env node\n"), site["nerode.js"]...)
	for _, name := range []string{"package.json", "README.md"} {
		content, err := os.ReadFile(o.source("npm/" + name))
		if err != nil {
			return nil, err
		}
		module[name] = content
	}
	var manifest struct{ Name, Version string }
	if err := json.Unmarshal(module["package.json"], &manifest); err != nil {
		return nil, err
	}
	var zipped, tarball bytes.Buffer
	z, compressor := zip.NewWriter(&zipped), gzip.NewWriter(&tarball)
	t := tar.NewWriter(compressor)
	err := errors.Join(
		z.AddFS(site.In(manifest.Name)), z.Close(),
		t.AddFS(module.In("package")), t.Close(), compressor.Close(),
	)
	name := "packages/" + manifest.Name + "-" + manifest.Version
	return Site{name + ".zip": zipped.Bytes(), name + ".tgz": tarball.Bytes()}, err
}

// In returns a file system that has the site in a folder.
func (s Site) In(folder string) fs.FS {
	files := fstest.MapFS{}
	for name, content := range s {
		name = path.Join(folder, name)
		files[name] = &fstest.MapFile{Data: content, Mode: 0o644, ModTime: packageDate}
		for dir := path.Dir(name); dir != "."; dir = path.Dir(dir) {
			files[dir] = &fstest.MapFile{Mode: fs.ModeDir | 0o755, ModTime: packageDate}
		}
	}
	return files
}
