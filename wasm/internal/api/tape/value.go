package tape

import (
	"iter"
	"math"
	"strconv"
	"strings"
	"unsafe"

	"nerode/engine/automaton"
)

// A Value is a place on a tape. Its methods panic with an *[automaton.Error]
// that names the place if it holds another kind than they expect, so that
// reading an argument takes a line and not four.
type Value struct {
	tape *reader
	at   int
	// missingField is set for a field that the object at this place does not have.
	missingField string
}

type reader struct {
	words, bounds []uint32
	text          string
	fetch         Fetch
}

// A Fetch copies a part of a tape.
type Fetch func(part int, into []byte)

// Read returns the value on the tape that begins with words. Typed arrays are
// fetched only when they are asked for, which can wait until their sizes are checked.
func Read(words []byte, fetchStrings, fetchArray Fetch) Value {
	r := &reader{words: wordsOf(words), fetch: fetchArray}
	bounds, text := make([]uint32, r.words[0]), make([]byte, r.words[1])
	fetchStrings(boundsPart, memoryOf(bounds))
	fetchStrings(textPart, text)
	r.bounds, r.text = bounds, unsafe.String(unsafe.SliceData(text), len(text))
	return Value{tape: r, at: root}
}

func (r *reader) kind(at int) Kind            { return Kind(r.words[at] & (1<<kindBits - 1)) }
func (r *reader) key(at int) string           { return r.string(r.words[at] >> kindBits) }
func (r *reader) string(number uint32) string { return r.text[r.bounds[number]:r.bounds[number+1]] }

// skip returns where the value after the one at a place begins.
func (r *reader) skip(at int) int {
	kind := r.kind(at)
	if kind == Array || kind == Object {
		return int(r.words[at+1])
	}
	return at + int(sizes[kind])
}

// operand returns the i'th word after v's first.
func (v Value) operand(i int) int { return int(v.tape.words[v.at+i]) }

// Kind returns v's kind. A missing field is [Undefined].
func (v Value) Kind() Kind {
	if v.missingField != "" {
		return Undefined
	}
	return v.tape.kind(v.at)
}

// Given reports whether v is anything but undefined.
func (v Value) Given() bool { return v.Kind() != Undefined }

func (v Value) expect(kind Kind, wanted string) {
	if v.Kind() != kind {
		v.Refuse(wanted)
	}
}

// Text returns a string.
func (v Value) Text() string {
	if v.Kind() != String { // The commonest read is spared a call.
		v.Refuse("a string")
	}
	return v.tape.string(v.tape.words[v.at+1])
}

// Bool returns a boolean.
func (v Value) Bool() bool {
	if v.Kind() != True {
		v.expect(False, "true or false")
	}
	return v.Kind() == True
}

// Float returns a finite number.
func (v Value) Float() float64 {
	if v.Kind() != Number || math.IsNaN(v.number()) || math.IsInf(v.number(), 0) {
		v.Refuse("a finite number")
	}
	return v.number()
}

// Int returns a whole number of 32 bits, so that the product of two cannot overflow. A larger one is past every limit.
func (v Value) Int() int {
	if v.Kind() != Number || v.number() != math.Trunc(v.number()) || math.IsInf(v.number(), 0) {
		v.Refuse("a whole number")
	}
	if v.number() > math.MaxInt32 {
		panic(automaton.Errorf(automaton.Limit, "%s is %s, which is past the limit.", v.Place(), v.describe()))
	}
	return int(max(v.number(), math.MinInt32))
}

func (v Value) number() float64 {
	return math.Float64frombits(uint64(v.operand(1)) | uint64(v.operand(2))<<32)
}

// Or reads v with get, unless it is undefined.
func Or[T any](v Value, get func(Value) T, otherwise T) T {
	if !v.Given() {
		return otherwise
	}
	return get(v)
}

// Field returns a field of an object, which may be undefined.
func (v Value) Field(name string) Value {
	v.expect(Object, "an object")
	r := v.tape
	for at, end := v.at+2, v.operand(1); at < end; at = r.skip(at) {
		if r.key(at) == name {
			return Value{tape: r, at: at}
		}
	}
	return Value{r, v.at, name}
}

// Fields yields the fields of an object.
func (v Value) Fields() iter.Seq2[string, Value] {
	v.expect(Object, "an object")
	return func(yield func(string, Value) bool) {
		r := v.tape
		for at, end := v.at+2, v.operand(1); at < end; at = r.skip(at) {
			if !yield(r.key(at), Value{tape: r, at: at}) {
				return
			}
		}
	}
}

// Len returns the length of an array.
func (v Value) Len() int {
	v.expect(Array, "an array")
	return v.operand(2)
}

// Items yields the items of an array.
func (v Value) Items() iter.Seq2[int, Value] {
	count := v.Len()
	return func(yield func(int, Value) bool) {
		for i, at := 0, v.at+3; i < count && yield(i, Value{tape: v.tape, at: at}); i++ {
			at = v.tape.skip(at)
		}
	}
}

// Texts returns an array of strings.
func (v Value) Texts() []string {
	texts := make([]string, v.Len())
	for i, item := range v.Items() {
		texts[i] = item.Text()
	}
	return texts
}

// ByteCount returns the length of a Uint8Array.
func (v Value) ByteCount() int {
	v.expect(Bytes, "a Uint8Array")
	return v.operand(2)
}

// IntCount returns the length of an Int32Array.
func (v Value) IntCount() int {
	v.expect(Ints, "an Int32Array")
	return v.operand(2) / 4
}

// Bytes returns a copy of a Uint8Array.
func (v Value) Bytes() []byte {
	bytes := make([]byte, v.ByteCount())
	v.tape.fetch(v.operand(1), bytes)
	return bytes
}

// Ints returns a copy of an Int32Array.
func (v Value) Ints() []int32 {
	ints := make([]int32, v.IntCount())
	v.tape.fetch(v.operand(1), memoryOf(ints))
	return ints
}

// Refuse panics with an error that says what v should have been.
func (v Value) Refuse(wanted string) {
	panic(automaton.Errorf(automaton.Invalid, "%s must be %s, but it is %s.", v.Place(), wanted, v.describe()))
}

func (v Value) describe() string {
	switch kind := v.Kind(); kind {
	case Number:
		text := strconv.FormatFloat(v.number(), 'g', 15, 64)
		return strings.NewReplacer("+Inf", "Infinity", "Inf", "Infinity").Replace(text)
	case String:
		return "the string " + automaton.Quote(v.Text())
	case Other:
		return "of type " + v.tape.string(v.tape.words[v.at+1])
	default:
		return [...]string{
			Undefined: "missing", Null: "null", False: "false", True: "true",
			Array: "an array", Object: "an object", Bytes: "a Uint8Array", Ints: "an Int32Array",
		}[kind]
	}
}

// Place returns the path to v, as in automaton.states[3].name. It is found by
// walking down from the top, so that reading need not keep track.
func (v Value) Place() string {
	path := ""
	holds := func(c Value) bool { return c.at <= v.at && v.at < v.tape.skip(c.at) }
	for here := (Value{tape: v.tape, at: root}); here.at != v.at; {
		if here.Kind() == Array {
			for i, item := range here.Items() {
				if holds(item) {
					path, here = path+"["+strconv.Itoa(i)+"]", item
				}
			}
			continue
		}
		for key, field := range here.Fields() {
			if holds(field) {
				path, here = path+"."+key, field
			}
		}
	}
	return strings.Trim(path+"."+v.missingField, ".")
}
