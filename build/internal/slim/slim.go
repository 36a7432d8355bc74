// Package slim takes out of a Go WebAssembly module what a page can do
// without. Binaryen's wasm-opt does the like, but building must need only Go.
//
// The passes know how one release of Go lays out its output. Even a patch
// release may change that, so they check what they assume: the runtime's
// declarations, the symbol table's own cross-references, and the shape of each
// function. If a check fails, the caller ships the module as Go wrote it, which
// is heavier and just as correct.
package slim

import (
	"errors"
	"fmt"
	"go/version"
	"io/fs"

	"nerode/build/internal/wasmfile"
)

// Toolchain is the Go that this package was last tested with.
const Toolchain = "go1.26.8"

// Knows reports whether a toolchain, such as "go1.26.2", is of the same release as [Toolchain].
func Knows(toolchain string) bool { return version.Lang(toolchain) == version.Lang(Toolchain) }

// Module slims a module that was compiled by the Go in goroot.
// After an error the module is half rewritten, and must be thrown away.
func Module(m *wasmfile.Module, goroot fs.FS) (err error) {
	if err := checkRuntime(goroot); err != nil {
		return err
	}
	defer func() {
		// An offset that leads outside its table is a failed check too.
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the module is not laid out as expected: %v", cause)
		}
	}()
	if err := rewriteCode(m); err != nil {
		return err
	}
	s, err := findSymbols(m)
	if err != nil {
		return err
	}
	return errors.Join(s.erasePositions(), s.shrinkFindfunctab())
}

// rewriteCode turns each function into a shorter and quicker one that does the same.
func rewriteCode(m *wasmfile.Module) error {
	pushes := map[int64]bool{}
	for i, f := range m.Functions {
		code := endAtPanics(f.Code, m.Names)
		g, err := readFlow(code)
		if err != nil {
			return fmt.Errorf("function %d: %w", i, err)
		}
		if g != nil {
			g.findLoops()
			code = g.code()
		}
		m.Functions[i].Code, pushes[m.Imports+int64(i)] = takeAddress(code)
	}
	for i, f := range m.Functions {
		m.Functions[i].Code = shorten(passAddresses(f.Code, pushes))
	}
	return nil
}
