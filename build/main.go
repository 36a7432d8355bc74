// Build writes the site to dist/. Run it from the root of the checkout.
//
// Usage:
//
//	go run ./build [-dev] [-o dir]
package main

import (
	"flag"
	"log"

	"nerode/build/internal/bundle"
)

func main() {
	log.SetFlags(0)
	dev := flag.Bool("dev", false, "pack quickly and loosely, and do not check the page's weight")
	out := flag.String("o", "dist", "the `directory` to write")
	flag.Parse()

	site, err := bundle.Build(bundle.Options{Root: ".", Dev: *dev})
	if err != nil {
		log.Fatal(err)
	}
	if err := site.Write(*out); err != nil {
		log.Fatal(err)
	}
	log.Printf("%s/index.html: %d bytes", *out, len(site["index.html"]))
}
