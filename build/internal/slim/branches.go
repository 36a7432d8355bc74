package slim

import wasm "nerode/build/internal/wasmfile"

// A Go function must be able to resume after any call, so its body is a loop
// around nested blocks, and a table branches to the end of one of them by the
// function's first parameter, the resume point. Every jump goes that way too:
//
//	i32.const point; local.set 0; br loop
var (
	getResumePoint = wasm.Instruction{Op: wasm.LocalGet, Arg: 0}
	setResumePoint = wasm.Instruction{Op: wasm.LocalSet, Arg: 0}
)

// straighten turns each forward jump into one branch. The block whose end it
// aims at still encloses it, so it has no need of the table.
func straighten(code []wasm.Instruction) []wasm.Instruction {
	var (
		out     []wasm.Instruction
		depth   int64
		loop    int64   // the depth of the dispatching loop
		blocks  []int64 // the depth of each resume point's block
		deepest int64   // of those blocks, the deepest that is still open
	)
	for _, in := range code {
		n := len(out)
		switch {
		case in.Op.Opens():
			if depth++; in.Op == wasm.Loop && blocks == nil {
				loop = depth
			}
		case in.Op == wasm.End:
			depth--
			deepest = min(deepest, depth)
		case in.Op == wasm.BrTable && blocks == nil && out[n-1] == getResumePoint:
			for _, label := range in.Labels() {
				blocks = append(blocks, depth-label)
			}
			deepest = depth
		case in.Op == wasm.Br && blocks != nil && depth-in.Arg == loop && out[n-1] == setResumePoint && out[n-2].Op == wasm.I32Const:
			if target := blocks[out[n-2].Arg]; target <= deepest {
				out, in.Arg = out[:n-2], depth-target
			}
		}
		out = append(out, in)
	}
	return out
}

// shorten replaces a few common sequences by shorter ones.
func shorten(code []wasm.Instruction) []wasm.Instruction {
	var out []wasm.Instruction
	for _, in := range code {
		out = append(out, in)
		switch n := len(out); {
		case wasm.EndsIn(out, wasm.If, wasm.Br, wasm.End) && out[n-2].Arg > 0:
			out = append(out[:n-3], wasm.Instruction{Op: wasm.BrIf, Arg: out[n-2].Arg - 1})
		case wasm.EndsIn(out, wasm.I64ExtendI32U, wasm.I64Const, wasm.I64Add, wasm.I32WrapI64):
			out = append(out[:n-4], wasm.Instruction{Op: wasm.I32Const, Arg: int64(int32(out[n-3].Arg))}, wasm.Instruction{Op: wasm.I32Add})
		case wasm.EndsIn(out, wasm.I64Const, wasm.I32WrapI64):
			out = append(out[:n-2], wasm.Instruction{Op: wasm.I32Const, Arg: int64(int32(out[n-2].Arg))})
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
