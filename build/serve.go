package main

import (
	"io/fs"
	"log"
	"net"
	"net/http"
	"path/filepath"
	"sync"
	"time"

	"nerode/build/internal/bundle"
)

func serve(o bundle.Options, port string) error {
	listener, err := net.Listen("tcp", net.JoinHostPort("127.0.0.1", port))
	if err != nil {
		return err
	}
	s := &server{root: o.Root, build: func() (bundle.Site, error) { return bundle.Build(o) }}
	if _, err := s.current(); err != nil {
		return err
	}
	log.Printf("Serving http://%s/", listener.Addr())
	return http.Serve(listener, s)
}

// A server builds the site again when it is asked for a file after a source has changed.
type server struct {
	root  string
	build func() (bundle.Site, error)

	mu      sync.Mutex
	changed time.Time // when the sources of site last did
	site    bundle.Site
}

func (s *server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	site, err := s.current()
	if err != nil {
		// For a 500, the service worker would show its copy and hide the compiler's message.
		http.Error(w, err.Error(), http.StatusConflict)
		return
	}
	// The files' dates never change, so they must not decide anything.
	r.Header.Del("If-Modified-Since")
	w.Header().Set("Cache-Control", "no-store")
	http.FileServerFS(site.In(".")).ServeHTTP(w, r)
}

func (s *server) current() (bundle.Site, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if changed := lastChange(s.root); !changed.Equal(s.changed) {
		site, err := s.build()
		if err != nil {
			return nil, err
		}
		s.site, s.changed = site, changed
	}
	return s.site, nil
}

// lastChange passes over what it cannot read, since editors' files come and go.
func lastChange(root string) (last time.Time) {
	for _, dir := range []string{"engine", "site", "wasm"} {
		_ = filepath.Walk(filepath.Join(root, dir), func(_ string, info fs.FileInfo, err error) error {
			if err == nil && info.ModTime().After(last) {
				last = info.ModTime()
			}
			return nil
		})
	}
	return last
}
