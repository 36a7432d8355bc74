package slim

import (
	"slices"

	wasm "nerode/build/internal/wasmfile"
)

// shorten replaces a few common sequences by shorter ones.
func shorten(code []wasm.Instruction) []wasm.Instruction {
	var out []wasm.Instruction
	for _, in := range code {
		out = append(out, in)
		switch n := len(out); {
		case in.Op == wasm.Nop:
			out = out[:n-1]
		case in.Op.Accesses():
			out = foldOffset(out)
		case in.Op == wasm.GlobalSet:
			out = joinPops(out)
		case wasm.EndsIn(out, wasm.LocalSet, wasm.LocalGet) && out[n-2].Arg == in.Arg && in != getSP:
			out = append(out[:n-2], wasm.Instruction{Op: wasm.LocalTee, Arg: in.Arg})
		case wasm.EndsIn(out, wasm.If, wasm.Br, wasm.End) && out[n-2].Arg > 0:
			out = append(out[:n-3], wasm.Instruction{Op: wasm.BrIf, Arg: out[n-2].Arg - 1})
		case wasm.EndsIn(out, wasm.I64ExtendI32U, wasm.I64Const, wasm.I64Add, wasm.I32WrapI64):
			out = append(out[:n-4], wrapped(out[n-3]), wasm.Instruction{Op: wasm.I32Add})
		case wasm.EndsIn(out, wasm.I64Const, wasm.I32WrapI64):
			out = append(out[:n-2], wrapped(out[n-2]))
		case wasm.EndsIn(out, wasm.I64ExtendI32U, wasm.I32WrapI64):
			out = out[:n-2]
		case wasm.EndsIn(out, wasm.I64ExtendI32U, wasm.I64Eqz):
			out = append(out[:n-2], wasm.Instruction{Op: wasm.I32Eqz})
		case wasm.EndsIn(out, wasm.I32Eqz, wasm.I32Eqz, wasm.If), wasm.EndsIn(out, wasm.I32Eqz, wasm.I32Eqz, wasm.BrIf):
			out = append(out[:n-3], in)
		}
	}
	return out
}

// wrapped returns the 32-bit constant that has the low bits of a 64-bit one.
func wrapped(constant wasm.Instruction) wasm.Instruction {
	return wasm.Instruction{Op: wasm.I32Const, Arg: int64(int32(constant.Arg))}
}

// foldOffset lets the load or store that ends code add a constant to the stack pointer itself.
// That would be wrong for a sum that wraps around, which an address on the stack does not.
func foldOffset(code []wasm.Instruction) []wasm.Instruction {
	access, end := &code[len(code)-1], len(code)-1
	if access.Op.Stores() {
		end = operandStart(code[:end])
	}
	if end < 3 || !addsToSP(code[:end]) || code[end-2].Arg < 0 {
		return code
	}
	access.Arg += code[end-2].Arg
	return slices.Delete(code, end-2, end)
}

// joinPops moves the stack pointer once where code ends by moving it twice: past the frame and the return address.
func joinPops(code []wasm.Instruction) []wasm.Instruction {
	const length = 5
	pops := func(code []wasm.Instruction) bool {
		return slices.Equal(code[length-len(storeSP):length], storeSP) && addsToSP(code[:length-len(storeSP)])
	}
	first, second := len(code)-2*length, len(code)-length
	if first < 0 || !pops(code[first:]) || !pops(code[second:]) {
		return code
	}
	code[first+1].Arg += code[second+1].Arg
	return code[:second]
}

func addsToSP(code []wasm.Instruction) bool {
	return wasm.EndsIn(code, wasm.LocalGet, wasm.I32Const, wasm.I32Add) && code[len(code)-3] == getSP
}

// operandStart returns where the expression that ends code begins, or -1 if there is more to it than computing.
func operandStart(code []wasm.Instruction) int {
	wanted := 1
	for i, in := range slices.Backward(code) {
		operands, ok := in.Op.Operands()
		if !ok {
			break
		}
		if wanted += operands - 1; wanted == 0 {
			return i
		}
	}
	return -1
}
