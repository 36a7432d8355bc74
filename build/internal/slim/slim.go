// Package slim takes out of a Go WebAssembly module what a page can do
// without. Binaryen's wasm-opt does the like, but building must need only Go.
//
// Both passes know how one release of Go lays out its output, so a module from
// another release is left as it is: heavier, and just as correct.
package slim

import (
	"go/version"

	"nerode/build/internal/wasmfile"
)

// Release is the version of Go whose output this package has been checked against.
const Release = "go1.26"

// Knows reports whether the modules of a toolchain, such as "go1.26.8", can be slimmed.
func Knows(toolchain string) bool { return version.Lang(toolchain) == Release }

// Code rewrites each function to a shorter and quicker one that does the same.
func Code(m *wasmfile.Module) {
	for i, f := range m.Functions {
		code := endAtPanics(f.Code, m.Names)
		if g := readFlow(code); g != nil {
			g.findLoops()
			code = g.code()
		}
		m.Functions[i].Code = shorten(code)
	}
}
