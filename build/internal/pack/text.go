package pack

import (
	"encoding/binary"
	"strings"
)

// digits are 85 printable ASCII characters, without quotes, "<" and "\". None
// means anything in a JavaScript string or a script element, and all are the
// same in every charset that a page can be taken for.
const digits = "()*+,-./0123456789:;=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_abcdefghijklmnopqrstuvwxyz{|}~!"

// text writes each four bytes as five characters, where base64 would take
// five and a third. A last group of n bytes takes n+1, as in Ascii85.
func text(data []byte) string {
	var out strings.Builder
	for len(data) > 0 {
		var word [4]byte
		var group [5]byte
		n := copy(word[:], data)
		value := binary.BigEndian.Uint32(word[:])
		for i := len(group) - 1; i >= 0; i-- {
			group[i], value = digits[value%85], value/85
		}
		out.Write(group[:n+1])
		data = data[n:]
	}
	return out.String()
}
