package specimen

import (
	"encoding/json"
	"os"
	"path/filepath"
	"testing"

	"nerode/engine/automaton"
)

// Shared returns the path of a file in the folder "shared" beside the
// checkout, which holds outside test data. It skips the test if that is absent.
func Shared(tb testing.TB, name string) string {
	tb.Helper()
	root, err := os.Getwd()
	if err != nil {
		tb.Fatal(err)
	}
	for !exists(filepath.Join(root, "go.mod")) && root != filepath.Dir(root) {
		root = filepath.Dir(root)
	}
	path := filepath.Join(root, "..", "shared", name)
	if !exists(path) {
		tb.Skipf("../shared/%s is not beside this checkout", name)
	}
	return path
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// Cases decodes a [Shared] file that holds a JSON list.
func Cases[Case any](tb testing.TB, name string) []Case {
	tb.Helper()
	data, err := os.ReadFile(Shared(tb, name))
	if err != nil {
		tb.Fatal(err)
	}
	var cases []Case
	if err := json.Unmarshal(data, &cases); err != nil || len(cases) == 0 {
		tb.Fatalf("%s holds %d cases: %v", name, len(cases), err)
	}
	return cases
}

// Open returns the automaton of a document that must be valid.
func Open(tb testing.TB, d *automaton.Document) *automaton.Automaton {
	tb.Helper()
	a, err := d.Automaton()
	if err != nil {
		tb.Fatal(err)
	}
	return a
}
