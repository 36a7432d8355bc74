package pack

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	wasm "nerode/build/internal/wasmfile"
)

// A word is an instruction without the operand that varies: bytes to copy, then a hole to fill.
type word struct {
	literal     string
	opens, ends int // blocks
	hole        hole
	// from is the stream that fills the hole, or for outerLabel the block's depth.
	from int
}

// A hole is a way to find an operand.
type hole int

const (
	noHole        hole = iota
	number             // copied as it is
	blob               // bytes after their count
	returnAddress      // the last one, plus a step
	outerLabel         // a branch to a block at a fixed depth
	labels             // a rising table, as a count and steps
)

const (
	// commonOperands is how many instructions keep their operand in the word.
	// More leave fewer bytes for phrases; a third or three times as many cost 4%.
	commonOperands = 20
	// outerBlocks are a Go function's two: one to leave by, and its dispatching loop.
	outerBlocks = 2
	// leastAddress separates pointers from other constants, which have little in common.
	leastAddress = 1 << 16
	// batchSize is in instructions. Smaller batches start sooner, and pack worse.
	batchSize = 500_000
	// firstFunction is the number that Go gives its first function.
	firstFunction = 0x1000
)

// An operandKind gathers operands that resemble each other.
type operandKind struct {
	op      wasm.Opcode
	hole    hole
	address bool
}

// A batch is a run of functions that can be unpacked once the dictionary is there.
type batch struct {
	sequence   []byte // of words, and later of phrases
	streams    [][]byte
	lastReturn int64
}

// A coder turns instructions into words, and collects their operands in the latest batch.
type coder struct {
	*batch
	streamOf map[operandKind]int
	common   []wasm.Instruction
	depth    int64
	function int64 // the upper half of its addresses
}

// code returns the distinct words of the functions, and the functions as indices of those.
func code(functions []wasm.Function) (words []word, batches []*batch, err error) {
	c := &coder{streamOf: map[operandKind]int{}, common: commonest(functions)}
	index := map[word]int{}
	add := func(w word) {
		i, ok := index[w]
		if !ok {
			i, index[w], words = len(words), len(words), append(words, w)
		}
		c.sequence = append(c.sequence, byte(i))
	}
	for i, f := range functions {
		if c.batch == nil || len(c.sequence) > batchSize {
			c.batch = &batch{streams: make([][]byte, len(c.streamOf))}
			batches = append(batches, c.batch)
		}
		head := append(appendNumbers(nil, len(f.Body())), f.Locals...)
		c.depth, c.function = 1, firstFunction+int64(i)
		add(c.fill(word{opens: 1, hole: blob}, operandKind{}, appendSized(nil, head)))
		for _, in := range f.Code {
			add(c.word(in))
		}
	}
	if len(words) > maxPhrases {
		return nil, nil,
			fmt.Errorf("the code has %d kinds of instruction, and only %d can be packed", len(words), maxPhrases)
	}
	return words, batches, nil
}

func (c *coder) word(in wasm.Instruction) word {
	w := word{literal: string(append([]byte{byte(in.Op)}, in.Fixed...))}
	bare, about := word{literal: w.literal[:1]}, operandKind{op: in.Op}
	switch {
	case in.Op.Opens():
		c.depth++
		w.opens = 1
	case in.Op == wasm.End:
		c.depth--
		w.ends = 1
	case (in.Op == wasm.Br || in.Op == wasm.BrIf) && c.depth-in.Arg <= 1+outerBlocks:
		w.hole, w.from = outerLabel, int(c.depth-in.Arg)
	case in.Op.Signed() && in.Arg>>16 == c.function && c.lastReturn <= in.Arg:
		step := in.Arg - c.lastReturn
		c.lastReturn, w.hole = in.Arg, returnAddress
		return c.fill(w, about, appendNumbers(nil, step))
	case in.Op == wasm.BrTable && rises(in.Labels()):
		bare.hole = labels
		return c.fill(bare, about, steps(in.Labels()))
	case in.Op == wasm.BrTable, in.Op == wasm.F32Const, in.Op == wasm.F64Const:
		bare.hole = blob
		return c.fill(bare, about, appendSized(nil, []byte(in.Fixed)))
	case in.Op.Numbered() && slices.Contains(c.common, in):
		w.literal = string(in.Append(nil))
	case in.Op.Numbered():
		w.hole, about.address = number, in.Arg >= leastAddress
		return c.fill(w, about, in.Append(nil)[len(w.literal):])
	}
	return w
}

// fill puts an operand in its topic's stream, and points the word's hole there.
func (c *coder) fill(w word, about operandKind, operand []byte) word {
	about.hole = w.hole
	if _, ok := c.streamOf[about]; !ok {
		c.streamOf[about], c.streams = len(c.streams), append(c.streams, nil)
	}
	w.from = c.streamOf[about]
	c.streams[w.from] = append(c.streams[w.from], operand...)
	return w
}

// rises reports whether a table rises up to its default.
func rises(labels []int64) bool { return slices.IsSorted(labels[:len(labels)-1]) }

func steps(labels []int64) []byte {
	rising := labels[:len(labels)-1]
	out, last := appendNumbers(nil, len(rising)), int64(0)
	for _, n := range rising {
		out, last = appendNumbers(out, n-last), n
	}
	return appendNumbers(out, labels[len(rising)])
}

func commonest(functions []wasm.Function) []wasm.Instruction {
	count := map[wasm.Instruction]int{}
	for _, f := range functions {
		for _, in := range f.Code {
			if in.Op.Numbered() {
				count[in]++
			}
		}
	}
	ranked := slices.SortedFunc(maps.Keys(count), func(a, b wasm.Instruction) int {
		return cmp.Or(count[b]-count[a], cmp.Compare(a.Op, b.Op), cmp.Compare(a.Arg, b.Arg),
			cmp.Compare(a.Fixed, b.Fixed))
	})
	return ranked[:min(commonOperands, len(ranked))]
}
