package slim

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	wasm "nerode/build/internal/wasmfile"
)

// A step is what a segment does: it tosses a coin, which may make it jump, and then ends in one of these ways.
type step struct {
	heads, then int // segments, or one of the following
}

const (
	goesOn = -1 - iota
	calls
	returns
)

// assemble writes a function as Go's assembler would. Segment i has the resume point i, and tosses by calling i.
func assemble(steps []step) []wasm.Instruction {
	open := func(op wasm.Opcode) wasm.Instruction { return wasm.Instruction{Op: op, Fixed: noValue} }
	end := wasm.Instruction{Op: wasm.End}
	jumpTo := func(point int, loop int64) []wasm.Instruction {
		return []wasm.Instruction{{Op: wasm.I32Const, Arg: int64(point)}, setResumePoint, {Op: wasm.Br, Arg: loop}}
	}
	code := []wasm.Instruction{open(wasm.Block), open(wasm.Loop)}
	var labels []int64
	for i := range steps {
		code, labels = append(code, open(wasm.Block)), append(labels, int64(i))
	}
	code = append(code, getResumePoint, wasm.Table(labels), end)
	for i, s := range steps {
		loop := int64(len(steps) - 1 - i)
		code = append(code, wasm.Instruction{Op: wasm.Call, Arg: int64(i)}, open(wasm.If))
		if s.heads >= 0 {
			code = append(code, jumpTo(s.heads, loop+1)...)
		}
		switch code = append(code, end); s.then {
		case goesOn:
		case calls:
			code = append(code, wasm.Instruction{Op: wasm.I32Const}, wasm.Instruction{Op: wasm.BrIf, Arg: loop + 1})
		case returns:
			code = append(code, wasm.Instruction{Op: wasm.Return})
		default:
			code = append(code, jumpTo(s.then, loop)...)
		}
		code = append(code, end)
	}
	return append(code, wasm.Instruction{Op: wasm.Unreachable}, end, end)
}

// closing returns the place of the End of what begins at code[at].
func closing(code []wasm.Instruction, at int) int {
	for at++; code[at].Op != wasm.End; at++ {
		if code[at].Op.Opens() {
			at = closing(code, at)
		}
	}
	return at
}

// interpret returns the first calls that code makes from a resume point, and how often it used the table.
func interpret(code []wasm.Instruction, point int64, seed uint64) (trace []int64, dispatches int) {
	var (
		coin = rand.New(rand.NewPCG(seed, 0))
		top  int64 // the stack is never deeper than one
		open []int
		at   int
	)
	branch := func(label int64) {
		outer := len(open) - 1 - int(label)
		if at, open = open[outer], open[:outer]; code[at].Op == wasm.Loop {
			at--
		} else {
			at = closing(code, at)
		}
	}
	for ; len(trace) < 60; at++ {
		switch in := code[at]; {
		case in.Op == wasm.If && top == 0:
			at = closing(code, at)
		case in.Op.Opens():
			open = append(open, at)
		case in.Op == wasm.End:
			open = open[:len(open)-1]
		case in.Op == wasm.Br, in.Op == wasm.BrIf && top != 0:
			branch(in.Arg)
		case in.Op == wasm.BrTable:
			dispatches++
			branch(in.Labels()[top])
		case in.Op == wasm.Call:
			trace, top = append(trace, in.Arg), coin.Int64N(2)
		case in.Op == wasm.I32Const:
			top = in.Arg
		case in == getResumePoint:
			top = point
		case in == setResumePoint:
			point = top
		case in.Op == wasm.Return, in.Op == wasm.Unreachable:
			return trace, dispatches
		}
	}
	return trace, dispatches
}

func rewritten(code []wasm.Instruction) []wasm.Instruction {
	m := &wasm.Module{Functions: []wasm.Function{{Code: code}}}
	if err := rewriteCode(m); err != nil {
		panic(err)
	}
	return m.Functions[0].Code
}

func TestCodeOfAnotherShapeIsRefused(t *testing.T) {
	code := assemble([]step{{goesOn, 2}, {goesOn, goesOn}, {1, returns}})
	firstCall, firstJump := indexOf(code, wasm.Call), slices.Index(code, setResumePoint)
	for name, change := range map[string]struct {
		at int
		to wasm.Instruction
	}{
		"a direct branch":          {firstCall, wasm.Instruction{Op: wasm.Br}},
		"a conditional one":        {firstCall, wasm.Instruction{Op: wasm.BrIf, Arg: 1}},
		"a jump table":             {firstCall, wasm.Table([]int64{0, 1})},
		"a computed jump":          {firstJump - 1, wasm.Instruction{Op: wasm.LocalGet, Arg: 3}},
		"reading the resume point": {firstCall, getResumePoint},
		"code before the table":    {3, wasm.Instruction{Op: wasm.Call}},
	} {
		changed := slices.Clone(code)
		changed[change.at] = change.to
		if _, err := readFlow(changed); err == nil {
			t.Errorf("%s was taken", name)
		}
	}
}

func TestAnyFlowTakesTheSameWayFromEachResumePoint(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		for range 100 {
			steps := make([]step, 2+random.IntN(10))
			for i := range steps {
				steps[i].heads = random.IntN(len(steps)+4) - 4
				steps[i].then = max(random.IntN(2*len(steps))-len(steps), goesOn)
				if random.IntN(6) == 0 {
					steps[i].then = calls - random.IntN(2)
				}
			}
			before := assemble(steps)
			after := rewritten(before)
			for point := range steps {
				if point > 0 && steps[point-1].then != calls {
					continue
				}
				seed := random.Uint64()
				want, _ := interpret(before, int64(point), seed)
				if got, _ := interpret(after, int64(point), seed); !slices.Equal(got, want) {
					t.Fatalf("%v from %d: got %v, want %v", steps, point, got, want)
				}
			}
		}
	})
}

func TestLoopsWithoutCallsLeaveTheTable(t *testing.T) {
	for name, c := range map[string]struct {
		steps  []step
		direct bool
	}{
		"tested at the top":    {[]step{{goesOn, goesOn}, {2, goesOn}, {goesOn, 1}}, true},
		"tested at the bottom": {[]step{{goesOn, 2}, {goesOn, goesOn}, {1, 1}}, true},
		"nested":               {[]step{{goesOn, 4}, {goesOn, 3}, {goesOn, goesOn}, {2, goesOn}, {goesOn, 1}}, true},
		"with a call":          {[]step{{goesOn, goesOn}, {goesOn, calls}, {goesOn, 1}}, false},
	} {
		if _, dispatches := interpret(rewritten(assemble(c.steps)), 0, 1); (dispatches == 1) != c.direct {
			t.Errorf("a loop %s used the table %d times", name, dispatches)
		}
	}
}
