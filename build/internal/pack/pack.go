// Package pack makes the engine small, and fit to stand in a script.
// site/js/inflate.js and expand.js undo it.
//
// A browser can inflate, and nothing better without loading a decoder that
// takes longer than the page may. But deflate sees only 32 KB at a time, and in
// Go's code every repeated sequence is broken by an address that differs. So
// the code is first taken apart: common runs of instructions become one byte
// each, their operands go to a stream for each opcode, and numbers that follow
// from their place are written as differences. That halves the deflated code,
// and leaves a third as much to inflate.
//
// What is deflated is a series of parts, each after its size in four bytes, so that one can be expanded while the
// next is inflated:
//
//	the module's size, the number of batches, the bytes before the code and after it,
//	    whatever travels with the module, and the dictionary
//	for each batch of functions, its phrases and each stream of operands
//
// Within a part numbers are unsigned LEB128, and bytes come after their count.
package pack

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"slices"

	"nerode/build/internal/wasmfile"
)

// Tight packs a module as it ships, with extra bytes that are not needed until it runs.
func Tight(m *wasmfile.Module, extra []byte) ([]string, error) {
	words, batches, err := code(m.Functions)
	if err != nil {
		return nil, err
	}
	phrases := learn(words, batches)
	before, after := m.Around()
	w := newWriter(zlib.BestCompression)
	w.part(appendNumbers(nil, len(m.Bytes()), len(batches)), before, after, extra, dictionary(phrases))
	for _, b := range batches {
		w.part(appendSized(nil, b.sequence), b.streams...)
	}
	return w.pieces(), nil
}

// Loose packs a file at once, to about twice the size.
func Loose(file, extra []byte) []string {
	w := newWriter(zlib.BestSpeed)
	w.part(appendNumbers(nil, len(file), 0), file, nil, extra, nil)
	return w.pieces()
}

// A writer deflates into memory, which cannot fail.
type writer struct {
	out  bytes.Buffer
	zlib *zlib.Writer
}

func newWriter(level int) *writer {
	w := &writer{}
	w.zlib, _ = zlib.NewWriterLevel(&w.out, level)
	return w
}

// part writes head as it is, and each stream after its count.
func (w *writer) part(head []byte, streams ...[]byte) {
	blocks := [][]byte{head}
	for _, s := range streams {
		blocks = append(blocks, appendSized(nil, s))
	}
	_ = binary.Write(w.zlib, binary.BigEndian, uint32(len(slices.Concat(blocks...))))
	for _, block := range blocks {
		_, _ = w.zlib.Write(block)
		_ = w.zlib.Flush() // The next stream gets Huffman codes of its own.
	}
}

func (w *writer) pieces() []string {
	_ = w.zlib.Close()
	var pieces []string
	for piece := range slices.Chunk(w.out.Bytes(), pieceSize) {
		pieces = append(pieces, text(piece))
	}
	return pieces
}

func appendNumbers[N int | int64](b []byte, numbers ...N) []byte {
	for _, n := range numbers {
		b = binary.AppendUvarint(b, uint64(n))
	}
	return b
}

func appendSized(b, content []byte) []byte {
	return append(appendNumbers(b, len(content)), content...)
}
