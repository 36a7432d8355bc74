package language

import (
	"compress/gzip"
	"encoding/json"
	"os"
	"path/filepath"
	"testing"

	"nerode/engine/automaton"
	"nerode/engine/internal/specimen"
)

func TestInclusionsFromModelChecking(t *testing.T) {
	names, _ := filepath.Glob(filepath.Join(specimen.Shared(t, "bench/inclusion"), "*.json.gz"))
	if len(names) == 0 {
		t.Fatal("the folder has no pairs")
	}
	for _, name := range names {
		var c struct {
			First, Second automaton.Document
			Includes      bool
		}
		if err := readPacked(name, &c); err != nil {
			t.Fatal(err)
		}
		first, second := specimen.Open(t, &c.First), specimen.Open(t, &c.Second)
		w, err := Includes(first, second, nil)
		if err != nil || (w == nil) != c.Includes {
			t.Fatalf("%s: got %v, %v", name, w, err)
		}
		if w != nil && (specimen.Accepts(first, w.Word) || !specimen.Accepts(second, w.Word)) {
			t.Errorf("%s: %v is no counterexample", name, w.Word)
		}
	}
}

func readPacked(name string, v any) error {
	file, err := os.Open(name)
	if err != nil {
		return err
	}
	defer file.Close()
	text, err := gzip.NewReader(file)
	if err != nil {
		return err
	}
	return json.NewDecoder(text).Decode(v)
}
