// Package pack makes the engine small, and fit to stand in a script.
// site/js/unpack.js undoes it.
//
// A browser can inflate, and nothing better without loading a decoder that
// takes longer than the page may. But deflate sees only 32 KB at a time, and in
// Go's code every repeated sequence is broken by an address that differs. So
// the code is first taken apart: common runs of instructions become one byte
// each, their operands go to a stream for each opcode, and numbers that follow
// from their place are written as differences. That halves the deflated code,
// and leaves a third as much to inflate.
//
// What is deflated is a count of streams, then each with its length: whatever
// travels with the module, the bytes before the code, the bytes after it, the
// dictionary, the phrases, and the operands. Numbers are unsigned LEB128, and the
// module's size comes first of all.
package pack

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"

	"nerode/build/internal/wasmfile"
)

// The streams that every package has, in order.
const (
	streamExtra = iota
	streamBefore
	streamAfter
	streamDictionary
	streamPhrases
	firstOperandStream
)

// Tight packs a module as it ships, with extra bytes that are not needed until it runs.
func Tight(m *wasmfile.Module, extra []byte) (string, error) {
	c := newCoder()
	words, sequence, err := c.code(m.Functions)
	if err != nil {
		return "", err
	}
	phrases, sequence := learn(words, sequence)
	c.streams[streamExtra] = extra
	c.streams[streamBefore], c.streams[streamAfter] = m.Around()
	c.streams[streamDictionary], c.streams[streamPhrases] = dictionary(phrases), sequence
	return text(deflate(join(len(m.Bytes()), c.streams), zlib.BestCompression)), nil
}

// Loose packs a file at once, to about twice the size.
func Loose(file, extra []byte) string {
	streams := [firstOperandStream][]byte{streamExtra: extra, streamBefore: file}
	return text(deflate(join(len(file), streams[:]), zlib.BestSpeed))
}

func join(size int, streams [][]byte) []byte {
	out := appendNumbers(nil, size, len(streams))
	for _, stream := range streams {
		out = appendSized(out, stream)
	}
	return out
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

func deflate(data []byte, level int) []byte {
	var out bytes.Buffer
	w, _ := zlib.NewWriterLevel(&out, level) // The level exists, and a buffer takes any write.
	_, _ = w.Write(data)
	_ = w.Close()
	return out.Bytes()
}
