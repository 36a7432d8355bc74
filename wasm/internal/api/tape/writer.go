package tape

import (
	"encoding/binary"
	"fmt"
	"math"
)

// Fields is an object: each key, and then its value.
type Fields []any

// A Writer makes a tape.
type Writer struct {
	data     []byte
	attached [][]byte
	// open has the place of each container that is being written, and count its items so far.
	open  []container
	count int
}

type container struct{ at, outerCount int }

// Parts returns the tape, and then the typed arrays, which are not copies.
func (w *Writer) Parts() [][]byte { return append([][]byte{w.data}, w.attached...) }

// Write appends a value. A func(*Writer) writes one value itself, which spares
// a large result from being built twice.
func (w *Writer) Write(value any) {
	switch v := value.(type) {
	case nil:
		w.tag(Null)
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
		w.Begin(Object)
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
	w.Begin(Array)
	for _, item := range items {
		write(w, item)
	}
	w.End()
}

// Begin opens an [Array] or an [Object].
func (w *Writer) Begin(kind Kind) {
	w.tag(kind)
	w.open = append(w.open, container{len(w.data), w.count})
	w.data, w.count = binary.LittleEndian.AppendUint64(w.data, 0), 0
}

// End closes the innermost container.
func (w *Writer) End() {
	c := w.open[len(w.open)-1]
	binary.LittleEndian.PutUint32(w.data[c.at:], uint32(len(w.data)-c.at-8))
	binary.LittleEndian.PutUint32(w.data[c.at+4:], uint32(w.count))
	w.open, w.count = w.open[:len(w.open)-1], c.outerCount
}

// Key names the next value of an object.
func (w *Writer) Key(name string) *Writer {
	w.Text(name)
	w.count--
	return w
}

// Text appends a string.
func (w *Writer) Text(text string) {
	w.reserve(len(text))
	w.tag(String)
	w.data = append(binary.LittleEndian.AppendUint32(w.data, uint32(len(text))), text...)
}

// Number appends a number.
func (w *Writer) Number(x float64) {
	w.tag(Number)
	w.data = binary.LittleEndian.AppendUint64(w.data, math.Float64bits(x))
}

// Bool appends a boolean.
func (w *Writer) Bool(b bool) {
	if b {
		w.tag(True)
	} else {
		w.tag(False)
	}
}

func (w *Writer) attach(kind Kind, bytes []byte) {
	w.tag(kind)
	w.attached = append(w.attached, bytes)
	w.data = binary.LittleEndian.AppendUint32(w.data, uint32(len(w.attached)))
	w.data = binary.LittleEndian.AppendUint32(w.data, uint32(len(bytes)))
}

func (w *Writer) tag(kind Kind) {
	w.data = append(w.data, byte(kind))
	w.count++
}

// reserve doubles the tape when it is nearly full. Append would add a quarter, and copy five times as much.
func (w *Writer) reserve(size int) {
	if needed := len(w.data) + size + 4*headSize; needed > cap(w.data) {
		w.data = append(make([]byte, 0, max(needed, 2*cap(w.data))), w.data...)
	}
}
