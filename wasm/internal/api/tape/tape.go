// Package tape carries JavaScript values to Go and back in a few flat arrays.
// The other end is site/js/tape.js.
//
// Reading objects through syscall/js costs a microsecond a field, cannot reach
// a worker, and dies of a getter that throws. JSON turns NaN into null and
// typed arrays into text, and cannot be made or parsed a little at a time.
//
// A tape is three parts, which the typed arrays follow:
//
//	words   32 bits each: the lengths of the next two parts, and then one value
//	bounds  32 bits each: where each string begins in the text, and where the last ends
//	text    the strings, in UTF-8
//
// A value begins with a word that has its kind and, if it is a field, the number
// of the string that is its key. So a key or a name that recurs is made only once. Then come:
//
//	number          a float64
//	string, other   the number of a string; for other, the name of the type
//	object          the place where it ends, and the fields
//	array           the place where it ends, the count, and the items
//	bytes, ints     the number of the part that holds the typed array, and its size
//
// A tape is written by the program, so it is not checked.
package tape

import "unsafe"

// A Kind is the type of a value.
type Kind uint32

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

const (
	kindBits = 4 // the low ones of a value's first word
	root     = 2 // the place of the value that holds all others
)

// The parts of a tape after its words.
const (
	boundsPart = 1 + iota
	textPart
	firstArray
)

// sizes has the number of words in a value of each kind, not counting its fields or items.
var sizes = [1 << kindBits]uint8{Undefined: 1, Null: 1, False: 1, True: 1, Number: 3, String: 2, Array: 3, Object: 2,
	Bytes: 3, Ints: 3, Other: 2}

// memoryOf returns the bytes of words. WebAssembly and typed arrays are both little-endian.
func memoryOf[W int32 | uint32 | byte](words []W) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(words))), int(unsafe.Sizeof(W(0)))*len(words))
}

// wordsOf undoes memoryOf.
func wordsOf(bytes []byte) []uint32 {
	return unsafe.Slice((*uint32)(unsafe.Pointer(unsafe.SliceData(bytes))), len(bytes)/4)
}
