package strictjson

import (
	"reflect"
	"slices"
	"strconv"
	"strings"

	"nerode/engine/automaton"
)

// reportEvery is about as many bytes as are walked in a millisecond.
const reportEvery = 16 << 10

type walker struct {
	text     string
	at       int
	path     []step
	keys     []string
	fields   map[reflect.Type][]field
	monitor  automaton.Monitor
	reported int
}

// A step leads into an object by its key, or into a list by its index.
type step struct {
	key   string
	index int
}

func (w *walker) document(t reflect.Type) error {
	if err := automaton.CheckLimit("bytes", len(w.text), automaton.MaxInputBytes); err != nil {
		return err
	}
	w.fields = map[reflect.Type][]field{}
	if err := w.value(expected(t), false); err != nil {
		return err
	}
	if w.peek(); w.at < len(w.text) {
		return w.want("the end of the file")
	}
	return nil
}

// value walks one value, which must fit t unless t is nil.
func (w *walker) value(t reflect.Type, nullable bool) error {
	if err := w.checkProgress(); err != nil {
		return err
	}
	kind, start := kindAt(w.peek()), w.at
	inner := t
	if t != nil && kind != kindOf(t) {
		inner = nil
	}
	var err error
	switch kind {
	case anObject:
		err = w.object(inner)
	case aList:
		err = w.list(inner)
	case aString:
		_, err = w.quoted()
	default:
		err = w.literal(inner)
	}
	if err != nil || inner == t || kind == aNull && nullable {
		return err
	}
	if kind == aBool {
		kind = w.text[start:w.at]
	}
	return w.fail(start, automaton.Invalid, "%s must be %s, but is %s.", w.place(), kindOf(t), kind)
}

func (w *walker) checkProgress() error {
	if len(w.path) > automaton.MaxNesting {
		return w.fail(w.at, automaton.Limit, "Brackets are nested more than %d deep.", automaton.MaxNesting)
	}
	if w.at-w.reported < reportEvery {
		return nil
	}
	w.reported = w.at
	return w.monitor.Report("Reading", w.at, len(w.text))
}

func (w *walker) object(t reflect.Type) error {
	fields, start := w.structFields(t), w.at
	var seen uint64
	err := w.members('}', func(int) error {
		key, err := w.key()
		if err != nil {
			return err
		}
		// The decoder ignores case, so this must too.
		i := slices.IndexFunc(fields, func(f field) bool { return strings.EqualFold(f.name, key) })
		if i < 0 {
			return w.descend(step{key: key}, nil, true)
		}
		if seen&(1<<i) != 0 {
			return w.fail(w.at, automaton.Invalid, "%s has the field “%s” twice.", w.place(), key)
		}
		seen |= 1 << i
		return w.descend(step{key: key}, fields[i].typ, !fields[i].required)
	})
	for i, f := range fields {
		if err == nil && f.required && seen&(1<<i) == 0 {
			return w.fail(start, automaton.Invalid, "%s lacks the field “%s”.", w.place(), f.name)
		}
	}
	return err
}

// structFields returns the fields of t, with each type as [expected] gives it.
func (w *walker) structFields(t reflect.Type) []field {
	if t == nil || t.Kind() != reflect.Struct {
		return nil
	}
	fields, known := w.fields[t]
	if !known {
		fields = fieldsOf(t)
		for i := range fields {
			fields[i].typ = expected(fields[i].typ)
		}
		w.fields[t] = fields
	}
	return fields
}

func (w *walker) key() (string, error) {
	if w.peek() != '"' {
		return "", w.want("a field’s name in double quotes")
	}
	key, err := w.quoted()
	if err != nil {
		return "", err
	}
	if w.peek() != ':' {
		return "", w.want("a colon")
	}
	w.at++
	if len(w.path) == 0 {
		w.keys = append(w.keys, key)
	}
	return key, nil
}

func (w *walker) list(t reflect.Type) error {
	if t != nil {
		t = expected(t.Elem())
	}
	return w.members(']', func(i int) error { return w.descend(step{index: i}, t, false) })
}

func (w *walker) members(closer byte, member func(i int) error) error {
	w.at++
	for i := 0; i > 0 || w.peek() != closer; i++ {
		if err := member(i); err != nil {
			return err
		}
		if w.peek() == closer {
			break
		}
		if w.peek() != ',' {
			return w.want("a comma or " + string(closer))
		}
		w.at++
	}
	w.at++
	return nil
}

func (w *walker) descend(s step, t reflect.Type, nullable bool) error {
	w.path = append(w.path, s)
	err := w.value(t, nullable)
	w.path = w.path[:len(w.path)-1]
	return err
}

// place names the current value as JavaScript would.
func (w *walker) place() string {
	if len(w.path) == 0 {
		return "The JSON"
	}
	var b strings.Builder
	for _, s := range w.path {
		if s.key == "" {
			b.WriteString("[" + strconv.Itoa(s.index) + "]")
		} else {
			b.WriteString("." + s.key)
		}
	}
	return strings.TrimPrefix(b.String(), ".")
}

func (w *walker) fail(offset int, code automaton.Code, format string, args ...any) error {
	return automaton.Errorf(code, format, args...).At(Position(w.text, offset))
}
