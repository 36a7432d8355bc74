package slim

import (
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	wasm "nerode/build/internal/wasmfile"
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

func TestOnlyForwardJumpsLeaveTheTable(t *testing.T) {
	block, end := wasm.Instruction{Op: wasm.Block}, wasm.Instruction{Op: wasm.End}
	br := func(label int64) []wasm.Instruction { return []wasm.Instruction{{Op: wasm.Br, Arg: label}} }
	jump := func(point, label int64) []wasm.Instruction {
		return append([]wasm.Instruction{{Op: wasm.I32Const, Arg: point}, setResumePoint}, br(label)...)
	}
	function := func(first, second []wasm.Instruction) []wasm.Instruction {
		table := wasm.Instruction{Op: wasm.BrTable, Fixed: "\x02\x00\x01\x02"}
		dispatch := []wasm.Instruction{{Op: wasm.Loop}, block, block, block, getResumePoint, table, end}
		return slices.Concat(dispatch, first, []wasm.Instruction{end}, second, []wasm.Instruction{end, end, end})
	}
	got := straighten(function(jump(2, 2), jump(1, 1)))
	if want := function(br(1), jump(1, 1)); !slices.Equal(got, want) {
		t.Errorf("got  %v\nwant %v", got, want)
	}
}
