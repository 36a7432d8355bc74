package slim

import wasm "nerode/build/internal/wasmfile"

// shorten replaces a few common sequences by shorter ones.
func shorten(code []wasm.Instruction) []wasm.Instruction {
	var out []wasm.Instruction
	for _, in := range code {
		out = append(out, in)
		switch n := len(out); {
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
