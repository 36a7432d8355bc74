package job

import (
	"encoding/binary"
	"errors"
	"reflect"
	"unsafe"

	"nerode/engine/automaton"
)

// Values cross to the worker and back in their own memory layout, since both
// ends are the same program. A table of a million states is then one copy,
// where JSON or gob would hold the page for seconds. The bytes are never
// stored and never come from outside, so they are not checked.

// A codec walks a value in one order, either appending it to data or filling it from data.
type codec struct {
	data     []byte
	decoding bool
	// pieces is what was encoded before data. Large things stand there uncopied.
	pieces [][]byte
	known  *documents
	// What several pointers share is sent once.
	numbers  map[pointer]int
	pointers []unsafe.Pointer
	layouts  map[reflect.Type]*layout
	// pause, if there is one, is called after every stride of numbers that are decoded.
	pause   func()
	decoded int
}

// stride takes about a frame to decode.
const stride = 1 << 17

type pointer struct {
	to      reflect.Type
	address unsafe.Pointer
}

// A layout is what the codec needs to know of a type, asked of reflect only once.
type layout struct {
	reflect.Type
	kind   reflect.Kind
	size   int
	flat   bool // it holds no pointers
	elem   *layout
	fields []field // of a struct, or the items of an array
}

type field struct {
	offset uintptr
	*layout
}

// encode returns the bytes of what p points to, in pieces that may share its memory.
func encode(p any, known *documents) [][]byte {
	c := codec{known: known, numbers: map[pointer]int{}, layouts: map[reflect.Type]*layout{}}
	v := reflect.ValueOf(p)
	c.value(c.layout(v.Type().Elem()), v.UnsafePointer())
	return append(c.pieces, c.data)
}

// decode returns a pointer to the t that data holds. Its strings share data's memory.
func decode(data []byte, t reflect.Type, known *documents, pause func()) any {
	c := codec{data: data, decoding: true, known: known, pause: pause, layouts: map[reflect.Type]*layout{}}
	v := reflect.New(t)
	c.value(c.layout(t), v.UnsafePointer())
	return v.Interface()
}

func (c *codec) layout(t reflect.Type) *layout {
	if l := c.layouts[t]; l != nil {
		return l
	}
	l := &layout{Type: t, kind: t.Kind(), size: int(t.Size()), flat: t.Kind() <= reflect.Complex128}
	c.layouts[t] = l
	switch l.kind {
	case reflect.Slice, reflect.Pointer, reflect.Map:
		l.elem = c.layout(t.Elem())
	case reflect.Array:
		for i := range t.Len() {
			l.fields = append(l.fields, field{uintptr(i) * t.Elem().Size(), c.layout(t.Elem())})
		}
	case reflect.Struct:
		for i := range t.NumField() {
			l.fields = append(l.fields, field{t.Field(i).Offset, c.layout(t.Field(i).Type)})
		}
	}
	if l.kind == reflect.Array || l.kind == reflect.Struct {
		flat := true
		for _, f := range l.fields {
			flat = flat && f.flat
		}
		l.flat = flat
	}
	return l
}

func (c *codec) value(l *layout, p unsafe.Pointer) {
	switch {
	case l.flat:
		c.raw(p, l.size)
	case l.kind == reflect.String:
		c.text((*string)(p))
	case l.kind == reflect.Struct, l.kind == reflect.Array:
		for _, f := range l.fields {
			c.value(f.layout, unsafe.Add(p, f.offset))
		}
	case l.kind == reflect.Slice:
		c.slice(l, reflect.NewAt(l.Type, p).Elem())
	case l.kind == reflect.Pointer:
		c.pointer(l.elem, (*unsafe.Pointer)(p))
	case l.kind == reflect.Map:
		c.entries(l, reflect.NewAt(l.Type, p).Elem())
	case l.Type == reflect.TypeFor[error]():
		c.failure((*error)(p))
	case !c.decoding && !reflect.NewAt(l.Type, p).Elem().IsZero():
		panic("job: cannot send a " + l.String())
	}
}

