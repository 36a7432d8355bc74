package slim

import (
	"errors"

	wasm "nerode/build/internal/wasmfile"
)

// A bucket of the table that leads from an address to its function holds a function's number,
// and for each sixteenth of the bucket what to add to that.
const (
	subbuckets = 16
	bucketSize = 4 + subbuckets
)

// shrinkFindfunctab shrinks that table, which is half of all the data. A bucket covers 4,096 addresses, and in
// WebAssembly each function has 65,536. So the buckets become 256 times as wide, and a function has a sixteenth of one.
func (s *symbols) shrinkFindfunctab() error {
	code := s.module.Named("runtime.findfunc").Code
	last := int(s.Ftab.Len) - 2
	lastBucket := last * subbuckets * bucketSize
	table := s.at(s.Findfunctab)[:lastBucket+4] // The linker cuts the last bucket short.
	if int(le.Uint32(table[lastBucket:])) != last ||
		!replaceOperand(code, wasm.I64ShrU, 12, 20) || // the bucket
		!replaceOperand(code, wasm.I64And, 1<<12-1, 1<<20-1) || // the place in it
		!replaceOperand(code, wasm.I64ShrU, 8, 16) { // the sixteenth
		return errors.New("runtime.findfunc does not work as expected")
	}
	clear(table)
	for f := range last + 1 {
		bucket := table[f/subbuckets*bucketSize:]
		le.PutUint32(bucket, uint32(f-f%subbuckets))
		bucket[4+f%subbuckets] = uint8(f % subbuckets)
	}
	return nil
}

// replaceOperand changes a constant that op is applied to, and reports whether there was exactly one such.
func replaceOperand(code []wasm.Instruction, op wasm.Opcode, from, to int64) bool {
	found := 0
	for i := 1; i < len(code); i++ {
		if code[i].Op == op && code[i-1] == (wasm.Instruction{Op: wasm.I64Const, Arg: from}) {
			code[i-1].Arg = to
			found++
		}
	}
	return found == 1
}
