// Build writes the site to dist/. Run it from the root of the checkout.
//
// Usage:
//
//	go run ./build [-dev] [-package] [-o dir]
//	go run ./build [-dev] -serve port
package main

import (
	"flag"
	"log"
	"maps"
	"slices"

	"nerode/build/internal/bundle"
)

func main() {
	log.SetFlags(0)
	o := bundle.Options{Root: "."}
	flag.BoolVar(&o.Dev, "dev", false, "pack quickly and loosely")
	packages := flag.Bool("package", false, "also write a zip of the site and an npm tarball of the module")
	port := flag.String("serve", "", "write nothing, but serve the site on this `port` of the loopback address")
	out := flag.String("o", "dist", "the `directory` to write")
	flag.Parse()

	if *port != "" {
		log.Fatal(serve(o, *port))
	}
	if err := write(o, *out, *packages); err != nil {
		log.Fatal(err)
	}
}

func write(o bundle.Options, dir string, withPackages bool) error {
	site, err := bundle.Build(o)
	if err != nil {
		return err
	}
	var packages bundle.Site
	if withPackages {
		if packages, err = bundle.Packages(o, site); err != nil {
			return err
		}
		maps.Copy(site, packages)
	}
	for _, name := range append([]string{"index.html"}, slices.Sorted(maps.Keys(packages))...) {
		log.Printf("%s/%s: %d bytes", dir, name, len(site[name]))
	}
	return site.Write(dir)
}
