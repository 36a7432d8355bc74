package pack

import (
	"encoding/binary"
	"strings"
)

// pieceSize keeps the text of a piece under 65,536 characters, past which Chromium's parser is slower.
const pieceSize = 54_000

// unsafe are the ASCII characters that the text must not have. They end a string or an element,
// or are changed by an HTML parser, a charset or a tool that takes them for the end of a line or a file.
const unsafe = "\x00\n\f\r\x1a\x1b\"&<\\`\x7f"

// digits are the other 116. Most control characters are among them: JavaScript and HTML pass those on as they
// are, and they are the same in every charset that a page can be taken for.
var digits = func() (digits []byte) {
	for c := range byte(128) {
		if strings.IndexByte(unsafe, c) < 0 {
			digits = append(digits, c)
		}
	}
	return digits
}()

// text writes each six bytes as seven characters, where base64 would take eight. The last six are filled up with
// zeros, which inflate.js can tell from the data by its first number, the length.
func text(data []byte) string {
	data = append(appendSized(nil, data), make([]byte, 5)...)
	out := make([]byte, 0, len(data)/6*7)
	for ; len(data) >= 6; data = data[6:] {
		value := uint64(binary.BigEndian.Uint16(data))<<32 | uint64(binary.BigEndian.Uint32(data[2:]))
		var group [7]byte
		for i := len(group) - 1; i >= 0; i-- {
			group[i], value = digits[value%uint64(len(digits))], value/uint64(len(digits))
		}
		out = append(out, group[:]...)
	}
	return string(out)
}
