package slim

import (
	"slices"

	wasm "nerode/build/internal/wasmfile"
)

// A Go function must be able to resume after any call, so its body is a loop
// around nested blocks, and a table branches to the end of one of them by the
// function's first parameter, the resume point:
//
//	block                        ;; to unwind by, if the function has calls
//	  loop
//	    block block block
//	      local.get 0; br_table
//	    end segment end segment end segment
//	  end
//	  …
//
// Every jump goes through the table too, as i32.const point; local.set 0; br loop.
// That is long, and hides the program's loops from the engine that compiles it,
// which then keeps their variables in memory and branches indirectly at each turn.
var (
	getResumePoint = wasm.Instruction{Op: wasm.LocalGet, Arg: 0}
	setResumePoint = wasm.Instruction{Op: wasm.LocalSet, Arg: 0}
)

// These stand for the branches that leave a segment, whose labels depend on where it is put.
const (
	jump     wasm.Opcode = 0xfe // to the segment Arg
	unwindIf wasm.Opcode = 0xff
)

// A flow is a function as a graph of segments.
type flow struct {
	head, tail []wasm.Instruction // what stands around the table's loop
	table      []int64            // the segment for each resume point
	segments   []*segment
}

// A segment is the code from the end of one of the table's blocks to the next.
type segment struct {
	index    int
	code     []wasm.Instruction
	from, to []*segment
	// resumed is whether the runtime may enter here, by the table.
	resumed bool

	// header is that of the innermost loop around this segment, other than its own.
	header *segment
	// body, if this is a loop's header, is the rest of the loop in order.
	// A loop inside it is there as its header alone.
	body  []*segment
	loops bool
}

// readFlow returns nil for a function that has no jumps.
func readFlow(code []wasm.Instruction) *flow {
	loop, table := indexOf(code, wasm.Loop), indexOf(code, wasm.BrTable)
	if loop < 0 || table < loop || code[table-1] != getResumePoint {
		return nil
	}
	g := &flow{head: code[:loop], table: code[table].Labels(), segments: make([]*segment, table-loop-2)}
	rest := code[table+2:]
	for i := range g.segments {
		g.segments[i] = &segment{index: i, resumed: i == 0}
		g.segments[i].code, rest = g.readSegment(rest, int64(len(g.segments)-1-i))
	}
	g.tail = rest
	g.link()
	return g
}

func indexOf(code []wasm.Instruction, op wasm.Opcode) int {
	return slices.IndexFunc(code, func(in wasm.Instruction) bool { return in.Op == op })
}

// readSegment reads up to the end of a block. Loop is the label that the table's loop has at first.
func (g *flow) readSegment(code []wasm.Instruction, loop int64) (segment, rest []wasm.Instruction) {
	var depth int64
	for i := 0; ; i++ {
		in := code[i]
		switch {
		case in.Op.Opens():
			depth++
		case in.Op == wasm.End && depth == 0:
			return segment, code[i+1:]
		case in.Op == wasm.End:
			depth--
		case in.Op == wasm.Br && in.Arg == depth+loop:
			segment, in = segment[:len(segment)-2], wasm.Instruction{Op: jump, Arg: g.table[code[i-2].Arg]}
		case in.Op == wasm.BrIf && in.Arg == depth+loop+1:
			in = wasm.Instruction{Op: unwindIf}
		}
		segment = append(segment, in)
	}
}

// link ends each segment in a jump where it ran on into the next, and lists the jumps as edges.
func (g *flow) link() {
	for i, s := range g.segments {
		switch {
		case wasm.EndsIn(s.code, jump), wasm.EndsIn(s.code, wasm.Return), wasm.EndsIn(s.code, wasm.Unreachable):
		case i+1 == len(g.segments):
			s.code = append(s.code, wasm.Instruction{Op: wasm.Unreachable})
		default:
			g.segments[i+1].resumed = wasm.EndsIn(s.code, unwindIf)
			s.code = append(s.code, wasm.Instruction{Op: jump, Arg: int64(i + 1)})
		}
		for _, in := range s.code {
			if in.Op == jump {
				target := g.segments[in.Arg]
				s.to, target.from = append(s.to, target), append(target.from, s)
			}
		}
	}
}
