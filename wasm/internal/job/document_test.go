package job

import (
	"reflect"
	"slices"
	"strconv"
	"testing"

	"nerode/engine/automaton"
)

// fill sets every field within v, so that one which the walk forgets is missed.
func fill(v reflect.Value) {
	switch v.Kind() {
	case reflect.Struct:
		for _, field := range v.Fields() {
			fill(field)
		}
	case reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 1, 1))
		fill(v.Index(0))
	case reflect.String:
		v.SetString("é")
	case reflect.Bool:
		v.SetBool(true)
	default:
		v.Set(reflect.ValueOf(300).Convert(v.Type()))
	}
}

func TestEveryFieldOfADocumentCrosses(t *testing.T) {
	a := new(automaton.Automaton)
	fill(reflect.ValueOf(a).Elem())
	if got := roundTrip(a); !reflect.DeepEqual(got, a) {
		t.Errorf("got %+v, want %+v", got, a)
	}
}

func TestLargeDocumentIsEncodedOnce(t *testing.T) {
	type message struct {
		before string
		a      *automaton.Automaton
		after  []int32
	}
	sent := message{"x", new(automaton.Automaton), make([]int32, 1<<15)}
	for q := range 20_000 {
		sent.a.States = append(sent.a.States, automaton.State{Name: strconv.Itoa(q), Accepting: q%3 == 0})
	}
	var known documents
	data := slices.Concat(encode(&sent, new(documents))...)
	received := decode(data, reflect.TypeFor[message](), &known, nil).(*message)
	if !reflect.DeepEqual(received, &sent) {
		t.Fatal("it arrived changed")
	}
	again := encode(received, &known)
	if !slices.Equal(slices.Concat(again...), data) || len(known) != 1 || &again[1][0] != &known[0].data[0] {
		t.Error("it was not sent back as the bytes that it came in")
	}
}