// count sends n, or receives and returns it.
func (c *codec) count(n int) int {
	if !c.decoding {
		c.data = binary.AppendUvarint(c.data, uint64(n))
		return n
	}
	if c.decoded++; c.decoded%stride == 0 && c.pause != nil {
		c.pause()
	}
	got, width := binary.Uvarint(c.data)
	c.data = c.data[width:]
	return int(got)
}

// length is count for a slice or a map, where -1 is nil.
func (c *codec) length(v reflect.Value) int {
	if v.IsNil() {
		return c.count(0) - 1
	}
	return c.count(v.Len()+1) - 1
}

func (c *codec) raw(p unsafe.Pointer, size int) {
	const worthAPiece = 1 << 16
	switch bytes := unsafe.Slice((*byte)(p), size); {
	case c.decoding:
		c.data = c.data[copy(bytes, c.data):]
	case size >= worthAPiece:
		c.pieces, c.data = append(c.pieces, c.data, bytes), nil
	default:
		c.data = append(c.data, bytes...)
	}
}

func (c *codec) text(s *string) {
	if n := c.count(len(*s)); c.decoding {
		*s, c.data = unsafe.String(unsafe.SliceData(c.data), n), c.data[n:]
	} else {
		c.data = append(c.data, *s...)
	}
}

func (c *codec) slice(l *layout, v reflect.Value) {
	n := c.length(v)
	if n < 0 {
		return
	}
	if c.decoding {
		v.Set(reflect.MakeSlice(l.Type, n, n))
	}
	first := v.UnsafePointer()
	if l.elem.flat {
		c.raw(first, n*l.elem.size)
		return
	}
	for i := range n {
		c.value(l.elem, unsafe.Add(first, i*l.elem.size))
	}
}

// pointer sends 0 for nil and otherwise a number, followed by the value if the number is new.
func (c *codec) pointer(to *layout, p *unsafe.Pointer) {
	number := 0
	if !c.decoding && *p != nil {
		key := pointer{to.Type, *p}
		if number = c.numbers[key]; number == 0 {
			number = len(c.pointers) + 1
			c.numbers[key] = number
		}
	}
	switch number = c.count(number); {
	case number > len(c.pointers):
		if c.decoding {
			*p = reflect.New(to.Type).UnsafePointer()
		}
		if c.pointers = append(c.pointers, *p); to.Type == reflect.TypeFor[automaton.Automaton]() {
			c.document((*automaton.Automaton)(*p))
		} else {
			c.value(to, *p)
		}
	case number > 0 && c.decoding:
		*p = c.pointers[number-1]
	}
}

func (c *codec) entries(l *layout, m reflect.Value) {
	n := c.length(m)
	if c.decoding && n >= 0 {
		m.Set(reflect.MakeMapWithSize(l.Type, n))
	}
	source := m.MapRange()
	for range n {
		key, value := reflect.New(l.Key()), reflect.New(l.elem.Type)
		if !c.decoding && source.Next() {
			key.Elem().SetIterKey(source)
			value.Elem().SetIterValue(source)
		}
		c.value(c.layout(l.Key()), key.UnsafePointer())
		c.value(l.elem, value.UnsafePointer())
		if c.decoding {
			m.SetMapIndex(key.Elem(), value.Elem())
		}
	}
}

// failure sends any error as an [automaton.Error].
func (c *codec) failure(p *error) {
	e, ok := errors.AsType[*automaton.Error](*p)
	if !ok && *p != nil {
		e = &automaton.Error{Code: automaton.Invalid, Message: (*p).Error()}
	}
	c.value(c.layout(reflect.TypeOf(e)), unsafe.Pointer(&e))
	if c.decoding && e != nil {
		*p = e
	}
}
