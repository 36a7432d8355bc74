package job

import (
	"slices"
	"unsafe"

	"nerode/engine/automaton"
)

// Documents are the one large thing that is not flat, and each goes to several
// jobs. So they have a walk of their own, several times as fast as the general
// one, and their bytes are kept for the next job.

// documents are the last few large documents that were sent or received, with their bytes.
type documents []document

type document struct {
	*automaton.Automaton
	data []byte
}

const (
	// keptDocuments allows for the drawing, the one it is compared with, and a result.
	keptDocuments = 3
	// largeDocument, in bytes, takes about a millisecond to encode.
	largeDocument = 1 << 17
)

func (ds *documents) keep(d document) {
	if len(d.data) >= largeDocument {
		*ds = append(documents{d}, (*ds)[:min(len(*ds), keptDocuments-1)]...)
	}
}

func (c *codec) document(a *automaton.Automaton) {
	if c.decoding {
		rest := c.data
		c.walkDocument(a)
		c.known.keep(document{a, rest[:len(rest)-len(c.data)]})
		return
	}
	d := document{Automaton: a}
	if i := slices.IndexFunc(*c.known, func(d document) bool { return d.Automaton == a }); i >= 0 {
		d = (*c.known)[i]
	} else {
		const usualBytes = 12
		alone := codec{data: make([]byte, 0, usualBytes*(len(a.States)+len(a.Transitions)))}
		alone.walkDocument(a)
		d.data = alone.data
		c.known.keep(d)
	}
	c.pieces, c.data = append(c.pieces, c.data, d.data), nil
}

func (c *codec) walkDocument(a *automaton.Automaton) {
	c.text(&a.Title)
	c.text((*string)(&a.Kind))
	for i := range items(c, &a.Alphabet) {
		c.text(&a.Alphabet[i])
	}
	for i := range items(c, &a.States) {
		s := &a.States[i]
		c.text(&s.Name)
		if a.IsMachine() {
			c.text(&s.Output)
		}
		c.flag(&s.Start)
		c.flag(&s.Accepting)
		if c.flag(&s.Placed); s.Placed {
			c.raw(unsafe.Pointer(&s.At), int(unsafe.Sizeof(s.At)))
		}
	}
	for i := range items(c, &a.Transitions) {
		t := &a.Transitions[i]
		c.index(&t.From)
		c.index(&t.To)
		c.text(&t.On)
		if a.IsMachine() {
			c.text(&t.Output)
		}
		if c.flag(&t.Curve.Set); t.Curve.Set {
			c.raw(unsafe.Pointer(&t.Curve.Degrees), int(unsafe.Sizeof(t.Curve.Degrees)))
		}
	}
}

// items sends or receives the length of a slice, and returns it.
func items[T any](c *codec, list *[]T) int {
	n := c.count(len(*list))
	if c.decoding && n > 0 {
		*list = make([]T, n)
	}
	return n
}

func (c *codec) index(i *int) {
	if n := c.count(*i); c.decoding {
		*i = n
	}
}

func (c *codec) flag(on *bool) {
	switch {
	case c.decoding:
		*on, c.data = c.data[0] != 0, c.data[1:]
	case *on:
		c.data = append(c.data, 1)
	default:
		c.data = append(c.data, 0)
	}
}
