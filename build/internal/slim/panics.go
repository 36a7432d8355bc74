package slim

import (
	"strings"

	wasm "nerode/build/internal/wasmfile"
)

// endAtPanics returns straight after each call that can only unwind the stack.
// Go goes on as if it might come back, so that each check for nil is a call
// that variables must be saved around, and each panic a way into what follows it.
func endAtPanics(code []wasm.Instruction, names map[int64]string) []wasm.Instruction {
	var out []wasm.Instruction
	for _, in := range code {
		out = append(out, in)
		// The stack pointer is read again, and the call's result says whether to unwind.
		afterCall := wasm.EndsIn(out, wasm.Call, wasm.GlobalGet, wasm.LocalSet, wasm.BrIf)
		if n := len(out); afterCall && onlyUnwinds(names[out[n-4].Arg]) {
			out = append(out[:n-3], wasm.Instruction{Op: wasm.Return})
		}
	}
	return out
}

func onlyUnwinds(function string) bool {
	switch function {
	case "runtime.gopanic", "runtime.sigpanic", "runtime.panicdivide", "runtime.panicshift", "runtime.throw":
		return true
	case "runtime.morestack", "runtime.morestack_noctxt": // The caller begins again on its new stack.
		return true
	}
	return strings.HasPrefix(function, "runtime.goPanic") // an index out of range
}
