package slim

import (
	"slices"

	wasm "nerode/build/internal/wasmfile"
)

// Go keeps its own stack in memory, and every call spells out the push of a return address. Here the
// function that is called does that. It is handed the address in place of a resume point, and since an address is
// larger than any of those, its table's default leads to the push.
var (
	// The stack pointer is the first global, and each function keeps a copy in its first variable.
	getSP    = wasm.Instruction{Op: wasm.LocalGet, Arg: 1}
	loadSP   = []wasm.Instruction{{Op: wasm.GlobalGet}, {Op: wasm.LocalSet, Arg: 1}}
	storeSP  = []wasm.Instruction{{Op: wasm.LocalTee, Arg: 1}, {Op: wasm.GlobalSet}}
	makeRoom = slices.Concat(
		[]wasm.Instruction{getSP, {Op: wasm.I32Const, Arg: 8}, {Op: wasm.I32Sub}}, storeSP, []wasm.Instruction{getSP})
	store64 = wasm.Instruction{Op: wasm.I64Store, Fixed: "\x03"}

	pushAddress = slices.Concat(makeRoom, []wasm.Instruction{getResumePoint, {Op: wasm.I64ExtendI32U}, store64})
)

// takeAddress gives a function the push of its return address, if it has a table and the stack pointer.
func takeAddress(code []wasm.Instruction) (_ []wasm.Instruction, ok bool) {
	table := indexOf(code, wasm.BrTable)
	if table <= len(loadSP) || !slices.Equal(code[:len(loadSP)], loadSP) || code[table-1] != getResumePoint {
		return code, false
	}
	labels := code[table].Labels()
	if labels[0] != 0 || code[table+1].Op != wasm.End {
		return code, false // The push would not run on into the start.
	}
	for i := range labels {
		labels[i]++
	}
	dispatch := []wasm.Instruction{
		{Op: wasm.Block, Fixed: noValue}, getResumePoint, wasm.Table(append(labels, 0)), {Op: wasm.End},
	}
	return slices.Concat(code[:table-1], dispatch, pushAddress, code[table+1:]), true
}

// passAddresses shortens the calls to functions that push their own return address.
func passAddresses(code []wasm.Instruction, pushes map[int64]bool) []wasm.Instruction {
	var out []wasm.Instruction
	for _, in := range code {
		if in.Op == wasm.Call && pushes[in.Arg] && wasm.EndsIn(out, wasm.I64Const, wasm.I64Store, wasm.I32Const) {
			n := len(out) - 3
			address, push := out[n], out[max(n-len(makeRoom), 0):n]
			if slices.Equal(push, makeRoom) && out[n+1] == store64 && out[n+2].Arg == 0 {
				out = append(out[:n-len(push)], wrapped(address))
			}
		}
		out = append(out, in)
	}
	return out
}
