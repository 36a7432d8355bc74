// Package wasmfile reads and writes the WebAssembly binary format, as far as
// Go's linker uses it.
package wasmfile

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
)

const header = "\x00asm\x01\x00\x00\x00"

// The sections that this package looks into.
const (
	CustomSection = 0
	ImportSection = 2
	CodeSection   = 10
	DataSection   = 11
)

// A Section is an id and its undecoded content.
type Section struct {
	ID      byte
	Content []byte
}

// A Module is a WebAssembly file, taken apart.
type Module struct {
	// Head is every section before the code. Custom sections are left out.
	Head      []Section
	Functions []Function
	// Imports counts the imported functions, whose indices come before those of Functions.
	Imports int64
	// Names has the functions' names, by the index that calls them. They are not written back.
	Names map[int64]string
	// Memory is what the data section puts at address Base and after.
	Memory []byte
	Base   int
}

// Parse takes a module apart.
func Parse(file []byte) (*Module, error) {
	rest, ok := bytes.CutPrefix(file, []byte(header))
	if !ok {
		return nil, errors.New("not a WebAssembly module")
	}
	var m Module
	r := &reader{rest: rest}
	for r.more() {
		id, content := r.byte(), r.sized()
		switch id {
		case CustomSection:
			if string(content.sized().rest) == "name" {
				m.Names = readNames(content)
			}
		case CodeSection:
			m.Functions = readFunctions(content)
		case DataSection:
			m.Base, m.Memory = readData(content)
		case ImportSection:
			m.Head = append(m.Head, Section{id, content.rest})
			m.Imports = content.unsigned() // Go imports nothing else.
		default:
			m.Head = append(m.Head, Section{id, content.rest})
		}
		if content.err != nil {
			return nil, fmt.Errorf("section %d: %w", id, content.err)
		}
	}
	return &m, r.err
}

// Named returns the function that has this name, or an empty one.
func (m *Module) Named(name string) Function {
	for i, f := range m.Functions {
		if m.Names[m.Imports+int64(i)] == name {
			return f
		}
	}
	return Function{}
}

// readNames reads the one part of the name section that Go writes.
func readNames(r *reader) map[int64]string {
	const ofFunctions = 1
	names := map[int64]string{}
	if r.byte() == ofFunctions {
		r = r.sized()
		for n := r.unsigned(); n > 0 && r.err == nil; n-- {
			index := r.unsigned()
			names[index] = string(r.sized().rest)
		}
	}
	return names
}

// readData lays the segments out in one image. Go's linker writes up to
// 100,000 of them to skip short runs of zeros, which deflate does better.
func readData(r *reader) (base int, image []byte) {
	for n := r.unsigned(); n > 0 && r.err == nil; n-- {
		if r.byte() != 0 || Opcode(r.byte()) != I32Const {
			r.fail("a data segment has no constant address")
		}
		address := int(r.signed())
		r.byte() // End
		segment := r.sized().rest
		image = append(image, make([]byte, max(address+len(segment)-len(image), 0))...)
		copy(image[address:], segment)
	}
	used := bytes.TrimLeft(image, "\x00")
	return len(image) - len(used), used
}

// Bytes puts the module together.
func (m *Module) Bytes() []byte {
	before, after := m.Around()
	for _, f := range m.Functions {
		before = f.append(before)
	}
	return append(before, after...)
}

// Around returns the bytes before the first function and after the last.
func (m *Module) Around() (before, after []byte) {
	before = []byte(header)
	for _, s := range m.Head {
		before = appendSized(append(before, s.ID), s.Content)
	}
	count := binary.AppendUvarint(nil, uint64(len(m.Functions)))
	size := len(count)
	for _, f := range m.Functions {
		size += len(f.append(nil))
	}
	before = append(binary.AppendUvarint(append(before, CodeSection), uint64(size)), count...)

	return before, appendSized([]byte{DataSection}, m.data())
}

// data writes the memory as a few segments, leaving out only long runs of zeros.
func (m *Module) data() []byte {
	var (
		gap      = make([]byte, 1<<10)
		segments []byte
		count    uint64
	)
	for rest := m.Memory; len(rest) > 0; rest = bytes.TrimLeft(rest, "\x00") {
		address := m.Base + len(m.Memory) - len(rest)
		segments = append(AppendSigned(append(segments, 0, byte(I32Const)), int64(address)), byte(End))
		var segment []byte
		segment, rest, _ = bytes.Cut(rest, gap)
		segments, count = appendSized(segments, segment), count+1
	}
	return append(binary.AppendUvarint(nil, count), segments...)
}
