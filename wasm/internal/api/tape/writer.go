package tape

import (
	"fmt"
	"math"
)

// Fields is an object: each key, and then its value.
type Fields []any

// A Ref is a string that is already on a tape.
type Ref uint32

// A Writer makes a tape.
type Writer struct {
	words, bounds []uint32
	text          []byte
	attached      [][]byte
	shared        map[string]Ref
	key           Ref   // of the next value, if that is a field
	open          []int // the places of the objects that are being written
}

// NewWriter returns a writer that waits for one value.
func NewWriter() *Writer {
	return &Writer{words: make([]uint32, root), bounds: []uint32{0}, shared: map[string]Ref{}}
}

// Parts returns the tape, and then the typed arrays. None is a copy.
func (w *Writer) Parts() [][]byte {
	w.words[0], w.words[1] = uint32(len(w.bounds)), uint32(len(w.text))
	return append([][]byte{memoryOf(w.words), memoryOf(w.bounds), w.text}, w.attached...)
}

// Write appends a value. A func(*Writer) writes one value itself, which spares
// a large result from being built twice.
func (w *Writer) Write(value any) {
	switch v := value.(type) {
	case nil:
		w.put(Null, 0, 0)
	case bool:
		w.Bool(v)
	case int:
		w.Number(float64(v))
	case float64:
		w.Number(v)
	case string:
		w.Text(v)
	case []byte:
		w.attach(Bytes, v)
	case []int32:
		w.attach(Ints, memoryOf(v))
	case []string:
		List(w, v, (*Writer).Text)
	case [][]string:
		List(w, v, func(w *Writer, texts []string) { List(w, texts, (*Writer).Text) })
	case []any:
		List(w, v, (*Writer).Write)
	case Fields:
		w.Begin()
		for i := 0; i < len(v); i += 2 {
			w.Key(v[i].(string)).Write(v[i+1])
		}
		w.End()
	case func(*Writer):
		v(w)
	default:
		panic(fmt.Sprintf("tape: cannot write a %T", value))
	}
}

// List appends an array.
func List[T any](w *Writer, items []T, write func(*Writer, T)) {
	w.Array(len(items), func(i int) { write(w, items[i]) })
}

// The room for an array is guessed from its first items, up to so many words for each.
const sample, largestGuess = 256, 16

// Array appends an array, for each of whose items write must append one value.
func (w *Writer) Array(count int, write func(i int)) {
	at := len(w.words)
	w.put(Array, 0, uint32(count))
	for i := range count {
		write(i)
		if i == sample { // The rest are likely to be as large, and growing once spares the copies.
			w.words = reserve(w.words, min(len(w.words)-at, sample*largestGuess)*(count-i)/sample)
		}
	}
	w.words[at+1] = uint32(len(w.words))
}

// Begin opens an object.
func (w *Writer) Begin() {
	w.open = append(w.open, len(w.words))
	w.put(Object, 0, 0)
}

// End closes the innermost object.
func (w *Writer) End() {
	last := len(w.open) - 1
	w.words[w.open[last]+1], w.open = uint32(len(w.words)), w.open[:last]
}

// Key names the next value of an object.
func (w *Writer) Key(name string) *Writer { return w.KeyRef(w.Share(name)) }

// KeyRef is Key without the search for the name.
func (w *Writer) KeyRef(name Ref) *Writer {
	w.key = name
	return w
}

// Store puts a string on the tape. Strings that are stored in a row have consecutive Refs.
func (w *Writer) Store(text string) Ref {
	w.text = append(reserve(w.text, len(text)), text...)
	w.bounds = append(reserve(w.bounds, 1), uint32(len(w.text)))
	return Ref(len(w.bounds) - 2)
}

// Share is Store for a string that may have been shared before.
func (w *Writer) Share(text string) Ref {
	ref, ok := w.shared[text]
	if !ok {
		ref = w.Store(text)
		w.shared[text] = ref
	}
	return ref
}

// Text appends a string.
func (w *Writer) Text(text string) { w.TextRef(w.Store(text)) }

// TextRef appends a string that is stored.
func (w *Writer) TextRef(text Ref) { w.put(String, uint32(text), 0) }

// Number appends a number.
func (w *Writer) Number(x float64) {
	bits := math.Float64bits(x)
	w.put(Number, uint32(bits), uint32(bits>>32))
}

// Bool appends a boolean.
func (w *Writer) Bool(b bool) {
	if b {
		w.put(True, 0, 0)
	} else {
		w.put(False, 0, 0)
	}
}

func (w *Writer) attach(kind Kind, bytes []byte) {
	w.put(kind, uint32(firstArray+len(w.attached)), uint32(len(bytes)))
	w.attached = append(w.attached, bytes)
}

// put appends a value's first word, and as many of the operands as its kind has.
func (w *Writer) put(kind Kind, first, second uint32) {
	at := len(w.words)
	if at+3 > cap(w.words) {
		w.words = reserve(w.words, 3)
	}
	words := w.words[at : at+3]
	words[0], words[1], words[2] = uint32(w.key)<<kindBits|uint32(kind), first, second
	w.words = w.words[:at+int(sizes[kind])]
}

// reserve doubles a column that is full. Append would add a quarter, and copy five times as much.
func reserve[E any](column []E, more int) []E {
	if len(column)+more <= cap(column) {
		return column
	}
	return append(make([]E, 0, max(2*len(column), len(column)+more)), column...)
}
