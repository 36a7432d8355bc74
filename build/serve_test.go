package main

import (
	"errors"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"testing"
	"time"

	"nerode/build/internal/bundle"
)

func TestServerBuildsAfterEachEdit(t *testing.T) {
	root, builds := t.TempDir(), 0
	source := filepath.Join(root, "site")
	s := &server{root: root, build: func() (bundle.Site, error) {
		builds++
		text, err := os.ReadFile(source)
		if string(text) == "broken" {
			err = errors.New("it does not compile")
		}
		return bundle.Site{"index.html": text}, err
	}}
	for i, step := range []struct {
		edit, want string
		builds     int
	}{{"one", "one", 1}, {"", "one", 1}, {"broken", "it does not compile\n", 2}, {"two", "two", 3}} {
		if step.edit != "" {
			at := time.Unix(int64(i), 0)
			err := errors.Join(os.WriteFile(source, []byte(step.edit), 0o600), os.Chtimes(source, at, at))
			if err != nil {
				t.Fatal(err)
			}
		}
		w := httptest.NewRecorder()
		s.ServeHTTP(w, httptest.NewRequest(http.MethodGet, "/", nil))
		if got := w.Body.String(); got != step.want || builds != step.builds {
			t.Errorf("step %d: got %q after %d builds, want %q after %d", i, got, builds, step.want, step.builds)
		}
	}
}
