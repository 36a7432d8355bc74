package slim

import (
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"nerode/build/internal/wasmfile/wasmtest"
)

// run returns what the workout prints up to its last panic, and the traceback of that.
func run(t *testing.T, file []byte) (output, traceback string) {
	t.Helper()
	goroot, err := exec.CommandContext(t.Context(), "go", "env", "GOROOT").Output()
	if err != nil {
		t.Fatal(err)
	}
	said, _ := wasmtest.Node(t, file, "--stack-size=7000", filepath.Join(strings.TrimSpace(string(goroot)), "lib/wasm/wasm_exec_node.js"))
	output, traceback, died := strings.Cut(said, "goroutine 1 [running]")
	if !died {
		t.Fatalf("the workout did not reach its end:\n%s", said)
	}
	return output, traceback
}

func TestSlimModuleDoesTheSame(t *testing.T) {
	if !Knows(runtime.Version()) {
		t.Skipf("only the modules of %s are slimmed", Release)
	}
	file, module := wasmtest.Workout(t)
	Code(module)
	if err := Positions(module); err != nil {
		t.Fatal(err)
	}
	want, full := run(t, file)
	got, traceback := run(t, module.Bytes())
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
	if !strings.Contains(full, "main.go:") || strings.Contains(traceback, "main.go:") || !strings.Contains(traceback, "main.lastWords") {
		t.Errorf("want a traceback with functions and without files, got%s", traceback)
	}
}
