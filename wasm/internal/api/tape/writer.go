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
	words, bounds column[uint32]
	text          column[byte]
	attached      [][][]byte
	shared        map[string]Ref
	key           Ref   // of the next value, if that is a field
	open          []int // the places of the objects that are being written
}

// NewWriter returns a writer that waits for one value.
func NewWriter() *Writer {
	w := &Writer{shared: map[string]Ref{}}
	w.words.last, w.bounds.last = make([]uint32, root), []uint32{0}
	return w
}

// Parts returns the tape, and then the typed arrays, each in pieces that are to be joined. None is a copy.
func (w *Writer) Parts() [][][]byte {
	w.words.set(0, uint32(w.bounds.len()))
	w.words.set(1, uint32(w.text.len()))
	return append([][][]byte{w.words.bytes(), w.bounds.bytes(), w.text.bytes()}, w.attached...)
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

// Array appends an array, for each of whose items write must append one value.
func (w *Writer) Array(count int, write func(i int)) {
	at := w.words.len()
	w.put(Array, 0, uint32(count))
	for i := range count {
		write(i)
	}
	w.close(at)
}

// close records where the container at a place ends.
func (w *Writer) close(at int) { w.words.set(at+1, uint32(w.words.len())) }

// Begin opens an object.
func (w *Writer) Begin() {
	w.open = append(w.open, w.words.len())
	w.put(Object, 0, 0)
}

// End closes the innermost object.
func (w *Writer) End() {
	last := len(w.open) - 1
	w.close(w.open[last])
	w.open = w.open[:last]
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
	w.text.reserve(len(text))
	w.bounds.reserve(1)
	w.text.last = append(w.text.last, text...)
	w.bounds.last = append(w.bounds.last, uint32(w.text.len()))
	return Ref(w.bounds.len() - 2)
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
	w.attached = append(w.attached, [][]byte{bytes})
}

// put appends a value's first word, and as many of the operands as its kind has.
func (w *Writer) put(kind Kind, first, second uint32) {
	w.words.reserve(3)
	at := len(w.words.last)
	words := w.words.last[at : at+3]
	words[0], words[1], words[2] = uint32(w.key)<<kindBits|uint32(kind), first, second
	w.words.last = w.words.last[:at+int(sizes[kind])]
}
