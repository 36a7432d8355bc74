// Package tape carries JavaScript values to Go and back as one run of bytes.
// The other end is site/js/tape.js.
//
// Reading objects through syscall/js costs a microsecond a field, cannot reach
// a worker, and dies of a getter that throws. JSON turns NaN into null and
// typed arrays into text, and cannot be made or parsed a little at a time.
//
// A value is a tag and then, with lengths as little-endian uint32:
//
//	number          a float64
//	string, other   the size, and UTF-8; for other, the name of the type
//	array, object   the size, the count, and the items; in an object each follows its key, a string
//	bytes, ints     the number of the part that holds the typed array, and its size
//
// The tape itself is part 0. It is written by the program, so it is not checked.
package tape

import "unsafe"

// A Kind is the type of a value, and its tag.
type Kind byte

// The kinds, in the order of site/js/tape.js.
const (
	Undefined Kind = iota
	Null
	False
	True
	Number
	String
	Array
	Object
	Bytes // a Uint8Array
	Ints  // an Int32Array
	Other
)

// headSize is that of a tag and two lengths, or of a number.
const headSize = 9

// memoryOf returns the bytes of ints. WebAssembly and typed arrays are both little-endian.
func memoryOf(ints []int32) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(ints))), 4*len(ints))
}
