package slim

import (
	"bytes"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"testing/fstest"

	"nerode/build/internal/wasmfile"
	"nerode/build/internal/wasmfile/wasmtest"
)

// goroot returns the root of this toolchain, and skips the test if slim does not know it.
func goroot(t *testing.T) string {
	t.Helper()
	if !Knows(runtime.Version()) {
		t.Skipf("run this with GOTOOLCHAIN=%s", Toolchain)
	}
	dir, err := exec.CommandContext(t.Context(), "go", "env", "GOROOT").Output()
	if err != nil {
		t.Fatal(err)
	}
	return strings.TrimSpace(string(dir))
}

// run returns what the workout prints up to its last panic, and the traceback of that.
func run(t *testing.T, file []byte) (output, traceback string) {
	t.Helper()
	said, _ := wasmtest.Node(t, file, "--stack-size=7000", filepath.Join(goroot(t), "lib/wasm/wasm_exec_node.js"))
	output, traceback, died := strings.Cut(said, "goroutine 1 [running]")
	if !died {
		t.Fatalf("the workout did not reach its end:\n%s", said)
	}
	return output, traceback
}

func TestSlimModuleDoesTheSame(t *testing.T) {
	root := os.DirFS(goroot(t))
	file, module := wasmtest.Workout(t)
	if err := Module(module, root); err != nil {
		t.Fatal(err)
	}
	want, full := run(t, file)
	got, traceback := run(t, module.Bytes())
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
	for _, lost := range []string{"main.go:", "main.lastWords"} {
		if !strings.Contains(full, lost) || strings.Contains(traceback, lost) {
			t.Errorf("want a traceback that has lost %s, got%s", lost, traceback)
		}
	}
}

func TestAChangedRuntimeIsRefused(t *testing.T) {
	root := os.DirFS(goroot(t))
	for _, c := range []struct{ file, from, to string }{
		{"runtime/symtab.go", "\trodata ", "\tadded, rodata "},
		{"runtime/symtab.go", "funcoff  uint32", "funcoff uint64"},
		{"runtime/runtime2.go", "\tnfuncdata uint8", "\tnfuncdata, added uint8"},
		{"runtime/symtabinl.go", "type inlinedCall ", "type renamed "},
		{"internal/abi/symtab.go", "PCDATA_PanicBounds   = 4", "PCDATA_PanicBounds = 4\nPCDATA_Added = 5"},
	} {
		changed := fstest.MapFS{}
		for _, a := range assumed {
			source, err := fs.ReadFile(root, "src/"+a.file)
			if err != nil {
				t.Fatal(err)
			}
			if a.file == c.file {
				source = bytes.Replace(source, []byte(c.from), []byte(c.to), 1)
			}
			changed["src/"+a.file] = &fstest.MapFile{Data: source}
		}
		if err := checkRuntime(changed); err == nil || !strings.Contains(err.Error(), c.file+" has changed") {
			t.Errorf("with %q in %s: got %v", c.to, c.file, err)
		}
	}
}

func TestASymbolTableThatContradictsItselfIsRefused(t *testing.T) {
	root := os.DirFS(goroot(t))
	file, _ := wasmtest.Workout(t)
	firstRecord := func(s *symbols) []byte {
		return s.at(s.Pclntable.Pointer + uint64(le.Uint32(s.slice(s.Ftab, 8)[4:])))
	}
	for name, damage := range map[string]func(*symbols){
		"the magic number":       func(s *symbols) { s.at(s.PCHeader)[0]++ },
		"the count of functions": func(s *symbols) { s.at(s.PCHeader)[len(pcHeaderStart)]++ },
		"a function's entry":     func(s *symbols) { firstRecord(s)[0]++ },
		"a function's name":      func(s *symbols) { le.PutUint32(firstRecord(s)[4:], 1<<30) },
	} {
		module, err := wasmfile.Parse(file)
		if err != nil {
			t.Fatal(err)
		}
		s, err := findSymbols(module)
		if err != nil {
			t.Fatal(err)
		}
		if damage(s); Module(module, root) == nil {
			t.Errorf("a change to %s went unseen", name)
		}
	}
}

func TestShrinkingTheTableOfFunctionsChangesNothingAroundIt(t *testing.T) {
	goroot(t)
	_, module := wasmtest.Workout(t)
	s, err := findSymbols(module)
	if err != nil {
		t.Fatal(err)
	}
	addresses := int(s.Maxpc - s.Minpc)
	from := int(s.Findfunctab) - module.Base
	to := from + 4*((addresses+4095)/4096) + (addresses+255)/256 // as the linker reckons it
	copy(module.Memory[to:], "what follows the table")
	before := bytes.Clone(module.Memory)
	if err := s.shrinkFindfunctab(); err != nil {
		t.Fatal(err)
	}
	if !bytes.Equal(module.Memory[:from], before[:from]) || !bytes.Equal(module.Memory[to:], before[to:]) {
		t.Error("memory outside the table has changed")
	}
}
