package slim

import (
	"slices"
	"testing"

	wasm "nerode/build/internal/wasmfile"
)

func TestOnlyAnOffsetThatIsAddedToTheStackPointerIsFolded(t *testing.T) {
	type code = []wasm.Instruction
	var (
		variable = wasm.Instruction{Op: wasm.LocalGet, Arg: 2}
		add      = wasm.Instruction{Op: wasm.I32Add}
		load     = func(offset int64) wasm.Instruction { return wasm.Instruction{Op: wasm.I32Load, Arg: offset} }
		store    = func(offset int64) wasm.Instruction { return wasm.Instruction{Op: wasm.I64Store, Arg: offset} }
		number   = func(n int64) wasm.Instruction { return wasm.Instruction{Op: wasm.I32Const, Arg: n} }
	)
	for name, c := range map[string]struct{ before, after code }{
		"a load": {code{getSP, number(8), add, load(4)}, code{getSP, load(12)}},
		"a store of a sum": {
			code{getSP, number(8), add, variable, number(1), add, store(0)},
			code{getSP, variable, number(1), add, store(8)},
		},
		"the value that is stored": {before: code{variable, getSP, number(8), add, store(0)}},
		"another pointer":          {before: code{variable, number(8), add, load(0)}},
		"a negative offset":        {before: code{getSP, number(-8), add, load(0)}},
		"a value from a call":      {before: code{getSP, number(8), add, {Op: wasm.Call}, store(0)}},
	} {
		if c.after == nil {
			c.after = c.before
		}
		if got := shorten(c.before); !slices.Equal(got, c.after) {
			t.Errorf("%s: got %v, want %v", name, got, c.after)
		}
	}
}
