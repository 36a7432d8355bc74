package slim

import (
	"errors"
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

// readFlow returns nil for a function that has no jumps, and an error for one that is not of the shape above.
func readFlow(code []wasm.Instruction) (*flow, error) {
	loop, table := indexOf(code, wasm.Loop), indexOf(code, wasm.BrTable)
	if loop < 0 || table < loop || code[table-1] != getResumePoint {
		return nil, nil
	}
	isOther := func(in wasm.Instruction) bool { return in != wasm.Instruction{Op: wasm.Block, Fixed: noValue} }
	if slices.ContainsFunc(code[loop+1:table-1], isOther) || code[table+1].Op != wasm.End {
		return nil, errors.New("the table of resume points is not alone in its blocks")
	}
	g := &flow{head: code[:loop], table: code[table].Labels(), segments: make([]*segment, table-loop-2)}
	rest := code[table+2:]
	for i := range g.segments {
		own, after, err := g.readSegment(rest, int64(len(g.segments)-1-i))
		if err != nil {
			return nil, err
		}
		g.segments[i], rest = &segment{index: i, code: own, resumed: i == 0}, after
	}
	g.tail = rest
	g.link()
	return g, nil
}

func indexOf(code []wasm.Instruction, op wasm.Opcode) int {
	return slices.IndexFunc(code, func(in wasm.Instruction) bool { return in.Op == op })
}

// readSegment reads up to the end of a block. Loop is the label that the table's loop has at first.
func (g *flow) readSegment(code []wasm.Instruction, loop int64) (segment, rest []wasm.Instruction, err error) {
	var depth int64
	for i := 0; ; i++ {
		in := code[i]
		switch {
		case in.Op.Opens():
			depth++
		case in.Op == wasm.End && depth == 0:
			return segment, code[i+1:], nil
		case in.Op == wasm.End:
			depth--
		case in.Op == wasm.Br && in.Arg == depth+loop && setsResumePoint(segment):
			segment, in = segment[:len(segment)-2], wasm.Instruction{Op: jump, Arg: g.table[code[i-2].Arg]}
		case in.Op == wasm.BrIf && in.Arg == depth+loop+1:
			in = wasm.Instruction{Op: unwindIf}
		case (in.Op == wasm.Br || in.Op == wasm.BrIf) && in.Arg >= depth, in.Op == wasm.BrTable:
			// Its label would be wrong once the segment had moved.
			return nil, nil, errors.New("a branch leaves its segment in an unknown way")
		case in == getResumePoint && !slices.Contains(segment, setResumePoint):
			// Go borrows the variable for an indirect call, but sets it first.
			return nil, nil, errors.New("a segment reads the resume point, which direct jumps do not set")
		}
		segment = append(segment, in)
	}
}

// setsResumePoint reports whether code ends by setting the resume point to a constant.
func setsResumePoint(code []wasm.Instruction) bool {
	return wasm.EndsIn(code, wasm.I32Const, wasm.LocalSet) && code[len(code)-1] == setResumePoint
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
