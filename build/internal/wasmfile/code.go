package wasmfile

import (
	"encoding/binary"
	"slices"
)

// An Opcode is the first byte of an instruction.
type Opcode byte

// The opcodes that have operands, and a few that have none.
const (
	Unreachable   Opcode = 0x00
	Nop           Opcode = 0x01
	Block         Opcode = 0x02
	Loop          Opcode = 0x03
	If            Opcode = 0x04
	End           Opcode = 0x0b
	Br            Opcode = 0x0c
	BrIf          Opcode = 0x0d
	BrTable       Opcode = 0x0e
	Return        Opcode = 0x0f
	Call          Opcode = 0x10
	CallIndirect  Opcode = 0x11
	Select        Opcode = 0x1b
	LocalGet      Opcode = 0x20
	LocalSet      Opcode = 0x21
	LocalTee      Opcode = 0x22
	GlobalGet     Opcode = 0x23
	GlobalSet     Opcode = 0x24
	I32Load       Opcode = 0x28
	i32Store      Opcode = 0x36
	I64Store      Opcode = 0x37
	I64Store32    Opcode = 0x3e
	MemorySize    Opcode = 0x3f
	MemoryGrow    Opcode = 0x40
	I32Const      Opcode = 0x41
	I64Const      Opcode = 0x42
	F32Const      Opcode = 0x43
	F64Const      Opcode = 0x44
	I32Eqz        Opcode = 0x45
	I64Eqz        Opcode = 0x50
	I32Add        Opcode = 0x6a
	I32Sub        Opcode = 0x6b
	I64Add        Opcode = 0x7c
	I64And        Opcode = 0x83
	I64ShrU       Opcode = 0x88
	I32WrapI64    Opcode = 0xa7
	I64ExtendI32U Opcode = 0xad
	i64Extend32S  Opcode = 0xc4
	prefixed      Opcode = 0xfc
)

// Opens reports whether the instruction begins something that End ends.
func (op Opcode) Opens() bool { return op >= Block && op <= If }

// Accesses reports whether the instruction is a load or a store.
func (op Opcode) Accesses() bool { return op >= I32Load && op <= I64Store32 }

// Stores reports whether the instruction is a store.
func (op Opcode) Stores() bool { return op >= i32Store && op <= I64Store32 }

// Operands returns how many values an instruction takes, if it gives one and stores nothing.
func (op Opcode) Operands() (count int, ok bool) {
	switch {
	case op == LocalGet, op == GlobalGet, op >= I32Const && op <= F64Const:
		return 0, true
	case op.Accesses() && !op.Stores(), op == I32Eqz, op == I64Eqz, op >= I32WrapI64 && op <= i64Extend32S,
		op >= 0x67 && op <= 0x69, op >= 0x79 && op <= 0x7b, // counting bits
		op >= 0x8b && op <= 0x91, op >= 0x99 && op <= 0x9f: // from abs to sqrt
		return 1, true
	case op > I32Eqz && op < I32WrapI64:
		return 2, true
	}
	return 3, op == Select
}

// Numbered reports whether the instruction ends in the number Instruction.Arg.
func (op Opcode) Numbered() bool {
	return op == Br || op == BrIf || op == Call || op >= LocalGet && op <= GlobalSet || op.Accesses() || op.Signed()
}

// Signed reports whether the instruction's number is written with a sign.
func (op Opcode) Signed() bool { return op == I32Const || op == I64Const }

// An Instruction is written as Op, then Fixed, then Arg if Op is Numbered.
type Instruction struct {
	Op Opcode
	// Fixed is the operands that stay undecoded: a block's type, an alignment, a float, a table of labels.
	Fixed string
	// Arg is an index, a label, an offset or a constant.
	Arg int64
}

// Append appends the instruction's encoding.
func (in Instruction) Append(b []byte) []byte {
	b = append(append(b, byte(in.Op)), in.Fixed...)
	switch {
	case in.Op.Signed():
		return AppendSigned(b, in.Arg)
	case in.Op.Numbered():
		return binary.AppendUvarint(b, uint64(in.Arg))
	}
	return b
}

// Table returns a BrTable with these labels, the default last.
func Table(labels []int64) Instruction {
	fixed := binary.AppendUvarint(nil, uint64(len(labels)-1))
	for _, label := range labels {
		fixed = binary.AppendUvarint(fixed, uint64(label))
	}
	return Instruction{Op: BrTable, Fixed: string(fixed)}
}

// Labels returns the labels of a BrTable, the default last.
func (in Instruction) Labels() []int64 {
	r := &reader{rest: []byte(in.Fixed)}
	labels := make([]int64, r.unsigned()+1)
	for i := range labels {
		labels[i] = r.unsigned()
	}
	return labels
}

// EndsIn reports whether the last instructions of code have these opcodes.
func EndsIn(code []Instruction, ops ...Opcode) bool {
	tail := code[max(len(code)-len(ops), 0):]
	return slices.EqualFunc(tail, ops, func(in Instruction, op Opcode) bool { return in.Op == op })
}

// A Function is one entry of the code section.
type Function struct {
	// Locals is the undecoded declaration of its variables.
	Locals []byte
	Code   []Instruction
}

// Body returns the function's encoding, without its size.
func (f Function) Body() []byte {
	body := append([]byte(nil), f.Locals...)
	for _, in := range f.Code {
		body = in.Append(body)
	}
	return body
}

func (f Function) append(b []byte) []byte { return appendSized(b, f.Body()) }

func readFunctions(r *reader) []Function {
	var functions []Function
	for n := r.unsigned(); n > 0 && r.err == nil; n-- {
		body := r.sized()
		f := Function{Locals: body.span(func() { body.skip(2 * body.unsigned()) })}
		for body.more() {
			f.Code = append(f.Code, body.instruction())
		}
		functions, r.err = append(functions, f), body.err
	}
	return functions
}

func (r *reader) instruction() Instruction {
	in := Instruction{Op: Opcode(r.byte())}
	in.Fixed = string(r.span(func() { r.skipFixed(in.Op) }))
	switch {
	case in.Op.Signed():
		in.Arg = r.signed()
	case in.Op.Numbered():
		in.Arg = r.unsigned()
	}
	return in
}

func (r *reader) skipFixed(op Opcode) {
	switch {
	case op.Opens(), op.Accesses(), op == MemorySize, op == MemoryGrow:
		r.skip(1)
	case op == BrTable:
		r.skip(r.unsigned() + 1)
	case op == CallIndirect:
		r.skip(2)
	case op == F32Const:
		r.bytes(4)
	case op == F64Const:
		r.bytes(8)
	case op == prefixed:
		r.skipPrefixed()
	case op > i64Extend32S:
		r.fail("unknown opcode %#x", byte(op))
	}
}

func (r *reader) skipPrefixed() {
	const lastTruncation, memoryCopy, memoryFill = 7, 10, 11
	switch op := r.unsigned(); {
	case op == memoryCopy:
		r.skip(2)
	case op == memoryFill:
		r.skip(1)
	case op > lastTruncation:
		r.fail("unknown opcode 0xfc %d", op)
	}
}

// skip passes over n numbers.
func (r *reader) skip(n int64) {
	for ; n > 0 && r.err == nil; n-- {
		r.unsigned()
	}
}

// span returns the bytes that read consumes.
func (r *reader) span(read func()) []byte {
	from := r.rest
	read()
	return from[:len(from)-len(r.rest)]
}
