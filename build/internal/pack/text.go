// Package pack makes the engine small, and fit to stand in a script.
// site/js/unpack.js undoes it.
package pack

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"strings"
)

// digits are 85 printable ASCII characters, without quotes, "<" and "\". None
// means anything in a JavaScript string or a script element, and all are the
// same in every charset that a page can be taken for.
const digits = "()*+,-./0123456789:;=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_abcdefghijklmnopqrstuvwxyz{|}~!"

// Text writes each four bytes as five characters, where base64 would take
// five and a third. A last group of n bytes takes n+1, as in Ascii85.
func Text(data []byte) string {
	var text strings.Builder
	for len(data) > 0 {
		var word [4]byte
		var group [5]byte
		n := copy(word[:], data)
		value := binary.BigEndian.Uint32(word[:])
		for i := len(group) - 1; i >= 0; i-- {
			group[i], value = digits[value%85], value/85
		}
		text.Write(group[:n+1])
		data = data[n:]
	}
	return text.String()
}

// Deflate returns data in the zlib format.
func Deflate(data []byte, quick bool) []byte {
	level := zlib.BestCompression
	if quick {
		level = zlib.BestSpeed
	}
	var out bytes.Buffer
	w, _ := zlib.NewWriterLevel(&out, level) // Both levels exist, and a buffer takes any write.
	_, _ = w.Write(data)
	_ = w.Close()
	return out.Bytes()
}
