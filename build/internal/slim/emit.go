package slim

import (
	"slices"

	wasm "nerode/build/internal/wasmfile"
)

// noValue is the type of a block that takes and leaves nothing.
const noValue = "\x40"

// An emitter writes a flow with a plain branch for every jump that can be one.
// That is each but a jump back to where no loop of its own begins.
type emitter struct {
	*flow
	out []wasm.Instruction
	// open has for each enclosing block the segment that a branch to it leads to, if any.
	open []*segment
	// dispatcher is where in open the table's loop is.
	dispatcher int
}

// code returns the function's instructions.
func (g *flow) code() []wasm.Instruction {
	var outermost []*segment
	place := make([]int64, len(g.segments))
	for i, s := range g.segments {
		if s.header == nil {
			outermost = append(outermost, s)
		}
		// Within a loop any place would do, and this one keeps the table rising, which packs best.
		place[i] = int64(len(outermost) - 1)
	}
	labels := make([]int64, len(g.table))
	for point, s := range g.table {
		labels[point] = place[s]
	}

	e := &emitter{flow: g}
	e.write(g.head)
	e.dispatcher = len(e.open)
	e.begin(wasm.Loop, nil)
	e.beginBlocks(outermost)
	e.out = append(e.out, getResumePoint, wasm.Table(labels))
	e.sequence(outermost)
	e.end()
	return append(e.out, g.tail...)
}

func (e *emitter) begin(op wasm.Opcode, target *segment) {
	e.out, e.open = append(e.out, wasm.Instruction{Op: op, Fixed: noValue}), append(e.open, target)
}

func (e *emitter) end() {
	e.out, e.open = append(e.out, wasm.Instruction{Op: wasm.End}), e.open[:len(e.open)-1]
}

// beginBlocks opens a block for each segment, to end just before it.
func (e *emitter) beginBlocks(segments []*segment) {
	for _, s := range slices.Backward(segments) {
		e.begin(wasm.Block, s)
	}
}

func (e *emitter) sequence(segments []*segment) {
	for _, s := range segments {
		if e.out[len(e.out)-1] == (wasm.Instruction{Op: wasm.Br}) {
			e.out = e.out[:len(e.out)-1] // It would lead here.
		}
		e.end()
		if !s.loops {
			e.write(s.code)
			continue
		}
		e.begin(wasm.Loop, s)
		e.beginBlocks(s.body)
		e.write(s.code)
		e.sequence(s.body)
		e.end()
	}
}

func (e *emitter) write(code []wasm.Instruction) {
	for _, in := range code {
		switch {
		case in.Op.Opens():
			e.open = append(e.open, nil)
		case in.Op == wasm.End:
			e.open = e.open[:len(e.open)-1]
		case in.Op == unwindIf:
			in = e.branch(wasm.BrIf, 0)
		case in.Op == jump:
			block := slices.Index(e.open, e.segments[in.Arg])
			if block < 0 {
				point := wasm.Instruction{Op: wasm.I32Const, Arg: int64(slices.Index(e.table, in.Arg))}
				e.out, block = append(e.out, point, setResumePoint), e.dispatcher
			}
			in = e.branch(wasm.Br, block)
		}
		e.out = append(e.out, in)
	}
}

// branch returns a branch to an open block, counted from the outermost.
func (e *emitter) branch(op wasm.Opcode, block int) wasm.Instruction {
	return wasm.Instruction{Op: op, Arg: int64(len(e.open) - 1 - block)}
}
