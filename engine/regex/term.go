package regex

import (
	"encoding/binary"
	"slices"
)

// A term is an expression that is being built from an automaton. Unlike a node it is shared: terms
// that are built alike are the same pointer, so they compare in one step, and
// an expression of exponential length takes little room until it is printed.
//
// A repeat is always a star. A union is flat and sorted, and has ε first if at all.
type term struct {
	op       op
	subs     []*term
	id       int // for a symbol, its place in the alphabet
	size     int // about its length in print
	height   int
	nullable bool
}

// An algebra makes the terms over one alphabet.
type algebra struct {
	progress
	symbols        []*term
	nothing, empty *term
	made           map[string]*term
	unions         map[*term]*term // the short form of each union met so far
	key            []byte
}

func newAlgebra(symbols int, p progress) *algebra {
	al := &algebra{
		progress: p,
		nothing:  &term{op: opNothing, id: symbols},
		empty:    &term{op: opEmpty, id: symbols + 1, nullable: true},
		made:     map[string]*term{},
		unions:   map[*term]*term{},
	}
	for i := range symbols {
		al.symbols = append(al.symbols, &term{op: opSymbols, id: i, size: 1})
	}
	return al
}

// intern returns the term with exactly these operands.
func (al *algebra) intern(kind op, subs ...*term) *term {
	switch {
	case len(subs) == 0 && kind == opUnion:
		return al.nothing
	case len(subs) == 0:
		return al.empty
	case len(subs) == 1 && kind != opRepeat:
		return subs[0]
	}
	_ = al.step(1 + len(subs)/4) // The elimination looks at al.err.
	al.key = append(al.key[:0], byte(kind))
	for _, sub := range subs {
		al.key = binary.AppendUvarint(al.key, uint64(sub.id))
	}
	t := al.made[string(al.key)]
	if t == nil {
		t = newTerm(kind, subs, al.empty.id+1+len(al.made))
		al.made[string(al.key)] = t
	}
	return t
}

func newTerm(kind op, subs []*term, id int) *term {
	t := &term{op: kind, subs: slices.Clone(subs), id: id}
	nullables := 0
	for _, sub := range subs {
		t.size += max(1, sub.size)
		if sub.op == opUnion || sub.op == opConcat && kind == opRepeat {
			t.size += len("()")
		}
		t.height = max(t.height, sub.height+1)
		if sub.nullable {
			nullables++
		}
	}
	switch kind {
	case opUnion:
		t.size, t.nullable = t.size+len(subs)-1, nullables > 0
	case opConcat:
		t.nullable = nullables == len(subs)
	default:
		t.size, t.nullable = t.size+1, true
	}
	return t
}

// factors returns t as a sequence, which must not be changed.
func (t *term) factors() []*term { return t.flat(opConcat, opEmpty) }

// choices returns t as a union, which must not be changed.
func (t *term) choices() []*term { return t.flat(opUnion, opNothing) }

func (t *term) flat(kind, unit op) []*term {
	switch t.op {
	case kind:
		return t.subs
	case unit:
		return nil
	}
	return []*term{t}
}

func (t *term) isStar() bool { return t.op == opRepeat }

// within reports whether the forms of t and u show that every word of t is a word of u.
func (t *term) within(u *term) bool {
	const largest = 100 // beyond which the search could take long, and seldom finds anything
	switch {
	case t == u:
		return true
	case t.op == opEmpty:
		return u.nullable
	case t.size > largest || u.size > largest:
		return false
	case t.op == opUnion || u.isStar() && t.isStar():
		return t.allWithin(u)
	case u.isStar():
		return t.within(u.subs[0]) || t.op == opConcat && t.allWithin(u)
	case u.op == opUnion:
		return slices.ContainsFunc(u.subs, t.within)
	}
	return u.op == opConcat && fits(t.factors(), u.subs)
}

func (t *term) allWithin(u *term) bool {
	return !slices.ContainsFunc(t.subs, func(sub *term) bool { return !sub.within(u) })
}

// fits reports whether one sequence, the factors, is within another, the slots: aab is within a*b.
// Each slot in turn takes what it can from the front of the factors.
func fits(factors, slots []*term) bool {
	for i, slot := range slots {
		taken := 0
		for taken < len(factors) && (taken == 0 || slot.isStar()) {
			if neededLater(factors[taken:], slots[i:]) || !factors[taken].within(slot) {
				break
			}
			taken++
		}
		if taken == 0 && !slot.nullable {
			return false
		}
		factors = factors[taken:]
	}
	return len(factors) == 0
}

// neededLater reports whether the first slot can do without the factors, and the later ones cannot spare any.
func neededLater(factors, slots []*term) bool {
	required := 0
	for _, slot := range slots[1:] {
		if !slot.nullable {
			required++
		}
	}
	return slots[0].nullable && len(factors) <= required
}
