// Package wasmtest gives tests a real Go module to take apart, and Node to run it in.
package wasmtest

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"nerode/build/internal/wasmfile"
)

// Workout compiles a program that leans on every part of Go's runtime that reads the symbol table.
func Workout(t *testing.T) (file []byte, module *wasmfile.Module) {
	t.Helper()
	out := filepath.Join(t.TempDir(), "workout.wasm")
	build := exec.CommandContext(t.Context(), "go", "build", "-trimpath", "-ldflags=-w", "-o", out,
		"nerode/build/internal/wasmfile/wasmtest/workout")
	build.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	if said, err := build.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, said)
	}
	file, err := os.ReadFile(out)
	if err != nil {
		t.Fatal(err)
	}
	if module, err = wasmfile.Parse(file); err != nil {
		t.Fatal(err)
	}
	return file, module
}

// Node runs Node with the arguments and, as the last, a file that holds input. It returns all that was printed.
func Node(t *testing.T, input []byte, args ...string) (string, error) {
	t.Helper()
	if _, err := exec.LookPath("node"); err != nil {
		t.Skip("node is not installed")
	}
	path := filepath.Join(t.TempDir(), "input")
	if err := os.WriteFile(path, input, 0o600); err != nil {
		t.Fatal(err)
	}
	node := exec.CommandContext(t.Context(), "node", append(args, path)...)
	// Go's loader copies the environment to a place that holds only a few kilobytes.
	node.Env = []string{}
	said, err := node.CombinedOutput()
	return string(said), err
}
